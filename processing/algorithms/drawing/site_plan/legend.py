"""The legend of a site plan, which has only what the plan uses."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import cache
from math import ceil

from qgis.core import (
    QgsLayerTree,
    QgsLayerTreeLayer,
    QgsLegendRenderer,
    QgsLegendStyle,
    QgsMapLayer,
    QgsMapLayerLegendUtils,
)

from .....core.drawing.cells import PT
from .....core.drawing.geometry import PaperBox
from .....core.drawing.page import Inscription, PaperPage
from .....core.drawing.scene import MapSign
from .....core.drawing.site_plan.sheets import LEGEND_COLUMN, LEGEND_ROW
from .....core.formats.cad.features import AS_CONTOUR, AS_POINT, PlanFeature
from .....core.job.in_czech.retelling import read_catalogue
from .....core.mapping.legend import line_type, point_symbol
from ....reports.layout_items import add_empty_legend, legend_size, literal
from ....running.algorithm import ROOT
from ..plan_layers import PlanContents, PlanLayers
from .sheet import FONT, LayoutSheet

_LETTERS, _SAMPLE, _GAP = 2.5, 10.0, 2.0  # millimetres: of the font, of a sample, and after it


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
        # Each layer, whether it is ours, and the names of its classes by their indexes.
        self._used: list[tuple[QgsMapLayer, bool, dict[int, str]]] = []
        named: set[str] = set()
        for key, layer in reversed(printed):
            if contents.by_layer.get(key) and layer.renderer():
                shown, names = layers.shown[key], {}
                is_ours = shown.is_drawing or shown.is_contours
                classes = shown.legend_items
                for at, item in enumerate(classes):
                    feature = shown.classes.get(item.ruleKey())
                    if item.symbol() and (feature or len(classes) == 1):
                        name = item.label() if len(classes) > 1 else layer.name()
                        if is_ours:
                            name = self._title(feature or contents.by_layer[key][0])
                        if not (is_ours and name in named):
                            names[at] = name
                            named.add(name)
                if names:
                    self._used.append((layer, is_ours or len(classes) == 1, names))
        rows = (len(names) + (not is_bare) for _, is_bare, names in self._used)
        self.entries = sum(rows) + len(samples)

    def add_to(self, sheet: LayoutSheet) -> bool:
        """Add the legend to a sheet, and return whether it fits into its place."""
        box = sheet.parts.legend
        columns = int(box.size.real // LEGEND_COLUMN)
        title = self._words["legend"] if self.entries else ""
        legend = add_empty_legend(sheet.map, title, sheet.box(box), 1, _LETTERS / PT, FONT)
        legend.setSymbolWidth(_SAMPLE)
        legend.setColumnSpace(_GAP)
        legend.setEqualColumnWidth(True)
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
        for layer, is_bare, names in self._used:
            node = QgsLayerTreeLayer(layer)
            root.addChildNode(node)
            QgsMapLayerLegendUtils.setLegendNodeOrder(node, list(names))
            for at, name in names.items():
                QgsMapLayerLegendUtils.setLegendNodeUserLabel(node, at, literal(name))
            style = QgsLegendStyle.Style.Hidden if is_bare else QgsLegendStyle.Style.Subgroup
            QgsLegendRenderer.setNodeLegendStyle(node, style)
            own = next(iter(names.values())) if is_bare and len(names) == 1 else layer.name()
            node.setCustomProperty("legend/title-label", literal(own))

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


@cache
def _catalogue(language: str) -> dict[str, str]:
    return read_catalogue((ROOT / "i18n" / f"krovak_{language}.qm").read_bytes())
