"""The dock of the open job. It holds no geodesy: it shows the job, and runs algorithms on it."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from contextlib import ExitStack
from functools import partial
from pathlib import Path
from time import thread_time
from typing import TYPE_CHECKING, Any

from qgis.core import QgsApplication, QgsProject
from qgis.gui import QgsDockWidget
from qgis.PyQt.QtCore import QEvent, QObject, QSize, Qt
from qgis.PyQt.QtWidgets import QAction, QFileDialog, QLabel, QToolBar, QVBoxLayout, QWidget
from qgis.utils import OverrideCursor

from ...core.errors import KrovakError
from ...core.i18n import tr
from ...processing.jobs import records
from ...processing.jobs.access import reading
from ...processing.layers.styles import RED
from ...processing.running.algorithm import version
from ...processing.running.recipes import settings_of
from ..protocol_window import MOST_ROWS_IN_WINDOW, ProtocolWindow
from ..running import Runner, RunOutcome
from .open_job import OpenJob
from .recompute_bar import RecomputeBar
from .result_layers import mark_outdated, renewable
from .run_queue import RunQueue, add_layers, as_layers

if TYPE_CHECKING:  # QGIS starts without these, and without what the methods import
    from .book_tab import BookTab
    from .calculator import Calculator
    from .details_form import DetailsForm
    from .papers import Order, PapersDialog
    from .points.tab import PointsTab
    from .tabs import JobTabs

_LONGEST_WAIT = 0.5  # seconds that an edit may spend on the open protocol


class JobDock(QgsDockWidget):
    """The panel with the calculator, the points, the field books and the details. `open_dialog`
    takes the name of an algorithm, and `installed` gets what must be undone at unloading."""

    def __init__(
        self,
        iface: Any,
        runner: Runner,
        open_dialog: Callable[[str], None],
        open_help: Callable[[], None],
        installed: ExitStack,
    ) -> None:
        super().__init__(tr("Job"), iface.mainWindow())
        self.setObjectName("KrovakJobDock")
        self._canvas, self._tell = iface.mapCanvas(), runner.tell
        self.job = OpenJob(runner.tell, installed)
        self.queue = RunQueue(runner)
        self.protocol = ProtocolWindow(iface.mainWindow(), runner.tell)
        self._tabs: JobTabs | None = None
        self._of_tabs = ExitStack()
        self.stale = RecomputeBar(self.job, self.queue, self.protocol.present, installed)
        self.papers: PapersDialog | None = None
        self.status, self._bar = QLabel(), QToolBar()
        self._add("mActionFileNew", tr("New job…"), partial(open_dialog, "newjob"))
        self._add("mActionFileOpen", tr("Open a job…"), self._choose)
        self.close_job = self._add("mActionRemove", tr("Close the job"), self.job.close)
        self.undo = self._add("mActionUndo", tr("Undo the last step"), self._undo)
        self.redo = self._add("mActionRedo", tr("Redo the undone step"), self._redo)
        self.recompute = self._add("mActionRefresh", tr("Recompute all"), self.stale.start)
        self.show_protocol = self._add("", tr("Protocol"), self._present)
        self.save_papers = self._add("", tr("Papers…"), self._ask_for_papers)
        self._add("mActionHelpContents", tr("Help"), open_help)
        self._lay_out()
        self._last_step = self._undone_step = ""
        self._is_protocol_slow = False
        self.protocol.installEventFilter(self)
        self.job.changed.connect(self._follow_job)
        self.queue.busy_changed.connect(self._enable)
        for thing in (self.protocol, self.job):
            installed.callback(thing.deleteLater)
        installed.enter_context(self._of_tabs)
        self.stale.look_at_job()
        self._follow_job()

    @property
    def tabs(self) -> JobTabs:
        """The tabs, which are made when the dock is first shown or gets a job."""
        return self._tabs if self._tabs is not None else self._make_tabs()

    @property
    def calculator(self) -> Calculator:
        """The tab that solves one task at a time."""
        return self.tabs.calculator

    @property
    def points(self) -> PointsTab:
        """The tab that lists the job's points."""
        return self.tabs.points

    @property
    def books(self) -> BookTab:
        """The tab with the job's field books."""
        return self.tabs.books

    @property
    def details(self) -> DetailsForm:
        """The tab with the job's name, system and limits."""
        return self.tabs.details

    def showEvent(self, event: QEvent) -> None:
        if self._tabs is None:
            self._make_tabs()
        super().showEvent(event)

    def open(self, path: Path) -> bool:
        """Open a job and show the panel. A failure is told to the user, and gives False."""
        if is_open := self.job.attempt(partial(self.job.open, path)):
            self.setUserVisible(True)
            self.zoom_if_out_of_sight()
        return is_open

    def compute(self, book: str) -> None:
        """Compute a book as it was last computed, but with the job's present points and limits."""

        def start(path: Path) -> None:
            with reading(path) as tables:
                ids = {stored.name: stored.ids for stored in records.books_of(tables)}
                steps = records.steps_of(tables)
                step = records.last_computation(steps, *ids.get(book, ()))
                facts = step.facts if step else records.StepFacts("fieldbook")
                registry = QgsApplication.processingRegistry()
                algorithm = registry.algorithmById(f"krovak:{facts.method}")
                if algorithm is None:
                    raise KrovakError(
                        tr("A newer release has computed this step. Update the plugin.")
                    )
                given = settings_of(tables, algorithm, step) if step else {"JOB": str(path)}
            given["BOOK"] = book if len(facts.states) < 2 else ""
            work = facts.method, facts.position  # which a step shares with those that it replaced
            layers = renewable(
                path, (s for s in steps if (s.facts.method, s.facts.position) == work)
            )
            done = partial(self._renew, list(layers))
            self.queue.add(facts.method, given | as_layers(layers.values()), done)

        if self.job.path:
            self.job.attempt(partial(start, self.job.path))

    def _renew(self, layers: list[str], outcome: RunOutcome) -> None:
        """Replace the step's result layers. Its warnings are not told, since the protocol has
        them."""
        if outcome.succeeded:
            QgsProject.instance().removeMapLayers(layers)
            add_layers(outcome)
            self.show_result()
        else:
            self.queue.tell(outcome)

    def show_result(self) -> None:
        """Show the protocol, and the table of the last computed book if that has a fault."""

        def show() -> None:
            if self.books.show_last_computed():
                self.tabs.setCurrentWidget(self.books)
            self.zoom_if_out_of_sight()
            self._present()

        self.job.attempt(show)

    def zoom_if_out_of_sight(self) -> None:
        """Bring the job's points on the screen, unless the map shows them well already."""
        for layer in self.job.layers:
            if layer.isSpatial() and layer.featureCount():
                box = self._canvas.mapSettings().layerExtentToOutputExtent(layer, layer.extent())
                box.grow(max(box.width(), box.height()) / 5 or self._canvas.extent().width() / 1e3)
                seen = self._canvas.extent()
                is_seen = seen.intersects(box) and seen.width() < 50 * box.width()
                if not is_seen or self._canvas.layerCount() < 2:
                    self._canvas.setExtent(box)
                self._canvas.refresh()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        """A long protocol would hold up every edit, so it follows when the user turns to it."""
        is_turned_to = event.type() == QEvent.Type.WindowActivate
        if is_turned_to and watched.windowTitle() == _outdated_title():
            self._renew_protocol()
        return False

    def _add(self, picture: str, title: str, act: Callable[[], Any]) -> QAction:
        action = self._bar.addAction(title)
        if picture:
            action.setIcon(QgsApplication.getThemeIcon(f"/{picture}.svg"))
        action.triggered.connect(lambda *_: self.job.attempt(act))
        return action

    def _make_tabs(self) -> JobTabs:
        from .tabs import JobTabs

        tabs = self._tabs = JobTabs(self._canvas, self.job, self.compute, self.queue, self._of_tabs)
        tabs.books.model.dataChanged.connect(self.stale.look_at_job)
        self.widget().layout().addWidget(tabs)
        self._enable()
        tabs.show()
        return tabs

    def _lay_out(self) -> None:
        self._bar.setIconSize(QSize(18, 18))
        self.status.setWordWrap(True)
        self.status.setTextFormat(Qt.TextFormat.PlainText)
        body = QWidget()
        layout = QVBoxLayout(body)
        layout.setContentsMargins(4, 0, 4, 4)
        for widget in (self._bar, self.status, self.stale):
            layout.addWidget(widget)
        self.status.setMinimumWidth(self.fontMetrics().averageCharWidth() * 63)
        self.setWidget(body)

    def _follow_job(self) -> None:
        path, trouble, steps = self.job.path, self.job.trouble, []
        self._undone_step = ""
        if path:
            from ...processing.jobs.undoing import step_to_redo

            if self._tabs is None:
                self._make_tabs()
            try:
                with reading(path) as tables:
                    steps = records.steps_of(tables)
                    # Without the stored number, which is not the step's number in the protocol.
                    self._undone_step = re.sub(r"^\d+\. ", "", step_to_redo(tables))
                mark_outdated(path, steps)
            except KrovakError as error:
                trouble = trouble or str(error)
        self._last_step = records.numbered_title(steps, steps[-1]) if steps else ""
        for action, step in ((self.undo, self._last_step), (self.redo, self._undone_step)):
            action.setToolTip(Qt.convertFromPlainText(f"{action.text()}\n{step}".strip()))
        name = records.title_of_job(self.job.details, path) if path else ""
        self.setWindowTitle(": ".join(filter(None, (tr("Job"), name))))
        hint = tr("Drop a coordinate list and a field book on the window, or make or open a job.")
        self.status.setText(trouble or (path.name if path else hint))
        self.status.setToolTip(Qt.convertFromPlainText(str(path or "")))
        self.status.setStyleSheet(f"color: {RED}" if trouble else "")
        self._enable()
        if self.protocol.shows_a_job and path and self._is_protocol_slow:
            self.protocol.setWindowTitle(_outdated_title())
        else:
            self._renew_protocol()

    def _renew_protocol(self) -> None:
        if self.protocol.shows_a_job and (not self.job.path or not self.job.attempt(self._present)):
            self.protocol.close()

    def _enable(self, *_: object) -> None:
        is_ready = self.job.path is not None and not self.queue.is_busy
        actions = self.close_job, self.recompute, self.show_protocol, self.save_papers
        for action in actions:
            action.setEnabled(is_ready)
        if self._tabs is not None:
            self._tabs.setEnabled(is_ready)
        self.undo.setEnabled(is_ready and bool(self._last_step))
        self.redo.setEnabled(is_ready and bool(self._undone_step))

    def _choose(self) -> None:
        folder = str(self.job.path.parent) if self.job.path else ""
        path, _ = QFileDialog.getOpenFileName(self, tr("Job"), folder, tr("Job (*.gpkg)"))
        if path:
            self.open(Path(path))

    def _undo(self) -> None:
        from ...processing.jobs.undoing import undo_last_step

        self._change(partial(undo_last_step, tell=self.job.warn))

    def _redo(self) -> None:
        from ...processing.jobs.undoing import redo_step

        self._change(redo_step)

    def _change(self, action: Callable[[Path], None]) -> None:
        with OverrideCursor(Qt.CursorShape.WaitCursor):
            self.job.change(action)

    def _present(self) -> None:
        from ...processing.jobs.protocol import protocol_of

        def save(output: str) -> None:
            self._write([("jobprotocol", {"JOB": str(path), "OUTPUT": output})])

        if path := self.job.path:
            start = thread_time()
            self.protocol.present(protocol_of(path, version(), MOST_ROWS_IN_WINDOW)[0], save)
            self._is_protocol_slow = thread_time() - start > _LONGEST_WAIT

    def _ask_for_papers(self) -> None:
        from ...processing.jobs.review import JobReview
        from .papers import PapersDialog

        self.job.check_not_edited()
        if self.job.path:
            with reading(self.job.path) as tables:
                doubts = [finding.text for finding in JobReview(tables).findings()]
            dialog = self.papers = PapersDialog(self.job.path, self.job.details, doubts, self)
            dialog.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
            dialog.accepted.connect(lambda: self._write(dialog.orders(), doubts))
            dialog.open()

    def _write(self, orders: list[Order], doubts: Sequence[str] = ()) -> None:
        outcomes: list[RunOutcome] = []

        def done(outcome: RunOutcome) -> None:
            outcomes.append(outcome)
            if len(outcomes) == len(orders):
                paths = [Path(ended.results["OUTPUT"]) for ended in outcomes if ended.succeeded]
                names = ", ".join(path.name for path in paths)
                saved = [
                    tr("Saved in {folder}: {names}", folder=path.parent, names=names)
                    for path in paths[:1]
                ]
                warnings = dict.fromkeys(
                    [*doubts, *(text for ended in outcomes for text in ended.warnings)]
                )
                is_whole = len(paths) == len(orders)
                self._tell("\n".join([*saved, *warnings]), is_whole, is_whole and not warnings)

        for name, parameters in orders:
            self.queue.add(name, parameters, done)


def _outdated_title() -> str:
    return tr("Protocol (outdated; click it to renew it)")
