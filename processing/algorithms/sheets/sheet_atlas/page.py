"""The items on a page of a sheet atlas: the map, its grid, its labels and its scale bar."""

from __future__ import annotations

from qgis.core import (
    QgsLayoutItemMap,
    QgsLayoutSize,
    QgsPrintLayout,
    QgsRectangle,
)
from qgis.PyQt.QtCore import Qt

from .....core.i18n import tr
from .....core.sheets.atlas_page import AtlasPage
from ....crs.frames import Crs
from ....reports.layout_items import (
    add_grid,
    add_label,
    add_scale_bar,
    place,
    scale_text,
    text_format,
)

_LEAST_GRID_GAP = 30  # millimetres


def draw(
    layout: QgsPrintLayout, page: AtlasPage, crs: Crs, first: QgsRectangle, system: str
) -> QgsLayoutItemMap:
    """Put the map and its margin on the layout's first page, and return the map.

    `first` is the extent of any sheet, and `system` names the coordinates.
    """
    layout.pageCollection().page(0).setPageSize(QgsLayoutSize(*page.paper))
    left, top, width, height = page.frame
    right, bottom = left + width, top + height
    map = _map(layout, page, crs, first)
    add_label(layout, "sheet", '[% "sheet" %]', (left, top - 24, width, 10), 18, bold=True)
    add_label(layout, "north", '[% "north" %]', (left, top - 12, width, 5))
    add_label(layout, "south", '[% "south" %]', (left, bottom + 7, width, 5))
    add_label(layout, "west", '[% "west" %]', (left - 12, bottom, height, 5)).setItemRotation(
        -90, False
    )
    add_label(layout, "east", '[% "east" %]', (right + 12, top, height, 5)).setItemRotation(
        90, False
    )
    add_label(layout, "scale", scale_text(map), (left, bottom + 15, width, 7), 12, bold=True)
    credit = add_label(layout, "system", system, (left, bottom + 15, width, 7))
    credit.setHAlign(Qt.AlignmentFlag.AlignRight)
    add_scale_bar(map, page.round_length(width / 16), left - 2, bottom + 14, text_format(8))
    numbers = {"page": "[% @atlas_featurenumber %]", "count": "[% @atlas_totalfeatures %]"}
    number = add_label(layout, "page", tr("Page {page} of {count}", **numbers), page.page_number)
    number.setHAlign(Qt.AlignmentFlag.AlignRight)
    return map


def _map(
    layout: QgsPrintLayout, page: AtlasPage, crs: Crs, first: QgsRectangle
) -> QgsLayoutItemMap:
    map = QgsLayoutItemMap(layout)
    width, height = page.sheet
    middle = first.center()
    place(layout, map, "map", page.frame)
    map.setCrs(crs)
    west, south = middle.x() - width / 2, middle.y() - height / 2
    map.setExtent(QgsRectangle(west, south, west + width, south + height))
    map.setFrameEnabled(True)
    map.setAtlasDriven(True)
    map.setAtlasScalingMode(QgsLayoutItemMap.AtlasScalingMode.Fixed)
    layout.setReferenceMap(map)
    add_grid(map, page.round_length(_LEAST_GRID_GAP), text_format(7))
    return map
