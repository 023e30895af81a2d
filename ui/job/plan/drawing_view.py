"""A plan's drawing and sketch as they print, where the user moves labels and sets the scale."""

from __future__ import annotations

from dataclasses import replace

from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtGui import QShowEvent
from qgis.PyQt.QtWidgets import (
    QAction,
    QApplication,
    QComboBox,
    QHBoxLayout,
    QLabel,
    QToolButton,
    QVBoxLayout,
    QWidget,
)

from ....core.cadastre.drawings.cadastral_scene import SketchedSurvey
from ....core.cadastre.drawings.drawn import NO_SURVEY, plan_drawing, sketch_drawing
from ....core.cadastre.drawings.plan_scene import PLAN, SKETCH
from ....core.cadastre.drawings.surroundings import Surroundings
from ....core.cadastre.plan.model import Plan
from ....core.drawing.choices import DrawingChoices, Moves, moves_text, read_moves
from ....core.drawing.layout import MapDrawing, PlacedLabel
from ....core.drawing.page import PAPER_SIZES
from ....core.errors import KrovakError
from ....core.findings import Severity
from ....core.i18n import tr
from ....processing.reports.painted import text_width
from .page_canvas import PageCanvas

_OFFERED_SCALES = (100, 200, 250, 500, 1000, 2000, 5000)


class DrawingView(QWidget):
    """Emits `changed` when the user has changed the `choices`. Nothing is laid out while it is
    hidden, so a plan can be handed to it after every edit."""

    changed = pyqtSignal()

    def __init__(self) -> None:
        super().__init__()
        self.choices = DrawingChoices()
        self.drawing: MapDrawing | None = None
        self._shown: tuple[Plan, Surroundings | None, SketchedSurvey] | None = None
        self._is_stale = False
        self.canvas, self.message = PageCanvas(), QLabel()
        self.kind, self.page, self.scale, self.paper = (QComboBox() for _ in range(4))
        self.whole = QAction(tr("Whole page"), self)
        self.reset = QAction(tr("Reset label"), self)
        self.reset_all = QAction(tr("Reset all labels"), self)
        self._fill_boxes()
        self._arrange()
        self.kind.activated.connect(self._redraw)
        self.page.activated.connect(self._show_page)
        self.scale.activated.connect(self._choose_size)
        self.paper.activated.connect(self._choose_size)
        self.whole.triggered.connect(self.canvas.fit)
        self.reset.triggered.connect(self._reset)
        self.reset_all.triggered.connect(self._reset_all)
        self.canvas.dragged.connect(self._move)
        self.canvas.reset_asked.connect(self._reset)
        self.canvas.chosen_changed.connect(self._enable)
        self._redraw()

    @property
    def moved_labels(self) -> str:
        """The moved labels of both drawings, as the parameter MOVED_LABELS takes them."""
        return moves_text(self.choices.moved)

    def show_plan(
        self,
        plan: Plan | None,
        surroundings: Surroundings | None = None,
        survey: SketchedSurvey = NO_SURVEY,
    ) -> None:
        """Show a plan, or nothing. The choices stay."""
        self._shown = (plan, surroundings, survey) if plan else None
        self._redraw()

    def set_choices(self, scale: int, paper: str, moved_labels: str) -> None:
        """Take stored choices, without emitting `changed`. Bad ones raise `KrovakError`."""
        self.choices = DrawingChoices(scale, paper, read_moves(moved_labels))
        if self.scale.findData(scale) < 0:
            self.scale.addItem(f"1:{scale}", scale)
        self.scale.setCurrentIndex(self.scale.findData(scale))
        self.paper.setCurrentIndex(self.paper.findData(paper))
        self._redraw()

    def showEvent(self, event: QShowEvent) -> None:
        if self._is_stale:
            self._redraw()

    def _fill_boxes(self) -> None:
        self.kind.addItem(tr("Drawing of the plan"), PLAN)
        self.kind.addItem(tr("Sketch of the survey"), SKETCH)
        self.scale.addItem(tr("Automatic scale"), 0)
        for scale in _OFFERED_SCALES:
            self.scale.addItem(f"1:{scale}", scale)
        self.paper.addItem(tr("Automatic paper"), "")
        for paper in PAPER_SIZES:
            self.paper.addItem(paper, paper)

    def _arrange(self) -> None:
        layout, boxes, buttons = QVBoxLayout(self), QHBoxLayout(), QHBoxLayout()
        layout.setContentsMargins(0, 0, 0, 0)
        for box in (self.kind, self.page, self.scale, self.paper):
            box.setMinimumWidth(60)
            boxes.addWidget(box, 1)
        for action in (self.whole, self.reset, self.reset_all):
            button = QToolButton()
            button.setDefaultAction(action)
            buttons.addWidget(button)
            self.canvas.addAction(action)
        buttons.addStretch()
        self.canvas.setContextMenuPolicy(Qt.ContextMenuPolicy.ActionsContextMenu)
        self.message.setWordWrap(True)
        self.message.setTextFormat(Qt.TextFormat.PlainText)
        layout.addLayout(boxes)
        layout.addLayout(buttons)
        layout.addWidget(self.canvas, 1)
        layout.addWidget(self.message)

    def _redraw(self) -> None:
        self._is_stale = bool(self._shown) and not self.isVisible()
        self.drawing, said = None, tr("There is no plan to draw yet.")
        if not self._is_stale:
            QApplication.setOverrideCursor(Qt.CursorShape.WaitCursor)
            try:
                self.drawing = self._laid_out()
            except KrovakError as error:
                said = str(error)
            finally:
                QApplication.restoreOverrideCursor()
        if self.drawing:
            doubts = [f.text for f in self.drawing.findings if f.severity is not Severity.NOTE]
            hint = tr("Drag a label to move it. Drag the paper to pan, and turn the wheel to zoom.")
            said = "\n".join(doubts) or hint
        self.message.setText(said)
        if not self._is_stale:
            self._list_pages()
        self._show_page()

    def _laid_out(self) -> MapDrawing | None:
        if not self._shown:
            return None
        plan, surroundings, survey = self._shown
        if self.kind.currentData() == SKETCH:
            return sketch_drawing(plan, surroundings, self.choices, text_width, survey)
        return plan_drawing(plan, surroundings, self.choices, text_width)

    def _list_pages(self) -> None:
        at, count = self.page.currentIndex(), len(self.drawing.pages) if self.drawing else 0
        self.page.clear()
        for number in range(1, count + 1):
            self.page.addItem(tr("Page {number} of {count}", number=number, count=count))
        self.page.setCurrentIndex(min(max(at, 0), count - 1))
        self.page.setVisible(count > 1)

    def _show_page(self) -> None:
        at, drawing = self.page.currentIndex(), self.drawing
        labels = [label for label in drawing.labels if label.page == at] if drawing else []
        self.canvas.show_page(drawing.pages[at] if drawing else None, labels)

    def _enable(self) -> None:
        self.reset.setEnabled(self._key(self.canvas.chosen) in self.choices.moved)
        name = self.kind.currentData()
        self.reset_all.setEnabled(any(drawing == name for drawing, _ in self.choices.moved))

    def _key(self, label: PlacedLabel | None) -> tuple[str, str]:
        return self.kind.currentData(), label.key if label else ""

    def _choose_size(self) -> None:
        scale, paper = self.scale.currentData(), self.paper.currentData()
        self.choices = replace(self.choices, scale=scale, paper=paper)
        self._redraw()
        self.changed.emit()

    def _move(self, label: PlacedLabel, middle: complex) -> None:
        """Store a move, unless that label or one moved earlier could then not stay where it is."""
        before, followed = self.choices.moved, {label.key, *self._followed()}
        self._set_moves({**before, self._key(label): label.move_to(middle)})
        if followed <= self._followed():
            self.changed.emit()
        else:
            self._set_moves(before)
            self.message.setText(
                tr("A label cannot stand off the map, or on another label that you have moved.")
            )

    def _followed(self) -> set[str]:
        return (
            {label.key for label in self.drawing.labels if label.is_moved}
            if self.drawing
            else set()
        )

    def _reset(self) -> None:
        if (gone := self._key(self.canvas.chosen)) in self.choices.moved:
            self._set_moves({key: move for key, move in self.choices.moved.items() if key != gone})
            self.changed.emit()

    def _reset_all(self) -> None:
        name = self.kind.currentData()
        self._set_moves({key: move for key, move in self.choices.moved.items() if key[0] != name})
        self.changed.emit()

    def _set_moves(self, moves: Moves) -> None:
        """The moves go through their text, so that the window shows just what a run will print."""
        self.choices = replace(self.choices, moved=read_moves(moves_text(moves)))
        self._redraw()
