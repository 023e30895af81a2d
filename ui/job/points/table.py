"""The table of points, whose selection and current cell go by the points and not by the rows."""

from __future__ import annotations

from collections.abc import Iterable
from itertools import groupby

from qgis.PyQt.QtCore import (
    QEvent,
    QItemSelection,
    QItemSelectionModel,
    QItemSelectionRange,
    QModelIndex,
    Qt,
    pyqtSignal,
)
from qgis.PyQt.QtGui import QKeyEvent, QKeySequence
from qgis.PyQt.QtWidgets import QAction, QLineEdit, QTableView

from ....core.job.point_list import COLUMNS, PointList
from ..compact_table import make_compact
from .model import PointModel

_ACROSS = Qt.Orientation.Horizontal
_WIDEST = 28  # letters of a column, until the user widens it


class PointTable(QTableView):
    """Shows a `PointModel`. `picked` is emitted when the user changes the selection."""

    picked = pyqtSignal()

    def __init__(self, model: PointModel) -> None:
        super().__init__()
        self._model = model
        self.keys: list[tuple[QKeySequence.StandardKey, QAction]] = []
        self.setModel(model)
        make_compact(self)
        self.setSelectionBehavior(QTableView.SelectionBehavior.SelectRows)
        self.setHorizontalScrollMode(QTableView.ScrollMode.ScrollPerPixel)
        header = self.horizontalHeader()
        header.setSortIndicatorShown(True)
        header.setSortIndicator(0, Qt.SortOrder.AscendingOrder)
        # With the table's own selection, the header would ask about every row as it is drawn.
        header.setSelectionModel(QItemSelectionModel(model, header))
        self.selectionModel().selectionChanged.connect(self._tell_of_selection)

    def selected_ids(self) -> list[int]:
        """Return the ids of the selected points, from the top down."""
        spans = self.selectionModel().selection()
        rows = {row for span in spans for row in range(span.top(), span.bottom() + 1)}
        return [self._model.order[row] for row in sorted(rows)]

    def select(self, ids: Iterable[int], scrolls: bool = False) -> None:
        """Select those of these points that are shown. If it `scrolls`, one comes into view."""
        model, selection = self._model, QItemSelection()
        rows = sorted(model.rows[point] for point in ids if point in model.rows)
        for _, pairs in groupby(enumerate(rows), lambda pair: pair[1] - pair[0]):
            run = [row for _, row in pairs]
            corners = model.index(run[0], 0), model.index(run[-1], len(COLUMNS) - 1)
            selection.append(QItemSelectionRange(*corners))
        # Signals would compare the old spans with the new, each with each.
        was_blocked = self.selectionModel().blockSignals(True)
        self.selectionModel().clearSelection()
        self.selectionModel().select(selection, QItemSelectionModel.SelectionFlag.Select)
        self.selectionModel().blockSignals(was_blocked)
        self.viewport().update()
        if scrolls and rows:
            self.scrollTo(model.index(rows[0], max(self.columnAt(0), 0)))

    def show_points(self, points: PointList, order: list[int]) -> None:
        """Show these points, and keep the current cell and the scroll position. Nothing is selected
        afterwards."""
        model, current = self._model, self.currentIndex()
        top = self.verticalScrollBar().value()
        above = model.order[top] if 0 < top < len(model.order) else -1
        self.select(())
        stays = len(order) != len(model.order)  # rows came or went, so a number of rows misleads
        model.show(points, order)
        if current.isValid() and order and not self.currentIndex().isValid():
            heir = model.index(min(current.row(), len(order) - 1), current.column())
            self._make_current(heir)
        self.doItemsLayout()
        self.verticalScrollBar().setValue(model.rows.get(above, top) if stays else top)

    def fit_columns(self, may_narrow: bool) -> None:
        """Widen the columns to their cells, so that no number or coordinate is cut short."""
        letters, points = self.fontMetrics(), self._model.list.points.values()
        longest = max((len(point.point) for point in points), default=0)
        for column, name in enumerate(COLUMNS):
            heading = letters.horizontalAdvance(f"{self._model.headerData(column, _ACROSS)}0000")
            cells = letters.horizontalAdvance("0" * (longest + 2)) if name == "point" else 0
            cells = max(cells, self.sizeHintForColumn(column))
            needed = max(heading, min(cells, _WIDEST * letters.averageCharWidth()))
            self.setColumnWidth(column, max(needed, 0 if may_narrow else self.columnWidth(column)))

    def type_again(self, point: int, column: int, text: str) -> None:
        """Open a cell again with the text that was refused, unless the user has left the table."""
        if point in self._model.rows and self.isAncestorOf(self.window().focusWidget()):
            index = self._model.index(self._model.rows[point], column)
            self.setCurrentIndex(index)
            self.edit(index)
            if isinstance(editor := self.indexWidget(index), QLineEdit):
                editor.setText(text)

    def event(self, event: QEvent) -> bool:
        """Take the keys for copying and deleting, which QGIS's window has shortcuts for too."""
        if event.type() == QEvent.Type.ShortcutOverride and self._action_of(event):
            event.accept()
            return True
        return bool(super().event(event))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if action := self._action_of(event):
            if action.isEnabled() and not event.isAutoRepeat():
                action.trigger()
        else:
            super().keyPressEvent(event)

    def keyboardSearch(self, text: str) -> None:
        """Do nothing, since Qt would read every row. The filter finds points."""

    def _action_of(self, event: QKeyEvent) -> QAction | None:
        is_typing = self.state() == QTableView.State.EditingState
        actions = (action for key, action in self.keys if event.matches(key))
        return None if is_typing else next(actions, None)

    def _make_current(self, index: QModelIndex) -> None:
        self.setAutoScroll(False)
        self.selectionModel().setCurrentIndex(index, QItemSelectionModel.SelectionFlag.NoUpdate)
        self.setAutoScroll(True)

    def _tell_of_selection(self, *_: object) -> None:
        self.picked.emit()
