"""The papers of a job in one go: the list, the DXF, the sketch, the plan and the protocol."""

from __future__ import annotations

from html import escape
from pathlib import Path
from typing import Any

from qgis.gui import QgsFileWidget
from qgis.PyQt.QtCore import Qt, pyqtSlot
from qgis.PyQt.QtWidgets import (
    QCheckBox,
    QDialog,
    QDialogButtonBox,
    QFrame,
    QGridLayout,
    QGroupBox,
    QHBoxLayout,
    QLabel,
    QListWidget,
    QListWidgetItem,
    QMessageBox,
    QPushButton,
    QScrollArea,
    QSizePolicy,
    QVBoxLayout,
)

from ...core.findings import Finding, Severity
from ...core.i18n import labelled, tr
from ...core.job.details import JobDetails
from ...core.job.protocol_parts import MEASURES, SECTIONS, SKETCHES, STEPS, as_ranges
from ...processing.jobs.access import reading
from ...processing.jobs.listing import ListedPoints, export_parameters
from ...processing.jobs.review import JobReview
from ...processing.layers.styles import RED
from .sheet_choices import SheetChoices

Order = tuple[str, dict[str, Any]]  # an algorithm and its parameters

_LINES_OF_FINDINGS = 7  # more are scrolled to


class PapersDialog(QDialog):
    """Asks which papers to write, with which parts, and where. The open findings stand at its top.

    `doubts` gets their texts, and anew after “Recompute all”, which is the one of `dock`.
    """

    def __init__(self, path: Path, details: JobDetails, doubts: list[str], dock: Any) -> None:
        super().__init__(dock)
        self.setWindowTitle(tr("Papers of the job"))
        self._path, self._texts, self._job = path, doubts, dock.job
        numbering = details.numbering
        stem = f"{numbering.area}_ZPMZ_{numbering.record:05}" if numbering.prefix else path.stem
        system = "_JTSK03" if details.system == "JTSK03" else ""  # a list has no header to say it
        kinds = {
            f"{stem}_ss{system}.txt": tr("Coordinate list"),
            f"{stem}.dxf": tr("Drawing"),
            f"{stem}_mer_nacrt.pdf": tr("Measuring sketch"),
            f"{stem}_plan.pdf": tr("Site plan"),
            f"{stem}_prot.pdf": tr("Protocol"),
        }
        self.files = {name: _ticked(f"{title}: {name}") for name, title in kinds.items()}
        self._list, self._dxf, self._sketch, self._plan, self._protocol = self.files.values()
        self.sheets = SheetChoices(path, self)
        self._sketch.setChecked(self.sheets.has_sights)
        self._plan.setChecked(self.sheets.is_drawn)
        self.sections = {name: _ticked(tr(name)[0].upper() + tr(name)[1:]) for name in SECTIONS}
        self.only_new = QCheckBox(tr("Only the new points"))
        self.full_numbers = QCheckBox(tr("Full point numbers in the list"))
        self.full_numbers.setChecked(bool(numbering.prefix))
        self.full_numbers.setEnabled(bool(numbering.prefix))
        self.steps, self.count = QListWidget(), _wrapped("")
        self.doubts, self._scroll = _wrapped(""), QScrollArea()
        self.recompute = QPushButton(tr("Recompute all"))
        self._parts = QGroupBox(tr("Parts of the protocol"))
        self.folder = QgsFileWidget()
        self.folder.setStorageMode(QgsFileWidget.StorageMode.GetDirectory)
        self.folder.setFilePath(str(path.parent))
        standard = QDialogButtonBox.StandardButton
        self.buttons = QDialogButtonBox(standard.Save | standard.Cancel)
        self._lay_out(numbering.has_full_form)
        self._review()
        self.buttons.accepted.connect(self._accept_if_agreed)
        self.buttons.rejected.connect(self.reject)
        self.recompute.clicked.connect(lambda: dock.job.attempt(dock.stale.start))
        dock.queue.busy_changed.connect(self._follow_queue)
        for tick in (*self.files.values(), self.only_new, self.sections[STEPS]):
            tick.toggled.connect(self._follow_choices)

    def orders(self) -> list[Order]:
        """Return a run for each file that is ticked."""
        return [self._order(path) for path in self._chosen()]

    def _order(self, path: Path) -> Order:
        tick, job = self.files[path.name], {"JOB": str(self._path), "OUTPUT": str(path)}
        if tick in (self._sketch, self._plan):
            kind = "sketch" if tick is self._sketch else "plan"
            return "siteplan", {**job, "KIND": kind, **self.sheets.of_sheets()}
        if tick is self._dxf and self.sheets.is_drawn:
            return "exportdrawing", job | self.sheets.of_dxf()
        if tick is self._protocol:
            return "jobprotocol", job | self._chosen_parts()
        is_full = path.suffix == ".txt" and self.full_numbers.isChecked()
        with reading(self._path) as tables:
            parameters = export_parameters(tables, self.only_new.isChecked(), is_full)
        return "exportpoints", {**parameters, "OUTPUT": str(path)}

    def _chosen_parts(self) -> dict[str, Any]:
        steps = set(range(1, self.steps.count() + 1)) - self._unticked_steps()
        left_out = [name for name, tick in self.sections.items() if not tick.isChecked()]
        if self.steps.count() and not steps and STEPS not in left_out:
            left_out.append(STEPS)
        return {"LEAVE_OUT": left_out, "STEPS": as_ranges(steps)}

    def _unticked_steps(self) -> set[int]:
        states = (self.steps.item(at).checkState() for at in range(self.steps.count()))
        return {n for n, state in enumerate(states, 1) if state != Qt.CheckState.Checked}

    def _lay_out(self, has_full_numbers: bool) -> None:
        self.doubts.setTextFormat(Qt.TextFormat.RichText)
        self.doubts.setAlignment(Qt.AlignmentFlag.AlignTop)
        self.doubts.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self.doubts.setMargin(4)
        self._scroll.setWidget(self.doubts)
        self._scroll.setWidgetResizable(True)
        self._scroll.setFrameShape(QFrame.Shape.StyledPanel)
        self.recompute.setAutoDefault(False)
        layout, parts, sections = QVBoxLayout(self), QHBoxLayout(self._parts), QVBoxLayout()
        layout.addWidget(self._scroll)
        layout.addWidget(self.recompute, 0, Qt.AlignmentFlag.AlignLeft)
        files = QGridLayout()
        for column, ticks in enumerate((self.files.values(), (self.only_new, self.full_numbers))):
            for row, tick in enumerate(ticks):
                files.addWidget(tick, row, column)
        files.addWidget(self.sheets, 2, 1, 3, 1)
        layout.addLayout(files)
        self.full_numbers.setVisible(has_full_numbers)
        if has_full_numbers and not self.full_numbers.isEnabled():
            hint = tr(
                "For full numbers, give the cadastral area's code and the survey record in the "
                "job's details."
            )
            layout.addWidget(_wrapped(hint))
        for tick in self.sections.values():
            sections.addWidget(tick)
        sections.setSpacing(0)
        self.steps.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Ignored)
        parts.addLayout(sections)
        parts.addWidget(self.steps, 1)
        layout.addWidget(self.count)
        layout.addWidget(self._parts, 1)
        folder = QHBoxLayout()
        folder.addWidget(QLabel(tr("Folder")))
        folder.addWidget(self.folder, 1)
        layout.addLayout(folder)
        layout.addWidget(self.buttons)
        self.setMinimumWidth(self.fontMetrics().averageCharWidth() * 90)

    def _review(self) -> None:
        with reading(self._path) as tables, labelled({}, with_names=False):
            review = JobReview(tables)
            findings = list(review.findings())
            self.recompute.setVisible(review.is_stale)
            self._points = ListedPoints.of(tables)
        self._texts[:] = [finding.text for finding in findings]
        self.doubts.setText("".join(map(_marked_up, findings)))
        self._scroll.setVisible(bool(findings))
        needed = self.doubts.heightForWidth(self.minimumWidth() - 50) + 4
        self._scroll.setFixedHeight(min(needed, _LINES_OF_FINDINGS * self.fontMetrics().height()))
        unticked = self._unticked_steps()
        self.steps.clear()
        for number, step in enumerate(review.counted, 1):
            state = Qt.CheckState.Unchecked if number in unticked else Qt.CheckState.Checked
            QListWidgetItem(review.title_of(step), self.steps).setCheckState(state)
        self._follow_choices()

    def _follow_choices(self, *_: object) -> None:
        has_dxf, is_drawn = self._dxf.isChecked(), self.sheets.is_drawn
        self._parts.setEnabled(self._protocol.isChecked())
        self.sheets.offer(self._sketch.isChecked() or self._plan.isChecked(), has_dxf and is_drawn)
        for widget in (self.steps, self.sections[MEASURES], self.sections[SKETCHES]):
            widget.setEnabled(self.sections[STEPS].isChecked())
        count = self._points.count(self.only_new.isChecked())
        others = self._points.unused + len(self._points.numbers) - count
        self.count.setText(_counted(count, others, is_drawn))
        self.count.setStyleSheet("" if count else f"color: {RED}")
        self.count.setVisible(self._list.isChecked() or (has_dxf and not is_drawn))
        save = self.buttons.button(QDialogButtonBox.StandardButton.Save)
        save.setEnabled(any(tick.isChecked() for tick in self.files.values()))

    @pyqtSlot(bool)
    def _follow_queue(self, is_busy: bool) -> None:
        """Nothing can be saved while a run changes the job, and then it is reviewed anew."""
        self.setEnabled(not is_busy)
        if not is_busy and self.isVisible() and not self._job.attempt(self._review):
            self.reject()

    def _chosen(self) -> list[Path]:
        folder = self._path.parent / self.folder.filePath()
        return [folder / name for name, tick in self.files.items() if tick.isChecked()]

    def _accept_if_agreed(self) -> None:
        there = [path.name for path in self._chosen() if path.exists()]
        question = tr("Replace these files? {names}", names=", ".join(there))
        yes = QMessageBox.StandardButton.Yes
        if not there or QMessageBox.question(self, self.windowTitle(), question) == yes:
            self.accept()


def _counted(count: int, others: int, is_drawn: bool) -> str:
    """The DXF of a drawn job has all points, whatever the list has."""
    values = {"count": count, "others": others}
    if is_drawn:
        return tr("Points in the list: {count}. Given points left out: {others}.", **values)
    if not count:
        return tr("The list and the drawing would be empty, as the job has no new point.")
    return tr(
        "Points in the list and the drawing: {count}. Given points left out: {others}.", **values
    )


def _ticked(title: str) -> QCheckBox:
    tick = QCheckBox(title.replace("&", "&&"))
    tick.setChecked(True)
    return tick


def _wrapped(text: str) -> QLabel:
    label = QLabel(text)
    label.setWordWrap(True)
    label.setTextFormat(Qt.TextFormat.PlainText)
    return label


def _marked_up(finding: Finding) -> str:
    colour = f"; color: {RED}" if finding.severity is Severity.FAULT else ""
    return f'<p style="margin: 0 0 5px 0{colour}">{escape(finding.text, False)}</p>'
