"""From an order to a finished plan."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace

from ...core.cadastre.geometry.edges import place_text, to_centimetres
from ...core.cadastre.geometry.faces import enclosed
from ...core.cadastre.geometry.overlay import NewLine
from ...core.cadastre.geometry.shapes import edges_of, inner_place, with_edges
from ...core.cadastre.identical_points import judge_tie, read_pair, tie_to_map
from ...core.cadastre.parcels import Parcel
from ...core.cadastre.plan import typed
from ...core.cadastre.plan.buildings import read_building
from ...core.cadastre.plan.change_kinds import AUTO, MERGE
from ...core.cadastre.plan.computation import PlanError, make_plan
from ...core.cadastre.plan.corners import NEW, in_numbering
from ...core.cadastre.plan.model import Plan
from ...core.cadastre.plan.naming import read_request
from ...core.cadastre.plan.plan_register import PlanRegister
from ...core.cadastre.plan.task import InnerLine, Task
from ...core.cadastre.plan.verdicts import judge_plan
from ...core.errors import KrovakError
from ...core.findings import Finding, Severity
from ...core.i18n import tr
from ...core.plane.places import Point
from ...core.points.numbers import NO_NUMBERING, Numbering
from ...core.points.register import PointRegister
from ...core.text import listed
from ..surveying.polygon_measures import measure_polygons
from . import geometries
from .order import PlanOrder
from .soils import give_soils
from .strips import easement_outlines

_OF_LAND = (typed.NEW_BOUNDARY, typed.BUILDING)


@dataclass(frozen=True)
class Draft:
    """A plan with all that is to be said of it, and the `places` of the points that it rests on."""

    plan: Plan
    findings: list[Finding]
    places: set[complex]

    @property
    def has_passed(self) -> bool:
        """Whether every area and length is within its limit."""
        return all(finding.severity is not Severity.FAULT for finding in self.findings)


def draft_plan(order: PlanOrder, check_cancelled: Callable[[], None] = lambda: None) -> Draft:
    """Make the plan that was ordered, and judge it.

    What cannot be made raises `KrovakError`. If that is a `PlanError`, its findings may explain it.
    """
    register = register_of(order)
    task = _task(order, register)
    edges = [edge for line in task.lines for edge in line.edges]
    edges += [edge for line in task.inner_lines for edge in line.edges]
    edges += [edge for outline in task.easements for edge in edges_of(outline.shape)]
    drawn = {to_centimetres(place) for edge in edges for place in edge.places}
    findings = list(register.check_corners(drawn - {p.new.place for p in task.refined}))
    plan = make_plan(task, check_cancelled)
    if pairs := identical_pairs(order, register):
        new = (corner.point for corner in plan.corners if corner.state == NEW)
        plan = replace(plan, tie=tie_to_map(pairs, new, plan.numbering))
    findings += plan.findings
    try:
        _check_shapes(plan)
        findings += give_soils(plan, order)
    except KrovakError as error:
        raise PlanError(str(error), findings) from None
    points = [*register.named, *(corner.point for corner in plan.corners if not corner.is_fresh)]
    points += [measured for _, measured in pairs]
    places = drawn | {to_centimetres(point.place) for point in points}
    findings += judge_tie(plan.tie) if plan.tie else ()
    return Draft(plan, [*findings, *judge_plan(plan)], places)


def identical_pairs(order: PlanOrder, register: PlanRegister) -> list[tuple[Point, Point]]:
    """Return the typed pairs of a point of the map and the one that was measured on it."""
    if not (lines := order.lines_of("IDENTICAL")):
        return []
    points = order.new_points or of_job(order, order.in_job)
    surveyed = PointRegister(points, tr("the new points"), _numbering(order))
    return [read_pair(line, register, surveyed) for line in lines]


def of_job(order: PlanOrder, points: Iterable[Point]) -> list[Point]:
    """Return a job's points with numbers that mean the same in the record of the order."""
    numbering = _numbering(order)
    if order.job_numbering in (NO_NUMBERING, numbering):
        return list(points)
    return [in_numbering(point, order.job_numbering, numbering) for point in points]


def register_of(order: PlanOrder) -> PlanRegister:
    """Return the points that the typed lines of an order can name."""
    numbering = _numbering(order)
    if order.export is None:
        given = of_job(order, [*order.in_job, *order.given])
        return PlanRegister(numbering, None, given, order.new_points or ())
    own = {numbering.key(point.number) for point in order.new_points or ()}
    others = [
        p
        for p in of_job(order, [*order.in_job, *order.given])
        if numbering.key(p.number) not in own
    ]
    return PlanRegister(numbering, order.export.office, (), [*(order.new_points or ()), *others])


def _numbering(order: PlanOrder) -> Numbering:
    areas = Counter(parcel.cadastre for parcel in order.parcels if parcel.cadastre)
    if order.export or not areas or order.numbering.area in areas:
        return order.numbering
    return replace(order.numbering, area=areas.most_common(1)[0][0])


def _task(order: PlanOrder, register: PlanRegister) -> Task:
    joins = [typed.read_join(line, register) for line in order.lines_of("JOINS")]
    refined = [typed.read_replacement(line, register) for line in order.lines_of("REFINED")]
    lengths = [typed.read_length(line, register) for line in order.lines_of("LENGTHS")]
    fitted = [typed.read_places(line, register) for line in order.lines_of("ON_BOUNDARY")]
    marked = [typed.read_places(line, register) for line in order.lines_of("MARKED")]
    parcels, unselected = _parcels(order)
    numbering = _numbering(order)
    own = [parcel for parcel in parcels if parcel.cadastre in ("", numbering.area)]
    merged = [(line.origin, typed.read_merged(line, own)) for line in order.lines_of("MERGED")]
    requests = [request for group in merged for request in typed.merging_requests(*group)]
    if merged and order.change == MERGE:
        chosen = {id(parcel) for _, group in merged for parcel in group}
        unselected = [*unselected, *(parcel for parcel in parcels if id(parcel) not in chosen)]
        parcels, requests = [parcel for parcel in parcels if id(parcel) in chosen], []
    requests += [*(read_request(*line) for line in order.lines_of("NUMBERS")), *order.edited]
    strips = [join for join in joins if join.kind == typed.EASEMENT]
    snapped = register.through_measured
    drawn = [replace(line, edges=list(map(snapped, line.edges))) for line in order.lines]
    easements = [
        each._replace(shape=with_edges(each.shape, lambda edge: [snapped(edge)]))
        for each in easement_outlines(order.easements, strips, order.easement_width)
    ]
    task = Task(
        parcels=parcels,
        unselected=unselected,
        lines=[*drawn, *(NewLine(j.origin, j.edges) for j in joins if j.kind in _OF_LAND)],
        known=register.known(),
        quality=order.quality,
        change=order.change,
        requests=requests,
        numbering=numbering,
        first_point=order.first_point,
        buildings=[read_building(*line) for line in order.lines_of("BUILDINGS")],
        earlier=order.earlier,
        office=order.export.office if order.export else None,
        measured=register.movable(),
        on_boundary={place for on, _ in fitted for place in on},
        off_boundary={place for _, off in fitted for place in off},
        marked={place for named, _ in marked for place in named},
        plots=[inner_place(enclosed(j.edges)) for j in joins if j.kind == typed.BUILDING],
        refined=refined,
        easements=easements,
        inner_lines=[
            InnerLine(join.origin, join.kind, join.edges)
            for join in joins
            if join.kind not in (*_OF_LAND, typed.EASEMENT)
        ],
        lengths=lengths,
    )
    if order.export and not (merged or _has_selection(order, unselected)):
        return _without_selection(task)
    return task


def _parcels(order: PlanOrder) -> tuple[Sequence[Parcel], Sequence[Parcel]]:
    """Return the parcels that may change, and the others. With an export, both are its own."""
    if order.export is None:
        return order.parcels, order.unselected
    everyone = order.export.office.parcels
    if not order.parcels:
        return everyone, ()
    chosen = {(p.cadastre or order.numbering.area, p.number) for p in order.parcels if p.shape}
    in_export = {(parcel.cadastre, parcel.number) for parcel in everyone}
    if absent := sorted(number for _, number in chosen - in_export if not number.startswith("#")):
        raise KrovakError(
            tr(
                "The export does not have these parcels of PARCELS: {names}. Clear PARCELS, or "
                "use the export from which that layer was imported.",
                names=listed(absent),
            )
        )
    return (
        [parcel for parcel in everyone if (parcel.cadastre, parcel.number) in chosen],
        [parcel for parcel in everyone if (parcel.cadastre, parcel.number) not in chosen],
    )


def _has_selection(order: PlanOrder, unselected: Sequence[Parcel]) -> bool:
    """The dialog offers the whole imported layer as PARCELS, and that chooses nothing."""
    return bool(order.parcels) and any(parcel.shape for parcel in unselected)


def _without_selection(task: Task) -> Task:
    """An export has the neighbours too, so all its parcels merge only if one owner has them.

    Where changed numbers say which parcels merge, no others do.
    """
    if task.change == MERGE and task.requests and not task.lines:
        return replace(task, change=AUTO)
    is_bare = not (task.lines or task.requests or task.has_other_purpose)
    if task.change == MERGE or (task.change == AUTO and is_bare):
        owners = {p.title_sheet if p.registered else None for p in task.parcels if p.shape}
        if len(owners) > 1 or not all(owners):
            raise KrovakError(
                tr(
                    "Nothing says what is to change. Give new boundaries, refined corners or an "
                    "easement, or name the parcels that merge in MERGED."
                )
            )
    return task


def _check_shapes(plan: Plan) -> None:
    """Refuse a new outline that crosses itself, as arcs that graze other lines can leave."""
    shapes = [geometries.polygon(new.parcel.shape) for new in plan.new]
    for index in measure_polygons(shapes)[1]:
        faults = [error for error in shapes[index].validateGeometry() if error.hasWhere()]
        new = plan.new[index]
        place = geometries.place_from(faults[0].where()) if faults else new.edges[0].start
        raise KrovakError(
            tr(
                "A new line grazes another boundary of {name} near {place}, so that no sound "
                "parcel is left between them. End the line where they touch, or move it away.",
                name=new.parts[0].old.parcel.number,
                place=place_text(place),
            )
        )
