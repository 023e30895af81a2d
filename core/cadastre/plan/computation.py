"""A geometric plan: from the old parcels and the new lines to the new parcels and their parts."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import cache, partial

import numpy as np

from ...errors import KrovakError
from ...findings import Finding
from ...i18n import tr
from ...plane.places import Point
from ...points.numbers import NO_NUMBERING, Numbering
from ...rules.decrees import CZ_2013
from ...text import listed
from ..geometry.edges import box_of, place_text
from ..geometry.faces import one_way, outline
from ..geometry.overlay import NewLine, Overlay, Piece
from ..geometry.shapes import edges_of, meeting, rounded_area
from ..parcels import BEST_CODE, Parcel, area_code_of, note_subdivisions, stem_and_subdivision
from . import slips, warnings
from .areas import OldParcel, settle_areas
from .buildings import NewBuilding, place_buildings
from .corners import PlanPoints, check_codes, in_numbering
from .model import Plan
from .naming import Naming, NamingRequest
from .new_parcels import new_parcels
from .proposal import AUTO, MERGE, Proposal
from .taken_numbers import TakenNumbers


@dataclass(frozen=True)
class Task:
    """What a plan is made from. `parcels` may be a whole cadastral area.

    New points get the code `quality`, and numbers in `numbering` from `first_point` on. The short
    numbers of the `known` points are meant in `known_numbering`, or without it in the plan's own.
    `unselected` are further parcels, which only keep their numbers and stand in the sketch.
    `earlier` are the points that an earlier run of this plan numbered, and keep their numbers.
    """

    parcels: Sequence[Parcel]
    lines: Sequence[NewLine] = ()
    known: Sequence[Point] = ()
    quality: int = BEST_CODE
    change: str = AUTO
    requests: Sequence[NamingRequest] = ()
    numbering: Numbering = NO_NUMBERING
    first_point: int = 1
    known_numbering: Numbering = NO_NUMBERING
    unselected: Sequence[Parcel] = ()
    buildings: Sequence[NewBuilding] = ()
    earlier: Sequence[Point] = ()


class PlanError(KrovakError):
    """Refuses a plan. The `findings` that came before it may explain the cause."""

    def __init__(self, message: str, findings: list[Finding]) -> None:
        super().__init__(message)
        self.findings = findings


def make_plan(task: Task, check_cancelled: Callable[[], None] = lambda: None) -> Plan:
    """Cut the parcels by the lines, number and balance what results, and number its corners.

    Raises `PlanError` for lines, parcels or requests from which no plan can be made.
    """
    findings: list[Finding] = []
    try:
        return _plan(task, findings, check_cancelled)
    except KrovakError as error:
        raise PlanError(str(error), findings) from None


def _plan(task: Task, findings: list[Finding], check_cancelled: Callable[[], None]) -> Plan:
    CZ_2013.error_of(task.quality)
    check_codes(task.known)
    is_merger = task.change == MERGE or (task.change == AUTO and not (task.lines or task.requests))
    parcels = [parcel for parcel in task.parcels if parcel.shape]
    if not parcels:
        raise KrovakError(
            tr("None of the parcels has an outline. Draw their boundaries first, or import a map.")
        )
    parcels = parcels if is_merger else _nearby(parcels, task)
    overlay = Overlay([parcel.shape for parcel in parcels], task.lines, check_cancelled)
    findings += overlay.check_lines()
    findings += slips.overshoot_warnings(overlay, parcels)
    everyone = [*task.parcels, *task.unselected]
    taken_in = cache(partial(TakenNumbers, everyone, record=task.numbering.record))
    proposal = Proposal(overlay, parcels, taken_in, MERGE if is_merger else task.change)
    naming = Naming(overlay, parcels, proposal, task.requests)
    changed = _changed(overlay, parcels, naming)
    _check_old(overlay, parcels, changed)

    numbering = replace(task.numbering, area=parcels[min(changed)].cadastre or task.numbering.area)
    known = task.known
    if task.known_numbering not in (NO_NUMBERING, numbering):
        known = [in_numbering(point, task.known_numbering, numbering) for point in known]
    old_codes = [parcel.worst_code(task.quality) for parcel in parcels]
    points = PlanPoints(overlay, old_codes, known, task.quality)

    old_by_index = {at: _old_parcel(parcels[at], pieces, points) for at, pieces in changed.items()}
    old_state = list(old_by_index.values())
    new_state = new_parcels(old_by_index, naming, points)
    taken = taken_in(old_state[0].parcel.cadastre)
    findings += taken.check([old.parcel for old in old_state], [new.parcel for new in new_state])
    _hand_on_numbers([new.parcel for new in new_state], parcels, taken)
    groups = settle_areas(old_state, new_state)
    findings += warnings.assumption_warnings(old_state, points, task.quality)
    if is_merger:
        findings += warnings.merger_warnings(task.parcels, old_state, task.change == AUTO)
    findings += warnings.new_parcel_warnings(new_state)
    findings += warnings.transfer_warnings(parcels, proposal, naming)
    findings += warnings.ownership_warnings(old_state)
    findings += slips.thin_part_warnings(new_state, overlay)
    findings += place_buildings(new_state, task.buildings)

    boundaries = [edge for new in new_state for edge in new.edges]
    old_edges = [edge for old in old_state for edge in old.edges]
    unchanged = [e for piece in overlay.pieces if piece.old not in changed for e in piece.edges]
    remaining = set(points.places([*boundaries, *unchanged]))
    cancelled = [
        place
        for place in points.places(old_edges)
        if place in overlay.old_corners and place not in remaining
    ]
    next_number = points.new_numbers(numbering, task.first_point, taken.reservations, task.earlier)
    corners, code_warnings = points.corners(boundaries, cancelled, next_number)
    findings += slips.near_point_warnings(corners, overlay, known)
    findings += [*code_warnings, *warnings.unnumbered_point_warnings(corners)]
    kept_edges = set(boundaries)
    around = [parcel for at, parcel in enumerate(parcels) if at not in changed]
    return Plan(
        old_state,
        new_state,
        groups,
        corners,
        one_way([edge for edge in boundaries if overlay.is_new(edge)]),
        one_way([edge for edge in old_edges if edge not in kept_edges]),
        [*around, *(parcel for parcel in task.unselected if parcel.shape)],
        numbering,
        findings,
    )


def _hand_on_numbers(new: list[Parcel], old: list[Parcel], taken: TakenNumbers) -> None:
    """Tell the new parcels which numbers are used or reserved, so that they can start a plan."""
    note_subdivisions(new, map(_last_number, old))
    taken.left_for(new).write_into(new)


def _last_number(parcel: Parcel) -> tuple[str, str]:
    """Return its cadastral area, and the highest number that is known under its stem."""
    stem = stem_and_subdivision(parcel.number)[0]
    return parcel.cadastre, f"{stem}/{parcel.last_subdivision or 0}"


def _nearby(parcels: list[Parcel], task: Task) -> list[Parcel]:
    """Return the parcels that a line or a request may touch, and their neighbours."""
    boxes = np.array([box_of(edges_of(parcel.shape)) for parcel in parcels]).reshape(-1, 4)
    named = {name for request in task.requests for name in (request.target, request.number)}
    touched = np.array([parcel.number in named for parcel in parcels], bool)
    for edge in (edge for line in task.lines for edge in line.edges):
        touched |= meeting(boxes, box_of([edge], 0.02))
    for place in (name for name in named if isinstance(name, complex)):
        touched |= meeting(boxes, (place.real, place.imag) * 2)
    near = touched.copy()
    for box in boxes[touched]:
        near |= meeting(boxes, tuple(box))
    return [parcel for parcel, is_near in zip(parcels, near) if is_near]


def _changed(overlay: Overlay, parcels: list[Parcel], naming: Naming) -> dict[int, list[Piece]]:
    """Return the pieces of each old parcel that loses or gains land, or gets another number."""
    moving = [
        piece for piece in overlay.pieces if naming.numbers[piece] != parcels[piece.old].number
    ]
    losers, gainers = {piece.old for piece in moving}, set(map(naming.new_parcel, moving))
    changed = defaultdict(list)
    for piece in overlay.pieces:
        if piece.old in losers or naming.new_parcel(piece) in gainers:
            changed[piece.old].append(piece)
    if not changed:
        raise KrovakError(
            tr(
                "Nothing changes: no new line cuts a parcel, and no parcels merge. Check that "
                "the lines lie in the chosen parcels, and that parcels to merge adjoin."
            )
        )
    return changed


def _check_old(overlay: Overlay, parcels: list[Parcel], changed: dict[int, list[Piece]]) -> None:
    """Refuse changing parcels that overlap, are faulty, share a number or lie in several areas."""
    for owners, place in overlay.overlaps:
        if not owners.isdisjoint(changed):
            raise KrovakError(
                tr(
                    "The parcels {names} overlap at {place}. Mend them, or leave one out.",
                    names=listed([parcels[at].number for at in sorted(owners)]),
                    place=place_text(place),
                )
            )
    areas = sorted({parcels[at].cadastre or parcels[at].cadastre_name for at in changed})
    if len(areas) > 1:
        raise KrovakError(
            tr(
                "The change reaches into the cadastral areas {areas}. Each needs a plan of its "
                "own, so select the parcels of one.",
                areas=listed([area or "?" for area in areas]),
            )
        )
    numbers = Counter(parcels[at].number for at in changed)
    for parcel in map(parcels.__getitem__, changed):
        if parcel.reason:
            raise KrovakError(f"{tr('Parcel {name}', name=parcel.number)}: {parcel.reason}")
        if numbers[parcel.number] > 1:
            raise KrovakError(
                tr(
                    "Several parcels have the number {name}. Give each its own in the field "
                    "“parcel”, with “st.” before that of a building plot.",
                    name=parcel.number,
                )
            )


def _old_parcel(parcel: Parcel, pieces: list[Piece], points: PlanPoints) -> OldParcel:
    edges = outline(edge for piece in pieces for edge in piece.edges)
    quality = points.worst(edges)
    area = parcel.registered or max(rounded_area(edges_of(parcel.shape)), CZ_2013.least_area)
    code = area_code_of(quality) if parcel.area_code is None else parcel.area_code
    return OldParcel(parcel, edges, area, code, quality)
