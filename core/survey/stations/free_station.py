"""A station from directions, with or without distances, to known points: least squares.

The equations are those of a network. Its sparse solver would take ten times as long over three
unknowns, and the search for odd orientations solves a station dozens of times.
"""

from __future__ import annotations

from cmath import phase
from collections.abc import Sequence
from dataclasses import dataclass
from math import cos, pi, sin, sqrt

import numpy as np

from ...adjustment.kinds import DIRECTION, DISTANCE, AxisSense
from ...arrays import Floats
from ...errors import KrovakError
from ...i18n import tr
from ...plane.intersections import similarity
from ...plane.places import Point, distance, unit
from ...text import listed
from ...units import GON

# What weighs directions against distances: a usual total station, and targets centred to 2 mm.
_DIRECTION_ERROR, _CENTRING_ERROR, _DISTANCE_ERROR = 0.001 * GON, 0.002, 0.005
# How many times a sight's own error the station's may be. Good geometry gives 1 or 2.
WEAK, _HOPELESS = 10.0, 100.0
_PLANE = AxisSense(turn=1, north=pi)


@dataclass(frozen=True)
class Tie:
    """A sight from the station to a known point. Its `length` is reduced to the plane."""

    point: Point
    direction: float
    length: float | None = None


@dataclass(frozen=True)
class FreeStation:
    """The adjusted place, and how well it is fixed.

    `error` is m_xy from the residuals, or None without a spare observation. `weakness` says how
    many times a sight's own error the station's is. `largest_move` is the furthest that the station
    moves when one observation is left out.
    """

    place: complex
    error: float | None
    weakness: float
    largest_move: float


def solve(ties: Sequence[Tie]) -> FreeStation:
    """Adjust the station by least squares. Sights that fix no place are refused with the cause."""
    origin = ties[0].point.place
    targets = np.array([tie.point.place - origin for tie in ties])
    directions = np.array([tie.direction for tie in ties])
    lengths = np.array([tie.length or np.nan for tie in ties])
    measured, place = ~np.isnan(lengths), _first_guess(ties) - origin
    with np.errstate(all="ignore"):
        for _ in range(30):
            rays = targets - place
            reach = np.abs(rays)
            turns = rays / reach * np.exp(-1j * directions)
            misfit = np.angle(turns / turns.sum())
            sigma = np.hypot(_DIRECTION_ERROR, _CENTRING_ERROR / reach)
            # By the station's X and Y; the third column is the orientation's.
            sights = np.column_stack((rays.real, rays.imag, np.zeros(len(rays))))
            of_angles = -DIRECTION.model(sights, _PLANE)[1] - (0, 0, 1)
            of_lengths = -DISTANCE.model(sights, _PLANE)[1]
            design = np.vstack((of_angles / sigma[:, None], of_lengths[measured] / _DISTANCE_ERROR))
            wanted = np.concatenate(
                (-misfit / sigma, (lengths - reach)[measured] / _DISTANCE_ERROR)
            )
            if not np.isfinite(design).all() or not np.isfinite(wanted).all():
                break
            step = np.linalg.lstsq(design, wanted, rcond=None)[0]
            place += complex(step[0], step[1])
            if abs(complex(step[0], step[1])) < 1e-7:
                shares, values, axes = np.linalg.svd(design, full_matrices=False)
                spread = sqrt(np.sum((axes[:, :2] / values[:, None]) ** 2) / 2)
                weakness, spare = spread / np.mean(sigma * reach), len(wanted) - 3
                if not weakness < _HOPELESS:
                    raise _undetermined(ties)
                residuals = design @ step - wanted
                error = spread * sqrt(np.sum(residuals**2) / spare) if spare else None
                pull = np.linalg.norm(shares / values @ axes[:, :2], axis=1)
                largest_move = (
                    _largest_move(pull, residuals, 1 - np.sum(shares**2, axis=1)) if spare else 0.0
                )
                return FreeStation(place + origin, error, weakness, largest_move)
    raise _undetermined(ties)


def _largest_move(pull: Floats, residuals: Floats, redundancy: Floats) -> float:
    """An observation's residual shows only the share `redundancy` of its error."""
    return float(np.max(pull * np.abs(residuals) / np.maximum(redundancy, 1e-12)))


def _undetermined(ties: Sequence[Tie]) -> KrovakError:
    names = listed([tie.point.number for tie in ties])
    if sum(bool(tie.length) for tie in ties) >= 2:
        return KrovakError(
            tr("Its sights to {points} fit no place. Check their numbers.", points=names)
        )
    return KrovakError(
        tr(
            "It lies on or near the danger circle through {points}, where directions fix no "
            "place. Measure a distance or another point.",
            points=names,
        )
    )


def _first_guess(ties: Sequence[Tie]) -> complex:
    with_length = {tie.point.place: tie for tie in ties if tie.length}
    places = {tie.point.place: tie for tie in ties}
    if len(with_length) >= 2:
        local = [unit(tie.direction) * (tie.length or 0) for tie in with_length.values()]
        return similarity(local, list(with_length))[0]
    if len(places) >= 3 and not with_length:
        return _resection(list(places.values()))
    if len(places) >= 2 and with_length:
        near = next(iter(with_length.values()))
        others = [tie for tie in places.values() if tie.point.place != near.point.place]
        return _from_one_length(near, others)
    raise KrovakError(
        tr(
            "It needs two known points with distances, or three with directions, and has {count}.",
            count=len(places),
        )
    )


def _resection(ties: Sequence[Tie]) -> complex:
    """Solve from directions alone. (target - station) / turn runs along its direction, which is
    linear in 1 / turn and station / turn."""
    middle = sum(tie.point.place for tie in ties) / len(ties)
    targets = np.array([tie.point.place - middle for tie in ties])
    size, back = np.abs(targets).max(), np.exp(-1j * np.array([tie.direction for tie in ties]))
    seen = targets / size * back
    a, b, c, d = np.linalg.svd(np.column_stack((seen.imag, seen.real, -back.imag, -back.real)))[2][
        -1
    ]
    if abs(complex(a, b)) < 1e-9:
        raise _undetermined(ties)
    place = complex(c, d) / complex(a, b) * size
    turns = (targets - place) * back
    if ((turns / turns[0]).real <= 0).any():  # a target behind its direction
        raise _undetermined(ties)
    return complex(middle + place)


def _from_one_length(near: Tie, others: Sequence[Tie]) -> complex:
    """Solve a triangle from two sides and the angle opposite one. It may have two solutions."""
    length, places = near.length or 0.0, []
    for far in others:
        angle, base = far.direction - near.direction, distance(near.point, far.point)
        root = sqrt(max(base**2 - (length * sin(angle)) ** 2, 0))
        for reach in (length * cos(angle) + root, length * cos(angle) - root):
            if reach > 0.01:
                local = [length * unit(near.direction), reach * unit(far.direction)]
                places.append(similarity(local, [near.point.place, far.point.place])[0])
    if len(places) > len(others) == 1 or not places:
        raise KrovakError(
            tr("One distance leaves two places for it, or none. Measure the other distance.")
        )

    def misfit(place: complex) -> float:
        turns = [(tie.point.place - place) / unit(tie.direction) for tie in (near, *others)]
        return sum(abs(phase(turn * turns[0].conjugate())) for turn in turns)

    return min(places, key=misfit)
