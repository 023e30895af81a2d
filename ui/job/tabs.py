"""The tabs of the job's dock. They and all that they import wait until the dock is first used."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import ExitStack

from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtWidgets import QFrame, QScrollArea, QTabWidget, QWidget

from ...core.i18n import tr
from .book_tab import BookTab
from .calculator import Calculator
from .details_form import DetailsForm
from .open_job import OpenJob
from .points.tab import PointsTab


class JobTabs(QTabWidget):
    """Holds a widget for each view of the open job. `compute` takes the name of a book."""

    def __init__(
        self,
        canvas: QgsMapCanvas,
        job: OpenJob,
        compute: Callable[[str], None],
        tell: Callable[..., None],
        installed: ExitStack,
    ) -> None:
        super().__init__()
        self.calculator = Calculator(canvas, job)
        self.details = DetailsForm(job, tell)
        self.books = BookTab(job, compute, tell)
        self.points = PointsTab(canvas, job)
        self.addTab(_scrolled(self.calculator), tr("Calculator"))
        self.addTab(self.points, tr("Points"))
        self.addTab(self.books, tr("Field book"))
        self.addTab(_scrolled(self.details), tr("Details"))
        installed.callback(self.calculator.tool.deleteLater)
        installed.callback(self.calculator.leave_map)


def _scrolled(widget: QWidget) -> QScrollArea:
    area = QScrollArea()
    area.setWidget(widget)
    area.setWidgetResizable(True)
    area.setFrameShape(QFrame.Shape.NoFrame)
    return area
