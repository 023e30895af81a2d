"""Drawing by numbers: a feature, a shape, and points that are typed or clicked."""

from __future__ import annotations

from contextlib import ExitStack
from dataclasses import replace

from qgis.core import QgsApplication, QgsGeometry, QgsWkbTypes
from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtCore import QEvent, Qt, pyqtSignal
from qgis.PyQt.QtWidgets import (
    QComboBox,
    QGridLayout,
    QLabel,
    QLineEdit,
    QPushButton,
    QToolButton,
    QWidget,
)

from ....core.errors import KrovakError
from ....core.findings import Severity
from ....core.i18n import language, tr, tr_later
from ....core.mapping import codes, legend
from ....core.mapping.chains import SQUARED, SQUARED_IN_CZECH
from ....core.mapping.computation import SiteDrawing, draw_site
from ....core.mapping.figures import chords_of, length_of
from ....core.points.register import PointRegister
from ....core.points.typed_lines import read_corners
from ....processing.jobs import point_table, records
from ....processing.jobs.access import reading
from ....processing.jobs.drawing_layers import DrawingSetup
from ....processing.jobs.job_layers import crs_of_job
from ....processing.layers.styles import RED
from ..open_job import OpenJob
from ..picking import PickTool, Preview, on_the_map

_SHAPES = (
    (tr_later("Open line"), ()),
    (tr_later("Closed line"), (codes.CLOSE,)),
    (tr_later("Squared building"), (SQUARED,)),
    (tr_later("Smooth curve"), (codes.CURVE,)),
    (tr_later("Closed smooth curve"), (codes.CURVE, codes.CLOSE)),
    (tr_later("Circle through three points"), (codes.CIRCLE,)),
)


class LineEditor(QWidget):
    """Previews a line as it is typed. `entered` has the whole line, once the user accepts it."""

    entered = pyqtSignal(str)

    def __init__(self, canvas: QgsMapCanvas, job: OpenJob, installed: ExitStack) -> None:
        super().__init__()
        self._canvas, self._job = canvas, job
        self._setup: DrawingSetup | None = None
        self.tool, self.preview = PickTool(canvas, job), Preview(canvas)
        self.feature, self.shape, self.numbers = QComboBox(), QComboBox(), QLineEdit()
        self.pick, self.add, self.answer = QToolButton(), QPushButton(tr("Draw")), QLabel()
        self._lay_out()
        self.feature.currentIndexChanged.connect(self.follow)
        self.shape.currentIndexChanged.connect(self.follow)
        self.numbers.textChanged.connect(self.follow)
        self.numbers.returnPressed.connect(self.add.click)
        self.add.clicked.connect(lambda: self.entered.emit(self.text()))
        self.pick.clicked.connect(self._use_tool)
        self.tool.deactivated.connect(lambda: self.pick.setChecked(False))
        self.tool.picked.connect(self._take_click)
        self.tool.missed.connect(lambda text: self._say(text, is_bad=True))
        installed.callback(self.tool.deleteLater)
        installed.callback(self._leave_map)

    def offer(self, setup: DrawingSetup) -> None:
        """Offer the features of a job's code table, and the shapes that it has marks for."""
        self._setup = None  # no preview while the lists are filled
        marks = {row.kind: row.name.upper() for row in reversed(setup.table.rows)}
        marks[SQUARED] = SQUARED if language() == "en" else SQUARED_IN_CZECH
        rows = sorted(setup.table.features, key=lambda row: row.kind != codes.LINE)
        shapes = [
            (tr(title), " ".join(map(marks.__getitem__, actions)))
            for title, actions in _SHAPES
            if marks.keys() >= set(actions)
        ]
        _fill(self.feature, [(_title_of(row), row.name) for row in rows])
        _fill(self.shape, shapes)
        self._setup = setup
        self.tool.forget_layers()
        self.follow()

    def text(self) -> str:
        """Return the line as a job stores it. What is typed with its own colon stands as it is."""
        numbers = self.numbers.text().strip()
        shape = self.shape.currentData() if self.shape.isEnabled() else ""
        head = " ".join(filter(None, (self.feature.currentData(), shape)))
        return numbers if ":" in numbers else f"{head}: {numbers}"

    def follow(self, *_: object) -> None:
        """Preview what is typed."""
        row = self._setup.table.feature(self.feature.currentData() or "") if self._setup else None
        self.shape.setEnabled(row is None or row.kind == codes.LINE)
        self.add.setEnabled(self.show_line(self.text() if self.numbers.text().strip() else ""))

    def show_line(self, text: str) -> bool:
        """Preview a whole typed line, and return whether it draws anything."""
        self.preview.clear()
        if not (text and self._setup and self._job.path and self.isVisible()):
            self._say(tr("A number in brackets is the middle of an arc. Enter draws the line."))
            return False
        try:
            register = self._points_of(text)
        except KrovakError as error:
            self._say(str(error), is_bad=True)
            return False
        drawing = draw_site(register, self._setup.table, [text], self._setup.options, alone=True)
        self._show_on_map(drawing, register)
        lengths = [tr("Length: {length:.2f} m", length=length_of(k.knots)) for k in drawing.lines]
        is_bad = any(finding.severity is not Severity.NOTE for finding in drawing.findings)
        self._say("\n".join([*lengths[:1], *(f.text for f in drawing.findings)]), is_bad)
        return any(drawing.layers.values())

    def hideEvent(self, event: QEvent) -> None:
        self._leave_map()

    def _points_of(self, text: str) -> PointRegister:
        numbers = [corner.number for corner in read_corners(text.rpartition(":")[2])]
        details, path = self._job.details, self._job.path
        if path is None:
            return PointRegister([])
        with reading(path) as tables:
            rows = point_table.rows_of(tables, details.numbering, numbers)
        keys = dict.fromkeys(map(details.numbering.key, numbers))
        points = (replace(rows[key].point, note=None) for key in keys if key in rows)
        return PointRegister(points, records.title_of_job(details, path), details.numbering)

    def _show_on_map(self, drawing: SiteDrawing, register: PointRegister) -> None:
        crs = crs_of_job(self._job.details)
        lines = [[knot.place for knot in chords_of(line.knots)] for line in drawing.lines]
        self.preview.show(lines, None, crs)
        if corners := [on_the_map(point.place) for point in register.points]:
            kind = QgsWkbTypes.GeometryType.PointGeometry
            self.preview.add(kind, QgsGeometry.fromMultiPointXY(corners), crs).setIconSize(7)

    def _say(self, text: str, is_bad: bool = False) -> None:
        self.answer.setText(text)
        self.answer.setStyleSheet(f"color: {RED}" if is_bad else "")

    def _use_tool(self, is_on: bool) -> None:
        (self._canvas.setMapTool if is_on else self._canvas.unsetMapTool)(self.tool)

    def _take_click(self, number: str) -> None:
        """A click with Shift is the middle of an arc."""
        if " " in number:  # a vertex that is no point of the job
            self._say(tr("There is no numbered point there. Click nearer to one."), is_bad=True)
            return
        is_middle = QgsApplication.keyboardModifiers() & Qt.KeyboardModifier.ShiftModifier
        word = f"({number})" if is_middle else number
        self.numbers.setText(f"{self.numbers.text().strip()} {word}".strip())
        self.numbers.setFocus()

    def _leave_map(self) -> None:
        self.preview.clear()
        self._canvas.unsetMapTool(self.tool)

    def _lay_out(self) -> None:
        title = tr("Pick points on the map. With Shift, a click is the middle of an arc.")
        self.pick.setIcon(QgsApplication.getThemeIcon("/mActionSelect.svg"))
        self.pick.setCheckable(True)
        self.pick.setToolTip(title)
        self.numbers.setPlaceholderText("1 2 (7) 5 10..14")
        self.numbers.setClearButtonEnabled(True)
        self.answer.setWordWrap(True)
        self.answer.setTextFormat(Qt.TextFormat.PlainText)
        self.pick.setAccessibleName(title)
        grid = QGridLayout(self)
        grid.setContentsMargins(0, 0, 0, 0)
        fields = (tr("Kind of feature"), tr("Shape"), tr("Points"))
        for row, (name, widget) in enumerate(zip(fields, (self.feature, self.shape, self.numbers))):
            label = QLabel(name)
            label.setBuddy(widget)
            widget.setMinimumWidth(100)
            grid.addWidget(label, row, 0)
            grid.addWidget(widget, row, 1, 1, 1 if widget is self.numbers else 3)
        grid.addWidget(self.pick, 2, 2)
        grid.addWidget(self.add, 2, 3)
        grid.addWidget(self.answer, 3, 0, 1, 4)
        grid.setColumnStretch(1, 1)


def _title_of(row: codes.CodeRow) -> str:
    kind = (legend.line_type if row.kind == codes.LINE else legend.point_symbol)(row.symbol)
    return f"{row.name} – {tr(kind.title)}"


def _fill(box: QComboBox, items: list[tuple[str, str]]) -> None:
    chosen = box.currentData()
    box.clear()
    for title, value in items:
        box.addItem(title, value)
    box.setCurrentIndex(max(box.findData(chosen), 0))
