"""The legend of a site plan, which has only what the plan uses."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import cache
from math import ceil
from typing import Any, NamedTuple

from qgis.core import (
    QgsLayerTree,
    QgsLayerTreeLayer,
    QgsLegendRenderer,
    QgsLegendStyle,
    QgsMapLayer,
    QgsMapLayerLegendUtils,
    QgsSymbol,
)

from .....core.drawing.cells import PT
from .....core.drawing.geometry import PaperBox
from .....core.drawing.page import Inscription, PaperPage
from .....core.drawing.scene import MapSign
from .....core.drawing.site_plan.sheets import LEGEND_COLUMN, LEGEND_ROW
from .....core.formats.cad.features import AS_CONTOUR, AS_POINT, PlanFeature
from .....core.job.in_czech.retelling import read_catalogue
from .....core.mapping.legend import HACHURES, line_type, point_symbol
from ....reports.layout_items import add_empty_legend, legend_size, literal
from ....running.algorithm import ROOT
from ..plan_layers import PlanContents, PlanLayers
from ..shown_layer import ShownLayer
from .sheet import FONT, LayoutSheet
from .styles import coloured, hachured

_LETTERS, _SAMPLE, _GAP = 2.5, 10.0, 2.0  # millimetres: of the font, of a sample, and after it


class _Explained(NamedTuple):
    """A layer in the legend, with the names and any own symbols of its classes by their indexes."""

    layer: QgsMapLayer
    heading: str
    names: dict[int, str]
    symbols: dict[int, QgsSymbol]


class UsedLegend:
    """The classes of the layers' styles that some feature has, and under them some `samples`.

    Ours are named in the language of the sheet. `entries` is the number of rows.
    """

    def __init__(
        self,
        printed: Sequence[tuple[str, QgsMapLayer]],
        layers: PlanLayers,
        contents: PlanContents,
        samples: Mapping[str, MapSign],
    ) -> None:
        self._words, self._samples = contents.words, samples
        self._titles = _catalogue("cs" if contents.is_czech else "sk")
        self._used: list[_Explained] = []
        self._named: set[str] = set()
        for key, layer in reversed(printed):
            if features := contents.by_layer.get(key):
                shown = layers.shown[key]
                is_ours = shown.is_drawing or shown.is_contours
                used = self._ours(layer, shown, features[0]) if is_ours else self._any(layer, shown)
                self._used += [used] if used.names else []
        self.entries = len(samples) + sum(len(u.names) + bool(u.heading) for u in self._used)

    def add_to(self, sheet: LayoutSheet) -> bool:
        """Add the legend to a sheet, and return whether it fits into its place."""
        box = sheet.parts.legend
        columns = int(box.size.real // LEGEND_COLUMN)
        title = self._words["legend"] if self.entries else ""
        legend = add_empty_legend(sheet.map, title, sheet.box(box), 1, _LETTERS / PT, FONT)
        legend.setSymbolWidth(_SAMPLE)
        legend.setColumnSpace(1.5 * _GAP)
        legend.setAutoUpdateModel(False)
        root = legend.model().rootGroup()
        self._fill(root)
        for node in root.findLayers():
            legend.model().refreshLayerLegend(node)
        high = box.size.imag - LEGEND_ROW * ceil(len(self._samples) / columns)
        for count in range(1, columns + 1):
            legend.setColumnCount(count)
            needed = complex(*legend_size(legend, root))
            if needed.imag <= high:
                break
        self._add_samples(sheet, PaperBox(box.low + 1j * min(needed.imag, high), box.high), columns)
        return needed.real <= box.size.real and needed.imag <= high

    def _ours(self, layer: QgsMapLayer, shown: ShownLayer, first: PlanFeature) -> _Explained:
        used = _Explained(layer, "", {}, {})
        for at, item in _used_classes(shown):
            feature = shown.classes.get(item.ruleKey(), first)
            if (name := self._title(feature)) not in self._named:
                self._named.add(name)
                symbol = hachured() if feature.symbol == HACHURES else item.symbol()
                used.names[at], used.symbols[at] = name, coloured(symbol, feature.colour)
        return used

    def _any(self, layer: QgsMapLayer, shown: ShownLayer) -> _Explained:
        """A layer whose every name is in the catalogue has a style of ours, made in English."""
        names = {at: item.label() for at, item in _used_classes(shown)}
        heading = layer.name()
        if len(shown.legend_items) == 1:
            heading, names = "", dict.fromkeys(names, heading)
        if all(name in self._titles for name in names.values()):
            names = {at: self._titles[name] for at, name in names.items()}
            heading = self._titles.get(heading, heading)
        return _Explained(layer, heading, names, {})

    def _title(self, feature: PlanFeature) -> str:
        if feature.kind == AS_CONTOUR:
            return feature.layer
        look = point_symbol if feature.kind == AS_POINT else line_type
        title = look(feature.symbol).title
        is_plain = title in (point_symbol("").title, line_type("").title)
        if (
            is_plain and feature.kind != AS_POINT
        ):  # only its layer tells it from the other plain ones
            return feature.layer
        return self._titles.get(title, title)

    def _fill(self, root: QgsLayerTree) -> None:
        root.removeAllChildren()
        for layer, heading, names, symbols in self._used:
            node = QgsLayerTreeLayer(layer)
            root.addChildNode(node)
            QgsMapLayerLegendUtils.setLegendNodeOrder(node, list(names))
            for at, name in names.items():
                QgsMapLayerLegendUtils.setLegendNodeUserLabel(node, at, literal(name))
            for at, symbol in symbols.items():
                QgsMapLayerLegendUtils.setLegendNodeCustomSymbol(node, at, symbol)
            style = QgsLegendStyle.Style.Subgroup if heading else QgsLegendStyle.Style.Hidden
            QgsLegendRenderer.setNodeLegendStyle(node, style)
            # A lone symbol takes the place of its layer, and so has this name.
            node.setCustomProperty("legend/title-label", literal(heading or min(names.values())))

    def _add_samples(self, sheet: LayoutSheet, box: PaperBox, columns: int) -> None:
        page = PaperPage(0, 0)
        rows = max(int(box.size.imag // LEGEND_ROW), ceil(len(self._samples) / columns), 1)
        for at, (key, sign) in enumerate(self._samples.items()):
            column, row = divmod(at, rows)
            middle = box.low + complex(LEGEND_COLUMN * column + 0.5, LEGEND_ROW * (row + 0.5))
            drawn = sign.at(middle + _SAMPLE / 2)
            base = middle + complex(_SAMPLE + _GAP, _LETTERS / 3)
            page.strokes += drawn.strokes
            page.texts += [*drawn.texts, Inscription(base, self._words[key], _LETTERS)]
        sheet.add_drawn("legend", page)


def _used_classes(shown: ShownLayer) -> list[tuple[int, Any]]:
    items = shown.legend_items
    return [
        (at, item)
        for at, item in enumerate(items)
        if item.symbol() and (item.ruleKey() in shown.classes or len(items) == 1)
    ]


@cache
def _catalogue(language: str) -> dict[str, str]:
    return read_catalogue((ROOT / "i18n" / f"krovak_{language}.qm").read_bytes())
