"""Labels and other items of a layout, placed in millimetres."""

from __future__ import annotations

from qgis.core import (
    QgsLayoutItem,
    QgsLayoutItemLabel,
    QgsLayoutPoint,
    QgsLayoutSize,
    QgsPrintLayout,
    QgsTextFormat,
)
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QFont

from .....core.sheets.atlas_page import PaperBox


def add_label(
    layout: QgsPrintLayout,
    id: str,
    text: str,
    box: PaperBox,
    points: float = 9,
    bold: bool = False,
) -> QgsLayoutItemLabel:
    """Put a text in the middle of a box, and return its item."""
    label = QgsLayoutItemLabel(layout)
    format = text_format(points, bold)
    label.setText(text)
    if hasattr(label, "setTextFormat"):  # from QGIS 3.24
        label.setTextFormat(format)
    else:
        label.setFont(format.toQFont())
    label.setHAlign(Qt.AlignmentFlag.AlignHCenter)
    label.setVAlign(Qt.AlignmentFlag.AlignVCenter)
    place(layout, label, id, box)
    return label


def text_format(points: float, bold: bool = False) -> QgsTextFormat:
    """Return the format of a text of this size in the default font."""
    format, font = QgsTextFormat(), QFont()
    font.setBold(bold)
    format.setFont(font)
    format.setSize(points)
    return format


def place(layout: QgsPrintLayout, item: QgsLayoutItem, id: str, box: PaperBox) -> None:
    """Add an item to the layout under an id, by which the user finds it, and give it its box."""
    item.setId(id)
    layout.addLayoutItem(item)
    item.attemptResize(QgsLayoutSize(*box[2:]))
    item.attemptMove(QgsLayoutPoint(*box[:2]))
