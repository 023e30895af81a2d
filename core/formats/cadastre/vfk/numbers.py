"""The numbers that a VFK file shows to be used, reserved, or given to a confirmed plan.

The blocks mean what ČÚZK's “Struktura výměnného formátu ISKN” says of them.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator
from operator import itemgetter
from typing import Any

from ....cadastre.parcels import Parcel, note_subdivisions, parcel_number
from ....cadastre.reservations import CONFIRMED, Reservations
from ....points.numbers import LAST_DETAIL_POINT
from .blocks import PLANNED_POINTS, Blocks


def cadastre_code(cadastre: int | None) -> str:
    """Return a cadastral area's code in six digits, or nothing if it is not known."""
    return f"{cadastre:06}" if cadastre else ""


def note_numbers(parcels: list[Parcel], simplified: list[Parcel], blocks: Blocks) -> None:
    """Give the parcels their `last_subdivision` and `reserved`.

    The numbers of the `simplified` register are avoided like any that were used.
    """
    members = defaultdict(list)
    for parcel in parcels:
        members[parcel.cadastre].append(parcel)
    # A row without its cadastral area can only be meant in the file's own.
    usual = max(members, key=lambda area: len(members[area]), default="")

    def numbers(block: str) -> Iterator[tuple[tuple[str, str], Any]]:
        for area, stem, subdivision, series, *rest in blocks[block]:
            if stem:
                number = parcel_number(stem, subdivision, series == 1)
                yield (cadastre_code(area) or usual, number), next(iter(rest), None)

    # A reservation stays in the file after its parcel was registered, or has even vanished.
    spent = {(parcel.cadastre, parcel.number) for parcel in parcels} | {*dict(numbers("DOHICI"))}
    holders = {**dict(numbers("PARG")), **dict(numbers("RECI"))}
    reservations: dict[str, Reservations] = defaultdict(Reservations)
    for (area, number), record in holders.items():
        if (area, number) not in spent:
            reservations[area].parcels[number] = record or CONFIRMED
    for code, record, own, holder in _points(blocks):
        reservations[cadastre_code(code) or usual].points[record, own] = holder
    for area, reserved in reservations.items():
        reserved.write_into(members[area])
    former = [(parcel.cadastre, parcel.number) for parcel in simplified]
    note_subdivisions(parcels, [*spent, *holders, *dict(numbers("DOCI")), *former])


def _points(blocks: Blocks) -> Iterator[tuple[int | None, int, int, int]]:
    """Yield the reserved points that are still free, and each record's last confirmed one."""

    def details(rows: Iterable[Any]) -> list[Any]:
        # A control point is reserved too, but has no record.
        return [row for row in rows if row[1] and 0 < (row[2] or 0) <= LAST_DETAIL_POINT]

    planned = details(blocks[PLANNED_POINTS])
    if reserved := details(blocks["REZBP"]):
        used = {*planned, *((row[3], row[4], row[6]) for row in blocks["SOBR"])}
        yield from ((*row, row[1]) for row in reserved if row not in used)
    last = {(area, record): own for area, record, own in sorted(planned, key=itemgetter(2))}
    yield from ((area, record, own, CONFIRMED) for (area, record), own in last.items())
