"""Which of the known points that a set-up sees are to orient it. The others only check it."""

from __future__ import annotations

from collections.abc import Collection, Container, Iterator
from dataclasses import dataclass
from math import inf

from ...plane.places import Point
from ...points.numbers import split
from ...rules.decrees import USUAL_CODE, Rules
from ..sights import Sight
from .station import Ties

_Rank = tuple[bool, float, bool]  # whether it is a computed detail, its error, a given detail


@dataclass(frozen=True)
class OrientationChoice:
    """Ranks the known points as orientations. `given`, `stations` and `named` hold the keys of
    point numbers, and `named` are the orientations that the user asked for."""

    rules: Rules
    given: Container[str]
    stations: Container[str]
    named: Collection[str] = ()

    def may_orient(self, sight: Sight) -> bool:
        """Return whether a sight has a direction, and is not marked as a detail by the book
        alone."""
        is_meant = sight.is_orientation is not False or sight.key in self.named
        return is_meant and sight.direction is not None

    def choices(self, seen: Ties, is_free: bool) -> Iterator[Ties]:
        """Yield the best points that can fix the set-up, then those with the next best added."""
        if any(sight.key in self.named for sight, _ in seen):
            yield [tie for tie in seen if tie[0].key in self.named or self._is_new_station(tie[0])]
            return
        ranks = [self._rank(*tie) for tie in seen]
        for worst in sorted(set(ranks)):
            ties = [tie for tie, rank in zip(seen, ranks) if rank <= worst]
            if len(ties) == len(seen) or not is_free or _fix_a_free_station(ties):
                yield ties

    def _is_new_station(self, sight: Sight) -> bool:
        return sight.key in self.stations and sight.key not in self.given

    def _rank(self, sight: Sight, point: Point) -> _Rank:
        if sight.is_orientation or sight.key in self.stations:
            return False, 0.0, False
        code = max(point.quality or 0, USUAL_CODE)
        error = 0.0 if code == USUAL_CODE else self.rules.m_xy.get(code, inf)
        parts = split(point.number)
        return sight.key not in self.given, error, bool(parts and parts.kind == "detail")


def _fix_a_free_station(ties: Ties) -> bool:
    measured = {point.place for sight, point in ties if sight.horizontal}
    return len(measured) >= 2 or len({point.place for _, point in ties}) >= 3
