"""How far staked points are from their design, and whether that is within the tolerances."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

from ...errors import KrovakError
from ...findings import Finding, Location
from ...i18n import tr
from ...plane.formatting import metres, rounded
from ...plane.places import Point
from ...rules.decrees import AT_THE_LIMIT
from ...text import listed
from .matching import MOST_NUMBERS, StakedPairs

_MOST_TOLD = 20  # points with a message of their own
_LARGEST_USUAL = 1.0  # metres; a larger tolerance was probably meant in millimetres


@dataclass(frozen=True)
class SiteTolerances:
    """The largest allowed distance from the design, and difference in height, in metres. Without
    the second, heights are not judged."""

    position: float
    height: float | None = None

    def __post_init__(self) -> None:
        if min(self.given) <= 0:
            raise KrovakError(tr("A tolerance must be positive. It is in metres, such as 0.02."))

    @property
    def given(self) -> list[float]:
        """The one or two tolerances that are set."""
        return [self.position] if self.height is None else [self.position, self.height]


@dataclass(frozen=True)
class StakedPoint:
    """A measured point with its design. Each difference is the measured value less the design's."""

    design: Point
    measured: Point
    tolerances: SiteTolerances

    @property
    def offset(self) -> complex:
        """The difference in the plane, as dX + i dY."""
        return self.measured.place - self.design.place

    @property
    def dh(self) -> float | None:
        """The difference in height, or None if either point has no height."""
        if self.design.h is None or self.measured.h is None:
            return None
        return self.measured.h - self.design.h

    @property
    def is_off(self) -> bool:
        """Whether the position is over its tolerance. One that equals it passes."""
        return abs(self.offset) > self.tolerances.position + AT_THE_LIMIT

    @property
    def is_off_in_height(self) -> bool:
        """Whether the height was judged, and is over its tolerance."""
        limit = self.tolerances.height
        return limit is not None and abs(self.dh or 0) > limit + AT_THE_LIMIT

    @property
    def lacks_height(self) -> bool:
        """Whether the height was to be judged, and cannot be."""
        return self.tolerances.height is not None and self.dh is None

    @cached_property
    def passed(self) -> bool | None:
        """The verdict, which is None if only a missing height keeps the point from passing."""
        if self.is_off or self.is_off_in_height:
            return False
        return None if self.lacks_height else True


class DesignComparison:
    """The verdicts on paired points, and on the whole set."""

    def __init__(self, matched: StakedPairs, tolerances: SiteTolerances) -> None:
        self.matched, self.tolerances = matched, tolerances
        self.points = [StakedPoint(*pair, tolerances) for pair in matched.pairs]
        self.failed = [point for point in self.points if point.passed is False]

    @property
    def passed(self) -> bool:
        """Whether every paired point was judged in full and passed, and no pairing is in doubt."""
        is_sure = bool(self.points) and not self.matched.doubts
        return is_sure and all(point.passed for point in self.points)

    @cached_property
    def furthest(self) -> StakedPoint:
        """The point with the largest deviation in position."""
        return max(self.points, key=lambda point: abs(point.offset))

    @cached_property
    def furthest_in_height(self) -> StakedPoint | None:
        """The point with the largest deviation in height, or None if none has both heights."""
        with_heights = (point for point in self.points if point.dh is not None)
        return max(with_heights, key=lambda point: abs(point.dh or 0), default=None)

    def length(self, value: float | None, sign: bool = False) -> str:
        """Return metres as text: to the millimetre, or finer where that would hide a verdict."""
        return rounded(value, self._decimals, sign)

    @cached_property
    def _decimals(self) -> int:
        limits = self.tolerances
        over = [(abs(point.offset), limits.position) for point in self.failed if point.is_off]
        over += [(abs(p.dh or 0), limits.height or 0) for p in self.failed if p.is_off_in_height]
        is_close = any(metres(value) == metres(limit) for value, limit in over)
        return 4 if is_close or any(round(limit, 3) != limit for limit in limits.given) else 3

    def findings(self) -> Iterator[Finding]:
        """Name each point over a tolerance and each height that was not judged, or say that all
        is well."""
        for point in self.failed[:_MOST_TOLD]:
            where = Location(place=point.design.place)
            yield from (Finding.fault(t, point.design.number, where) for t in self._excesses(point))
        if rest := self.failed[_MOST_TOLD:]:
            yield Finding.fault(
                tr("Further points over a tolerance: {numbers}", numbers=_numbers(rest))
            )
        yield from self._about_heights()
        if max(self.tolerances.given) >= _LARGEST_USUAL:
            yield Finding.warning(
                tr(
                    "A tolerance of {limit:g} m is large. Check that it was not meant in "
                    "millimetres.",
                    limit=max(self.tolerances.given),
                )
            )
        if self.passed:
            count = len(self.points)
            yield Finding.passed(
                tr(
                    "All compared points are within the tolerance in position: {count}.",
                    count=count,
                )
                if self.tolerances.height is None
                else tr(
                    "All compared points are within the tolerances in position and in height: "
                    "{count}.",
                    count=count,
                )
            )

    def _excesses(self, point: StakedPoint) -> Iterator[str]:
        if point.is_off:
            yield tr(
                "Point {number} is {value} m from its designed position. The tolerance is "
                "{limit} m.",
                number=point.design.number,
                value=self.length(abs(point.offset)),
                limit=self.length(self.tolerances.position),
            )
        if point.is_off_in_height and point.dh:
            values = {
                "number": point.design.number,
                "value": self.length(abs(point.dh)),
                "limit": self.length(self.tolerances.height),
            }
            yield (
                tr("Point {number} is {value} m too high. The tolerance is {limit} m.", **values)
                if point.dh > 0
                else tr(
                    "Point {number} is {value} m too low. The tolerance is {limit} m.", **values
                )
            )

    def _about_heights(self) -> Iterator[Finding]:
        lacking = [point for point in self.points if point.lacks_height]
        if unmeasured := [point for point in lacking if point.design.h is not None]:
            yield Finding.fault(
                tr(
                    "These points have no measured height, so they cannot pass: {numbers}",
                    numbers=_numbers(unmeasured),
                )
            )
        if undesigned := [point for point in lacking if point.design.h is None]:
            yield Finding.fault(
                tr(
                    "These points have no height in the design, so they cannot pass. To judge "
                    "only positions, clear HEIGHT_TOLERANCE: {numbers}",
                    numbers=_numbers(undesigned),
                )
            )
        if self.tolerances.height is None and (worst := self.furthest_in_height):
            yield Finding.warning(
                tr(
                    "Heights were not judged, as HEIGHT_TOLERANCE is not set. They differ most at "
                    "the point {number}, by {value} m.",
                    number=worst.design.number,
                    value=self.length(worst.dh, True),
                )
            )


def _numbers(points: list[StakedPoint]) -> str:
    return listed([point.design.number for point in points], MOST_NUMBERS)
