"""The items on a page of a sheet atlas: the map, its grid, its labels and its scale bar."""

from __future__ import annotations

from qgis.core import (
    QgsBasicNumericFormat,
    QgsLayoutItemMap,
    QgsLayoutItemMapGrid,
    QgsLayoutItemScaleBar,
    QgsLayoutSize,
    QgsPrintLayout,
    QgsRectangle,
    QgsUnitTypes,
)
from qgis.PyQt.QtCore import Qt

from .....core.i18n import tr
from .....core.sheets.atlas_page import AtlasPage
from ....crs.frames import Crs
from .items import add_label, place, text_format

_LEAST_GRID_GAP = 30  # millimetres
_Grid = QgsLayoutItemMapGrid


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
    scale = _grouped("map_get(item_variables('map'), 'map_scale')")
    add_label(layout, "scale", f"1:[% {scale} %]", (left, bottom + 15, width, 7), 12, bold=True)
    credit = add_label(layout, "system", system, (left, bottom + 15, width, 7))
    credit.setHAlign(Qt.AlignmentFlag.AlignRight)
    bar = QgsLayoutItemScaleBar(layout)
    bar.setLinkedMap(map)
    bar.setStyle("Line Ticks Up")
    bar.setUnits(QgsUnitTypes.DistanceUnit.DistanceMeters)
    bar.setUnitLabel("m")
    bar.setUnitsPerSegment(page.round_length(width / 16))
    bar.setNumberOfSegments(2)
    bar.setNumberOfSegmentsLeft(0)
    digits = QgsBasicNumericFormat()
    digits.setShowThousandsSeparator(False)  # 1,000 m would read as one metre
    bar.setNumericFormat(digits)
    bar.setHeight(1.5)
    bar.setLabelBarSpace(1)
    bar.setTextFormat(text_format(8))
    place(layout, bar, "scale bar", (left - 2, bottom + 14, 10, 8))
    bar.resizeToMinimumWidth()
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
    grid = _Grid("S-JTSK", map)
    gap = page.round_length(_LEAST_GRID_GAP)
    grid.setIntervalX(gap)
    grid.setIntervalY(gap)
    grid.setStyle(_Grid.GridStyle.Cross)
    grid.setCrossLength(2)
    grid.setGridLineWidth(0.15)
    grid.setAnnotationEnabled(True)
    grid.setAnnotationFormat(_Grid.AnnotationFormat.CustomFormat)
    # East is -Y and north is -X.
    grid.setAnnotationExpression(f"if(@grid_axis = 'x', 'Y ', 'X ') || {_grouped('@grid_number')}")
    grid.setAnnotationTextFormat(text_format(7))
    grid.setRotatedAnnotationsMarginToCorner(1)  # or a corner's Y and X would cross
    for side in (_Grid.BorderSide.Left, _Grid.BorderSide.Right):
        grid.setAnnotationDirection(_Grid.AnnotationDirection.Vertical, side)
        grid.setAnnotationDisplay(_Grid.DisplayMode.LatitudeOnly, side)
    for side in (_Grid.BorderSide.Top, _Grid.BorderSide.Bottom):
        grid.setAnnotationDisplay(_Grid.DisplayMode.LongitudeOnly, side)
    map.grids().addGrid(grid)
    map.updateBoundingRect()
    return map


def _grouped(number: str) -> str:
    """Return an expression for a number's whole size, with spaced thousands in any locale."""
    return rf"regexp_replace(to_string(round(abs({number}))), '(\\d)(?=(\\d{{3}})+$)', '\\1 ')"
