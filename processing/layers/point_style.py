"""Numbered points, with the map symbols of Ratiborský's table 3.4 where a note asks for one."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator

from qgis.core import (
    QgsMarkerSymbol,
    QgsRuleBasedRenderer,
    QgsSimpleMarkerSymbolLayer,
    QgsSingleSymbolRenderer,
    QgsVectorLayer,
)

from ...core.i18n import tr
from . import styles

_Marker = tuple[str, float, bool]  # a shape of QGIS, its size in mm, and whether it is filled
HAS_NOTE = '"note" IS NOT NULL'  # the filter of the rule that holds a job's map symbols
_MARKED = ("3.13", "6.01", "6.02", "6.12", "6.13", "6.14", "6.20", "6.30", "6.56", "8.11")
_SPELLINGS = {
    both[0]: f"[{both}]"
    for both in ["aá", "cč", "ií", "lĺ", "nň", "rř", "sš", "tť", "uú", "yý", "zž"]
}
_SPELLINGS["_"] = "[_ ]"
_DOT, _TRIANGLE = (("circle", 1.3, True),), (("triangle", 3, False), ("circle", 0.5, True))


def marker(*parts: _Marker, colour: str = styles.INK) -> QgsMarkerSymbol:
    """Return a symbol of simple markers, each given as its shape, its size in mm and its
    filling."""
    symbol = QgsMarkerSymbol()
    for shape, size, filled in parts:
        look = {"name": shape, "size": str(size), "outline_color": colour, "outline_width": "0.2"}
        look["color"] = colour if filled else "0,0,0,0"
        symbol.appendSymbolLayer(QgsSimpleMarkerSymbolLayer.create(look))
    symbol.deleteSymbolLayer(0)  # the default one
    return symbol


def numbered_points(layer: QgsVectorLayer) -> None:
    """Draw labelled red dots, or the map symbol whose number (6.20) or word starts the note."""
    _by_notes(layer, _DOT)


def given_points(layer: QgsVectorLayer) -> None:
    """Draw labelled blue triangles, or the map symbol that the note asks for."""
    _by_notes(layer, _TRIANGLE, styles.BLUE)


def job_points(layer: QgsVectorLayer) -> None:
    """Draw a job's given and new points. Its notes are still to come, so it gets every symbol."""
    is_given = "coalesce(\"origin\", 'given') = 'given'"
    styles.by_rules(
        layer,
        [
            (tr("Given points"), is_given, marker(*_TRIANGLE, colour=styles.BLUE)),
            (tr("New points"), f"NOT ({is_given})", marker(*_DOT, colour=styles.RED)),
            (tr("Map symbols"), HAS_NOTE, None),
        ],
    )
    by_note = layer.renderer().rootRule().children()[-1]
    for _, (title, condition, symbol) in _symbol_rules():
        by_note.appendChild(QgsRuleBasedRenderer.Rule(symbol, 0, 0, condition, title))
    _show_numbers(layer)


def _symbol_rules() -> Iterator[tuple[str, tuple[str, str, QgsMarkerSymbol]]]:
    """Yield the pattern of each map symbol's notes, and its rule."""
    from ...core.mapping.default_codes import default_table  # not needed as QGIS starts
    from ...core.mapping.legend import POINT_SYMBOLS
    from .map_style import legend_title, shape_marker

    words = {  # without the short codes in capitals, which only a drawing reads
        row.symbol: "|".join(filter(str.islower, row.codes)).translate(str.maketrans(_SPELLINGS))
        for row in default_table().features
    }
    for number in _MARKED:
        kind = POINT_SYMBOLS[number]
        other = f"(?!{words['6.13']})" if number == "6.12" else ""
        pattern = f"^{other}({number.replace('.', '[.,]')}|{words[number]})( |$)"
        condition = f"regexp_match(lower(\"note\"), '{pattern}')"
        yield pattern, (legend_title(kind), condition, shape_marker(kind.strokes, styles.INK))


def _by_notes(layer: QgsVectorLayer, parts: tuple[_Marker, ...], colour: str = styles.RED) -> None:
    plain = marker(*parts, colour=colour)
    notes = layer.uniqueValues(layer.fields().lookupField("note"), 5000)
    rules = [
        rule
        for pattern, rule in _symbol_rules()
        if any(isinstance(note, str) and re.match(pattern, note.lower()) for note in notes)
    ]
    if rules:
        styles.by_rules(layer, [*rules, (tr("Point"), "ELSE", plain)])
    else:
        layer.setRenderer(QgsSingleSymbolRenderer(plain))
    _show_numbers(layer)


def _show_numbers(layer: QgsVectorLayer) -> None:
    labels = styles.label_settings('"point"', size=8)
    labels.dist = 1.2
    layer.setDisplayExpression('"point"')
    styles.show_labels(layer, labels)


def residual_arrows(in_plane: bool, largest: float) -> Callable[[QgsVectorLayer], None]:
    """Return a style of numbered points with arrows of dy and dx, the largest 12 mm long."""

    def style(layer: QgsVectorLayer) -> None:
        numbered_points(layer)
        if in_plane:
            arrow = styles.arrow(f"{0.012 / max(largest, 0.001)} * @map_scale", styles.RED)
            rules = [(tr("Point"), "", marker(("circle", 1.3, True))), (tr("Residual"), "", arrow)]
            styles.by_rules(layer, rules)

    return style
