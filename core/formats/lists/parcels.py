"""Parcels as lists of point numbers: `123/4: 1 2 (7) 5 10..14 | 21 22 23`.

A number in brackets is the middle of an arc, two dots count from one number to another, and a
bar starts a hole.
"""

from __future__ import annotations

from ...i18n import tr
from ...points.typed_lines import ListedCorner, read_corners
from ...text import tidy
from ..text.typed_rows import TypedRow


def read_parcel(row: TypedRow) -> tuple[str, list[list[ListedCorner]]]:
    """Return a parcel's name and its rings, the outer one first. No ring repeats its first
    point."""
    name, colon, rest = tidy(row.text).strip('"').partition(":")
    if not colon or not name.strip():
        raise row.error(tr("It should be a parcel, a colon and its points, as in 123/4: 1 2 5 4."))
    return name.strip(), [_ring(row, part) for part in rest.split("|")]


def _ring(row: TypedRow, text: str) -> list[ListedCorner]:
    ring = read_corners(text)
    if len(ring) > 1 and ring[0] == ring[-1]:
        ring.pop()
    if len(ring) < 3:
        raise row.error(tr("A parcel and each of its holes need at least three points."))
    if ring[0].is_middle or any(a.is_middle and b.is_middle for a, b in zip(ring, ring[1:])):
        raise row.error(tr("The middle of an arc, in brackets, must stand between two corners."))
    return ring
