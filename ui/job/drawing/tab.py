"""The Drawing tab: the drawing from codes, and the lines that are drawn by numbers."""

from __future__ import annotations

from contextlib import ExitStack
from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import QgsProject
from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtCore import QEvent, QLocale, Qt, QTimer
from qgis.PyQt.QtWidgets import (
    QCheckBox,
    QComboBox,
    QFileDialog,
    QGroupBox,
    QHBoxLayout,
    QListWidget,
    QListWidgetItem,
    QMenu,
    QPlainTextEdit,
    QPushButton,
    QSizePolicy,
    QVBoxLayout,
    QWidget,
)

from ....core.errors import KrovakError
from ....core.files import write_atomically
from ....core.formats.code_tables import code_table_text
from ....core.i18n import tr
from ....core.mapping.default_codes import default_table
from ....processing.jobs.access import reading
from ....processing.jobs.drawing_layers import DrawingSetup, drawing_setup
from ....processing.jobs.terrain_layers import terrain_layers
from ....processing.jobs.terrain_store import TRIANGLES
from ...running import RunOutcome
from ...wiring import connect
from ..open_job import OpenJob
from ..run_queue import RunQueue
from .line_editor import LineEditor

_SCALES = (100, 200, 250, 500, 1000, 2000)
_INTERVALS = (0.1, 0.25, 0.5, 1.0, 2.0, 5.0)


class DrawingTab(QWidget):
    """Each change is one run of krovak:drawfromcodes, and so a step that can be undone."""

    def __init__(
        self, canvas: QgsMapCanvas, job: OpenJob, queue: RunQueue, installed: ExitStack
    ) -> None:
        super().__init__()
        self._job, self._queue, self._setup = job, queue, DrawingSetup(default_table())
        self.draw, self.table = QPushButton(tr("Draw from codes")), QPushButton(tr("Code table"))
        self.scale, self.joins = QComboBox(), QCheckBox(tr("Join points by their codes"))
        self.contours = QPushButton(tr("Contours"))
        self.editor = LineEditor(canvas, job, installed)
        self.lines, self.remove = QListWidget(), QPushButton(tr("Remove the line"))
        self.remarks = QPlainTextEdit()
        self._lay_out()
        self.draw.clicked.connect(lambda: self._run())
        self.scale.activated.connect(lambda: self._run(MAP_SCALE=self.scale.currentData()))
        self.joins.clicked.connect(lambda is_on: self._run(JOIN_CODES=is_on))
        self.editor.entered.connect(lambda text: self._run(LINES=text))
        self.lines.itemSelectionChanged.connect(self._follow_selection)
        # The list is filled anew by the run, which must wait until its editor has closed.
        self.lines.itemChanged.connect(lambda: QTimer.singleShot(0, self._store_lines))
        self.remove.clicked.connect(self._remove)
        connect(installed, job.changed, self._follow_job)

    def showEvent(self, event: QEvent) -> None:
        self._follow_job()

    def use_table(self, path: str) -> None:
        """Draw by the code table in this file, which the job keeps from then on."""
        if path:
            self._run(CODES=path)

    def save_table(self, path: str) -> None:
        """Write the job's code table to a file, for the user to edit."""
        if not path:
            return
        try:
            write_atomically(Path(path), code_table_text(self._setup.table).encode("utf-8-sig"))
        except OSError as error:
            text = tr("{path} cannot be written: {cause}.", path=path, cause=error.strerror)
        else:
            text = tr("Edit {path} in a spreadsheet, and then choose “Use a table…”.", path=path)
        self._say(text)

    def draw_contours(self, interval: float) -> None:
        """Draw the contours of the job's terrain model, and first make one if it has none."""
        path, said = self._job.path, []

        def of_model(outcome: RunOutcome) -> None:
            if not outcome.succeeded:
                self._say(outcome.last)
            elif side := outcome.results.get("ADVISED_SIDE"):  # or its rim gives false contours
                said.append(f"{tr('Longest outer side (m)')}: {side}")
                self._queue.add("terrain", {"JOB": str(path), "MAX_SIDE": side}, of_model)
            else:
                said.extend(outcome.warnings)
                contour()

        def contour() -> None:
            self._queue.add("contours", {"JOB": str(path), "INTERVAL": interval}, done)

        def done(outcome: RunOutcome) -> None:
            told = [*said, *outcome.warnings]
            self._say("\n".join(told if told and outcome.succeeded else [*told, outcome.last]))

        def start() -> None:
            if path and TRIANGLES in terrain_layers(path, QgsProject.instance()):
                contour()
            elif path:
                self._queue.add("terrain", {"JOB": str(path)}, of_model)

        self._job.attempt(start)

    def _lay_out(self) -> None:
        intervals = QMenu(self.contours)
        for interval in _INTERVALS:
            title = tr("Every {interval} m", interval=QLocale().toString(interval))
            intervals.addAction(title, partial(self.draw_contours, interval))
        self.contours.setMenu(intervals)
        menu = QMenu(self.table)
        menu.addAction(tr("Use a table…"), self._ask_for_table)
        menu.addAction(tr("Save a copy to edit…"), self._ask_where_to_save)
        self.table.setMenu(menu)
        self.scale.setToolTip(tr("Scale"))
        self.scale.setAccessibleName(tr("Scale"))
        self.lines.setToolTip(tr("The typed lines of the job. Double-click one to change it."))
        self.lines.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Ignored)
        self.lines.setMinimumHeight(3 * self.fontMetrics().lineSpacing())
        self.remarks.setReadOnly(True)
        self.remarks.setMaximumHeight(4 * self.fontMetrics().lineSpacing() + 12)
        self.remarks.hide()
        top, by_numbers = QHBoxLayout(), QGroupBox(tr("Drawing by numbers"))
        for widget in (self.draw, self.table, self.scale):
            top.addWidget(widget)
        inside = QVBoxLayout(by_numbers)
        inside.addWidget(self.editor)
        inside.addWidget(self.lines, 1)
        inside.addWidget(self.remove, 0, Qt.AlignmentFlag.AlignRight)
        layout = QVBoxLayout(self)
        layout.addLayout(top)
        below = QHBoxLayout()
        below.addWidget(self.joins, 1)
        below.addWidget(self.contours)
        layout.addLayout(below)
        layout.addWidget(by_numbers, 1)
        layout.addWidget(self.remarks)

    def _follow_job(self) -> None:
        self._say("")
        if not (self._job.path and self.isVisible()):
            return
        try:
            with reading(self._job.path) as tables:
                setup = self._setup = drawing_setup(tables)
        except KrovakError as error:
            self._say(str(error))
            return
        self.scale.clear()
        for scale in sorted({*_SCALES, setup.options.map_scale}):
            self.scale.addItem(f"1 : {scale}", scale)
        self.scale.setCurrentIndex(self.scale.findData(setup.options.map_scale))
        self.joins.setChecked(setup.options.join_codes)
        self.table.setToolTip(Qt.convertFromPlainText(setup.table_name or tr("the default one")))
        self.lines.clear()
        for text in setup.typed:
            item = QListWidgetItem(text)
            item.setFlags(item.flags() | Qt.ItemFlag.ItemIsEditable)
            self.lines.addItem(item)
        self.lines.scrollToBottom()
        self.remove.setEnabled(False)
        self.editor.offer(setup)

    def _follow_selection(self) -> None:
        chosen = self.lines.selectedItems()
        self.remove.setEnabled(bool(chosen))
        if chosen:
            self.editor.show_line(chosen[0].text())

    def _remove(self) -> None:
        for item in self.lines.selectedItems():
            self.lines.takeItem(self.lines.row(item))
        self._store_lines()

    def _store_lines(self) -> None:
        texts = (self.lines.item(row).text() for row in range(self.lines.count()))
        self._run(LINES="\n".join(texts), REPLACE_LINES=True)

    def _run(self, **given: Any) -> None:
        def done(outcome: RunOutcome) -> None:
            is_added = "LINES" in given and "REPLACE_LINES" not in given
            if outcome.succeeded and is_added:
                self.editor.numbers.clear()
            if not outcome.succeeded:
                self._follow_job()
            self._say("\n".join(outcome.warnings) or outcome.last)
            if is_added:  # the tab is disabled until the queue is idle
                QTimer.singleShot(0, self.editor.numbers.setFocus)

        if self._job.path:
            self._queue.add("drawfromcodes", {"JOB": str(self._job.path), **given}, done)

    def _say(self, text: str) -> None:
        self.remarks.setPlainText(text)
        self.remarks.setVisible(bool(text))

    def _ask_for_table(self) -> None:
        folder = str(self._job.path.parent) if self._job.path else ""
        kinds = tr("Code table") + " (*.csv *.txt *.cod)"
        self.use_table(QFileDialog.getOpenFileName(self, tr("Code table"), folder, kinds)[0])

    def _ask_where_to_save(self) -> None:
        name = str(self._job.path.with_name("codes.csv")) if self._job.path else ""
        path = QFileDialog.getSaveFileName(self, tr("Code table"), name, "CSV (*.csv)")[0]
        if path and Path(path).suffix.lower() != ".csv":  # or it could replace the job itself
            self._say(tr("End the name of a code table in .csv."))
        else:
            self.save_table(path)
