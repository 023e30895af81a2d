"""Takes needless points out of a straight boundary, where a line is drawn past them."""

from __future__ import annotations

from collections import Counter
from dataclasses import replace

from ....findings import Finding, Location
from ....i18n import tr
from ....text import listed
from ...geometry.edges import Edge, box_of, places_within, to_centimetres
from ...geometry.shapes import edges_of, with_edges
from ...office_map import OfficeMap
from ..task import REMOVED, Task


def straighten(task: Task) -> tuple[Task, dict[complex, Edge], list[Finding]]:
    """Return the task without those points, and the new side that passes each of them.

    Only a line of one side between two old corners does this, and only if no other line of the
    map is left to end in a point between them.
    """
    office = task.office
    if office is None:
        return task, {}, []
    passed: dict[complex, Edge] = {}
    findings = []
    for line in (line for line in task.lines if len(line.edges) == 1):
        side = line.edges[0].moved(to_centimetres)
        if places := _needless(side, office, task):
            passed.update(dict.fromkeys(places, side))
            text = tr(
                "The line runs along an old boundary, and takes these points out of it: {names}",
                names=listed([office.numbered[office.id_at[place]].number for place in places]),
            )
            findings.append(Finding.warning(f"{line.name}: {text}", "", Location(place=places[0])))

    def straightened(edge: Edge) -> list[Edge]:
        if edge.start in passed:
            return []
        side = passed.get(edge.end, edge)
        return [side if side.start == edge.start else side.reversed()]

    parcels = [
        replace(parcel, shape=with_edges(parcel.shape, straightened))
        if passed and any(edge.start in passed for edge in edges_of(parcel.shape))
        else parcel
        for parcel in task.parcels
    ]
    return replace(task, parcels=parcels), passed, findings


def _needless(side: Edge, office: OfficeMap, task: Task) -> list[complex]:
    if side.through is not None or side.start == side.end or not office.id_at.keys() >= {*side[:2]}:
        return []
    near = [(e, edge) for e in office.elements_near([box_of([side])]) for edge in e.edges]
    corners = (place for element, edge in near if element.block == "HP" for place in edge[:2])
    places = sorted(places_within(side, set(corners)), key=side.share)
    if not places:
        return []
    along = {piece.course for piece in side.cut_at(places)}
    removed = {e.course for line in task.inner_lines if line.kind == REMOVED for e in line.edges}
    others = [line.edges for line in task.lines if line.edges[0].moved(to_centimetres) != side]
    others += [line.edges for line in task.inner_lines if line.kind != REMOVED]
    used = {z for edges in others for edge in edges for z in edge.moved(to_centimetres).places}
    used |= {pair.old.place for pair in task.refined}
    sides: Counter[str] = Counter()
    for element, edge in near:
        if edge.course in along and element.block in ("HP", "OB") and not element.is_border:
            sides[element.block] += 1
        elif not (element.is_inner and edge.course in removed):
            used.update(edge.places)
    has_marks = any(office.having("DPM", "BP_ID", office.id_at[place]) for place in places)
    is_whole = sides["HP"] == len(along) and sides["OB"] % len(along) == 0
    bounded = [p for p in task.parcels if any(e.course in along for e in edges_of(p.shape))]
    is_free = used.isdisjoint(places) and not has_marks
    return places if is_whole and is_free and len(bounded) == 2 else []
