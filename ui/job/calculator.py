"""The calculator: a form for each task, answered as it is typed."""

from __future__ import annotations

from contextlib import suppress
from functools import partial
from html import escape
from pathlib import Path

from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtCore import QEvent, QObject, QStringListModel, Qt
from qgis.PyQt.QtWidgets import (
    QAction,
    QComboBox,
    QCompleter,
    QFormLayout,
    QHBoxLayout,
    QLabel,
    QLineEdit,
    QPushButton,
    QToolButton,
    QVBoxLayout,
    QWidget,
)

from ...core.errors import KrovakError
from ...core.i18n import labelled, tr
from ...core.job.calculator import WorkedCalculation
from ...core.job.determinations import ON_DUPLICATE
from ...core.plane.places import Point
from ...core.rules.checks import against_limit, exceeded
from ...core.survey.calculations import CALCULATIONS, POINT, POINTS, SIDE, Calculation
from ...processing.jobs import calculating, point_table
from ...processing.jobs.access import reading
from ...processing.jobs.job_layers import crs_of_job
from ...processing.layers.styles import RED
from ...processing.running.algorithm import LABELS, version
from ..wiring import icon
from .open_job import OpenJob
from .picking import PickTool, Preview

_COMPLETIONS = 12


class Calculator(QWidget):
    """Solves one task at a time from the open job's points, with a preview on the map."""

    def __init__(self, canvas: QgsMapCanvas, job: OpenJob) -> None:
        super().__init__()
        self._canvas, self._job = canvas, job
        self.tool, self.preview = PickTool(canvas, job), Preview(canvas)
        self.task, self.answer, self.message = QComboBox(), QLabel(), QLabel()
        self.number, self.note, self.on_duplicate = QLineEdit(), QLineEdit(), QComboBox()
        self.store = QPushButton()
        self.pick = QAction(icon("panel"), tr("Pick points on the map"), self)
        self.entries: list[QLineEdit | QComboBox] = []
        self._form, self._new = QFormLayout(), QWidget()
        self._working: WorkedCalculation | None = None
        self._focused = 0  # the entry that a click on the map fills
        self._offered = ""  # the free number, until the user types another
        self._stored: list[str] = []  # the texts of the last stored calculation
        self._lay_out()
        self.task.addItems([tr(calculation.title) for calculation in CALCULATIONS])
        self.task.currentIndexChanged.connect(self._start_task)
        self.pick.setCheckable(True)
        self.pick.triggered.connect(self._toggle_tool)
        self.tool.setAction(self.pick)
        self.tool.picked.connect(self._take)
        self.tool.missed.connect(self._say)
        self.number.textEdited.connect(self._answer)
        for control in (self.number.returnPressed, self.note.returnPressed, self.store.clicked):
            control.connect(self._enter)
        job.changed.connect(self._follow_job)
        self._start_task()

    @property
    def calculation(self) -> Calculation:
        """The task that is chosen in the list."""
        return CALCULATIONS[self.task.currentIndex()]

    def leave_map(self) -> None:
        """Take the preview off the map, and give up the picking tool."""
        self.preview.clear()
        self._canvas.unsetMapTool(self.tool)

    def hideEvent(self, event: QEvent) -> None:
        self.leave_map()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.FocusIn and watched in self.entries:
            self._focused = self.entries.index(watched)
        return False

    def _lay_out(self) -> None:
        top, new, layout = QHBoxLayout(), QFormLayout(self._new), QVBoxLayout(self)
        button = QToolButton()
        button.setDefaultAction(self.pick)
        top.addWidget(self.task, 1)
        top.addWidget(button)
        new.setContentsMargins(0, 0, 0, 0)
        new.addRow(tr("New point"), self.number)
        new.addRow(tr("Note"), self.note)
        for option in ON_DUPLICATE:
            self.on_duplicate.addItem(tr(option), option)
        new.addRow(self.on_duplicate)
        for label in (self.answer, self.message):
            label.setWordWrap(True)
            label.setTextFormat(Qt.TextFormat.RichText)
            label.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        layout.addLayout(top)
        layout.addLayout(self._form)
        for widget in (self._new, self.answer, self.store, self.message):
            layout.addWidget(widget)
        layout.addStretch()

    def _start_task(self, *_: object) -> None:
        self.entries, self._focused = [], 0
        while self._form.rowCount():
            self._form.removeRow(0)
        for entry in self.calculation.entries:
            self.entries.append(self._widget(entry.kind, entry.is_optional))
            self._form.addRow(tr(entry.title), self.entries[-1])
        chain = [self.task, *self.entries, self.number, self.note, self.on_duplicate, self.store]
        for first, second in zip(chain, chain[1:]):
            self.setTabOrder(first, second)
        gives = self.calculation.gives_a_point
        self._new.setVisible(gives)
        self.store.setText(tr("Store the point") if gives else tr("Write to the protocol"))
        self._answer()

    def _widget(self, kind: str, is_optional: bool) -> QLineEdit | QComboBox:
        if kind == SIDE:
            box = QComboBox()
            for side in ("right", "left"):
                box.addItem(tr(side), side)
            box.currentIndexChanged.connect(self._answer)
            return box
        line = QLineEdit()
        line.setPlaceholderText(tr("optional") if is_optional else "")
        line.textChanged.connect(self._answer)
        line.returnPressed.connect(self._enter)
        line.installEventFilter(self)
        if kind in (POINT, POINTS):
            line.setPlaceholderText(tr("a number, or a click on the map"))
            line.setCompleter(QCompleter(QStringListModel(line), line))
            line.completer().setCompletionMode(QCompleter.CompletionMode.UnfilteredPopupCompletion)
            line.textEdited.connect(partial(self._complete, line))
        return line

    def _texts(self) -> list[str]:
        return [e.currentData() if isinstance(e, QComboBox) else e.text() for e in self.entries]

    def _complete(self, line: QLineEdit, text: str) -> None:
        before, space, start = text.rpartition(" ")
        numbers: list[str] = []
        if start.strip("0-") and self._job.path and self._working is None:
            with suppress(KrovakError), reading(self._job.path) as tables:  # the answer tells it
                numbers = point_table.numbers_starting(tables, start, _COMPLETIONS)
        is_typed = numbers == [start]
        line.completer().model().setStringList(
            [before + space + n for n in numbers if not is_typed]
        )

    def _answer(self, *_: object) -> None:
        self._working, taken, fault = None, None, ""
        self.message.clear()
        if self._job.path and len(self.entries) == len(self.calculation.entries):
            try:
                with labelled({**LABELS, "SCALE": tr("Scale factor")}, with_names=False):
                    self._job.check_not_edited()
                    self._working, taken = calculating.worked_out(
                        self._job.path,
                        self._job.details,
                        self.calculation,
                        self._texts(),
                        self.number.text().strip(),
                    )
            except KrovakError as error:
                fault = _red(str(error))
        self.answer.setText(fault or _as_html(self._working, taken))
        self.on_duplicate.setVisible(taken is not None)
        self.store.setEnabled(self._working is not None)
        self.preview.clear()
        if self._working and self.isVisible():
            found = self._working.answer
            self.preview.show(found.lines, found.place, crs_of_job(self._job.details))

    def _enter(self, *_: object) -> None:
        """Go on to what is missing, or else store. The same is not stored twice in a row."""
        working, number = self._working, self.number.text().strip()
        warnings: list[str] = []
        if working is None:
            self.focusNextChild()
            return
        if self._texts() == self._stored and number == self._offered:
            self._say(tr("This is stored already."))
            return

        def store(path: Path) -> None:
            choice = self.on_duplicate.currentData()
            note = self.note.text().strip()
            calculating.store(path, working, number, note, choice, version(), warnings.append)
            self._offered = number  # so that the next free one is offered

        if self._job.attempt(partial(self._job.change, store)):
            self._stored = self._texts()
            self.on_duplicate.setCurrentIndex(0)
            self._start_next_point()
            done = tr("Point {number} is stored.", number=number)
            done = done if working.calculation.gives_a_point else tr("Written to the protocol.")
            self.message.setText("<br>".join([escape(done), *map(_red, warnings)]))

    def _start_next_point(self) -> None:
        """Clear the measures, or Enter would store the next point with some of the last one's."""
        pairs = list(zip(self.calculation.entries, self.entries))
        is_typed = self.calculation.takes_it_as_given
        measures = [
            widget
            for entry, widget in pairs
            if is_typed or not (entry.kind in (POINT, POINTS, SIDE) or entry.is_optional)
        ]
        for widget in measures:
            widget.clear()
        line = measures[0] if measures else pairs[-1][1]
        line.setFocus()
        line.selectAll()

    def _follow_job(self) -> None:
        self.tool.forget_layers()
        self._stored = []
        if self._job.path and self.number.text().strip() in ("", self._offered):
            with suppress(KrovakError), reading(self._job.path) as tables:  # the dock tells it
                self._offered = point_table.next_free_number(tables, self._job.details.numbering)
            self.number.setText(self._offered)
        self._answer()

    def _take(self, text: str) -> None:
        """Put a clicked point into the point entry that has the focus, or into the next one."""
        kinds = [entry.kind for entry in self.calculation.entries]
        order = [*range(self._focused, len(kinds)), *range(self._focused)]
        at = next(index for index in order if kinds[index] in (POINT, POINTS))
        line = self.entries[at]
        line.setText(f"{line.text()} {text}".strip() if kinds[at] == POINTS else text)
        self._focused = (at + 1) % len(kinds)
        self.entries[self._focused].setFocus()

    def _toggle_tool(self, checked: bool) -> None:
        (self._canvas.setMapTool if checked else self._canvas.unsetMapTool)(self.tool)

    def _say(self, message: str) -> None:
        self.message.setText(escape(message))


def _red(text: str) -> str:
    return f'<span style="color: {RED}">{escape(text)}</span>'


def _as_html(working: WorkedCalculation | None, taken: Point | None) -> str:
    if working is None:
        return ""
    answer = working.answer
    rows = (
        f'<tr><td>{escape(name)}</td><td align="right">&nbsp; <b>{escape(value)}</b></td></tr>'
        for name, value in answer.values
    )
    lines = [escape(finding.text) for finding in answer.findings]
    for check in answer.checks:
        value, limit, unit = against_limit(check)
        text = tr(
            "{subject}: {value} {unit}, limit {limit} {unit}",
            subject=check.subject,
            value=value,
            limit=limit,
            unit=unit,
        )
        lines.append(
            _red(text) if check.is_fault else escape(text if check.ok else exceeded(check))
        )
    if taken and answer.place is not None:
        apart = abs(taken.place - answer.place)
        lines.append(
            _red(tr("The job has this number already, {metres:.3f} m away.", metres=apart))
        )
    return f"<table>{''.join(rows)}</table>" + "".join(f"<p>{line}</p>" for line in lines)
