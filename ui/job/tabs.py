"""The tabs of the job's dock. They and all that they import wait until the dock is first used."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import ExitStack
from typing import TYPE_CHECKING

from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtWidgets import QTabWidget, QVBoxLayout, QWidget

from ...core.i18n import tr
from ...core.rules.decrees import RULES
from ..wiring import scrolled
from .book_tab import BookTab
from .calculator import Calculator
from .details_form import DetailsForm
from .open_job import OpenJob
from .points.tab import PointsTab
from .run_queue import RunQueue

if TYPE_CHECKING:
    from .drawing.tab import DrawingTab
    from .plan.tab import PlanTab


class JobTabs(QTabWidget):
    """Holds a widget for each view of the open job. `compute` takes the name of a book."""

    def __init__(
        self,
        canvas: QgsMapCanvas,
        job: OpenJob,
        compute: Callable[[str], None],
        queue: RunQueue,
        installed: ExitStack,
    ) -> None:
        super().__init__()
        self._job, tell = job, queue.runner.tell
        self._for_plan = canvas, job, queue, installed
        self._plan: PlanTab | None = None
        self._drawing: DrawingTab | None = None
        self._plan_page, self._drawing_page = QWidget(self), QWidget(self)
        self._plan_page.hide()
        for page in (self._plan_page, self._drawing_page):
            QVBoxLayout(page).setContentsMargins(0, 0, 0, 0)
        self.calculator = Calculator(canvas, job)
        self.details = DetailsForm(job, tell)
        self.books = BookTab(job, compute, tell)
        self.points = PointsTab(canvas, job)
        self.addTab(scrolled(self.calculator), tr("Calculator"))
        self.addTab(self.points, tr("Points"))
        self.addTab(self.books, tr("Field book"))
        self.addTab(scrolled(self.details), tr("Details"))
        self.addTab(self._drawing_page, tr("Drawing"))
        installed.callback(self.calculator.tool.deleteLater)
        installed.callback(self.calculator.leave_map)
        self.currentChanged.connect(self._make_if_shown)
        job.changed.connect(self._offer_plan)
        self._offer_plan()

    @property
    def plan(self) -> PlanTab:
        """The geometric plan's tab, which is made when it is first asked for."""
        return self._plan if self._plan is not None else self._make_plan()

    @property
    def drawing(self) -> DrawingTab:
        """The tab of the site plan's drawing, which is made when it is first asked for."""
        return self._drawing if self._drawing is not None else self._make_drawing()

    def show_drawing(self) -> None:
        """Turn to the drawing of the site plan."""
        self.setCurrentWidget(self._drawing_page)

    def show_plan(self) -> None:
        """Turn to the plan, if the job can have one."""
        if self.indexOf(self._plan_page) >= 0:
            self.setCurrentWidget(self._plan_page)

    def _make_plan(self) -> PlanTab:
        from .plan.tab import PlanTab

        self._plan = PlanTab(*self._for_plan)
        self._plan_page.layout().addWidget(self._plan)
        return self._plan

    def _make_drawing(self) -> DrawingTab:
        from .drawing.tab import DrawingTab

        self._drawing = DrawingTab(*self._for_plan)
        self._drawing_page.layout().addWidget(scrolled(self._drawing))
        return self._drawing

    def _make_if_shown(self) -> None:
        if self._drawing is None and self.currentWidget() is self._drawing_page:
            self._make_drawing()
        if self._plan is None and self.currentWidget() is self._plan_page:
            self._make_plan()

    def _offer_plan(self) -> None:
        """The plan is Czech, so a job with Slovak rules has none."""
        at, is_czech = self.indexOf(self._plan_page), RULES[self._job.details.rules].is_czech
        if is_czech and at < 0:
            self.addTab(self._plan_page, tr("Plan"))
        elif at >= 0 and not is_czech:
            self.removeTab(at)
