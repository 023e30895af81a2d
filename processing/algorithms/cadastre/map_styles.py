"""The look of the cadastral map: thin black lines, and what is new in red."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsFillSymbol, QgsSingleSymbolRenderer, QgsVectorLayer

from ....core.cadastre.plan.corners import CANCELLED, NEW, OLD
from ....core.formats.cadastre.vfk.contents import EASEMENT, INNER
from ....core.i18n import tr
from ...layers import styles
from ...layers.point_style import marker
from ...layers.styles import GREY, INK, RED

_BROWN, _GREEN, _VIOLET = "#a5682a", "#2a7f3f", "#8e44ad"
_POINTS_FROM, _NUMBERS_FROM = 2500, 600  # map scales
# The record and the point, without the cadastral area and the zeros.
_SHORT_NUMBER = """CASE WHEN regexp_match("point", '^[0-9]{15}$') AND left("point", 6) != '000000'
THEN coalesce(nullif(to_int(substr("point", 7, 5)), 0) || '-', '') || to_int(right("point", 4))
ELSE "point" END"""


def _fill(inside: str, outline: str = INK, width: float = 0.2, look: str = "solid") -> Any:
    """All fills let the other layers through, since QGIS loads outputs in no set order."""
    edge = {"outline_color": outline, "outline_width": str(width), "outline_style": look}
    return QgsFillSymbol.createSimple({"color": inside, **edge})


def _label(layer: QgsVectorLayer, expression: str, colour: str, must_fit: bool = False) -> None:
    labels = styles.label_settings(expression, colour, 8)
    labels.fitInPolygonOnly, labels.centroidInside = must_fit, True
    styles.show_labels(layer, labels)
    layer.setDisplayExpression(expression)


def parcels(layer: QgsVectorLayer) -> None:
    """Tint parcels by their kind of land, and show each number where it fits."""
    kinds = (
        (tr("Arable land"), '"land_kind" = 2', "240,215,130,45"),
        (tr("Gardens and grassland"), '"land_kind" IN (3, 4, 5, 6, 7, 8)', "170,215,110,45"),
        (tr("Forest"), '"land_kind" = 10', "50,140,70,50"),
        (tr("Water"), '"land_kind" = 11', "70,150,230,70"),
        (tr("Built-up area"), '"land_kind" = 13', "215,150,130,45"),
        (tr("Other land"), "ELSE", "0,0,0,0"),
    )
    styles.by_rules(layer, [(title, rule, _fill(colour)) for title, rule, colour in kinds])
    _label(layer, '"parcel"', INK, must_fit=True)


def buildings(layer: QgsVectorLayer) -> None:
    """Fill buildings with a grey that lets the parcels through."""
    layer.setRenderer(QgsSingleSymbolRenderer(_fill("90,90,90,70", width=0.3)))


def soils(layer: QgsVectorLayer) -> None:
    """Outline soil units in dashed brown, with their BPEJ codes."""
    layer.setRenderer(QgsSingleSymbolRenderer(_fill("0,0,0,0", _BROWN, 0.3, "dash")))
    _label(layer, '"bpej"', _BROWN, must_fit=True)


def lines(layer: QgsVectorLayer) -> None:
    """Draw inner lines in grey, easements in dashed violet, and others in dashed grey."""
    styles.by_rules(
        layer,
        [
            (tr("Inner line"), f"\"line_kind\" = '{INNER}'", styles.stroke(GREY, 0.15)),
            (tr("Easement"), f"\"line_kind\" = '{EASEMENT}'", styles.stroke(_VIOLET, 0.2, True)),
            (tr("Other line"), "ELSE", styles.stroke(GREY, 0.15, True)),
        ],
    )


def points(layer: QgsVectorLayer) -> None:
    """Mark the map's points, but only at large scales, since thousands would hide the map."""
    styles.by_rules(
        layer,
        [
            (tr("Boundary mark"), '"is_marked"', marker(("circle", 1.5, False))),
            (tr("Quality code 3"), '"quality" <= 3', marker(("circle", 0.7, True), colour=_GREEN)),
            (tr("Other points"), "ELSE", marker(("circle", 0.7, True))),
        ],
    )
    for rule in layer.renderer().rootRule().children():
        rule.setMinimumScale(_POINTS_FROM)
    _number(layer, GREY, _NUMBERS_FROM)


def _number(layer: QgsVectorLayer, colour: str, least_scale: float = 0) -> None:
    labels = styles.label_settings(_SHORT_NUMBER, colour, 7)
    labels.dist, labels.scaleVisibility, labels.minimumScale = 1, bool(least_scale), least_scale
    styles.show_labels(layer, labels)
    layer.setDisplayExpression('"point"')


def dividing_line(layer: QgsVectorLayer) -> None:
    """Draw the line in red, as everything new is drawn."""
    layer.setRenderer(QgsSingleSymbolRenderer(styles.stroke(RED)))


def new_parcels(layer: QgsVectorLayer) -> None:
    """Outline new parcels in red, with their numbers and final areas."""
    layer.setRenderer(QgsSingleSymbolRenderer(_fill("215,20,26,18", RED, 0.45)))
    _label(layer, """"parcel" || '\\n' || "area_final" || ' m²'""", RED)


def parts(layer: QgsVectorLayer) -> None:
    """Outline parts in dashed red, with their letters."""
    layer.setRenderer(QgsSingleSymbolRenderer(_fill("0,0,0,0", RED, 0.15, "dash")))
    _label(layer, '"letter"', RED)


def burdened(layer: QgsVectorLayer) -> None:
    """Fill the burdened parts in pale red inside a dashed line, with their parcels and areas."""
    layer.setRenderer(QgsSingleSymbolRenderer(_fill("215,20,26,50", RED, 0.3, "dash")))
    _label(layer, """"parcel" || '\\n' || round("area_exact") || ' m²'""", RED)


def corners(layer: QgsVectorLayer) -> None:
    """Mark a plan's points by their state, with their short numbers."""
    looks = (
        (tr("New points"), NEW, marker(("circle", 1.5, False), colour=RED)),
        (tr("Old points"), OLD, marker(("circle", 1.5, False))),
        (tr("Cancelled points"), CANCELLED, marker(("cross2", 1.8, True), colour=RED)),
    )
    styles.by_rules(layer, [(title, f"\"state\" = '{s}'", look) for title, s, look in looks])
    _number(layer, INK)


def checked_points(layer: QgsVectorLayer) -> None:
    """Colour old points by the verdict on their measurement, and give them short numbers."""
    styles.by_verdict(layer, "ok", lambda colour: marker(("circle", 2.4, True), colour=colour))
    _label(layer, _SHORT_NUMBER, INK)


def circle(layer: QgsVectorLayer) -> None:
    """Outline the circle of the identical points in dashes."""
    layer.setRenderer(QgsSingleSymbolRenderer(_fill("0,0,0,0", styles.BLUE, 0.3, "dash")))
