"""Which old parcels a plan touches, and whether a plan can be made of those."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Sequence

import numpy as np

from ...errors import KrovakError
from ...i18n import tr
from ...text import listed
from ..geometry.edges import box_about, box_of, place_text
from ..geometry.overlay import Overlay, Piece
from ..geometry.shapes import boxes_of, meeting
from ..parcels import Parcel
from .naming import Naming
from .task import Task


def nearby_parcels(parcels: list[Parcel], task: Task) -> list[Parcel]:
    """Return the parcels that a line or a request may touch, and their neighbours."""
    boxes = boxes_of(parcel.shape for parcel in parcels)
    named = {name for request in task.requests for name in (request.target, request.number)}
    touched = np.array([parcel.number in named for parcel in parcels], bool)
    inner = [edge for line in task.inner_lines for edge in line.edges]
    for edge in (*(edge for line in task.lines for edge in line.edges), *inner):
        touched |= meeting(boxes, box_of([edge], 0.02))
    places = [name for name in named if isinstance(name, complex)]
    for place in (*places, *(pair.new.place for pair in task.refined)):
        touched |= meeting(boxes, box_about(place))
    near = touched.copy()
    for box in boxes[touched]:
        near |= meeting(boxes, tuple(box))
    for ring in (rings[0] for outline in task.easements for rings in outline.shape):
        near |= meeting(boxes, box_of(ring, 0.05))
    return [parcel for parcel, is_near in zip(parcels, near) if is_near]


def changed_pieces(
    overlay: Overlay, parcels: list[Parcel], naming: Naming
) -> dict[int, list[Piece]]:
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


def check_old(overlay: Overlay, parcels: list[Parcel], changed: dict[int, list[Piece]]) -> None:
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
    check_one_area([parcels[at] for at in changed])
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


def check_one_area(parcels: Sequence[Parcel]) -> None:
    """Refuse a plan whose parcels lie in several cadastral areas (§ 79(4))."""
    areas = sorted({parcel.cadastre or parcel.cadastre_name for parcel in parcels})
    if len(areas) > 1:
        raise KrovakError(
            tr(
                "The change reaches into the cadastral areas {areas}. Each needs a plan of its "
                "own, so select the parcels of one.",
                areas=listed([area or "?" for area in areas]),
            )
        )
