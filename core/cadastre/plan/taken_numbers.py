"""Which parcel numbers a plan may give, by §§ 36 and 83 of decree 357/2013 Sb."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Collection, Iterator, Sequence

from ...errors import KrovakError
from ...findings import Finding
from ...i18n import tr
from ...text import listed
from ..parcels import Parcel, is_building_plot, location_of, parcel_number, stem_and_subdivision
from ..reservations import CONFIRMED, Reservations

_LAST_SUBDIVISION = 999


class TakenNumbers:
    """Hands out the free parcel numbers of one cadastral area, and tests those that a user chose.

    The numbers that are reserved for the plan's survey `record` come first.
    """

    def __init__(
        self,
        known: Sequence[Parcel],
        cadastre: str,
        record: int | None,
        has_two_series: bool = False,
    ) -> None:
        """With `has_two_series`, building plots have their own series even if none is `known`."""
        self._has_two_series = has_two_series
        parcels = [parcel for parcel in known if parcel.cadastre == cadastre]
        self._record = record
        self._existing = {parcel.number for parcel in parcels}
        self.reservations = Reservations.of(parcels, cadastre)
        self._own = [n for n in self.reservations.parcels_of(record) if n not in self._existing]
        self._unused = list(self._own)
        self._last_used: dict[str, int] = defaultdict(int)
        for parcel in parcels:
            stem, subdivision = stem_and_subdivision(parcel.number)
            highest = max(subdivision, parcel.last_subdivision or 0)
            self._last_used[stem] = max(self._last_used[stem], highest)
        self._last = self._last_used.copy()
        for stem, subdivision in map(stem_and_subdivision, self.reservations.parcels):
            self._last[stem] = max(self._last[stem], subdivision)

    def take(self, old_number: str, is_remainder: bool = False) -> str:
        """Return a number for a piece of an old parcel. A remainder stays under its stem.

        Without a reserved one, it is the next subdivision, or after 999 a new stem.
        """
        stem = stem_and_subdivision(old_number)[0]
        if suitable := self._suitable(stem, is_remainder):
            self._unused.remove(suitable[0])
            return suitable[0]
        if self._last[stem] < _LAST_SUBDIVISION:
            self._last[stem] += 1
            return parcel_number(stem, self._last[stem])
        return self._new_stem(stem)

    def count_reserved(self, old_number: str) -> int:
        """Return how many reserved numbers are left for pieces of this parcel, in its series."""
        return len(self._suitable(stem_and_subdivision(old_number)[0], is_remainder=False))

    def take_plot(self, only_reserved: bool) -> str:
        """Return the number of a new building plot, or nothing where those have no own series."""
        if reserved := next(filter(is_building_plot, self._unused), ""):
            self._unused.remove(reserved)
            return reserved
        if only_reserved or not (self._has_two_series or any(map(is_building_plot, self._last))):
            return ""
        return self._new_stem(parcel_number(1, None, is_building_plot=True))

    def _suitable(self, stem: str, is_remainder: bool) -> list[str]:
        suitable = [number for number in self._unused if number.startswith(f"{stem}/")]
        stems = (number for number in self._unused if "/" not in number and not is_remainder)
        return suitable + [n for n in stems if is_building_plot(n) == is_building_plot(stem)]

    def _new_stem(self, like: str) -> str:
        number = parcel_number(_highest_stem(self._last, like) + 1, None, is_building_plot(like))
        self._last[number] = 0
        return number

    def check(self, old: Sequence[Parcel], new: Sequence[Parcel]) -> Iterator[Finding]:
        """Refuse a new number that is somebody else's, and warn of one that is in doubt."""
        before, after = {parcel.number for parcel in old}, {parcel.number for parcel in new}
        fresh = [parcel for parcel in new if parcel.number not in before]
        standing = (self._existing - before) | after
        for parcel in fresh:
            self._refuse_taken(parcel.number)
            if doubt := self._doubt(parcel.number, standing):
                yield Finding.warning(doubt, parcel.number, location_of(parcel.shape))
        unreserved = [parcel.number for parcel in fresh if parcel.number not in self._own]
        if unreserved and self._own:
            text = tr(
                "New numbers that are not reserved for the survey record {record}: {names}. It "
                "has {reserved}. Type a reserved one into NUMBERS, or ask the office for more.",
                record=self._record,
                names=listed(unreserved),
                reserved=listed(self._own),
            )
            yield Finding.warning(text)

    def left_for(self, new: Sequence[Parcel]) -> Reservations:
        """Return what stays reserved under the stems of the new parcels, or for this record."""
        given = {parcel.number for parcel in new}
        stems = {stem_and_subdivision(number)[0] for number in given}
        parcels = {
            number: holder
            for number, holder in self.reservations.parcels.items()
            if number not in given
            and (holder == self._record or stem_and_subdivision(number)[0] in stems)
        }
        points = self.reservations.points.items()
        return Reservations(parcels, {key: of for key, of in points if key[0] == self._record})

    def _refuse_taken(self, number: str) -> None:
        holder = self.reservations.parcels.get(number)
        if number in self._existing:
            cause = tr("The number {name} belongs to a parcel outside this plan.", name=number)
        elif holder == CONFIRMED:
            cause = tr("The number {name} is taken by a confirmed plan.", name=number)
        elif holder and self._record and holder != self._record:
            cause = tr(
                "The number {name} is reserved for the survey record {record}.",
                name=number,
                record=holder,
            )
        else:
            return
        raise KrovakError(f"{cause} {tr('Give the new parcel another number.')}")

    def _doubt(self, number: str, standing: Collection[str]) -> str:
        """Say what speaks against a new number. `standing` are all numbers after the change."""
        if number in self._own:
            return ""
        if holder := self.reservations.parcels.get(number):
            return tr(
                "The number {name} is reserved for the survey record {record}. Set RECORD if that "
                "is yours, and else choose another number.",
                name=number,
                record=holder,
            )
        stem, subdivision = stem_and_subdivision(number)
        subdivided = [other for other in standing if other.startswith(f"{stem}/")]
        rivals = [stem] if subdivision else sorted(subdivided, key=stem_and_subdivision)
        if rivals and rivals[0] in standing:
            return tr(
                "The number {name} would stand beside {others}, but a stem is either whole or "
                "subdivided. Check the number.",
                name=number,
                others=listed(rivals, 6),
            )
        if stem in self._last_used:
            is_passed = subdivision <= self._last_used[stem]
        else:
            is_passed = _stem_value(stem) < _highest_stem(self._last_used, stem)
        if is_passed:
            return tr(
                "The number {name} has probably been used before, since higher ones are known. A "
                "number is never given twice, so check it with the office.",
                name=number,
            )
        return ""


def _stem_value(stem: str) -> int:
    digits = stem.rpartition(" ")[2][:9]
    return int(digits) if digits.isdecimal() else 0


def _highest_stem(stems: Collection[str], like: str) -> int:
    """Return the highest stem in the series, of land or of building plots, that has `like`."""
    series = (stem for stem in stems if is_building_plot(stem) == is_building_plot(like))
    return max(map(_stem_value, series), default=0)
