"""The points that stand furthest from their neighbours, as one with a wrong target height does."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ...arrays import Floats, Integers
from ...findings import Finding, Location
from ...i18n import tr
from ...plane.formatting import metres
from ..model import Progress, TerrainModel

LEAST_SUSPECT = 0.2  # metres
_LISTED, _MOST_SUSPECTS = 10, 20
_TIMES_USUAL, _TIMES_NEIGHBOURS = 6.0, 3.0
_MOST_LEVERAGE = 4.0  # past it, the neighbours lie too far to one side to say anything
_BLOCK = 50_000


@dataclass(frozen=True)
class StandingPoint:
    """A vertex that is `rise` above the plane of its neighbours, or above its breakline's course.

    It `is_suspect` if that is far more than the ground's roughness explains.
    """

    name: str
    east: float
    north: float
    h: float
    rise: float
    is_suspect: bool

    def finding(self) -> Finding:
        """Return the warning that asks the surveyor to check the height."""
        text = tr(
            "{point} stands out from its neighbours by {rise} m, with its height of {h} m. Check "
            "the height of the target, and whether it is a point of the ground.",
            point=self.name,
            rise=metres(self.rise, sign=True),
            h=metres(self.h),
        )
        return Finding.warning(text, self.name, Location(place=complex(-self.north, -self.east)))


def standing_out(
    model: TerrainModel,
    breaks: Integers,
    rows: Integers,
    name_of: Callable[[int], str],
    progress: Progress,
) -> list[StandingPoint]:
    """Return the suspects and then the next furthest, of the vertices whose row is not negative.

    A neighbour of a point that stands out further is left out, since that point explains it.
    """
    rise, scatter, reach, grade = _from_planes(model, progress)
    _along_breaklines(model, breaks, rise, scatter, reach, grade)
    size = np.where(rows >= 0, np.nan_to_num(np.abs(rise)), 0)
    if not (size > 0).any():
        return []
    known = ~np.isnan(rise)
    usual = np.median(np.abs(rise[known])) * np.maximum(reach / np.median(reach[known]), 1)
    least = np.maximum(_TIMES_USUAL * usual, _TIMES_NEIGHBOURS * scatter)
    is_suspect = size > np.maximum(least, LEAST_SUSPECT)
    is_peak = size >= 0.0005
    highest = np.maximum.reduce([size[corner] for corner in model.triangles.T])
    for corner in model.triangles.T:
        is_peak[corner[size[corner] < highest]] = False
    chosen, rank = np.flatnonzero(is_peak), size + is_suspect * size.max()
    count = min(max(_LISTED, is_suspect[chosen].sum()), _MOST_SUSPECTS)
    return [
        StandingPoint(
            name_of(rows[v]),
            float(model.east[v]),
            float(model.north[v]),
            float(model.h[v]),
            float(rise[v]),
            bool(is_suspect[v]),
        )
        for v in chosen[np.argsort(-rank[chosen], kind="stable")[:count]]
    ]


def _from_planes(model: TerrainModel, progress: Progress) -> tuple[Floats, Floats, Floats, Floats]:
    """Return each vertex's height above the plane fitted to its neighbours, or NaN.

    Also return the scatter that the neighbours' own misfits lead one to expect there, how far
    the plane has to reach, and its grades to the east and to the north as two rows.
    """
    count = len(model.h)
    sums = np.zeros((10, count))
    order = np.argsort(model.triangles[:, 0], kind="stable")
    for first in range(0, len(order), _BLOCK):
        progress(first / len(order))
        rows = model.triangles[order[first : first + _BLOCK]]
        a, b = np.repeat(rows.ravel(), 2), rows[:, (1, 2, 2, 0, 0, 1)].ravel()
        x, y, z = (axis[b] - axis[a] for axis in (model.east, model.north, model.h))
        weight = 1 / np.sqrt(x * x + y * y + 0.01)  # a far neighbour along the hull says little
        wx, wy, wz, low = weight * x, weight * y, weight * z, a.min()
        terms = weight, wx, wy, wz, wx * x, wx * y, wy * y, wx * z, wy * z, wz * z
        for total, term in zip(sums, terms):
            part = np.bincount(a - low, term)
            total[low : low + len(part)] += part
    sums[1:] /= sums[0]
    x, y, z, xx, xy, yy, xz, yz, zz = sums[1:]
    xx, xy, yy, xz, yz, zz = xx - x * x, xy - x * y, yy - y * y, xz - x * z, yz - y * z, zz - z * z
    spread = xx * yy - xy * xy
    spread[spread <= 1e-9 * (xx + yy) ** 2] = np.nan
    to_east, to_north = (xz * yy - yz * xy) / spread, (yz * xx - xz * xy) / spread
    leverage = (x * x * yy - 2 * x * y * xy + y * y * xx) / spread
    rise = np.where(leverage <= _MOST_LEVERAGE, to_east * x + to_north * y - z, np.nan)
    misfit = np.maximum(zz - to_east * xz - to_north * yz, 0)
    growth = 1 + np.abs(leverage)
    grade = np.nan_to_num(np.array([to_east, to_north]))
    return rise, np.sqrt(misfit * growth), np.sqrt(np.abs(xx + yy)) * growth, grade


def _along_breaklines(
    model: TerrainModel,
    breaks: Integers,
    rise: Floats,
    scatter: Floats,
    reach: Floats,
    grade: Floats,
) -> None:
    """The ground bends at a breakline, so its vertices are compared only along it."""
    a, b = np.unique(np.vstack((breaks, breaks[:, ::-1])), axis=0).T
    count = np.bincount(a, minlength=len(rise))
    rise[count > 0] = np.nan
    middle, (before, behind) = a[count[a] == 2][::2], b[count[a] == 2].reshape(-1, 2).T
    near, far = (
        np.hypot(model.east[v] - model.east[middle], model.north[v] - model.north[middle])
        for v in (before, behind)
    )
    h, reach[middle] = model.h, np.sqrt(near * far)
    east, north, above = (
        axis[middle] - (axis[before] * far + axis[behind] * near) / (near + far)
        for axis in (model.east, model.north, h)
    )
    # A corner lies beside its neighbours' chord, where sloping ground has another height.
    explained = grade[0, middle] * east + grade[1, middle] * north
    rise[middle] = above - np.clip(explained, np.minimum(above, 0), np.maximum(above, 0))
    # A change of grade leaves the vertex between its neighbours' heights; a blunder seldom does.
    scatter[middle] = np.abs(h[before] - h[behind]) / (2 * _TIMES_NEIGHBOURS)
