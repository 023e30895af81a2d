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
    QCheckBox,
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
from ...core.job.calculator import NO_NUMBER, WorkedCalculation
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
        self.store, self.is_new = QPushButton(), QCheckBox(tr("It is a new point, not a given one"))
        self.pick = QAction(icon("panel"), tr("Pick points on the map"), self)
        self.entries: list[QLineEdit | QComboBox] = []
        self._form, self._new = QFormLayout(), QWidget()
        self._number_title = QLabel()
        self._working: WorkedCalculation | None = None
        self._sets_height = False  # of a point that the job has, in place of storing one
        self._focused = 0  # the entry that a click on the map fills
        self._is_outdated = True  # the job has changed while this was hidden
        self._free = ""  # the next number that no point has
        self._offered = ""  # what the number's box holds, until the user types another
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

    def showEvent(self, event: QEvent) -> None:
        if self._is_outdated:
            self._follow_job()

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
        new.addRow(self._number_title, self.number)
        new.addRow(tr("Note"), self.note)
        new.addRow(self.is_new)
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
        chain = [self.task, *self.entries, self.number, self.note, self.is_new]
        chain += [self.on_duplicate, self.store]
        for first, second in zip(chain, chain[1:]):
            self.setTabOrder(first, second)
        self._new.setVisible(self.calculation.gives_a_point)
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
        named = self._point_given_a_height()
        wanted = named.number if named else self._free
        if self.number.text().strip() == self._offered != wanted:
            self._offer(wanted)
            return
        self._sets_height = named is not None and named == taken
        self._show_what_is_stored(None if self._sets_height else taken, fault)
        self.store.setEnabled(self._working is not None)
        self.preview.clear()
        if self._working and self.isVisible():
            found = self._working.answer
            self.preview.show(found.lines, found.place, crs_of_job(self._job.details))

    def _point_given_a_height(self) -> Point | None:
        """Return the job's point whose number is typed in place of coordinates, with a height."""
        working = self._working
        if working and working.calculation.takes_it_as_given and working.texts[-1].strip():
            return next((point for point in working.given if point.number != NO_NUMBER), None)
        return None

    def _offer(self, number: str) -> None:
        self._offered = number
        self.number.setText(number)
        self._answer()

    def _show_what_is_stored(self, taken: Point | None, fault: str) -> None:
        calculation, sets_height = self.calculation, self._sets_height
        self.answer.setText(fault or _as_html(self._working, taken))
        self.on_duplicate.setVisible(taken is not None)
        self.is_new.setVisible(calculation.takes_it_as_given and not sets_height)
        self.note.setEnabled(not sets_height)
        self._number_title.setText(
            tr("Point") if calculation.takes_it_as_given else tr("New point")
        )
        title = tr("Store the point") if calculation.gives_a_point else tr("Write to the protocol")
        self.store.setText(tr("Store the height") if sets_height else title)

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
            is_new = working.calculation.takes_it_as_given and self.is_new.isChecked()
            calculating.store(
                path, working, number, note, choice, version(), warnings.append, is_new
            )
            self._offered = number  # so that the next free one is offered

        done = tr("Point {number} is stored.", number=number)
        if self._sets_height:
            done = tr("The height of point {number} is stored.", number=number)
        elif not working.calculation.gives_a_point:
            done = tr("Written to the protocol.")
        if self._job.attempt(partial(self._job.change, store)):
            self._stored = self._texts()
            self.on_duplicate.setCurrentIndex(0)
            self._start_next_point()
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
        self._is_outdated = not self.isVisible()
        if self._is_outdated:  # in a large job, the free number takes a while
            return
        if self._job.path:
            with suppress(KrovakError), reading(self._job.path) as tables:  # the dock tells it
                self._free = point_table.next_free_number(tables, self._job.details.numbering)
        if self.number.text().strip() in ("", self._offered):
            self._offer(self._free)
        else:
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
