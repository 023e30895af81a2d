"""The list of points as a table's model, which sorts and filters by itself."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from qgis.PyQt.QtCore import QAbstractTableModel, QModelIndex, Qt

from ....core.i18n import tr
from ....core.job.point_list import COLUMNS, NUMERIC, ListedPoint, PointList
from ....core.points.numbers import NO_NUMBERING
from ....processing.jobs.editing import FIELDS
from ..compact_table import header_data

_FIXED = Qt.ItemFlag.ItemIsEnabled | Qt.ItemFlag.ItemIsSelectable
_TYPED = _FIXED | Qt.ItemFlag.ItemIsEditable


class PointModel(QAbstractTableModel):
    """Shows the points whose ids are in `order`. `typed` gets a cell with its new text, and says
    whether that was stored."""

    def __init__(self, typed: Callable[[QModelIndex, str], bool]) -> None:
        super().__init__()
        self._typed = typed
        self.list = PointList((), NO_NUMBERING, {})
        self.order: list[int] = []
        self.rows: dict[int, int] = {}  # by the id
        self.is_editable = False

    def point_at(self, row: int) -> ListedPoint:
        """Return the point that a row of the table shows."""
        return self.list.points[self.order[row]]

    def show(self, points: PointList, order: list[int]) -> None:
        """Show other points, or another order. The current cell and an open editor stay with their
        point, which a reset of the model would lose."""
        self.layoutAboutToBeChanged.emit()
        held = self.persistentIndexList()
        cells = [(self.order[index.row()], index.column()) for index in held]
        self.list, self.order = points, order
        self.rows = dict(zip(order, range(len(order))))
        moved = [self.index(self.rows.get(point, -1), column) for point, column in cells]
        self.changePersistentIndexList(held, moved)
        self.layoutChanged.emit()

    def rowCount(self, parent: QModelIndex | None = None) -> int:
        return len(self.order)

    def columnCount(self, parent: QModelIndex | None = None) -> int:
        return len(COLUMNS)

    def headerData(
        self, section: int, orientation: Any, role: int = Qt.ItemDataRole.DisplayRole
    ) -> Any:
        if orientation != Qt.Orientation.Horizontal:
            return None
        short = {"quality": tr("Quality"), "origin": tr("Kind"), "h_source": tr("H from")}
        return header_data(COLUMNS[section], short, role)

    def flags(self, index: QModelIndex) -> Any:
        return _TYPED if self.is_editable and COLUMNS[index.column()] in FIELDS else _FIXED

    def data(self, index: QModelIndex, role: int = Qt.ItemDataRole.DisplayRole) -> Any:
        column = COLUMNS[index.column()]
        if role in (Qt.ItemDataRole.DisplayRole, Qt.ItemDataRole.EditRole):
            return self.list.text(self.point_at(index.row()), column)
        if role == Qt.ItemDataRole.TextAlignmentRole and column in NUMERIC:
            return int(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
        if role == Qt.ItemDataRole.ToolTipRole and column in ("point", "note", "source"):
            text = self.data(index)
            return Qt.convertFromPlainText(text) if text else None
        return None

    def setData(self, index: QModelIndex, value: Any, role: int = Qt.ItemDataRole.EditRole) -> bool:
        # A cell that was only opened must not round its value to the digits that it shows.
        return value.strip() != self.data(index) and self._typed(index, value)
