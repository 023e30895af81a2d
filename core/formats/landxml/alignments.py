"""The alignments of a LandXML file as axes, with what the file says against itself."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from ...alignment.axis import ROUNDING, Axis
from ...alignment.elements import Elements
from ...alignment.joints import LEAST_GAP, Finding, findings
from ...errors import KrovakError
from ...i18n import tr
from ...text import fold, listed, quoted
from ...units import GON
from ..ranges import krovak_crs
from ..xml_files import XmlElement, looks_like_xml, read_xml
from .shapes import Shape, ShapeContext, shapes_of

_METRES = {
    "millimeter": 0.001,
    "centimeter": 0.01,
    "meter": 1.0,
    "kilometer": 1000.0,
    "foot": 0.3048,
    "USSurveyFoot": 1200 / 3937,
}
_MOST_TURN = 380 * GON  # a full circle has no chord, and is halved
_MOST_MISS, _LENGTHS_APART = 0.05, 0.05  # metres; the second is Groma's


@dataclass
class Design:
    """Places are X + iY, which outside S-JTSK are -north and -east. `krovak` is the CRS that the
    numbers' ranges tell, and `declared` the one that the file names."""

    krovak: str | None
    declared: str | None
    axes: list[Axis] = field(default_factory=list)
    findings: list[list[Finding]] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)


def read_landxml(content: bytes, origin: str, only: str = "", by_ranges: bool = True) -> Design:
    """All alignments, or `only` the one of that name. Without `by_ranges`, the file is known not
    to be in S-JTSK."""
    root = read_xml(content, origin) if looks_like_xml(content[:4096]) else None
    if root is None or root.name != "LandXML":
        raise KrovakError(
            tr("{origin} is not LandXML. Export the alignment as LandXML.", origin=origin)
        )
    reading, named = _reading(root, origin), _chosen(root, origin, only)
    shapes = {name: shapes_of(reading, name, node) for name, node in named.items()}
    every = [shape for row in shapes.values() for shape in row]
    if not every:
        raise _no_alignment(origin)
    design = Design(None, _declared(root))
    order = _order(design, every, by_ranges)
    for name, node in named.items():
        if shapes[name]:
            _add_axis(design, reading, name, node, [order.of(shape) for shape in shapes[name]])
        else:
            design.warnings.append(tr("The alignment {name} has no elements.", name=name))
    if reading.unit != 1:
        design.notes.append(tr("The file's lengths were converted to metres."))
    if any(node.first("Profile") for node in named.values()):
        design.notes.append(tr("The file's profile is not read, so the points have no heights."))
    return design


def _no_alignment(origin: str) -> KrovakError:
    return KrovakError(
        tr("{origin} has no alignment. Export it again with the alignments.", origin=origin)
    )


def _reading(root: XmlElement, origin: str) -> ShapeContext:
    points = {point.attributes.get("name", ""): point for point in root.below("CgPoint")}
    units = root.first("Units", "Metric") or root.first("Units", "Imperial")
    if units is None:
        return ShapeContext(origin, 1.0, points)
    name = units.attributes.get("linearUnit", "meter" if units.name == "Metric" else "")
    if name not in _METRES:
        raise ShapeContext(origin, 1.0, points).error(units, tr("These units are not known."))
    return ShapeContext(origin, _METRES[name], points)


def _declared(root: XmlElement) -> str | None:
    system = root.first("CoordinateSystem")
    code = system.attributes.get("epsgCode", "").upper().removeprefix("EPSG:") if system else ""
    return f"EPSG:{code}" if code.isdigit() else None


def _chosen(root: XmlElement, origin: str, only: str) -> dict[str, XmlElement]:
    """By name. One without a name, or with another's, gets its place in the file."""
    named: dict[str, XmlElement] = {}
    for place, node in enumerate(root.below("Alignment"), 1):
        name = " ".join(node.attributes.get("name", "").split()) or str(place)
        while name in named:
            name += f" ({place})"
        named[name] = node
    if not (only and named):
        return named
    name = name_among(only, list(named), origin)
    return {name: named[name]}


def name_among(typed: str, names: Sequence[str], origin: str) -> str:
    """The alignment that the user means."""
    alike = [typed] if typed in names else [name for name in names if fold(name) == fold(typed)]
    if len(alike) != 1:
        raise KrovakError(
            tr(
                "{origin} has no alignment “{name}”. Set ALIGNMENT to one of: {names}.",
                origin=origin,
                name=quoted(typed),
                names=listed(list(names), 50),
            )
        )
    return alike[0]


@dataclass(frozen=True)
class _Order:
    """How the file's two numbers become X + iY, and whether its “cw” is then a right turn."""

    is_swapped: bool
    x_sign: float = -1.0
    y_sign: float = -1.0
    sense: float = 1.0

    def of(self, shape: Shape) -> Shape:
        return shape.moved(self._place, self.sense)

    def _place(self, pair: complex) -> complex:
        x, y = (pair.imag, pair.real) if self.is_swapped else (pair.real, pair.imag)
        return complex(self.x_sign * x, self.y_sign * y)


def _order(design: Design, shapes: list[Shape], by_ranges: bool) -> _Order:
    """A program that writes Y before X may mean its turns on the ground or in the mirror. Only
    one of the two takes the curves to their ends."""
    first, second = shapes[0].start.real, shapes[0].start.imag
    design.krovak = krovak_crs(first, second) if by_ranges else None
    if design.krovak:
        is_swapped = abs(first) < abs(second)
        x, y = (second, first) if is_swapped else (first, second)
        plain = _Order(is_swapped, x / abs(x), y / abs(y))
        other = replace(plain, sense=-1.0)
        names = ("-" * (x < 0) + "X", "-" * (y < 0) + "Y")
        design.notes.append(
            tr(
                "By their ranges, the coordinates are S-JTSK in the order {order}.",
                order=", ".join(reversed(names) if is_swapped else names),
            )
        )
    else:
        plain, other = _Order(False), _Order(True)
    curved = [shape for shape in shapes if shape.sense][:50]
    gains = [plain.of(shape).misfit() - other.of(shape).misfit() for shape in curved]
    if sum(gain > ROUNDING for gain in gains) <= sum(gain < -ROUNDING for gain in gains):
        return plain
    if not design.krovak:
        design.warnings.append(
            tr(
                "The curves turn against the file's own “rot”, so its points were read as easting "
                "then northing. Check the axis on the map."
            )
        )
    return other


def _add_axis(
    design: Design, reading: ShapeContext, name: str, node: XmlElement, shapes: list[Shape]
) -> None:
    elements = Elements.of(shape.element() for shape in shapes)
    start = reading.length(node, "staStart")
    start = (shapes[0].chainage or 0.0) if start is None else start
    unbroken, found = Axis.running(name, elements, start), []
    breaks = _breaks(reading, node, start, unbroken.length)
    turns = abs(elements.end_heading - elements.heading)
    axis = Axis.running(name, elements.divided(turns / _MOST_TURN)[0], start, breaks)
    for shape, end, internal in zip(shapes, elements.ends.tolist(), unbroken.chainage.tolist()):
        chainage, miss = _with_breaks(internal, breaks), abs(end - shape.end)
        text = tr("By its length and radii, the element ends {miss:.3f} m from its End.", miss=miss)
        if not miss <= _MOST_MISS:
            raise reading.error(shape.node, f"{text} " + tr("Ask the designer for a sound file."))
        if miss > LEAST_GAP:
            found.append(Finding(chainage, text))
        stated = chainage if shape.chainage is None else shape.chainage
        if min(abs(stated - chainage), abs(stated - internal)) > _LENGTHS_APART:
            text = tr("The file gives this element the chainage {stated:.3f}.", stated=stated)
            found.append(Finding(chainage, text))
    stated_length = reading.length(node, "length")
    if stated_length and abs(stated_length - axis.length) > _LENGTHS_APART:
        text = tr(
            "The elements are {length:.3f} m long, and the file states {stated:.3f} m.",
            length=axis.length,
            stated=stated_length,
        )
        found.append(Finding(float(axis.end_chainage[-1]), text))
    design.axes.append(axis)
    design.findings.append(findings(axis) + found)


def _with_breaks(internal: float, breaks: list[tuple[float, float]]) -> float:
    passed = [ahead + internal - at for at, ahead in sorted(breaks) if at - ROUNDING <= internal]
    return passed[-1] if passed else internal


def _breaks(
    reading: ShapeContext, node: XmlElement, start: float, length: float
) -> list[tuple[float, float]]:
    found: list[tuple[float, float]] = []
    for equation in node.below("StaEquation"):
        at, back, ahead = (
            reading.length(equation, f"sta{n}") for n in ("Internal", "Back", "Ahead")
        )
        if at is None and back is not None:
            at = back + (found[-1][0] - found[-1][1] if found else 0.0)
        if at is None or ahead is None or not start - ROUNDING <= at <= start + length + ROUNDING:
            cause = tr("The chainage break needs a staAhead, and a staInternal on the alignment.")
            raise reading.error(equation, cause)
        if equation.attributes.get("staIncrement") == "decreasing":
            cause = tr("A chainage that decreases is not supported. Export the axis reversed.")
            raise reading.error(equation, cause)
        found.append((at, ahead))
    return found
