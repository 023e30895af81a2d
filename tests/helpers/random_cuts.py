"""Seeded random lines through a parcel, each with the thing that its plan must show."""

from cmath import rect

from krovak_toolbox.core.cadastre.geometry.edges import Edge, arc, crossings, straight
from krovak_toolbox.core.cadastre.geometry.overlay import NewLine
from krovak_toolbox.core.cadastre.geometry.shapes import edges_of, holds, length_of, signed_area
from krovak_toolbox.core.cadastre.plan.computation import PlanError, make_plan
from krovak_toolbox.core.cadastre.plan.task import Task
from made_parcels import geos


def hit(parcel, start, way):
    """Where a ray from `start` next meets the parcel's boundary, or None."""
    ray = Edge(start, start + 5000 * way / abs(way))
    found = [z for edge in edges_of(parcel.shape) for z in crossings(ray, edge)]
    return min((z for z in found if abs(z - start) > 0.5), key=ray.share, default=None)


def chord(random, parcel, start=None, side=None):
    """A line inside the parcel from one boundary to another, not rounded, or None."""
    edges = edges_of(parcel.shape)
    side = side or edges[random.integers(len(edges))]
    start = start or side.at(random.uniform(0.1, 0.9))
    end = hit(parcel, start, (side.end - side.start) * rect(1, random.uniform(0.4, 2.7)))
    is_inside = end and all(holds(parcel.shape, start + (end - start) * s) for s in (0.02, 0.5))
    return Edge(start, end) if is_inside and abs(end - start) > 5 else None


def planned(parcels, *runs):
    lines = [NewLine("line", run) for run in runs]
    plan = make_plan(Task(parcels, lines, change="divide"))
    assert all(geos(new.parcel.shape).IsValid() for new in plan.new)
    for old in plan.old:
        edges = edges_of(old.parcel.shape)
        parts = sum(part.exact for part in plan.parts if part.old is old)
        assert abs(parts - signed_area(edges)) < 0.0075 * length_of(edges)
    return plan, " ".join(finding.text for finding in plan.findings)


def near_corner(random, parcel, parcels):
    edges = edges_of(parcel.shape)
    side = edges[random.integers(len(edges))]
    cut = chord(random, parcel, side.at(random.uniform(0.001, 0.05) / side.length), side)
    if not cut or len(parcel.shape[0]) > 1:
        return None
    plan, said = planned(parcels, [cut])
    new = [corner.point.place for corner in plan.corners if corner.state == "new"]
    return all(abs(z - side.start) > 0.1 for z in new) or "from the point at" in said


def retraced(random, parcel, parcels):
    side = max(edges_of(parcel.shape), key=lambda edge: edge.length * random.random())
    shift = 1j * (side.end - side.start) / side.length * random.uniform(0.025, 0.08)
    ends = [side.at(0.1), side.at(0.1) + shift, side.at(0.9) + shift, side.at(0.9)]
    if side.through or side.length < 15 or not all(holds(parcel.shape, z) for z in ends[1:3]):
        return None
    said = planned(parcels, straight(ends))[1]
    return "m wide" in said or "has only" in said


def junction(random, parcel, parcels):
    first = chord(random, parcel)
    second = first and chord(random, parcel, side=first)
    if not second or len(parcel.shape[0]) > 1:
        return None
    return len(planned(parcels, [first], [second])[0].new) == 3


def overshoot(random, parcel, parcels):
    cut = chord(random, parcel)
    if not cut or len(parcel.shape[0]) > 1:
        return None
    longer = Edge(cut.start, cut.at(1 + random.uniform(0.1, 1.95) / cut.length))
    try:
        plan, said = planned(parcels, [longer])
    except PlanError as error:  # it may as well have been meant to reach the next boundary
        return "Snap its end" in str(error)
    others = {old.parcel.number for old in plan.old} - {parcel.number}
    return all(f"divide the parcel {number}," in said for number in others)


def touching_arc(random, parcel, parcels):
    """An arc between two boundaries, which is tangent to a third."""
    edges = edges_of(parcel.shape)
    side = edges[random.integers(len(edges))]
    touch, radius = side.at(random.uniform(0.3, 0.7)), random.uniform(10, 80)
    inwards = 1j * (side.end - side.start) / side.length * radius
    ends = []
    for turn in (1, -1):
        middle, end = (touch + inwards - inwards * rect(1, turn * a) for a in (1.4, 2.8))
        (half,) = arc(touch, middle, end)
        met = [z for edge in edges if edge != side for z in crossings(half, edge)]
        ends.append(min(met, key=half.share, default=None))
    if side.through or side.length < 5 or None in ends or len(parcel.shape[0]) > 1:
        return None
    (bow,) = arc(ends[0], touch, ends[1])
    bow = Edge(bow.start, bow.end, bow.at(0.5) if random.random() < 0.5 else touch)
    return len(planned(parcels, [bow])[0].new) == 3


KINDS = near_corner, retraced, junction, overshoot, touching_arc
