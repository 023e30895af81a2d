"""Points by their number."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterable

from ..errors import KrovakError
from ..i18n import tr
from ..plane.places import SAME_PLACE, Point, distance

_DASHED = re.compile("([0-9]{6}-)?[0-9]{5}-[0-9]{4}")
_WHOLE = re.compile("([0-9]+)[.,]0+")


def without_decimals(number: str) -> str:
    """A spreadsheet makes 4001.0 of 4001. No associated point has the number .0."""
    found = _WHOLE.fullmatch(number)
    return found[1] if found else number


def number_key(number: str) -> str:
    """Instruments and spreadsheets drop leading zeros, so 0004001 is 4001. The dashes of a full
    number do not count either."""
    if not number.isdigit():
        if number.endswith("0"):
            number = without_decimals(number)
        if len(number) >= 10 and _DASHED.fullmatch(number):
            number = number.replace("-", "")
    return number.lstrip("0") or number[:1] if number.isdigit() else number


class PointRegister:
    """A number may stand twice for one place. Twice for two places, it cannot be used."""

    def __init__(self, points: Iterable[Point], origin: str = "") -> None:
        self.origin, self.points = origin, list(points)
        self._by_key: dict[str, list[Point]] = defaultdict(list)
        for point in self.points:
            self._by_key[number_key(point.number)].append(point)

    def duplicates(self) -> list[str]:
        return [same[0].number for same in self._by_key.values() if len(same) > 1]

    def numbers(self) -> list[str]:
        return [same[0].number for same in self._by_key.values()]

    def __contains__(self, number: object) -> bool:
        return number_key(str(number)) in self._by_key

    def get(self, number: str) -> Point | None:
        return self[number] if number_key(number) in self._by_key else None

    def __getitem__(self, number: str) -> Point:
        if number not in self:
            raise KrovakError(
                tr(
                    "There is no point {number} in {origin}. Check the number.",
                    number=number,
                    origin=self.origin,
                )
            )
        same = self._by_key[number_key(number)]
        same = [point for point in same if point.number == number] or same
        heights = [point.h for point in same if point.h is not None]
        apart = max(distance(same[0], point) for point in same)
        apart = max(apart, max(heights) - min(heights) if heights else 0)
        if apart > SAME_PLACE:
            raise KrovakError(
                tr(
                    "{origin} has two different points with the number {number}, {apart:.3f} m "
                    "apart. Delete or renumber one.",
                    origin=self.origin,
                    number=number,
                    apart=apart,
                )
            )
        return next((point for point in same if point.h is not None), same[0])
