"""Reads the alignments of a LandXML file as axes, and finds where the file contradicts itself."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from pathlib import Path

from ...alignment import joints
from ...alignment.axis import ROUNDING, Axis
from ...alignment.elements import Elements
from ...errors import KrovakError
from ...findings import Finding, Location
from ...i18n import tr
from ...units import GON
from ..ranges import krovak_crs
from ..xml_files import XmlElement
from .contents import Progress, read_contents
from .coordinates import PairOrder, context_of, declared_crs
from .shapes import Shape, ShapeContext, shapes_of

_MOST_TURN = 380 * GON  # a full circle has no chord, and is halved
_MOST_MISS, _LENGTHS_APART = 0.05, 0.05  # metres; the second is Groma's


@dataclass
class Design:
    """The axes of one file. Places are X + iY, which outside S-JTSK are -north and -east.

    `krovak` is the CRS that the numbers' ranges tell, and `declared` the one that the file names.
    `flaws` has a list for each axis, and `findings` are about the whole file. `notes` say how it
    was read.
    """

    krovak: str | None
    declared: str | None
    axes: list[Axis] = field(default_factory=list)
    flaws: list[list[joints.AxisFlaw]] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    findings: list[Finding] = field(default_factory=list)


def read_landxml(
    path: Path, only: str = "", by_ranges: bool = True, progress: Progress = lambda _: None
) -> Design:
    """Return all alignments, or `only` the one of that name.

    Without `by_ranges`, the file is known not to be in S-JTSK. `progress` may raise to cancel.
    """
    origin = path.name
    contents = read_contents(path, only, progress)
    context, named = context_of(contents, origin), contents.alignments
    shapes = {name: shapes_of(context, name, node) for name, node in named.items()}
    every = [shape for row in shapes.values() for shape in row]
    if not every:
        raise _no_alignment(origin)
    design = Design(None, declared_crs(contents.system))
    order = _order(design, every, by_ranges)
    for name, node in named.items():
        if shapes[name]:
            _add_axis(design, context, name, node, [_moved(shape, order) for shape in shapes[name]])
        else:
            text = tr("The alignment {name} has no elements.", name=name)
            design.findings.append(Finding.warning(text, name, Location(origin, (node.line,))))
    if context.unit != 1:
        design.notes.append(tr("The file's lengths were converted to metres."))
    if any(node.first("Profile") for node in named.values()):
        design.notes.append(tr("The file's profile is not read, so the points have no heights."))
    return design


def _no_alignment(origin: str) -> KrovakError:
    return KrovakError(
        tr("{origin} has no alignment. Export it again with the alignments.", origin=origin)
    )


def _moved(shape: Shape, order: PairOrder) -> Shape:
    return shape.moved(order.place, order.sense)


def _order(design: Design, shapes: list[Shape], by_ranges: bool) -> PairOrder:
    """Find the order of the axes, and the sense of the turns.

    A program that writes Y before X may mean its turns on the ground or in the mirror. Only one of
    the two takes the curves to their ends.
    """
    first, second = shapes[0].start.real, shapes[0].start.imag
    design.krovak = krovak_crs(first, second) if by_ranges else None
    if design.krovak:
        plain = PairOrder.in_krovak(first, second)
        other = replace(plain, sense=-1.0)
        design.notes.append(plain.note())
    else:
        plain, other = PairOrder(False), PairOrder(True)
    curved = [shape for shape in shapes if shape.sense][:50]
    gains = [_moved(shape, plain).misfit() - _moved(shape, other).misfit() for shape in curved]
    if sum(gain > ROUNDING for gain in gains) <= sum(gain < -ROUNDING for gain in gains):
        return plain
    if not design.krovak:
        text = tr(
            "The curves turn against the file's own “rot”, so its points were read as easting "
            "then northing. Check the axis on the map."
        )
        design.findings.append(Finding.warning(text))
    return other


def _add_axis(
    design: Design, context: ShapeContext, name: str, node: XmlElement, shapes: list[Shape]
) -> None:
    elements = Elements.of(shape.element() for shape in shapes)
    start = context.length(node, "staStart")
    start = (shapes[0].chainage or 0.0) if start is None else start
    unbroken = Axis.running(name, elements, start)
    flaws = []
    breaks = _breaks(context, node, start, unbroken.length)
    turns = abs(elements.end_heading - elements.heading)
    axis = Axis.running(name, elements.divided(turns / _MOST_TURN)[0], start, breaks)
    for shape, end, internal in zip(shapes, elements.ends.tolist(), unbroken.chainage.tolist()):
        chainage = _with_breaks(internal, breaks)
        miss = abs(end - shape.end)
        text = tr("By its length and radii, the element ends {miss:.3f} m from its End.", miss=miss)
        if not miss <= _MOST_MISS:
            raise context.error(shape.node, f"{text} " + tr("Ask the designer for a sound file."))
        if miss > joints.LEAST_GAP:
            flaws.append(joints.AxisFlaw(chainage, text))
        stated = chainage if shape.chainage is None else shape.chainage
        if min(abs(stated - chainage), abs(stated - internal)) > _LENGTHS_APART:
            text = tr("The file gives this element the chainage {stated:.3f}.", stated=stated)
            flaws.append(joints.AxisFlaw(chainage, text))
    stated_length = context.length(node, "length")
    if stated_length and abs(stated_length - axis.length) > _LENGTHS_APART:
        text = tr(
            "The elements are {length:.3f} m long, and the file states {stated:.3f} m.",
            length=axis.length,
            stated=stated_length,
        )
        flaws.append(joints.AxisFlaw(float(axis.end_chainage[-1]), text))
    design.axes.append(axis)
    design.flaws.append(joints.axis_flaws(axis) + flaws)


def _with_breaks(internal: float, breaks: list[tuple[float, float]]) -> float:
    passed = [ahead + internal - at for at, ahead in sorted(breaks) if at - ROUNDING <= internal]
    return passed[-1] if passed else internal


def _breaks(
    context: ShapeContext, node: XmlElement, start: float, length: float
) -> list[tuple[float, float]]:
    breaks: list[tuple[float, float]] = []
    for equation in node.below("StaEquation"):
        at, back, ahead = (
            context.length(equation, f"sta{n}") for n in ("Internal", "Back", "Ahead")
        )
        if at is None and back is not None:
            at = back + (breaks[-1][0] - breaks[-1][1] if breaks else 0.0)
        if at is None or ahead is None or not start - ROUNDING <= at <= start + length + ROUNDING:
            cause = tr("The chainage break needs a staAhead, and a staInternal on the alignment.")
            raise context.error(equation, cause)
        if equation.attributes.get("staIncrement") == "decreasing":
            cause = tr("A chainage that decreases is not supported. Export the axis reversed.")
            raise context.error(equation, cause)
        breaks.append((at, ahead))
    return breaks
