"""The Plan tab: its pages, and what they share."""

from __future__ import annotations

from contextlib import ExitStack

from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtCore import QEvent
from qgis.PyQt.QtWidgets import QTabWidget, QVBoxLayout, QWidget

from ...wiring import connect
from ..open_job import OpenJob
from ..run_queue import RunQueue
from .job_export import JobExport
from .map_clicks import PlanPicker


class PlanTab(QWidget):
    """Holds the `pages`, which share the `job`, the `queue`, the job's export in `source`, and the
    `picker` for their `PickButton`s."""

    def __init__(
        self, canvas: QgsMapCanvas, job: OpenJob, queue: RunQueue, installed: ExitStack
    ) -> None:
        super().__init__()
        self.job, self.queue = job, queue
        self.source, self.picker = JobExport(job, installed), PlanPicker(canvas)
        self.pages = QTabWidget()
        QVBoxLayout(self).addWidget(self.pages)
        self.source.changed.connect(self._offer)
        connect(installed, job.changed, self._follow_job)
        installed.callback(self.picker.deleteLater)
        installed.callback(self.picker.serve, None)
        self._add_other_pages()

    def _add_other_pages(self) -> None:
        """Add the pages for work that is no part of the hand-in, each with `pages.addTab`."""

    def showEvent(self, event: QEvent) -> None:
        self._follow_job()

    def _follow_job(self) -> None:
        if self.isVisible():
            self.source.follow_job()

    def _offer(self) -> None:
        office = self.source.export.office if self.source.export else None
        old = [office.numbered[id] for id in office.id_at.values()] if office else []
        self.picker.offer((), old, office.parcels if office else (), self.job.details.numbering)
