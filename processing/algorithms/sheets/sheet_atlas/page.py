"""The page of a sheet atlas: its measures in millimetres, and its items."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import count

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

from ....crs.frames import Crs

PAPERS = {"A4": (297, 210), "A3": (420, 297), "A2": (594, 420), "A1": (841, 594), "A0": (1189, 841)}
_SIDE, _TOP, _BOTTOM = 20, 30, 30  # round the map
_ROUND_SCALES = (1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 7.5)
_LEAST_GRID_GAP = 30
_Grid = QgsLayoutItemMapGrid


@dataclass(frozen=True)
class AtlasPage:
    """For sheets up to `sheet` metres wide and high, at 1 to `scale`."""

    paper: tuple[float, float]
    sheet: tuple[float, float]
    scale: float

    @classmethod
    def fitting(cls, paper: str, sheet: tuple[float, float]) -> AtlasPage:
        """Turned as suits the sheet, at the largest round scale that fits."""
        size = PAPERS[paper] if sheet[0] >= sheet[1] else PAPERS[paper][::-1]
        scales = (step * 10**power for power in count(1) for step in _ROUND_SCALES)
        return next(
            page for scale in scales if (page := cls((size[0], size[1]), sheet, scale)).fits
        )

    @property
    def frame(self) -> tuple[float, float, float, float]:
        """The map's left, top, width and height."""
        width, height = (1000 * metres / self.scale for metres in self.sheet)
        top = _TOP + (self.paper[1] - _TOP - _BOTTOM - height) / 2
        return (self.paper[0] - width) / 2, top, width, height

    @property
    def fits(self) -> bool:
        left, top, *_ = self.frame
        return left >= _SIDE - 1e-6 and top >= _TOP - 1e-6

    def round_length(self, millimetres: float) -> float:
        """The least of 1, 2, 5, 10 m and so on that is this long on the paper."""
        lengths = (step * 10**power for power in count() for step in (1, 2, 5))
        return float(next(one for one in lengths if 1000 * one / self.scale >= millimetres))


def draw(
    layout: QgsPrintLayout, page: AtlasPage, crs: Crs, first: QgsRectangle, system: str
) -> None:
    """`first` is the extent of any sheet, and `system` names the coordinates."""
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
    map, (width, height), middle = QgsLayoutItemMap(layout), page.sheet, first.center()
    _place(layout, map, "map", page.frame)
    map.setCrs(crs)
    west, south = middle.x() - width / 2, middle.y() - height / 2
    map.setExtent(QgsRectangle(west, south, west + width, south + height))
    map.setFrameEnabled(True)
    map.setAtlasDriven(True)
    map.setAtlasScalingMode(QgsLayoutItemMap.AtlasScalingMode.Fixed)
    layout.setReferenceMap(map)
    grid, gap = _Grid("S-JTSK", map), page.round_length(_LEAST_GRID_GAP)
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
    """An expression for its size, whole, with spaces between the thousands in any locale."""
    return rf"regexp_replace(to_string(round(abs({number}))), '(\\d)(?=(\\d{{3}})+$)', '\\1 ')"


def _label(
    layout: QgsPrintLayout,
    id: str,
    text: str,
    box: tuple[float, float, float, float],
    points: float = 9,
    bold: bool = False,
) -> QgsLayoutItemLabel:
    label, format = QgsLayoutItemLabel(layout), _text_format(points, bold)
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
