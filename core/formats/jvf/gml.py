"""The few shapes of GML that JVF uses, below whatever elements wrap them."""

from __future__ import annotations

from math import nan
from typing import NamedTuple

from ...dtm.records import AREA, LINE, POINT, Part
from ...i18n import tr
from ...text import quoted
from ..xml_files import XmlElement

_POLYGONS = ("Polygon", "PolygonPatch")
_CURVES = ("LineString", "LinearRing", "Curve", "Ring")
_ARCS = ("Arc", "ArcString", "Circle")
_LISTS = ("pos", "posList")
_SYSTEMS = ("5514", "102067")  # EPSG's and Esri's code
_SIZES = {"2": 2, "3": 3}
_FARTHEST = 1e8  # metres


class GmlError(ValueError):
    """A geometry that cannot be read, with the line on which it stands."""

    def __init__(self, element: XmlElement, cause: str) -> None:
        super().__init__(cause)
        self.line = element.line


class GmlShape(NamedTuple):
    """A geometry in the fields that a `DtmRecord` has for it."""

    form: str = ""
    parts: tuple[Part, ...] = ()
    holes: tuple[int, ...] = ()
    has_arcs: bool = False


def read_shape(holder: XmlElement) -> GmlShape:
    """Return the polygons below an element, or without any its lines, or else its points.

    So an area of the base map gives its polygon, and not its outline with heights.
    """
    found: list[tuple[str, Part, bool]] = []
    arcs: list[XmlElement] = []
    _gather(holder, 0, found, arcs)
    if len(found) == 1:
        return GmlShape(found[0][0], (found[0][1],), (), bool(arcs))
    form = max((form for form, _, _ in found), default="")
    kept = [(part, is_hole) for its_form, part, is_hole in found if its_form == form]
    holes = tuple(index for index, (_, is_hole) in enumerate(kept) if is_hole and index)
    return GmlShape(form, tuple(part for part, _ in kept), holes, bool(arcs))


def _gather(
    holder: XmlElement, size: int, found: list[tuple[str, Part, bool]], arcs: list[XmlElement]
) -> None:
    for element in holder.children:
        own = _dimension(element, size) if element.attributes else size
        if element.name == "Point" or element.name in _CURVES:
            if part := _vertices(element, own, arcs):
                found.append((POINT if element.name == "Point" else LINE, part, False))
        elif element.name in _POLYGONS:
            for side in element.children:
                if ring := _vertices(side, own, arcs):
                    closed = ring if ring[0] == ring[-1] else (*ring, ring[0])
                    found.append((AREA, closed, side.name == "interior"))
        else:
            _gather(element, own, found, arcs)


def _vertices(holder: XmlElement, size: int, arcs: list[XmlElement]) -> Part:
    """Join the lists below an element. A segment starts where the one before it ends."""
    vertices: list[tuple[float, ...]] = []
    for element in holder.children:
        own = _dimension(element, size) if element.attributes else size
        if element.name in _LISTS:
            vertices += _listed(element, own)
        elif element.name == "coordinates" or element.name.endswith(("ByCenterPoint", "ByBulge")):
            raise GmlError(element, tr("GML's {name} is not read.", name=element.name))
        else:
            if element.name in _ARCS:
                arcs.append(element)
            piece = _vertices(element, own, arcs)
            vertices += piece[1:] if vertices and piece and piece[0] == vertices[-1] else piece
    return tuple(vertices)


def _listed(element: XmlElement, size: int) -> Part:
    try:
        numbers = list(map(float, element.text.split()))
    except ValueError:
        numbers = [nan]
    if not numbers:
        return ()
    if not size:  # a third number that is far from the first is a height
        is_flat = len(numbers) < 3 or abs(numbers[2] - numbers[0]) < abs(numbers[2])
        size = 2 if is_flat else 3
    elif element.name == "pos" and len(numbers) in (2, 3):
        size = len(numbers)
    is_sound = sum(map(abs, numbers)) < _FARTHEST * len(numbers)  # which NaN is not
    if len(numbers) % size or not is_sound:
        cause = tr(
            "“{text}” is not a list of points with {count} coordinates each.",
            text=quoted(element.text, 50),
            count=size,
        )
        raise GmlError(element, cause)
    return tuple(zip(*[iter(numbers)] * size))


def _dimension(element: XmlElement, inherited: int) -> int:
    system = element.attributes.get("srsName", "")
    if system and not system.rstrip().endswith(_SYSTEMS):
        cause = tr("The coordinates are in {name}, not in EPSG:5514.", name=quoted(system))
        raise GmlError(element, cause)
    return _SIZES.get(element.attributes.get("srsDimension", ""), inherited)
