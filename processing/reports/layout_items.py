"""The items that our QGIS layouts share. A box is its left, top, width and height in millimetres.

A box is measured from the top of the first page, and the pages lie one under another.
"""

from __future__ import annotations

from base64 import b64encode
from itertools import chain, count

from qgis.core import (
    QgsBasicNumericFormat,
    QgsLayerTree,
    QgsLayerTreeModel,
    QgsLayoutItem,
    QgsLayoutItemLabel,
    QgsLayoutItemLegend,
    QgsLayoutItemMap,
    QgsLayoutItemMapGrid,
    QgsLayoutItemPicture,
    QgsLayoutItemScaleBar,
    QgsLayoutPoint,
    QgsLayoutSize,
    QgsLayoutUtils,
    QgsLegendRenderer,
    QgsLegendStyle,
    QgsPrintLayout,
    QgsProject,
    QgsTextFormat,
    QgsUnitTypes,
)
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QColor, QFont

ItemBox = tuple[float, float, float, float]

_Grid = QgsLayoutItemMapGrid
_ARROW = (
    '<svg xmlns="http://www.w3.org/2000/svg" width="12" height="30" viewBox="0 0 12 30">'
    '<path d="M6 2 11 29 6 23 1 29Z" fill="#fff" stroke="{0}" stroke-width="0.6"/>'
    '<path d="M6 2V23L1 29Z" fill="{0}"/></svg>'
)


def free_layout_name(project: QgsProject, name: str) -> str:
    """Return the name, with a number after it if the project has a layout of that name."""
    names = chain([name], (f"{name} {number}" for number in count(2)))
    return next(free for free in names if project.layoutManager().layoutByName(free) is None)


def text_format(
    points: float, bold: bool = False, family: str = "", colour: str = "#000000"
) -> QgsTextFormat:
    """Return the format of a text of this size. Without a `family`, the font is the default."""
    format, font = QgsTextFormat(), QFont(family) if family else QFont()
    font.setBold(bold)
    format.setFont(font)
    format.setSize(points)
    format.setColor(QColor(colour))
    return format


def place(layout: QgsPrintLayout, item: QgsLayoutItem, id: str, box: ItemBox) -> None:
    """Add an item to the layout under an id, by which the user finds it, and give it its box."""
    item.setId(id)
    layout.addLayoutItem(item)
    item.attemptResize(QgsLayoutSize(*box[2:]))
    item.attemptMove(QgsLayoutPoint(*box[:2]))


def add_label(
    layout: QgsPrintLayout,
    id: str,
    text: str,
    box: ItemBox,
    points: float = 9,
    bold: bool = False,
    family: str = "",
    colour: str = "#000000",
) -> QgsLayoutItemLabel:
    """Put a text in the middle of a box, and return its item. A user's text must be `literal`."""
    label = QgsLayoutItemLabel(layout)
    format = text_format(points, bold, family, colour)
    label.setText(text)
    if hasattr(label, "setTextFormat"):  # from QGIS 3.24
        label.setTextFormat(format)
    else:
        label.setFont(format.toQFont())
        label.setFontColor(format.color())
    label.setHAlign(Qt.AlignmentFlag.AlignHCenter)
    label.setVAlign(Qt.AlignmentFlag.AlignVCenter)
    place(layout, label, id, box)
    return label


def literal(text: str) -> str:
    """Return a text in which a label or a legend finds no expression and no date to fill in."""
    return text.replace("[%", "[% '[' %]%").replace("$CURRENT_DATE", "[% '$' %]CURRENT_DATE")


def grouped(number: str) -> str:
    """Return an expression for a rounded number, with spaced thousands in any locale."""
    return rf"regexp_replace(to_string(round({number})), '(\\d)(?=(\\d{{3}})+$)', '\\1 ')"


def scale_text(map: QgsLayoutItemMap) -> str:
    """Return the text of a label that shows the scale of a map, also after it is changed."""
    scale = grouped(f"map_get(item_variables('{map.id()}'), 'map_scale')")
    return f"1:[% {scale} %]"


def add_grid(map: QgsLayoutItemMap, gap: float, format: QgsTextFormat) -> None:
    """Give a map crosses that are `gap` metres apart, with Y and X along its frame."""
    grid = _Grid("S-JTSK", map)
    grid.setIntervalX(gap)
    grid.setIntervalY(gap)
    grid.setStyle(_Grid.GridStyle.Cross)
    grid.setCrossLength(2)
    grid.setGridLineWidth(0.15)
    grid.setAnnotationEnabled(True)
    grid.setAnnotationFormat(_Grid.AnnotationFormat.CustomFormat)
    # East is -Y and north is -X.
    grid.setAnnotationExpression(f"if(@grid_axis = 'x', 'Y ', 'X ') || {grouped('-@grid_number')}")
    grid.setAnnotationTextFormat(format)
    grid.setRotatedAnnotationsMarginToCorner(1)  # or a corner's Y and X would cross
    for side in (_Grid.BorderSide.Left, _Grid.BorderSide.Right):
        grid.setAnnotationDirection(_Grid.AnnotationDirection.Vertical, side)
        grid.setAnnotationDisplay(_Grid.DisplayMode.LatitudeOnly, side)
    for side in (_Grid.BorderSide.Top, _Grid.BorderSide.Bottom):
        grid.setAnnotationDisplay(_Grid.DisplayMode.LongitudeOnly, side)
    map.grids().addGrid(grid)
    map.updateBoundingRect()


def add_scale_bar(
    map: QgsLayoutItemMap, segment: float, left: float, top: float, format: QgsTextFormat
) -> None:
    """Add a bar of two segments, each of so many metres."""
    bar = QgsLayoutItemScaleBar(map.layout())
    bar.setLinkedMap(map)
    bar.setStyle("Line Ticks Up")
    bar.setUnits(QgsUnitTypes.DistanceUnit.DistanceMeters)
    bar.setUnitLabel("m")
    bar.setUnitsPerSegment(segment)
    bar.setNumberOfSegments(2)
    bar.setNumberOfSegmentsLeft(0)
    digits = QgsBasicNumericFormat()
    digits.setShowThousandsSeparator(False)  # 1,000 m would read as one metre
    bar.setNumericFormat(digits)
    bar.setHeight(1.5)
    bar.setLabelBarSpace(1)
    bar.setTextFormat(format)
    place(map.layout(), bar, "scale bar", (left, top, 10, 8))
    bar.resizeToMinimumWidth()


def add_picture(layout: QgsPrintLayout, id: str, svg: str, box: ItemBox) -> QgsLayoutItemPicture:
    """Add a picture that is kept within the project, so that the layout needs no file of ours."""
    picture = QgsLayoutItemPicture(layout)
    place(layout, picture, id, box)
    path = "base64:" + b64encode(svg.encode()).decode()
    picture.setPicturePath(path, QgsLayoutItemPicture.Format.FormatSVG)
    picture.setPictureAnchor(QgsLayoutItemPicture.ReferencePoint.Middle)
    return picture


def add_arrow(map: QgsLayoutItemMap, box: ItemBox, colour: str = "#000000") -> QgsLayoutItemPicture:
    """Add an arrow along the grid's -X, which turns with the map."""
    arrow = add_picture(map.layout(), "north arrow", _ARROW.format(colour), box)
    arrow.setNorthMode(QgsLayoutItemPicture.NorthMode.GridNorth)
    arrow.setLinkedMap(map)
    return arrow


def add_empty_legend(
    map: QgsLayoutItemMap, title: str, box: ItemBox, columns: int, points: float, family: str = ""
) -> QgsLayoutItemLegend:
    """Add a map's legend, which keeps to its box. It has the project's layers until it is set."""
    legend = QgsLayoutItemLegend(map.layout())
    legend.setTitle(title)
    parts = QgsLegendStyle.Style
    for part in (parts.Title, parts.Group, parts.Subgroup, parts.SymbolLabel):
        size = points + 2 if part == parts.Title else points
        format, style = text_format(size, part != parts.SymbolLabel, family), legend.rstyle(part)
        if hasattr(style, "setTextFormat"):  # from QGIS 3.30
            style.setTextFormat(format)
        else:
            style.setFont(format.toQFont())
    legend.rstyle(parts.Symbol).setMargin(QgsLegendStyle.Side.Top, 1.2)
    legend.setSymbolWidth(6)
    legend.setSymbolHeight(3)
    legend.setBoxSpace(0.5)
    legend.setColumnCount(columns)
    legend.setSplitLayer(True)
    legend.setColumnSpace(5)
    legend.setBackgroundEnabled(False)
    legend.setResizeToContents(False)  # or it could grow over its neighbours and off the paper
    place(map.layout(), legend, "legend", box)
    legend.setLinkedMap(map)
    return legend


def legend_size(legend: QgsLayoutItemLegend, root: QgsLayerTree) -> tuple[float, float]:
    """Return the width and the height that a legend needs for a tree of layers."""
    model = QgsLayerTreeModel(root)
    context = QgsLayoutUtils.createRenderContextForLayout(legend.layout(), None)
    size = QgsLegendRenderer(model, legend.legendSettings()).minimumSize(context)
    del model  # before its tree
    return size.width(), size.height()
