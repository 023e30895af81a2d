"""Refined corners or identical points: pairs are proposed by nearness, and ticked by the user."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor
from qgis.PyQt.QtWidgets import (
    QHBoxLayout,
    QLabel,
    QLineEdit,
    QPushButton,
    QTableWidgetItem,
    QVBoxLayout,
    QWidget,
)

from .....core.i18n import tr
from .....core.plane.formatting import rounded
from .....core.rules.decrees import AT_THE_LIMIT
from .....processing.layers.styles import RED
from ..map_clicks import PickButton, PlanPicker
from ..previewing import PairRow
from ..short_table import ShortTable

_TICKS = {True: Qt.CheckState.Checked, False: Qt.CheckState.Unchecked}


class TickedPairs(QWidget):
    """Only a ticked pair counts. `edited` has the text of its parameter, and `chosen` the place of
    a row that the user wants to see. `advice` says which pairs to tick."""

    edited = pyqtSignal(str)
    chosen = pyqtSignal(complex)

    def __init__(self, picker: PlanPicker, advice: str) -> None:
        super().__init__()
        self._advice = advice
        self._rows: Sequence[PairRow] = ()
        self._lines: list[str] = []
        self.table = ShortTable([tr("Old = new point"), tr("Move (m)"), tr("Limit (m)")])
        self.hint, self.other = QLabel(), QLineEdit()
        self.confirm, self.pick = QPushButton(tr("Confirm all")), PickButton(picker, self._take)
        self.hint.setWordWrap(True)
        self.other.setPlaceholderText(tr("Another pair, such as 675-442 = 1"))
        layout, row = QVBoxLayout(self), QHBoxLayout()
        layout.setContentsMargins(0, 0, 0, 0)
        for widget in (self.other, self.pick, self.confirm):
            row.addWidget(widget)
        layout.addWidget(self.hint)
        layout.addWidget(self.table)
        layout.addLayout(row)
        self.table.itemChanged.connect(self._tick)
        self.table.cellDoubleClicked.connect(self._show)
        self.confirm.clicked.connect(self._confirm_all)
        self.other.editingFinished.connect(self._add_other)
        self.show_pairs(())

    def set_text(self, text: str) -> None:
        """Take the confirmed pairs. The table follows with the next preview."""
        self._lines = [line.strip() for line in text.splitlines() if line.strip()]

    def show_pairs(self, rows: Sequence[PairRow]) -> None:
        """Show the pairs in the order of their new points, so that a tick moves no row."""
        self._rows = sorted(rows, key=lambda row: _order(row.text.rpartition("=")[2].strip()))
        self.table.fill([[r.text, rounded(r.shift, 2), rounded(r.limit, 2)] for r in self._rows])
        self.table.blockSignals(True)
        for at, row in enumerate(self._rows):
            self.table.item(at, 0).setCheckState(_TICKS[row.is_confirmed])
            if row.shift is None or (row.limit and row.shift > row.limit + AT_THE_LIMIT):
                self.table.item(at, 0 if row.shift is None else 1).setForeground(QColor(RED))
        self.table.blockSignals(False)
        self.table.resizeColumnToContents(0)
        self.confirm.setEnabled(any(not row.is_confirmed for row in rows))
        self.hint.setText(
            self._advice if rows else tr("No new point lies near enough to a corner of the map.")
        )

    def _tick(self, item: QTableWidgetItem) -> None:
        text = self._rows[item.row()].text
        others = [line for line in self._lines if line != text]
        self._set([*others, text] if item.checkState() == _TICKS[True] else others)

    def _confirm_all(self) -> None:
        self._set([*self._lines, *(row.text for row in self._rows)])

    def _take(self, number: str) -> None:
        begun = self.other.text().strip()
        self.other.setText(f"{begun} {number}" if begun.endswith("=") else f"{number} =")
        self._add_other()

    def _add_other(self) -> None:
        text = self.other.text().strip()
        if text and not text.endswith("="):
            self.other.clear()
            self._set([*self._lines, text])

    def _set(self, lines: list[str]) -> None:
        self._lines = list(dict.fromkeys(lines))
        self.edited.emit("\n".join(self._lines))

    def _show(self, at: int) -> None:
        if (place := self._rows[at].place) is not None:
            self.chosen.emit(place)


def _order(number: str) -> tuple[int, str]:
    return len(number), number
