"""A geometric plan: from the old parcels and the new lines to the new parcels and their parts."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...errors import KrovakError
from ...i18n import tr
from ...plane.places import Point
from ...rules.decrees import CZ_2013
from ...text import listed
from ..geometry.edges import Edge, box_of, place_text
from ..geometry.faces import one_way, outline
from ..geometry.overlay import NewLine, Overlay, Piece
from ..geometry.shapes import edges_of, meeting, rounded_area
from ..parcels import BEST_CODE, Parcel, area_code_of, note_subdivisions, stem_and_subdivision
from .areas import NewParcel, OldParcel, ParcelGroup, Part, settle_areas
from .corners import Corner, PlanPoints, Record, check_codes
from .doubts import warn_of_assumptions, warn_of_merger, warn_of_nameless, warn_of_new_parcels
from .naming import Naming, NamingRequest
from .new_parcels import new_parcels
from .proposal import AUTO, MERGE, Proposal


@dataclass(frozen=True)
class Task:
    """`parcels` may be a whole cadastral area. `quality` is the code of new points."""

    parcels: Sequence[Parcel]
    lines: Sequence[NewLine] = ()
    known: Sequence[Point] = ()
    quality: int = BEST_CODE
    change: str = AUTO
    wishes: Sequence[NamingRequest] = ()
    record: Record = Record()  # noqa: RUF009 - it is frozen


@dataclass(frozen=True)
class Plan:
    """`around` are the parcels nearby that do not change."""

    old: list[OldParcel]
    new: list[NewParcel]
    groups: list[ParcelGroup]
    corners: list[Corner]
    new_edges: list[Edge]
    cancelled_edges: list[Edge]
    around: list[Parcel]
    record: Record

    @property
    def parts(self) -> list[Part]:
        return [part for one in self.new for part in one.parts]

    @property
    def difference(self) -> int:
        """The new total less the old."""
        return sum(one.final for one in self.new) - sum(one.area for one in self.old)


def make_plan(
    task: Task, warn: Callable[[str], None], check_cancelled: Callable[[], None] = lambda: None
) -> Plan:
    CZ_2013.error_of(task.quality)
    check_codes(task.known)
    is_merger = task.change == MERGE or (task.change == AUTO and not (task.lines or task.wishes))
    parcels = [parcel for parcel in task.parcels if parcel.shape]
    parcels = parcels if is_merger else _nearby(parcels, task)
    overlay = Overlay([parcel.shape for parcel in parcels], task.lines, check_cancelled)
    overlay.check_lines(warn)
    proposal = Proposal(overlay, parcels, task.parcels, MERGE if is_merger else task.change)
    naming = Naming(overlay, parcels, proposal, task.wishes)
    changed = _changed(overlay, parcels, naming)
    _check_old(overlay, parcels, changed)
    points = PlanPoints(
        overlay, [p.worst_code(task.quality) for p in parcels], task.known, task.quality
    )
    old = {at: _old_parcel(parcels[at], pieces, points) for at, pieces in changed.items()}
    new = new_parcels(old, naming, points)
    note_subdivisions(
        [one.parcel for one in new],
        (
            (p.cadastre, f"{stem_and_subdivision(p.number)[0]}/{p.last_subdivision or 0}")
            for p in parcels
        ),
    )
    groups = settle_areas(list(old.values()), new)
    warn_of_assumptions(list(old.values()), points, task.quality, warn)
    if is_merger:
        warn_of_merger(task.parcels, list(old.values()), task.change == AUTO, warn)
    warn_of_new_parcels(new, warn)
    for piece in proposal.joined:
        if piece not in naming.wished:
            warn(
                tr(
                    "The part {letter} of {old} borders only {new}, so it is proposed to join it. "
                    "To make it a parcel of its own, choose dividing as the kind of change.",
                    letter=naming.letters.get(piece, ""),
                    old=parcels[piece.old].number,
                    new=naming.numbers[piece],
                )
            )
    boundaries = [edge for one in new for edge in one.edges]
    around = [piece for piece in overlay.pieces if piece.old not in changed]
    lasting = set(points.places([*boundaries, *(e for piece in around for e in piece.edges)]))
    old_edges, kept = [edge for one in old.values() for edge in one.edges], set(boundaries)
    gone = [z for z in points.places(old_edges) if z in overlay.old_corners and z not in lasting]
    record = replace(task.record, cadastre=new[0].parcel.cadastre or task.record.cadastre)
    corners = points.corners(boundaries, gone, record, warn)
    warn_of_nameless(corners, warn)
    return Plan(
        list(old.values()),
        new,
        groups,
        corners,
        one_way([edge for edge in boundaries if overlay.is_new(edge)]),
        one_way([edge for edge in old_edges if edge not in kept]),
        [parcel for at, parcel in enumerate(parcels) if at not in changed],
        record,
    )


def _nearby(parcels: list[Parcel], task: Task) -> list[Parcel]:
    """Those that a line or a wish may touch, and their neighbours."""
    boxes = np.array([box_of(edges_of(parcel.shape)) for parcel in parcels]).reshape(-1, 4)
    named = {name for wish in task.wishes for name in (wish.target, wish.number)}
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
    """The pieces of each old parcel that loses or gains land, or gets another number."""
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
