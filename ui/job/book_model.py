"""The readings of a field book as a table's model. A correction is in the job at once."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from typing import Any

from qgis.PyQt.QtCore import QAbstractTableModel, QModelIndex, Qt
from qgis.PyQt.QtGui import QColor, QFont

from ...core.i18n import tr
from ...core.job.descriptions import reading_text
from ...core.job.readings import COLUMNS, OF_THE_SETUP, Reading
from ...core.text import quoted, read_number, tidy
from ...processing.layers.styles import GREY
from .compact_table import header_data

NAMES = (
    *("use", "line", "station", "target", "hz", "zenith", "slope", "horizontal", "target_h"),
    *("inst_h", "rise", "role", "along", "across", "code"),
)
POINT_NAMES = ("station", "target")
FAULTY = QColor("#ffc9c9")

_CHECKED = 2  # Qt 6 hands over the number, not the state
Changes = dict[int, dict[str, Any]]


class BookModel(QAbstractTableModel):
    """The rows of one book. `save` stores the values of rows by their ids, and says whether it
    could."""

    def __init__(self, save: Callable[[Changes], bool], complain: Callable[[str], None]) -> None:
        super().__init__()
        self._save, self._complain = save, complain
        self.rows: list[Reading] = []
        self.faults: dict[str, str] = {}

    def show(self, rows: list[Reading], faults: dict[str, str]) -> None:
        """Show other rows. `faults` has the cause for each red line, by its number as text."""
        self.beginResetModel()
        self.rows, self.faults = rows, faults
        self.endResetModel()

    def rowCount(self, parent: QModelIndex | None = None) -> int:
        return len(self.rows)

    def columnCount(self, parent: QModelIndex | None = None) -> int:
        return len(NAMES)

    def headerData(
        self, section: int, orientation: Any, role: int = Qt.ItemDataRole.DisplayRole
    ) -> Any:
        if orientation != Qt.Orientation.Horizontal:
            return None
        short = {
            "use": "✓",
            "line": tr("Ln"),
            "station": tr("Stn"),
            "hz": "Hz\n(gon)",
            "zenith": "Z\n(gon)",
            "slope": tr("Slope\ndist."),
            "horizontal": tr("Horiz.\ndist."),
            "target_h": tr("Target\nheight"),
            "inst_h": tr("Instr.\nheight"),
        }
        return header_data(NAMES[section], short, role)

    def flags(self, index: QModelIndex) -> Any:
        flags, name = (
            Qt.ItemFlag.ItemIsEnabled | Qt.ItemFlag.ItemIsSelectable,
            NAMES[index.column()],
        )
        if name == "use":
            return flags | Qt.ItemFlag.ItemIsUserCheckable
        return flags if name == "line" else flags | Qt.ItemFlag.ItemIsEditable

    def data(self, index: QModelIndex, role: int = Qt.ItemDataRole.DisplayRole) -> Any:
        row, name = self.rows[index.row()], NAMES[index.column()]
        fault, is_changed = self.faults.get(str(row.line), ""), name in row.changed
        if role in (Qt.ItemDataRole.DisplayRole, Qt.ItemDataRole.EditRole) and name != "use":
            return str(row.line) if name == "line" else reading_text(name, row.values[name])
        if role == Qt.ItemDataRole.CheckStateRole and name == "use":
            return Qt.CheckState.Checked if row.values["use"] else Qt.CheckState.Unchecked
        if role == Qt.ItemDataRole.BackgroundRole and fault:
            return FAULTY
        if role == Qt.ItemDataRole.ForegroundRole and (fault or not row.values["use"]):
            return QColor("black" if row.values["use"] else GREY)
        if role == Qt.ItemDataRole.FontRole and is_changed:
            font = QFont()
            font.setBold(True)
            return font
        if role == Qt.ItemDataRole.TextAlignmentRole and COLUMNS.get(name, float) is float:
            return int(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
        if role == Qt.ItemDataRole.ToolTipRole and is_changed:
            was = reading_text(name, row.original[name]) or "–"
            return Qt.convertFromPlainText(tr("As read: {value}", value=was))
        tip = fault or (row.values[name] if name in POINT_NAMES else "")  # it may be cut short
        return Qt.convertFromPlainText(tip) if role == Qt.ItemDataRole.ToolTipRole and tip else None

    def setData(self, index: QModelIndex, value: Any, role: int = Qt.ItemDataRole.EditRole) -> bool:
        row, name = self.rows[index.row()], NAMES[index.column()]
        if name == "use":
            return self._correct([(row, name, value in (Qt.CheckState.Checked, _CHECKED))])
        text = tidy(value or "")
        if text == tidy(reading_text(name, row.values[name])):
            return False
        if text and COLUMNS[name] is float and read_number(text) is None:
            self._complain(tr("“{cell}” is not a number.", cell=quoted(text)))
            return False
        return self._correct(
            [(row, name, read_number(text) if COLUMNS[name] is float else text or None)]
        )

    def restore(self, indexes: list[int]) -> None:
        """Give these rows back the values that were read from the file."""
        rows = [self.rows[index] for index in indexes]
        self._correct([(row, name, row.original[name]) for row in rows for name in row.changed])

    def _correct(self, cells: list[tuple[Reading, str, Any]]) -> bool:
        """Store corrected cells. A station and its height change for the whole set-up."""
        changes: Changes = {}
        for row, name, value in cells:
            same = [r for r in self.rows if r.setup == row.setup] if name in OF_THE_SETUP else [row]
            for affected in same:
                changes.setdefault(affected.id, {})[name] = value
        after = [
            replace(r, values=r.values | changes[r.id]) if r.id in changes else r for r in self.rows
        ]
        fault = next(filter(None, (row.fault() for row in after if row.id in changes)), "")
        if fault:
            self._complain(fault)
        if fault or not changes or not self._save(changes):
            return False
        self.rows = after
        self.dataChanged.emit(self.index(0, 0), self.index(len(after) - 1, len(NAMES) - 1))
        return True
