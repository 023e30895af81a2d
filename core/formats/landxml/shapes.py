"""The lines, chains, curves and spirals of a LandXML alignment.

Programs differ in the units and origin of `dir`, so directions come from the points alone.
"""

from __future__ import annotations

from cmath import phase
from collections.abc import Callable
from dataclasses import dataclass, replace
from math import asin, isfinite, pi, tau

from ...alignment import elements
from ...errors import KrovakError
from ...i18n import tr
from ...text import quoted, read_number
from ..xml_files import XmlElement

_LARGEST, _NO_LENGTH, _MOST_TURN = 1e9, 1e-6, 10 * tau
_SENSES = {"cw": 1.0, "ccw": -1.0}


@dataclass(frozen=True)
class ShapeContext:
    """What reading any element needs to know of its file.

    `unit` is the file's unit of length in metres, and `points` are those that a pntRef or a Chain
    names.
    """

    origin: str
    unit: float
    points: dict[str, list[XmlElement]]

    def error(self, node: XmlElement, cause: str) -> KrovakError:
        """Return an error that names the file and the element's line."""
        return KrovakError(
            tr("{origin}, line {line}: {cause}", origin=self.origin, line=node.line, cause=cause)
        )

    def lacks(self, node: XmlElement, name: str) -> KrovakError:
        """Return the error for an element whose attribute or child is missing or wrong."""
        cause = tr(
            "The {element} has no valid {name}. Export it again.", element=node.name, name=name
        )
        return self.error(node, cause)

    def length(self, node: XmlElement, name: str) -> float | None:
        """Return an attribute in metres, or None if it is left out."""
        text = node.attributes.get(name, "").strip()
        return self._metres(node, text) if text else None

    def curvature(self, node: XmlElement, name: str) -> float:
        """Return 1/radius without a sign. A straight's radius is INF, 0, huge or left out."""
        radius = abs(self._number(node, node.attributes.get(name, "").strip() or "0")) * self.unit
        return 1 / radius if _NO_LENGTH < radius < _LARGEST else 0.0

    def numbers(self, node: XmlElement) -> list[float]:
        """Return the numbers of the element's text, in metres."""
        return [self._metres(node, word) for word in node.text.split()]

    def pair(self, node: XmlElement, name: str) -> complex | None:
        """Return the first number of that child plus i times the second, or None without it."""
        child = node.first(name)
        if child is None:
            return None
        if not child.text and "pntRef" in child.attributes:
            return self.named(node, child.attributes["pntRef"])
        return self._pair_in(child, node, name)

    def named(self, node: XmlElement, name: str, by_way_of: tuple[str, ...] = ()) -> complex:
        """Return the pair of the CgPoint that `node` names. Refuse a missing or a doubtful one."""
        pairs = {
            self.named(node, point.attributes["pntRef"], (*by_way_of, name))
            if not point.text and "pntRef" in point.attributes
            else self._pair_in(point, node, f"CgPoint “{quoted(name)}”")
            for point in self.points.get(name, ())
            # One that names itself only lists that point in another group.
            if point.text or point.attributes.get("pntRef") not in (*by_way_of, name)
        }
        if len(pairs) == 1:
            return pairs.pop()
        if pairs:
            cause = tr(
                "The file has several points “{name}” at different places. Ask the designer "
                "which one is meant.",
                name=quoted(name),
            )
        else:
            cause = tr(
                "The file has no coordinates for the point “{name}”. Export it again with its "
                "points.",
                name=quoted(name),
            )
        raise self.error(node, cause)

    def _pair_in(self, holder: XmlElement, blamed: XmlElement, name: str) -> complex:
        numbers = self.numbers(holder)
        if len(numbers) not in (2, 3):
            raise self.lacks(blamed, name)
        return complex(*numbers[:2])

    def _metres(self, node: XmlElement, text: str) -> float:
        value = self._number(node, text)
        if not (isfinite(value) and abs(value) < _LARGEST):
            raise self.error(node, tr("“{cell}” is not a number.", cell=quoted(text)))
        return value * self.unit

    def _number(self, node: XmlElement, text: str) -> float:
        try:
            value: float | None = float(text)
        except ValueError:
            value = read_number(text)
        if value is None or value != value:
            raise self.error(node, tr("“{cell}” is not a number.", cell=quoted(text)))
        return value


@dataclass(frozen=True)
class Shape:
    """A line, a curve or a spiral as the file gives it.

    `guide` is a curve's centre or a spiral's PI. `sense` is 1 for a right turn, -1 for a left one
    and 0 for a line. Only a curve with a centre may lack its `length`.
    """

    node: XmlElement
    start: complex
    end: complex
    length: float | None
    chainage: float | None = None
    guide: complex | None = None
    sense: float = 0.0
    curvatures: tuple[float, float] = (0.0, 0.0)

    def moved(self, place: Callable[[complex], complex], sense: float) -> Shape:
        """Return it with its points mapped by `place`. A `sense` of -1 reverses its turn."""
        guide = None if self.guide is None else place(self.guide)
        start, end = place(self.start), place(self.end)
        return replace(self, start=start, end=end, guide=guide, sense=self.sense * sense)

    def element(self) -> elements.Element:
        """Return the element of an axis, whose heading comes from the points alone."""
        first, last = (self.sense * curvature + 0.0 for curvature in self.curvatures)
        length = self.length or 0.0
        if self.guide is None or abs(self.guide - self.start) < _NO_LENGTH:
            chord = elements.Element(0j, 0.0, length, first, last).end if self.sense else 1
            heading = phase((self.end - self.start) * chord.conjugate())
        elif self.node.name == "Spiral":
            heading = phase(self.guide - self.start)
        else:
            heading = phase(self.guide - self.start) - self.sense * pi / 2
            swept = self.sense * phase((self.end - self.guide) / (self.start - self.guide)) % tau
            length = length or (swept or tau) / self.curvatures[0]
        return elements.Element(self.start, heading, length, first, last)

    def misfit(self) -> float:
        """Return by how many metres it misses its end.

        A little of its length is added, which decides where both turns hit the end.
        """
        element = self.element()
        return abs(element.end - self.end) + element.length / 1000


def shapes_of(context: ShapeContext, name: str, alignment: XmlElement) -> list[Shape]:
    """Return an alignment's shapes in order, without those of no length. Refuse other spirals."""
    shapes = []
    for node in (node for geometry in alignment.all("CoordGeom") for node in geometry.children):
        kind = node.attributes.get("spiType", "clothoid") if node.name == "Spiral" else node.name
        if node.name == "Feature":
            continue
        if node.name == "Chain":
            shapes += _chain(context, node)
            continue
        if kind.lower() not in ("line", "irregularline", "curve", "clothoid"):
            cause = tr(
                "The alignment {name} has an element of the type “{kind}”. Only straights, arcs "
                "and clothoids are read. Ask the designer for those, or set ALIGNMENT to another.",
                name=name,
                kind=quoted(kind),
            )
            raise context.error(node, cause)
        start, end = context.pair(node, "Start"), context.pair(node, "End")
        if start is None or end is None:
            raise context.lacks(node, "Start" if start is None else "End")
        shape = Shape(
            node, start, end, context.length(node, "length"), context.length(node, "staStart")
        )
        if node.name.endswith("Line"):
            shapes += _straights(context, shape)
        elif abs(end - start) > _NO_LENGTH or abs(shape.length or 0) > _NO_LENGTH:
            shapes.append(_curved(context, shape))
    return shapes


def _straights(context: ShapeContext, shape: Shape) -> list[Shape]:
    corners = [shape.start, shape.end]
    for name, size in (("PntList2D", 2), ("PntList3D", 3)):
        if (inner := shape.node.first(name)) is not None:
            numbers = context.numbers(inner)
            if len(numbers) % size:
                raise context.lacks(shape.node, name)
            corners[1:-1] = map(complex, numbers[::size], numbers[1::size])
    if len(corners) == 2 and (shape.length or 0) > _NO_LENGTH:
        return [shape]
    return _sides(shape.node, corners)


def _chain(context: ShapeContext, node: XmlElement) -> list[Shape]:
    names = node.text.split()
    if len(names) < 2:
        raise context.lacks(node, "CgPoint")
    corners = [context.named(node, name) for name in names]
    for part in (node, *(point for name in names for point in context.points[name])):
        if part.attributes.get("pointGeometry") == "curve":
            cause = tr("The Chain is marked as curved, but gives no radius. Export it with arcs.")
            raise context.error(node, cause)
    return _sides(node, corners)


def _sides(node: XmlElement, corners: list[complex]) -> list[Shape]:
    sides = [(a, b) for a, b in zip(corners, corners[1:]) if abs(b - a) > _NO_LENGTH]
    return [Shape(node, a, b, abs(b - a)) for a, b in sides]


def _curved(context: ShapeContext, shape: Shape) -> Shape:
    node = shape.node
    length = abs(shape.length or 0) or None
    sense = _SENSES.get(node.attributes.get("rot", "").strip().lower())
    if sense is None:
        raise context.lacks(node, "rot")
    if node.name == "Spiral":
        guide = context.pair(node, "PI")
        curvatures = context.curvature(node, "radiusStart"), context.curvature(node, "radiusEnd")
        if length is None:
            raise context.lacks(node, "length")
    else:
        guide = context.pair(node, "Center")
        curvature = context.curvature(node, "radius")
        if guide is not None and abs(guide - shape.start) > _NO_LENGTH:
            curvature = curvature or 1 / abs(guide - shape.start)
        elif curvature:
            half_chord = min(1.0, curvature * abs(shape.end - shape.start) / 2)
            guide = None
            length = length or 2 * asin(half_chord) / curvature
        else:
            raise context.lacks(node, "radius")
        curvatures = curvature, curvature
    if max(curvatures) * (length or 0) > _MOST_TURN:
        raise context.lacks(node, "length")
    return replace(shape, length=length, guide=guide, sense=sense, curvatures=curvatures)
