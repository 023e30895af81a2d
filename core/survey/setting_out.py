"""Which points to set out, their elements and their accuracy (Geodezie 20, section 4.1)."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from math import tau

import numpy as np

from ..arrays import Floats
from ..findings import Finding, Location
from ..i18n import tr
from ..plane.places import Point, bearing, unit
from ..rules.checks import LONGEST_RAY


@dataclass(frozen=True)
class Instrument:
    """The standard errors of a distance, in metres and in metres per metre, and of an angle."""

    constant: float
    relative: float
    angle: float

    def error_over(self, length: Floats) -> Floats:
        """Return the standard error of a point that is set out by an angle and this length."""
        return np.hypot(self.constant + self.relative * length, length * self.angle)


def on_ground(station: Point, orientation: Point, places: Floats, scale: float) -> Floats:
    """Return each place as a distance along the line to the orientation, plus i times that to
    its right, with the scale taken out."""
    return (places - station.place) / unit(bearing(station, orientation)) / scale


def polar_elements(local: Floats, instrument: Instrument) -> dict[str, Floats]:
    """Return the direction, the distance and the standard error of the places of `on_ground`."""
    length = np.abs(local)
    return {
        "direction": np.angle(local) % tau,
        "distance": length,
        "sigma": instrument.error_over(length),
    }


def orthogonal_elements(local: Floats, instrument: Instrument) -> dict[str, Floats]:
    """Return the chainage, the offset and the standard error of the places of `on_ground`."""
    errors = (instrument.error_over(np.abs(part)) for part in (local.real, local.imag))
    return {"along": local.real, "across": local.imag, "sigma": np.hypot(*errors)}


def distance_warnings(points: Sequence[Point], local: Floats) -> list[Finding]:
    """Warn at the furthest point if it is too far to be set out from this station."""
    furthest = int(np.argmax(np.abs(local)))
    if not abs(local[furthest]) > LONGEST_RAY:
        return []
    text = tr("Some points are over 1000 m from the station. Check the station and its CRS.")
    return [Finding.warning(text, points[furthest].number, Location(place=points[furthest].place))]
