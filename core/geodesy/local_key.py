"""Local keys by least squares, with Jung's correction (Kubátová, Systém JTSK a WGS-84, ch. 3).

Coordinates are arrays shaped [point, axis]: Y and X for a key in the plane, and three Cartesian
axes for a spatial one.
"""

from __future__ import annotations

from dataclasses import dataclass
from math import asin, atan2, cos, hypot, sin, sqrt

import numpy as np

from ..arrays import Floats
from ..errors import KrovakError
from ..i18n import tr
from .helmert import ARCSECOND, Helmert

CONGRUENT, SIMILARITY, AFFINE, SPATIAL = KINDS = ("congruent", "similarity", "affine", "spatial")
_UNKNOWNS = {CONGRUENT: 3, SIMILARITY: 4, AFFINE: 6, SPATIAL: 7}
_LEAST_POINTS = {CONGRUENT: 2, SIMILARITY: 2, AFFINE: 3, SPATIAL: 3}
_THINNEST = 1e-3  # width over length, below which points count as one line


@dataclass(frozen=True, eq=False)
class Key:
    """A local key, by which target = shift + matrix · source, in metres.

    A fitted key keeps its identical points (in the source) and their residuals (target less
    transformed). A typed one has neither.
    """

    kind: str
    shift: Floats
    matrix: Floats
    identical: Floats | None = None
    residuals: Floats | None = None

    @classmethod
    def from_similarity(cls, ty: float, tx: float, scale: float, rotation: float) -> Key:
        """Make a key in the plane. `rotation` is radians, and adds to every bearing."""
        a, b = scale * cos(rotation), scale * sin(rotation)
        return cls(SIMILARITY, np.array([ty, tx]), np.array([[a, b], [-b, a]]))

    @classmethod
    def from_helmert(cls, key: Helmert) -> Key:
        """Make a spatial key from seven published parameters."""
        return cls(SPATIAL, np.array([key.tx, key.ty, key.tz]), key.matrix)

    def apply(self, source: Floats, jung: bool = False) -> Floats:
        """Return the points in the target system. A point with a NaN gives NaN.

        `jung` adds Jung's correction, and is refused for a key without identical points.
        """
        # Column by column: a matrix product could round a shared vertex in two ways.
        moved = self.shift + sum(source[:, [i]] * self.matrix[:, i] for i in range(len(self.shift)))
        return moved + self._jung(source) if jung else moved

    @property
    def standard_error(self) -> float | None:
        """The standard error of one coordinate in metres, or None if no coordinate is spare."""
        if self.residuals is None or self.spare < 1:
            return None
        return sqrt(np.sum(self.residuals**2) / self.spare)

    @property
    def spare(self) -> int:
        """The number of coordinates beyond those that fix the key."""
        return 0 if self.residuals is None else self.residuals.size - _UNKNOWNS[self.kind]

    def similarity(self) -> tuple[float, float]:
        """Return the scale, and the rotation in radians, of a conformal key in the plane."""
        a, b = self.matrix[0]
        return hypot(a, b), atan2(b, a)

    def helmert(self) -> Helmert:
        """Return the seven parameters of a spatial key, for the full rotation matrix."""
        scale = np.cbrt(np.linalg.det(self.matrix))
        m = self.matrix / scale
        angles = atan2(-m[2, 1], m[2, 2]), asin(np.clip(m[2, 0], -1, 1)), atan2(-m[1, 0], m[0, 0])
        tx, ty, tz = self.shift
        rx, ry, rz = np.array(angles) / ARCSECOND
        return Helmert(tx, ty, tz, rx, ry, rz, (scale - 1) * 1e6, exact=True)

    def _jung(self, source: Floats) -> Floats:
        """Return the residuals' mean with weights 1/s², so that identical points land exactly."""
        if self.identical is None or self.residuals is None:
            raise KrovakError(
                tr("Jung's correction needs identical points, and this key has none. Clear JUNG.")
            )
        total, weights = np.zeros_like(source), np.zeros((len(source), 1))
        for place, residual in zip(self.identical, self.residuals):
            weight = 1 / np.maximum(np.square(source - place).sum(axis=1, keepdims=True), 1e-30)
            total, weights = total + weight * residual, weights + weight
        return total / weights


def fit(kind: str, source: Floats, target: Floats) -> Key:
    """Return the key of that kind which best takes `source` to `target`.

    Too few points are refused, and so are points that coincide. An affine or a spatial key also
    refuses points in one line.
    """
    if len(source) < _LEAST_POINTS[kind]:
        raise KrovakError(
            tr(
                "A key of the kind “{kind}” needs at least {least} identical points, and there are "
                "{count}. Check the point numbers.",
                kind=tr(kind),
                least=_LEAST_POINTS[kind],
                count=len(source),
            )
        )
    a, b = source - source.mean(axis=0), target - target.mean(axis=0)
    for spread in (np.linalg.svd(side, compute_uv=False) for side in (a, b)):
        if spread[0] < 1e-6:
            raise KrovakError(tr("The identical points coincide. Check their coordinates."))
        if kind in (AFFINE, SPATIAL) and spread[1] < _THINNEST * spread[0]:
            raise KrovakError(
                tr(
                    "The identical points are collinear, which leaves this key undetermined. Add a "
                    "point off their line."
                )
            )
    if kind == AFFINE:
        matrix = np.linalg.lstsq(a, b, rcond=None)[0].T
    else:
        left, values, right = np.linalg.svd(b.T @ a)
        signs = np.ones(len(values))
        signs[-1] = np.sign(np.linalg.det(left @ right))  # a rotation, never a mirror
        matrix = (
            (left * signs) @ right * (1 if kind == CONGRUENT else values @ signs / np.sum(a * a))
        )
    return Key(
        kind, target.mean(axis=0) - matrix @ source.mean(axis=0), matrix, source, b - a @ matrix.T
    )
