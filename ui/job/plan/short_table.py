"""A table of the Plan tab, which is only as high as its rows."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QAbstractItemView, QTableWidget, QTableWidgetItem

from ..compact_table import make_compact

_MOST_ROWS = 12


class ShortTable(QTableWidget):
    """Shows texts under its `titles`, and is hidden while it has none."""

    def __init__(self, titles: Sequence[str]) -> None:
        super().__init__(0, len(titles))
        self.setHorizontalHeaderLabels(list(titles))
        make_compact(self)
        self.setEditTriggers(QAbstractItemView.EditTrigger.NoEditTriggers)
        self.setSelectionMode(QAbstractItemView.SelectionMode.SingleSelection)
        self.horizontalScrollBar().rangeChanged.connect(self._fit)

    def fill(self, rows: Sequence[Sequence[str]]) -> None:
        """Show these rows, without sending `itemChanged`."""
        self.blockSignals(True)
        self.setRowCount(len(rows))
        for at, row in enumerate(rows):
            for column, text in enumerate(row):
                item = QTableWidgetItem(text)
                if column and text.replace(",", "").replace(".", "").isdecimal():
                    item.setTextAlignment(
                        Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
                    )
                self.setItem(at, column, item)
        self.blockSignals(False)
        self.resizeColumnsToContents()
        self.setVisible(bool(rows))
        self._fit()

    def texts(self) -> list[list[str]]:
        """Return what the cells show, row by row."""
        columns = range(self.columnCount())
        return [[self.item(at, c).text() for c in columns] for at in range(self.rowCount())]

    def _fit(self, *_: int) -> None:
        rows = min(self.rowCount(), _MOST_ROWS) * self.verticalHeader().defaultSectionSize()
        bar = self.horizontalScrollBar()
        below = bar.sizeHint().height() if bar.maximum() else 0
        head = self.horizontalHeader().sizeHint().height()
        self.setFixedHeight(head + rows + below + 2 * self.frameWidth())
