"""Points, bearings and distances in the plane."""

from __future__ import annotations

from dataclasses import dataclass
from math import atan2, cos, hypot, pi, sin, tau

from ..errors import KrovakError
from ..i18n import tr

SAME_PLACE = 0.0005  # metres


@dataclass(frozen=True)
class Point:
    """A numbered point, with Y, X and the height `h` in metres, and its code of `quality`."""

    number: str
    y: float
    x: float
    h: float | None = None
    quality: int | None = None
    note: str | None = None

    @property
    def place(self) -> complex:
        """The complex number X + iY, whose differences have a bearing as their phase."""
        return complex(self.x, self.y)

    @classmethod
    def at(
        cls, number: str, place: complex, h: float | None = None, note: str | None = None
    ) -> Point:
        """Make a point at the place X + iY, without a code of quality."""
        return cls(number, place.imag, place.real, h, None, note)


def distance(start: Point, end: Point) -> float:
    """Return the distance in the plane in metres. Heights play no part."""
    return hypot(end.y - start.y, end.x - start.x)


def bearing(start: Point, end: Point) -> float:
    """Return the bearing in radians from 0 to 2 pi, clockwise from +X.

    Points under half a millimetre apart are refused.
    """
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
    """Return the vector of length 1 along a bearing in radians, as X + iY."""
    return complex(cos(angle), sin(angle))


def signed(angle: float) -> float:
    """Return the same direction in radians between -pi and pi."""
    return (angle + pi) % tau - pi
