"""The panel of an atlas's page: the overview of the sheets, the north arrow and the legend."""

from __future__ import annotations

from qgis.core import (
    QgsFillSymbol,
    QgsLayoutItemLegend,
    QgsLayoutItemMap,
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
from ....reports.layout_items import add_arrow, add_empty_legend, add_label, legend_size, place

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
    add_arrow(map, (left, top, width, height - 5))
    add_label(layout, "north caption", tr("Grid north"), (left, top + height - 5, width, 5), 8)


def add_legend(layout: QgsPrintLayout, page: AtlasPage, map: QgsLayoutItemMap) -> bool:
    """Add a legend of what each page shows. Return whether all visible layers would fit in it."""
    box = page.panel[2]
    legend = add_empty_legend(map, tr("Legend"), box, max(1, int(box[2] // _LEGEND_COLUMN)), 8)
    fits = _fits(layout, legend, *box[2:])
    legend.setLegendFilterByMapEnabled(True)
    return fits


def _fits(layout: QgsPrintLayout, legend: QgsLayoutItemLegend, width: float, height: float) -> bool:
    root = layout.project().layerTreeRoot().clone()
    for node in root.findLayers():
        if not node.isVisible():
            node.parent().removeChildNode(node)
    wide, high = legend_size(legend, root)
    return wide <= width and high <= height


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
