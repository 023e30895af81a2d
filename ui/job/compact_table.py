"""What the tables of the panel share: short headings, and rows that waste no room."""

from __future__ import annotations

from collections.abc import Mapping

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QTableView

from ...core.field_titles import title_of

_ROWS_MEASURED = 50


def header_data(name: str, short: Mapping[str, str], role: int) -> str | None:
    """Return a field's heading, which is short if it has such a form, or its whole title as a
    tooltip."""
    if role == Qt.ItemDataRole.DisplayRole:
        return short.get(name, title_of(name))
    return title_of(name) if role == Qt.ItemDataRole.ToolTipRole else None


def make_compact(table: QTableView) -> None:
    """Give a table low rows without numbers, and a menu of its actions on the right button."""
    table.verticalHeader().hide()
    table.verticalHeader().setDefaultSectionSize(table.fontMetrics().height() + 6)
    table.horizontalHeader().setResizeContentsPrecision(_ROWS_MEASURED)
    table.horizontalHeader().setHighlightSections(False)
    table.horizontalHeader().setMinimumSectionSize(table.fontMetrics().height())
    table.setWordWrap(False)
    table.setContextMenuPolicy(Qt.ContextMenuPolicy.ActionsContextMenu)
