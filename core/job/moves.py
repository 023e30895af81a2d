"""How far a job's points have moved, and places that follow them."""

from __future__ import annotations

from collections.abc import Iterable, Mapping

from ..documents import Document
from ..i18n import tr
from ..plane.formatting import metres
from ..plane.places import Point
from .determinations import is_same_place

_ON_THE_POINT = 0.0075  # metres; a plan rounds its corners to centimetres


def followed(places: Iterable[complex], moves: Mapping[complex, complex]) -> list[complex]:
    """Return these places, with each that lay on a moved point at that point's new place."""

    def moved(place: complex) -> complex:
        nearest = min(moves, key=lambda old: abs(old - place), default=place)
        return moves.get(nearest, place) if abs(nearest - place) <= _ON_THE_POINT else place

    return list(map(moved, places))


def describe_moves(
    document: Document, before: Mapping[str, Point], after: Mapping[str, Point]
) -> str:
    """Add a table of the points that moved, came or went, and return a sentence that sums it up.

    Both mappings go by the keys of the numbers.
    """
    rows: list[tuple[str, ...]] = []
    furthest = highest = 0.0
    for key, new in after.items():
        old = before.get(key)
        if old is None:
            rows.append((new.number, "", "", "", "", tr("new")))
        elif not is_same_place(old, new):
            shift = new.place - old.place
            rise = None if old.h is None or new.h is None else new.h - old.h
            furthest, highest = max(furthest, abs(shift)), max(highest, abs(rise or 0))
            remark = ""
            if (old.h is None) != (new.h is None):
                remark = tr("has a height now") if old.h is None else tr("has no height now")
            signed = (metres(value, True) for value in (shift.imag, shift.real, rise))
            rows.append((new.number, *signed, metres(abs(shift)), remark))
    rows += [
        (old.number, "", "", "", "", tr("gone")) for key, old in before.items() if key not in after
    ]
    if not rows:
        return tr("No point has moved.")
    document.heading(tr("Points that have changed"))
    headers = tr("Point"), "dY (m)", "dX (m)", "dH (m)", tr("Position difference (m)"), tr("Note")
    document.table(headers, rows)
    return tr(
        "Points that have changed: {count}. The largest move is {position} m in position and "
        "{height} m in height.",
        count=len(rows),
        position=metres(furthest),
        height=metres(highest),
    )
