"""The coordinate list, in the columns of the model submission."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Sequence

from ...findings import Finding
from ...i18n import tr
from ...text import listed
from .. import records as r
from ..records import DtmRecord
from .identical import number_of


def listed_points(changes: Iterable[DtmRecord]) -> list[DtmRecord]:
    """Return the new and updated detail and identical points by their numbers, each once."""
    points = {
        (number_of(record), record.spots[0]): record
        for record in sorted(changes, key=lambda it: it.code)
        if record.code in (r.DETAIL_POINT, r.IDENTICAL_POINT)
        if record.operation != r.DELETE and record.parts
    }
    return [points[key] for key in sorted(points, key=lambda it: (it[0].zfill(50), it))]


def repeated_numbers(points: Sequence[DtmRecord]) -> list[Finding]:
    """Return a warning if the list would have one number at several places."""
    repeated = [number for number, count in Counter(map(number_of, points)).items() if count > 1]
    text = tr(
        "The coordinate list has each of these numbers at several places: {numbers}. Give the "
        "points numbers of their own in CisloBodu.",
        numbers=listed(repeated),
    )
    return [Finding.warning(text)] if repeated else []


def surveyors_values(point: DtmRecord) -> list[float]:
    """Return a point's positive Y and X, and its height if it has one, to centimetres."""
    east, north, *height = r.in_metres(point.spots[0])
    return [-east, -north, *height]


def coordinate_list(points: Sequence[DtmRecord]) -> bytes:
    """Return the text file, in UTF-8 with a BOM as the model is."""
    width = max([10, *(len(number_of(point)) for point in points)])
    rows = [["ID", "Y", "X", "Z"]]
    rows += [[number_of(p), *(f"{value:.2f}" for value in surveyors_values(p))] for p in points]
    lines = ("".join(map(str.rjust, row, (width, 17, 18, 14))) for row in rows)
    return "".join(f"{line}\r\n" for line in lines).encode("utf-8-sig")
