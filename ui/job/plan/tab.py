"""The Plan tab: its pages, what they share, and the preview that follows every edit."""

from __future__ import annotations

from contextlib import ExitStack
from datetime import date
from functools import partial

from qgis.core import QgsProject, QgsVectorLayer
from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtCore import QEvent, Qt, QTimer
from qgis.PyQt.QtWidgets import (
    QHBoxLayout,
    QLabel,
    QProgressBar,
    QPushButton,
    QTabWidget,
    QVBoxLayout,
    QWidget,
)

from ....core.cadastre.papers.details import details_in_export
from ....core.errors import KrovakError
from ....core.findings import Finding, Severity
from ....core.i18n import tr
from ....core.job.first_system import JTSK
from ....processing.plans.caveat import NOT_TRIED
from ...running import RunOutcome
from ...wiring import connect, scrolled
from ..open_job import OpenJob
from ..opening import MAP_LAYERS
from ..run_queue import RunQueue, add_layers, as_layers
from .background import Background
from .change.page import ChangePage
from .drawing_view import DrawingView
from .hand_in import HandIn
from .job_export import JobExport, plan_algorithm
from .map_clicks import PlanPicker
from .on_map import PlanOnMap, Remarks
from .paper_details import PaperDetailsForm
from .parcels.page import ParcelsPage
from .previewing import PlanPreview, Previewer
from .staking import StakingPage
from .work import PlanWork

_PREVIEW_AFTER = 250  # milliseconds without a keystroke


class PlanTab(QWidget):
    """Holds the `pages`, which share the `job`, the `queue`, the job's export in `source`, and the
    `picker` for their `PickButton`s. `shown` is the last preview of the `work`."""

    def __init__(
        self, canvas: QgsMapCanvas, job: OpenJob, queue: RunQueue, installed: ExitStack
    ) -> None:
        super().__init__()
        self.job, self.queue = job, queue
        self.source, self.picker = JobExport(job, installed), PlanPicker(canvas)
        self.work, self.shown = PlanWork(job, queue, installed), PlanPreview()
        self.on_map = PlanOnMap(canvas)
        self.change, self.parcels = (
            ChangePage(self.work, self.picker, installed),
            ParcelsPage(self.work),
        )
        self.drawing, self.details = DrawingView(), PaperDetailsForm()
        self.hand_in, self.remarks = (
            HandIn(job, queue, self.source, self.work),
            Remarks(self.on_map),
        )
        self.heading, self.progress = QLabel(), QProgressBar()
        self.show_map, self.pages = QPushButton(tr("Show its map")), QTabWidget()
        self._previewer: Previewer | None = None
        self._of_run: list[Finding] = []
        self._trouble = ""
        titles = {d.name(): d.description() for d in plan_algorithm().parameterDefinitions()}
        self._drafter, self._timer = Background(self, titles), QTimer(self)
        self._timer.setSingleShot(True)
        self._lay_out()
        self._own_pages = self.pages.count()
        self._wire(installed)
        self.staking = StakingPage(job, queue, self.source, self.picker, installed)
        self.pages.addTab(self.staking, tr("Setting out"))

    @property
    def is_busy(self) -> bool:
        """Whether the export is still being read, or the preview worked out."""
        return self.source.reader.is_busy or self._drafter.is_busy or self._timer.isActive()

    def showEvent(self, event: QEvent) -> None:
        self._follow_job()

    def hideEvent(self, event: QEvent) -> None:
        self.on_map.clear()

    def _lay_out(self) -> None:
        papers, caveat = QWidget(), QLabel(tr(NOT_TRIED))
        column = QVBoxLayout(papers)
        column.setContentsMargins(4, 6, 4, 0)
        for widget in (
            caveat,
            QLabel(tr("Folder for the papers")),
            self.hand_in.place,
            self.details,
        ):
            column.addWidget(widget)
        for label in (caveat, self.heading):
            label.setWordWrap(True)
            label.setTextFormat(Qt.TextFormat.PlainText)
        self.pages.setDocumentMode(True)
        self.pages.addTab(scrolled(self.change), tr("Change"))
        self.pages.addTab(scrolled(self.parcels), tr("Parcels"))
        self.pages.addTab(self.drawing, tr("Drawing"))
        self.pages.addTab(scrolled(papers), tr("Papers"))
        layout, top = QVBoxLayout(self), QHBoxLayout()
        layout.setContentsMargins(4, 4, 4, 4)
        top.addWidget(self.heading, 1)
        top.addWidget(self.show_map)
        layout.addLayout(top)
        layout.addWidget(self.progress)
        layout.addWidget(self.pages, 1)
        layout.addWidget(self.remarks)
        layout.addWidget(self.hand_in)

    def _wire(self, installed: ExitStack) -> None:
        self._timer.timeout.connect(self._preview)
        self._drafter.done.connect(self._show)
        self.source.changed.connect(self._follow_export)
        self.source.reader.advanced.connect(self.progress.setValue)
        self.work.edited.connect(self._follow_edit)
        self.work.restored.connect(self._restore)
        self.picker.missed.connect(lambda text: self._say(Finding.warning(text)))
        self.change.pairs.chosen.connect(self.on_map.go_to)
        self.change.identical.chosen.connect(self.on_map.go_to)
        self.drawing.changed.connect(self._take_choices)
        self.details.changed.connect(lambda: self.work.set("DETAILS", self.details.sound_text()))
        self.hand_in.button.clicked.connect(self._write)
        self.hand_in.said.connect(self._follow_run)
        self.show_map.clicked.connect(self._import_map)
        self.pages.currentChanged.connect(self._arrange)
        connect(installed, self.job.changed, self._follow_job)
        connect(installed, self.queue.busy_changed, self._follow_job)
        connect(installed, QgsProject.instance().layersAdded, self._arrange)
        connect(installed, QgsProject.instance().layersRemoved, self._follow_layers)
        for undo in (
            self.picker.deleteLater,
            self.on_map.clear,
            self._drafter.stop,
            self._timer.stop,
        ):
            installed.callback(undo)
        installed.callback(self.picker.serve, None)

    def _follow_job(self, *_: object) -> None:
        """Nothing is read while the tab is hidden, or while a run may change the job."""
        self._drafter.stop()
        self._previewer = None
        if self.job.path is None:
            self.work.follow_job()
        if self.queue.is_busy or not (self.isVisible() or self.job.path is None):
            return
        try:
            self._trouble = ""
            self.work.follow_job()
        except KrovakError as error:
            self._trouble = str(error)
        if self.work.is_stale:  # what the last run said no longer holds
            self._of_run = []
        self.source.follow_job()
        self._follow_export()

    def _follow_export(self) -> None:
        self._previewer = None
        self._drafter.cancel()
        self.progress.setValue(0)
        if self.source.export:
            self._timer.start(0)
        else:
            self._show(PlanPreview())
        self._arrange()

    def _follow_layers(self, *_: object) -> None:
        if self.work.layers:
            self._timer.start(0)
        self._arrange()

    def _follow_edit(self) -> None:
        self._of_run = []
        self._drafter.cancel()
        self._timer.start(_PREVIEW_AFTER)

    def _follow_run(self, findings: list[Finding]) -> None:
        self._of_run = findings
        self._say()

    def _restore(self) -> None:
        work, self._of_run = self.work, []
        self.change.restore()
        size = int(work.settings.get("MAP_SCALE", 0)), work.text("PAPER_SIZE")
        self.job.attempt(partial(self.drawing.set_choices, *size, work.text("MOVED_LABELS")))
        self.job.attempt(partial(self.details.set_text, work.text("DETAILS")))

    def _take_choices(self) -> None:
        self.work.set("MAP_SCALE", self.drawing.choices.scale)
        self.work.set("PAPER_SIZE", self.drawing.choices.paper)
        self.work.set("MOVED_LABELS", self.drawing.moved_labels)

    def _preview(self) -> None:
        export, path = self.source.export, self.job.path
        if not (export and path and self.isVisible()) or self.queue.is_busy:
            return
        self._previewer = self._previewer or Previewer(path, self.job.details, export)
        try:
            if self._trouble:
                raise KrovakError(self._trouble)
            drawn = {name: self.change.layers[name].features() for name in self.work.layers}
        except KrovakError as error:
            self._show(error)
        else:
            self._drafter.start(partial(self._previewer.preview, self.work.settings, drawn))

    def _show(self, shown: PlanPreview | KrovakError) -> None:
        if isinstance(shown, KrovakError):
            shown = PlanPreview(self.shown.numbering, findings=[Finding.fault(str(shown))])
        former, self.shown, export = self.shown.plan, shown, self.source.export
        numbering, office = shown.numbering, export.office if export else None
        old = [office.numbered[id] for id in office.id_at.values()] if office else []
        self.picker.offer(shown.measured, old, office.parcels if office else (), numbering)
        example = tr(
            "such as {example}", example=f"{numbering.record or 154}-25/{date.today().year}"
        )
        self.change.record.setPlaceholderText(
            self.job.details.record if "-" in self.job.details.record else example
        )
        self.change.pairs.show_pairs(shown.pairs)
        self.change.identical.show_pairs(shown.identical)
        self.parcels.show_preview(shown)
        if shown.plan or former:
            self.drawing.show_plan(shown.plan, self.source.surroundings)
        if export:
            ids = (old.parcel.id for old in shown.plan.old) if shown.plan else ()
            self.details.show_defaults(details_in_export(export.rows, numbering.area, ids))
        if self.isVisible():
            self.on_map.draw(shown)
        self._say()

    def _say(self, *more: Finding) -> None:
        shown = self.shown
        standing = [*shown.findings, *self.source.findings]
        texts = {finding.text for finding in standing}
        findings = [*more, *(f for f in self._of_run if f.text not in texts), *standing]
        if self.work.has_other_plan:
            text = tr(
                "The job has a plan that was made in the dialog from other layers, and cannot be "
                "shown here. Writing a plan of the same record replaces it."
            )
            findings.append(Finding.warning(text))
        if self.source.export and not (shown.plan or shown.findings):
            text = tr(
                "Measure or type the new points. Then join them here, or choose parcels to merge "
                "or corners to refine."
            )
            findings.append(Finding.note(text))
        self.remarks.show_findings(findings)
        self.hand_in.show_state(shown.numbering, shown.plan is not None)
        self._arrange()

    def _arrange(self, *_: object) -> None:
        source, is_own = self.source, self.pages.currentIndex() < self._own_pages
        has_export = source.export is not None
        self.heading.setText(self._heading())
        self.progress.setVisible(bool(source.name) and not (has_export or source.trouble))
        self.show_map.setVisible(has_export and not _is_map_shown())
        self.pages.setEnabled(has_export)
        has_fault = any(f.severity is Severity.FAULT for f in (*self._of_run, *self.shown.findings))
        has_room = has_fault or self.pages.currentWidget() is not self.drawing
        self.remarks.setVisible(is_own and has_room and bool(self.remarks.toPlainText()))
        self.hand_in.setVisible(is_own)

    def _heading(self) -> str:
        source = self.source
        if source.name:
            return source.trouble or tr("Export: {name}", name=source.name)
        if self.job.details.system != JTSK:
            return tr("A geometric plan needs a job in S-JTSK.")
        return tr("Drop the cadastral office's export (VFK or ZIP) on the window.")

    def _write(self) -> None:
        try:
            if fault := self.details.fault():
                raise KrovakError(fault)
            self.hand_in.write(self.details.text())
        except KrovakError as error:
            self._follow_run([Finding.fault(str(error))])

    def _import_map(self) -> None:
        def done(outcome: RunOutcome) -> None:
            add_layers(outcome)
            if not outcome.succeeded:
                self.queue.tell(outcome)

        files = dict(zip(("INPUT", "SECOND"), self.source.files.values()))
        self.queue.add("importvfk", files | as_layers(MAP_LAYERS), done)


def _is_map_shown() -> bool:
    """A temporary layer comes back empty when its project is opened again."""
    layers = QgsProject.instance().mapLayers().values()
    vectors = (layer for layer in layers if isinstance(layer, QgsVectorLayer))
    return any("registered" in each.fields().names() and each.featureCount() for each in vectors)
