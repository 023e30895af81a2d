"""The kinds of observation. Each gives its value and its derivatives; the solver knows none."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ..arrays import Floats, Pair
from ..i18n import tr_later


@dataclass(frozen=True)
class AxisSense:
    """How a network's axes lie to its angles.

    `turn` is 1 if x turns to y the way the angles do, else -1. `north` is the azimuth of +x.
    """

    turn: int
    north: float


Model = Callable[[Floats, AxisSense], Pair]


@dataclass(frozen=True, eq=False)
class Kind:
    """One kind of observation. `axes` are the coordinates that it needs.

    `model` takes rows of target less station, and gives the values and their derivatives by the
    target's x, y and z. With a back-sight, the model of that sight is subtracted.
    """

    name: str
    label: str
    axes: str
    model: Model
    is_angle: bool = False


def _bearing(sights: Floats, frame: AxisSense) -> Pair:
    dx, dy, _ = sights.T
    slopes = np.column_stack((-dy, dx, np.zeros_like(dx))) / (dx**2 + dy**2)[:, None]
    return np.arctan2(frame.turn * dy, dx), frame.turn * slopes


def _azimuth(sights: Floats, frame: AxisSense) -> Pair:
    bearings, slopes = _bearing(sights, frame)
    return bearings + frame.north, slopes


def _slope(sights: Floats, _: AxisSense) -> Pair:
    lengths = np.linalg.norm(sights, axis=1)
    return lengths, sights / lengths[:, None]


def _distance(sights: Floats, frame: AxisSense) -> Pair:
    return _slope(np.where([True, True, False], sights, 0), frame)


def _zenith(sights: Floats, _: AxisSense) -> Pair:
    dx, dy, rise = sights.T
    level = np.hypot(dx, dy)
    lean = np.where(level > 0, rise / level, 0)
    slopes = np.column_stack((lean * dx, lean * dy, -level)) / (level**2 + rise**2)[:, None]
    return np.arctan2(level, rise), slopes


def _along(axis: int) -> Model:
    return lambda sights, _: (sights[:, axis], np.tile(np.eye(3)[axis], (len(sights), 1)))


DIRECTION = Kind("direction", tr_later("direction"), "xy", _bearing, True)
ANGLE = Kind("angle", tr_later("angle"), "xy", _bearing, True)
AZIMUTH = Kind("azimuth", tr_later("azimuth"), "xy", _azimuth, True)
DISTANCE = Kind("distance", tr_later("horizontal distance"), "xy", _distance)
SLOPE = Kind("s-distance", tr_later("slope distance"), "xyz", _slope)
ZENITH = Kind("z-angle", tr_later("zenith angle"), "xyz", _zenith, True)
HEIGHT_DIFFERENCE = Kind("dh", tr_later("height difference"), "z", _along(2))
VECTOR = (
    Kind("vx", tr_later("vector, dx"), "x", _along(0)),
    Kind("vy", tr_later("vector, dy"), "y", _along(1)),
    Kind("vz", tr_later("vector, dz"), "z", _along(2)),
)
# These have no station, so their sight starts at the origin.
COORDINATE = (
    Kind("cx", tr_later("observed X"), "x", _along(0)),
    Kind("cy", tr_later("observed Y"), "y", _along(1)),
    Kind("cz", tr_later("observed height"), "z", _along(2)),
)
