"""An axis as a layer: a feature for each element, drawn in true arcs.

Its ends and the fields `length`, `r_start` and `r_end` give an element back exactly, also from a
format that has turned the arcs into chords. No field's name is too long for a shapefile.
"""

from __future__ import annotations

from math import ceil, inf
from typing import Any

import numpy as np
from qgis.core import QgsGeometry, QgsVectorLayer

from ...core.alignment.elements import CLOTHOID, STRAIGHT, Element, Elements
from ...core.geodesy.axes import to_east_north
from ...core.i18n import tr
from ..layers import styles

VERSION = 1
ELEMENT_COLUMNS = {
    "alignment": str,
    "element": int,
    "r_start": float,
    "r_end": float,
    "version": int,
}

_DRAWN_WITHIN = 0.0001  # metres
_ARC_MISS = 0.0081  # of an arc through three points of a clothoid: this × dk/ds × its length³


def element_values(alignment: str, number: int, element: Element) -> list[Any]:
    """Return the values of `ELEMENT_COLUMNS`. A radius is negative to the left, NULL on a
    straight."""
    radii = (1 / k if k else None for k in (element.curvature, element.end_curvature))
    return [alignment, number, *radii, VERSION]


def drawn(element: Element) -> QgsGeometry:
    """Return an element as a compound curve. A clothoid is a string of arcs, within 0.1 mm."""
    longest = inf
    if element.kind == CLOTHOID:
        rate = abs(element.end_curvature - element.curvature) / element.length
        longest = (_DRAWN_WITHIN / (_ARC_MISS * rate)) ** (1 / 3)
    count = 2 if element.kind == STRAIGHT else 2 * max(1, ceil(element.length / longest)) + 1
    places = Elements.of([element]).places(
        np.zeros(count, np.intp), np.linspace(0, element.length, count)
    )
    east, north = to_east_north(places.imag, places.real)
    vertices = ", ".join(f"{e!r} {n!r}" for e, n in zip(east.tolist(), north.tolist()))
    kind = "" if element.kind == STRAIGHT else "CIRCULARSTRING "
    return QgsGeometry.fromWkt(f"COMPOUNDCURVE ({kind}({vertices}))")


def style_axis(layer: QgsVectorLayer) -> None:
    """Draw straights in black, arcs in blue and transitions in red."""
    styles.by_rules(
        layer,
        [
            (tr("Straight"), '"r_start" IS NULL AND "r_end" IS NULL', styles.stroke(styles.INK)),
            (tr("Arc"), '"r_start" = "r_end"', styles.stroke(styles.BLUE)),
            (tr("Transition"), "ELSE", styles.stroke(styles.RED)),
        ],
    )
