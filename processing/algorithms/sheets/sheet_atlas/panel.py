"""The panel of an atlas's page: the overview of the sheets, the north arrow and the legend."""

from __future__ import annotations

from base64 import b64encode

from qgis.core import (
    QgsFillSymbol,
    QgsLayerTreeModel,
    QgsLayoutItemLegend,
    QgsLayoutItemMap,
    QgsLayoutItemPicture,
    QgsLayoutUtils,
    QgsLegendRenderer,
    QgsLegendStyle,
    QgsMapLayerStyle,
    QgsMemoryProviderUtils,
    QgsPalLayerSettings,
    QgsPrintLayout,
    QgsRectangle,
    QgsVectorLayer,
)

from .....core.i18n import tr
from .....core.sheets.atlas_page import AtlasPage
from ....layers.styles import GREY, RED, by_rules, label_settings, show_labels
from .items import add_label, place, text_format

# Within the project, so that the layout needs no file of ours.
_ARROW = (
    b'<svg xmlns="http://www.w3.org/2000/svg" width="12" height="30" viewBox="0 0 12 30">'
    b'<path d="M6 2 11 29 6 23 1 29Z" fill="#fff" stroke="#000" stroke-width="0.6"/>'
    b'<path d="M6 2V23L1 29Z"/></svg>'
)
_OVERVIEW_MARGIN = 1.1
_LEAST_NAMED = 11  # millimetres of a sheet's width in the overview, for its name to fit
_LEGEND_COLUMN = 50  # millimetres


def add_overview(
    layout: QgsPrintLayout,
    page: AtlasPage,
    map: QgsLayoutItemMap,
    index: QgsVectorLayer,
    sheets: list[QgsRectangle],
) -> None:
    """Add a small map of all `sheets`, with that of the page marked. The index's style stays."""
    whole = QgsRectangle(sheets[0])
    for sheet in sheets:
        whole.combineExtentWith(sheet)
    box, side = page.panel[0], _OVERVIEW_MARGIN * max(whole.width(), whole.height())
    overview = QgsLayoutItemMap(layout)
    place(layout, overview, "overview", box)
    overview.setCrs(map.crs())
    overview.setExtent(QgsRectangle.fromCenterAndSize(whole.center(), side, side))
    overview.setFrameEnabled(True)
    overview.setLayers([index])
    overview.setKeepLayerSet(True)
    has_names = box[2] * page.sheet[0] / side >= _LEAST_NAMED
    overview.setLayerStyleOverrides({index.id(): _overview_style(index, has_names)})
    overview.setKeepLayerStyles(True)


def add_north_arrow(layout: QgsPrintLayout, page: AtlasPage, map: QgsLayoutItemMap) -> None:
    """Add an arrow along the grid's -X, named as such, since true north is up to 10° east of it."""
    left, top, width, height = page.panel[1]
    arrow = QgsLayoutItemPicture(layout)
    place(layout, arrow, "north arrow", (left, top, width, height - 5))
    arrow.setPicturePath(
        "base64:" + b64encode(_ARROW).decode(), QgsLayoutItemPicture.Format.FormatSVG
    )
    arrow.setPictureAnchor(QgsLayoutItemPicture.ReferencePoint.Middle)
    arrow.setNorthMode(QgsLayoutItemPicture.NorthMode.GridNorth)
    arrow.setLinkedMap(map)
    add_label(layout, "north caption", tr("Grid north"), (left, top + height - 5, width, 5), 8)


def add_legend(layout: QgsPrintLayout, page: AtlasPage, map: QgsLayoutItemMap) -> bool:
    """Add a legend of what each page shows. Return whether all visible layers would fit in it."""
    box = page.panel[2]
    legend = QgsLayoutItemLegend(layout)
    legend.setTitle(tr("Legend"))
    parts = QgsLegendStyle.Style
    for part in (parts.Title, parts.Group, parts.Subgroup, parts.SymbolLabel):
        format = text_format(10 if part == parts.Title else 8, part != parts.SymbolLabel)
        style = legend.rstyle(part)
        if hasattr(style, "setTextFormat"):  # from QGIS 3.30
            style.setTextFormat(format)
        else:
            style.setFont(format.toQFont())
    legend.rstyle(parts.Symbol).setMargin(QgsLegendStyle.Side.Top, 1.2)
    legend.setSymbolWidth(6)
    legend.setSymbolHeight(3)
    legend.setBoxSpace(0.5)
    legend.setColumnCount(max(1, int(box[2] // _LEGEND_COLUMN)))
    legend.setSplitLayer(True)
    legend.setColumnSpace(5)
    legend.setBackgroundEnabled(False)
    legend.setResizeToContents(False)  # or it could grow over the page's number and off the paper
    place(layout, legend, "legend", box)
    legend.setLinkedMap(map)
    fits = _fits(layout, legend, *box[2:])
    legend.setLegendFilterByMapEnabled(True)
    return fits


def _fits(layout: QgsPrintLayout, legend: QgsLayoutItemLegend, width: float, height: float) -> bool:
    root = layout.project().layerTreeRoot().clone()
    for node in root.findLayers():
        if not node.isVisible():
            node.parent().removeChildNode(node)
    model = QgsLayerTreeModel(root)
    context = QgsLayoutUtils.createRenderContextForLayout(layout, None)
    size = QgsLegendRenderer(model, legend.legendSettings()).minimumSize(context)
    del model  # before its tree
    return bool(size.width() <= width and size.height() <= height)


def _overview_style(index: QgsVectorLayer, has_names: bool) -> str:
    """Return a style of outlines, made on an empty layer with the index's fields."""
    layer = QgsMemoryProviderUtils.createMemoryLayer(
        "", index.fields(), index.wkbType(), index.crs()
    )
    outline = QgsFillSymbol.createSimple(
        {"style": "no", "outline_color": GREY, "outline_width": "0.12"}
    )
    marked = QgsFillSymbol.createSimple(
        {"color": "#f4b6a8", "outline_color": RED, "outline_width": "0.4"}
    )
    marked.symbolLayer(0).setRenderingPass(1)  # over its neighbours' outlines
    by_rules(layer, [("", "", outline), ("", "$id = @atlas_featureid", marked)])
    if has_names:
        names = label_settings('"sheet"', size=5)
        names.autoWrapLength = 8
        names.placement = QgsPalLayerSettings.Placement.OverPoint
        names.multilineAlign = QgsPalLayerSettings.MultiLineAlign.MultiCenter
        show_labels(layer, names)
    style = QgsMapLayerStyle()
    style.readFromLayer(layer)
    return str(style.xmlData())
