"""The numbers of parcels and points that are not in the map, but that the office has given out.

A plan sees only the layer of parcels, so they travel in its field `reserved`. There “590/4:194” is
reserved for the survey record 194, and “590/2:GP” is in a confirmed plan. “194-5..8:194” are points
that are reserved, and “134-4..4:GP” is the last point of a confirmed plan.
"""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import groupby
from math import ceil

from ..errors import KrovakError
from ..i18n import tr
from ..text import quoted
from .parcels import Parcel, stem_and_subdivision

CONFIRMED = 0  # stands for the record of a confirmed plan, which the file does not tell
_CONFIRMED_MARK = "GP"
_ENTRY = re.compile(
    r"(?:((?:st\. )?[0-9]+(?:/[0-9]+)?)|([0-9]{1,5})-([0-9]{1,4})\.\.([0-9]{1,4})):([0-9]{1,5}|GP)"
)
_LONGEST_TEXT = 254  # as a shapefile holds
_SHARE = 120  # letters of that text that are for the whole cadastral area


@dataclass
class Reservations:
    """What is given out in one cadastral area, each with its survey record or `CONFIRMED`.

    `parcels` go by their numbers, and `points` by their records and own numbers.
    """

    parcels: dict[str, int] = field(default_factory=dict)
    points: dict[tuple[int, int], int] = field(default_factory=dict)

    @classmethod
    def of(cls, parcels: Iterable[Parcel], cadastre: str) -> Reservations:
        """Gather what the parcels of this cadastral area carry, and refuse a damaged text."""
        carriers = {parcel.reserved: parcel for parcel in parcels if parcel.cadastre == cadastre}
        entries = {part.strip(): p for text, p in carriers.items() for part in text.split(",")}
        found = cls()
        for entry in filter(None, entries):
            match = _ENTRY.fullmatch(entry)
            if not match:
                title = tr("Parcel {name}", name=entries[entry].number)
                cause = tr("{column} cannot be “{value}”.", column="reserved", value=quoted(entry))
                raise KrovakError(f"{title}: {cause} {tr('Mend that field, or empty it.')}")
            holder = CONFIRMED if match[5] == _CONFIRMED_MARK else int(match[5])
            if match[1]:
                found.parcels[match[1]] = holder
            else:
                for own in range(int(match[3]), int(match[4]) + 1):
                    found.points[int(match[2]), own] = holder
        return found

    def parcels_of(self, record: int | None) -> list[str]:
        """Return the parcel numbers that are reserved for a survey record, the lowest first."""
        numbers = [number for number, holder in self.parcels.items() if record and holder == record]
        return sorted(numbers, key=_order)

    def points_of(self, record: int | None) -> tuple[list[int], list[int]]:
        """Return the own numbers that a record has reserved, and those of its confirmed plans."""
        points = sorted((own, holder) for (of, own), holder in self.points.items() if of == record)
        return (
            [own for own, holder in points if holder != CONFIRMED],
            [own for own, holder in points if holder == CONFIRMED],
        )

    def write_into(self, parcels: Sequence[Parcel]) -> None:
        """Set `reserved` of the area's parcels, so that together they carry everything.

        A long list is dealt out among them. Each also gets the numbers of its own stem, as far as
        they fit, in case it is copied to another layer.
        """
        by_stem = defaultdict(list)
        for number in sorted(self.parcels, key=_order):
            by_stem[stem_and_subdivision(number)[0]].append(_entry(number, self.parcels[number]))
        entries = [*(entry for some in by_stem.values() for entry in some), *self._point_entries()]
        if not entries:
            return
        hands = min(len(parcels), ceil(len(entries) / (_SHARE // (max(map(len, entries)) + 2))))
        for at, parcel in enumerate(parcels):
            share = entries[at % hands :: hands]
            text = ", ".join(share)
            for entry in by_stem.get(stem_and_subdivision(parcel.number)[0], ()):
                if entry not in share and len(text) + len(entry) + 2 <= _LONGEST_TEXT:
                    text += f", {entry}"
            parcel.reserved = text

    def _point_entries(self) -> Iterator[str]:
        points = sorted((record, holder, own) for (record, own), holder in self.points.items())
        runs = groupby(enumerate(points), lambda row: (*row[1][:2], row[1][2] - row[0]))
        for (record, holder, _), rows in runs:
            numbers = [point[2] for _, point in rows]
            yield _entry(f"{record}-{numbers[0]}..{numbers[-1]}", holder)


def _entry(name: str, holder: int) -> str:
    return f"{name}:{_CONFIRMED_MARK if holder == CONFIRMED else holder}"


def _order(number: str) -> tuple[int, str, int]:
    stem, subdivision = stem_and_subdivision(number)
    return len(stem), stem, subdivision
