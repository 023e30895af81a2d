"""Stake-out elements, their accuracy, and a line through an obstacle (Geodezie 20, 4.1 and 6)."""

from __future__ import annotations

from cmath import phase
from collections.abc import Sequence
from dataclasses import dataclass
from math import pi, tau

import numpy as np

from ..arrays import Floats
from ..plane.places import Point, bearing, unit


@dataclass(frozen=True)
class Instrument:
    """Standard errors: metres, metres per metre, and radians."""

    constant: float
    relative: float
    angle: float

    def error_over(self, length: Floats) -> Floats:
        """Of a point set out by an angle and this length."""
        return np.hypot(self.constant + self.relative * length, length * self.angle)


def on_ground(station: Point, orientation: Point, places: Floats, scale: float) -> Floats:
    """Along the line to the orientation, plus i times to its right, with the scale taken out."""
    return (places - station.place) / unit(bearing(station, orientation)) / scale


def polar_elements(local: Floats, instrument: Instrument) -> dict[str, Floats]:
    length = np.abs(local)
    return {
        "direction": np.angle(local) % tau,
        "distance": length,
        "sigma": instrument.error_over(length),
    }


def orthogonal_elements(local: Floats, instrument: Instrument) -> dict[str, Floats]:
    errors = (instrument.error_over(np.abs(part)) for part in (local.real, local.imag))
    return {"along": local.real, "across": local.imag, "sigma": np.hypot(*errors)}


@dataclass(frozen=True)
class SideCrossing:
    """Where the line meets the side after point `side`: `reach` along that side and `chainage`
    along the line. `angle` turns clockwise from the side's back sight to the line ahead."""

    side: int
    reach: float
    chainage: float
    angle: float


def crossings(places: Sequence[complex], origin: complex, heading: float) -> list[SideCrossing]:
    """Of a traverse with the line from `origin` along `heading`, ahead of the origin."""
    local, found = [(place - origin) / unit(heading) for place in places], []
    for side, (a, b) in enumerate(zip(local, local[1:])):
        if abs(a.imag) > 1e-6 and (a.imag * b.imag < 0 or abs(b.imag) <= 1e-6):
            step = (b - a) * a.imag / (a.imag - b.imag)
            if (a + step).real > 1e-6:
                found.append(
                    SideCrossing(side, abs(step), (a + step).real, (pi - phase(b - a)) % tau)
                )
    return found
