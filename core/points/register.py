"""Points by their number."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable

from ..errors import KrovakError
from ..i18n import tr
from ..plane.places import SAME_PLACE, Point, distance
from .numbers import NO_NUMBERING, Numbering, number_key


class PointRegister:
    """Finds points by any spelling of their numbers. `origin` names them in a message.

    A number may stand twice for one place. If it stands for two places, it cannot be used.
    """

    def __init__(
        self, points: Iterable[Point], origin: str = "", numbering: Numbering = NO_NUMBERING
    ) -> None:
        self.origin, self.points, self.numbering = origin, list(points), numbering
        self.key = number_key if numbering == NO_NUMBERING else numbering.key
        self._by_key: dict[str, list[Point]] = defaultdict(list)
        for point in self.points:
            self._by_key[self.key(point.number)].append(point)

    def with_points(self, points: Iterable[Point]) -> PointRegister:
        """Return a register of other points, with the same origin and numbering."""
        return PointRegister(points, self.origin, self.numbering)

    def by_number(self) -> list[list[Point]]:
        """Return the points of each number, in the order in which the numbers first stand."""
        return list(self._by_key.values())

    def duplicates(self) -> list[str]:
        """Return the numbers that stand more than once."""
        return [same[0].number for same in self._by_key.values() if len(same) > 1]

    def numbers(self) -> list[str]:
        """Return each number once, in its first spelling."""
        return [same[0].number for same in self._by_key.values()]

    def __contains__(self, number: object) -> bool:
        return self.key(str(number)) in self._by_key

    def get(self, number: str) -> Point | None:
        """Return the point of that number, or None if there is none."""
        return self[number] if self.key(number) in self._by_key else None

    def __getitem__(self, number: str) -> Point:
        if number not in self:
            raise KrovakError(
                tr(
                    "There is no point {number} in {origin}. Check the number.",
                    number=number,
                    origin=self.origin,
                )
            )
        same = self._by_key[self.key(number)]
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
