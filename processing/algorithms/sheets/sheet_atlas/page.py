"""The items on a page of a sheet atlas: the map, its grid, its labels and its scale bar."""

from __future__ import annotations

from qgis.core import (
    QgsLayoutItem,
    QgsLayoutItemLabel,
    QgsLayoutItemMap,
    QgsLayoutItemMapGrid,
    QgsLayoutItemScaleBar,
    QgsLayoutPoint,
    QgsLayoutSize,
    QgsPrintLayout,
    QgsRectangle,
    QgsTextFormat,
    QgsUnitTypes,
)
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QFont

from .....core.sheets.atlas_page import AtlasPage
from ....crs.frames import Crs

_LEAST_GRID_GAP = 30  # millimetres
_Grid = QgsLayoutItemMapGrid


def draw(
    layout: QgsPrintLayout, page: AtlasPage, crs: Crs, first: QgsRectangle, system: str
) -> None:
    """Put the map and its margin on the layout's first page.

    `first` is the extent of any sheet, and `system` names the coordinates.
    """
    layout.pageCollection().page(0).setPageSize(QgsLayoutSize(*page.paper))
    left, top, width, height = page.frame
    right, bottom = left + width, top + height
    map = _map(layout, page, crs, first)
    _label(layout, "sheet", '[% "sheet" %]', (left, top - 24, width, 10), 18, bold=True)
    _label(layout, "north", '[% "north" %]', (left, top - 12, width, 5))
    _label(layout, "south", '[% "south" %]', (left, bottom + 7, width, 5))
    _label(layout, "west", '[% "west" %]', (left - 12, bottom, height, 5)).setItemRotation(
        -90, False
    )
    _label(layout, "east", '[% "east" %]', (right + 12, top, height, 5)).setItemRotation(90, False)
    scale = _grouped("map_get(item_variables('map'), 'map_scale')")
    _label(layout, "scale", f"1:[% {scale} %]", (left, bottom + 15, width, 7), 12, bold=True)
    credit = _label(layout, "system", system, (left, bottom + 15, width, 7))
    credit.setHAlign(Qt.AlignmentFlag.AlignRight)
    bar = QgsLayoutItemScaleBar(layout)
    bar.setLinkedMap(map)
    bar.setStyle("Line Ticks Up")
    bar.setUnits(QgsUnitTypes.DistanceUnit.DistanceMeters)
    bar.setUnitLabel("m")
    bar.setUnitsPerSegment(page.round_length(width / 16))
    bar.setNumberOfSegments(2)
    bar.setNumberOfSegmentsLeft(0)
    bar.setHeight(1.5)
    bar.setLabelBarSpace(1)
    bar.setTextFormat(_text_format(8))
    _place(layout, bar, "scale bar", (left - 2, bottom + 14, 10, 8))
    bar.resizeToMinimumWidth()


def _map(
    layout: QgsPrintLayout, page: AtlasPage, crs: Crs, first: QgsRectangle
) -> QgsLayoutItemMap:
    map = QgsLayoutItemMap(layout)
    width, height = page.sheet
    middle = first.center()
    _place(layout, map, "map", page.frame)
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
    grid.setAnnotationTextFormat(_text_format(7))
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


def _label(
    layout: QgsPrintLayout,
    id: str,
    text: str,
    box: tuple[float, float, float, float],
    points: float = 9,
    bold: bool = False,
) -> QgsLayoutItemLabel:
    label = QgsLayoutItemLabel(layout)
    format = _text_format(points, bold)
    label.setText(text)
    if hasattr(label, "setTextFormat"):  # from QGIS 3.24
        label.setTextFormat(format)
    else:
        label.setFont(format.toQFont())
    label.setHAlign(Qt.AlignmentFlag.AlignHCenter)
    label.setVAlign(Qt.AlignmentFlag.AlignVCenter)
    _place(layout, label, id, box)
    return label


def _text_format(points: float, bold: bool = False) -> QgsTextFormat:
    format, font = QgsTextFormat(), QFont()
    font.setBold(bold)
    format.setFont(font)
    format.setSize(points)
    return format


def _place(
    layout: QgsPrintLayout, item: QgsLayoutItem, id: str, box: tuple[float, float, float, float]
) -> None:
    item.setId(id)
    layout.addLayoutItem(item)
    item.attemptResize(QgsLayoutSize(*box[2:]))
    item.attemptMove(QgsLayoutPoint(*box[:2]))
