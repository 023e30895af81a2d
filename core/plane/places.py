"""Points, bearings and distances in the plane."""

from __future__ import annotations

from dataclasses import dataclass
from math import atan2, cos, hypot, pi, sin, tau

from ..errors import KrovakError
from ..i18n import tr

SAME_PLACE = 0.0005  # metres


@dataclass(frozen=True)
class Point:
    number: str
    y: float
    x: float
    h: float | None = None
    quality: int | None = None
    note: str | None = None

    @property
    def place(self) -> complex:
        """X + iY, so that a complex number's argument is a bearing."""
        return complex(self.x, self.y)

    @classmethod
    def at(cls, number: str, z: complex, h: float | None = None, note: str | None = None) -> Point:
        return cls(number, z.imag, z.real, h, None, note)


def distance(start: Point, end: Point) -> float:
    return hypot(end.y - start.y, end.x - start.x)


def bearing(start: Point, end: Point) -> float:
    if distance(start, end) < SAME_PLACE:
        raise KrovakError(
            tr(
                "The points {first} and {second} coincide, so they give no direction. Check "
                "their numbers and coordinates.",
                first=start.number,
                second=end.number,
            )
        )
    return atan2(end.y - start.y, end.x - start.x) % tau


def unit(angle: float) -> complex:
    return complex(cos(angle), sin(angle))


def signed(angle: float) -> float:
    """The same direction, between -pi and pi."""
    return (angle + pi) % tau - pi
