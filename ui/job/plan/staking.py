"""The page on which a boundary is set out: its corners, their check, and the papers."""

from __future__ import annotations

import re
from collections.abc import Mapping
from contextlib import ExitStack
from functools import partial
from html import escape
from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import QgsApplication
from qgis.gui import QgsCollapsibleGroupBoxBasic, QgsFileWidget
from qgis.PyQt.QtCore import QEvent, QTimer, QUrl
from qgis.PyQt.QtGui import QColor, QDesktopServices
from qgis.PyQt.QtWidgets import (
    QCheckBox,
    QFileDialog,
    QFormLayout,
    QHBoxLayout,
    QLineEdit,
    QPushButton,
    QVBoxLayout,
    QWidget,
)

from ....core.cadastre.papers.details import details_in_export
from ....core.cadastre.staking.model import BoundaryStaking
from ....core.errors import KrovakError
from ....core.findings import Finding
from ....core.i18n import tr
from ....core.plane.formatting import rounded
from ....core.rules.checks import verdict
from ....processing.layers.styles import RED
from ....processing.plans.caveat import NOT_TRIED
from ....processing.plans.staking import STAKING, preview_staking
from ...running import RunOutcome
from ...wiring import connect, scrolled
from .background import Background
from .change.line_rows import NumbersRow, TypedRows
from .on_map import PlanOnMap, Remarks
from .paper_details import PaperDetailsForm
from .short_table import ShortTable
from .staking_notes import StakingNotes

if TYPE_CHECKING:
    from ..open_job import OpenJob
    from ..run_queue import RunQueue
    from .job_export import JobExport
    from .map_clicks import PlanPicker

_PREVIEW_AFTER = 250  # milliseconds without a keystroke
_EXAMPLES = {
    "LENGTHS": "675-442 675-457 = 16.15",
    "MARKS": "mezník",
    "PAIRS": "675-442 = 4001",
    "STATIONS": "4001 4002 = 675-442",
}
_OF_A_PLAN = ("purpose", "letter", "title_sheets", "marks")  # among the papers' details


class StakingPage(QWidget):
    """Fills the parameters of krovak:stakeboundary, and shows what a run would give.

    `corners` has the rows that make up NUMBERS, by the word before their colon. The settings are
    kept in the job as they are typed.
    """

    def __init__(
        self,
        job: OpenJob,
        queue: RunQueue,
        source: JobExport,
        picker: PlanPicker,
        installed: ExitStack,
    ) -> None:
        super().__init__()
        self._job, self._queue, self._source = job, queue, source
        self._algorithm = QgsApplication.processingRegistry().algorithmById(f"krovak:{STAKING}")
        self._notes = StakingNotes(job, queue, self._algorithm)
        self.staking: BoundaryStaking | None = None
        self._path: Path | None = None  # of the job whose settings are shown
        self._others: dict[str, Any] = {}  # the step's settings that have no field here
        self._written: BoundaryStaking | None = None  # as the papers in the folder have it
        self._findings: list[Finding] = []
        self._of_run: list[Finding] = []

        def rows(example: str, picks_parcels: bool = False) -> TypedRows:
            hint = tr("such as {example}", example=example)
            return TypedRows(partial(NumbersRow, picker, hint, picks_parcels))

        self.corners = {
            "": rows("675-442 675-456"),
            "parcel": rows("743/1", True),
            "between": rows("743/1, 839", True),
        }
        self.typed = {name: rows(example) for name, example in _EXAMPLES.items()}
        self.texts = {name: QLineEdit() for name in ("RECORD", "CLIENT", "METHOD")}
        self.flags = {name: QCheckBox() for name in ("FROM_MAP", "NEW_PLACES")}
        self.details, self.place = PaperDetailsForm(), QgsFileWidget()
        self.table = ShortTable(
            [tr("Point"), tr("Measured point"), "Δ (m)", tr("Verdict"), tr("Parcels")]
        )
        self.on_map = PlanOnMap(picker.canvas())
        self.remarks = Remarks(self.on_map)
        self.send, self.write = (
            QPushButton(tr("For the instrument…")),
            QPushButton(tr("Write the papers")),
        )
        self.open = QPushButton(tr("Open the folder"))
        titles = {d.name(): d.description() for d in self._algorithm.parameterDefinitions()}
        self._drafter, self._timer = Background(self, titles), QTimer(self)
        self._timer.setSingleShot(True)
        self._lay_out()
        self._wire(picker, installed)

    @property
    def is_busy(self) -> bool:
        """Whether the preview is still being worked out."""
        return self._drafter.is_busy or self._timer.isActive()

    @property
    def folder(self) -> Path:
        """Where the papers go: the chosen folder, or else the record's own beside the job."""
        beside = self._job.path.parent if self._job.path else Path.home()
        numbering = self.staking.numbering if self.staking else self._job.details.numbering
        usual = f"{numbering.area}_ZPMZ_{numbering.record or 0:05}"
        return beside / (self.place.filePath().strip() or usual)

    def settings(self) -> dict[str, Any]:
        """Return the parameters as the page has them, apart from files and the job."""
        numbers = (
            f"{word}: {line}" if word else line
            for word, rows in self.corners.items()
            for line in rows.text().splitlines()
            if line
        )
        return {
            **self._others,
            **{name: field.text() for name, field in {**self.typed, **self.texts}.items()},
            **{name: box.isChecked() for name, box in self.flags.items()},
            "NUMBERS": "\n".join(numbers),
            "DETAILS": self.details.text(),
        }

    def showEvent(self, event: QEvent) -> None:
        self._job.attempt(partial(self.details.set_text, self.details.text()))
        self._follow_job()

    def hideEvent(self, event: QEvent) -> None:
        self.on_map.clear()

    def _lay_out(self) -> None:
        body = QWidget()
        column = QVBoxLayout(body)
        column.setContentsMargins(4, 6, 4, 0)
        names = tr("Corners"), tr("Whole parcels"), tr("Between parcels")
        column.addWidget(self._form(dict(zip(names, self.corners.values()))))
        column.addWidget(self.table)
        column.addWidget(self._form(self._titled("RECORD", "MARKS", "CLIENT", "METHOD")))
        self.place.setStorageMode(QgsFileWidget.StorageMode.GetDirectory)
        self.details.hide_fields(_OF_A_PLAN, tr("This setting out"))
        seldom = self._titled("PAIRS", "STATIONS", *self.flags)
        for title, content in (
            (tr("Measured lengths"), self.typed["LENGTHS"]),
            (tr("Details for the papers"), self.details),
            (
                tr("Further settings"),
                self._form({**seldom, tr("Folder for the papers"): self.place}),
            ),
        ):
            group = QgsCollapsibleGroupBoxBasic(title)
            QVBoxLayout(group).addWidget(content)
            column.addWidget(group)
            group.setCollapsed(True)
        column.addStretch()
        layout, buttons = QVBoxLayout(self), QHBoxLayout()
        layout.setContentsMargins(0, 0, 0, 0)
        buttons.addWidget(self.send)
        buttons.addWidget(self.write, 1)
        layout.addWidget(scrolled(body), 1)
        layout.addWidget(self.remarks)
        layout.addLayout(buttons)
        layout.addWidget(self.open)
        self.write.setToolTip(f"<p>{escape(tr(NOT_TRIED))}</p>")

    def _titled(self, *names: str) -> dict[str, QWidget]:
        """Return fields by their parameters' titles, by which messages name them too."""
        fields, titled = {**self.typed, **self.texts, **self.flags}, {}
        for definition in map(self._algorithm.parameterDefinition, names):
            titled[definition.description()] = field = fields[definition.name()]
            field.setToolTip(f"<p>{escape(definition.help())}</p>")
        return titled

    def _form(self, fields: Mapping[str, QWidget]) -> QWidget:
        widget = QWidget()
        form = QFormLayout(widget)
        form.setContentsMargins(0, 0, 0, 0)
        form.setRowWrapPolicy(QFormLayout.RowWrapPolicy.WrapLongRows)
        for title, field in fields.items():
            form.addRow(title, field)
        return widget

    def _wire(self, picker: PlanPicker, installed: ExitStack) -> None:
        for rows in (*self.corners.values(), *self.typed.values()):
            rows.edited.connect(self._follow_edit)
        for field in self.texts.values():
            field.textEdited.connect(self._follow_edit)
        for box in self.flags.values():
            box.clicked.connect(self._follow_edit)
        self.details.changed.connect(self._follow_edit)
        self.place.fileChanged.connect(self._note)
        self._timer.timeout.connect(self._preview)
        self._drafter.done.connect(self._show)
        self.table.cellDoubleClicked.connect(self._go_to)
        self.send.clicked.connect(self._send)
        self.write.clicked.connect(self._write)
        self.open.clicked.connect(
            lambda: QDesktopServices.openUrl(QUrl.fromLocalFile(str(self.folder)))
        )
        picker.missed.connect(lambda text: self._say(Finding.warning(text)))
        self._source.changed.connect(self._follow_job)
        connect(installed, self._job.changed, self._follow_job)
        connect(installed, self._queue.busy_changed, self._follow_job)
        for undo in (self.on_map.clear, self._drafter.stop, self._timer.stop, self._notes.save):
            installed.callback(undo)

    def _follow_job(self, *_: object) -> None:
        """Nothing is read while the page is hidden, or while a run may change the job."""
        self._drafter.stop()
        if self.isVisible() and not self._queue.is_busy:
            if self._job.path != self._path:
                self._job.attempt(self._restore)
            self._timer.start(0)

    def _follow_edit(self, *_: object) -> None:
        self._of_run = []
        self._drafter.cancel()
        self._timer.start(_PREVIEW_AFTER)
        self._note()

    def _note(self, *_: object) -> None:
        if self._path:
            settings = self.settings() | {"DETAILS": self.details.sound_text()}
            self._notes.note(self._path, settings, self.place.filePath().strip())

    def _restore(self) -> None:
        """Show what was typed for the job's setting out, or nothing."""
        path = self._job.path
        settings, folder = self._notes.read(path) if path else ({}, "")
        self._path = None  # filling the fields is no typing
        self._others, self._of_run, self._written = settings, [], None
        lines: dict[str, list[str]] = {word: [] for word in self.corners}
        for line in str(settings.get("NUMBERS", "")).splitlines():
            found = re.fullmatch("(parcel|between): (.*)", line)
            lines[found[1] if found else ""].append(found[2] if found else line)
        for word, rows in self.corners.items():
            rows.set_text("\n".join(lines[word]))
        for name, rows in self.typed.items():
            rows.set_text(str(settings.get(name, "")))
        for name, field in self.texts.items():
            field.setText(", ".join(str(settings.get(name, "")).splitlines()))
        for name, box in self.flags.items():
            box.setChecked(bool(settings.get(name)))
        self.place.blockSignals(True)
        self.place.setFilePath(folder)
        self.place.blockSignals(False)
        self._path = path
        self.details.set_text(str(settings.get("DETAILS", "")))

    def _preview(self) -> None:
        export, path, settings = self._source.export, self._job.path, self.settings()
        if self._queue.is_busy:
            return
        if export and path and settings["NUMBERS"]:
            self._drafter.start(lambda _: preview_staking(path, export, settings))
        else:
            text = tr(
                "Type the corners to set out, or pick them on the map. After the field work, drop "
                "the check measurement on the window."
            )
            self._show((None, [Finding.note(text)]))

    def _show(self, result: tuple[BoundaryStaking | None, list[Finding]] | KrovakError) -> None:
        if isinstance(result, KrovakError):
            result = None, [Finding.fault(str(result))]
        former = self.staking
        staking, self._findings = self.staking, _ = result
        if staking != former:  # what was saved no longer holds
            self._of_run = []
        if self._written is not None and staking != self._written:
            self._findings.append(
                Finding.warning(tr("The written papers are outdated. Write them again."))
            )
        corners = staking.corners if staking else ()
        checks = [staking.worst_check(corner) for corner in corners] if staking else []
        self.table.fill(
            [
                [
                    corner.number,
                    check.measured.number if check else "",
                    rounded(abs(check.offset), 2) if check else "",
                    verdict(check.is_within if check else None),
                    ", ".join([*corner.names, *(["?"] if corner.lacks_neighbour else [])]),
                ]
                for corner, check in zip(corners, checks)
            ]
        )
        for at, check in enumerate(checks):
            if check and not check.is_within:
                self.table.item(at, 3).setForeground(QColor(RED))
        for column in (1, 2, 3):
            self.table.setColumnHidden(column, not any(checks))
        if self.isVisible():
            self.on_map.draw_points([corner.to_set_out for corner in corners])
        if staking and (export := self._source.export):
            ids = (parcel.id for corner in corners for parcel in corner.parcels)
            self.details.show_defaults(details_in_export(export.rows, staking.numbering.area, ids))
        self.texts["RECORD"].setPlaceholderText(
            self._job.details.record or tr("such as {example}", example="154-25/2018")
        )
        self._say()

    def _say(self, *more: Finding) -> None:
        self.remarks.show_findings([*more, *self._of_run, *self._findings])
        self.send.setEnabled(self.staking is not None)
        self.write.setEnabled(self.staking is not None)
        self.open.setVisible(self.staking is not None and self.folder.is_dir())

    def _go_to(self, row: int) -> None:
        if self.staking:
            self.on_map.go_to(self.staking.corners[row].target)

    def _send(self) -> None:
        kinds = self._algorithm.parameterDefinition("INSTRUMENT").fileFilter()
        usual = str(self._job.path.with_suffix("")) if self._job.path else ""
        name, kind = QFileDialog.getSaveFileName(self, tr("File for the instrument"), usual, kinds)
        if name:
            ending = re.search(r"\*(\.\w+)", kind or kinds)
            self._run(
                "INSTRUMENT", Path(name + ("" if Path(name).suffix or not ending else ending[1]))
            )

    def _write(self) -> None:
        """The folder's name is that of the preview's record, so a late edit is waited for."""
        if self.is_busy:
            QTimer.singleShot(_PREVIEW_AFTER, self.write.click)
        else:
            self._run("PAPERS", self.folder)

    def _run(self, output: str, path: Path) -> None:
        if self._job.attempt(self._job.check_not_edited):
            self._notes.save()
            given = {**self.settings(), **self._source.files, "JOB": str(self._job.path)}
            self._queue.add(
                STAKING, given | {output: str(path)}, partial(self._finish, output, path)
            )

    def _finish(self, output: str, path: Path, outcome: RunOutcome) -> None:
        """What the preview has said already is not said again."""
        known = {finding.text for finding in self._findings}
        if outcome.succeeded:
            self._written = self.staking if output == "PAPERS" else self._written
            saved = tr("Saved: {path}", path=path)
            doubts = [*([tr(NOT_TRIED)] if output == "PAPERS" else []), *outcome.warnings]
            self._of_run = [Finding.passed(saved)]
            self._of_run += [Finding.warning(text) for text in doubts if text not in known]
            self._queue.runner.tell(saved, True, output != "PAPERS" or outcome.results["PASSED"])
        else:
            cause = (outcome.warnings or [tr("Cancelled. Nothing was written.")])[-1]
            self._of_run = [Finding.fault(cause)]
        self._say()
