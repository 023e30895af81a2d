"""The seven-parameter Helmert transformation, in the coordinate-frame convention (EPSG 9607)."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from math import cos, pi, sin

import numpy as np

from ..arrays import Floats
from .ellipsoid import Triple

ARCSECOND = pi / 648000


@dataclass(frozen=True)
class Helmert:
    """A key as it is published: shifts in metres, rotations in arcseconds and scale in ppm.

    `exact` takes the full rotation matrix Rz Ry Rx. The small-angle one is 5 mm away from it for
    the national keys, so each key must be used with the matrix that it was made for.
    """

    tx: float
    ty: float
    tz: float
    rx: float = 0.0
    ry: float = 0.0
    rz: float = 0.0
    ppm: float = 0.0
    exact: bool = False

    @cached_property
    def matrix(self) -> Floats:
        """The 3 x 3 rotation matrix, multiplied by the scale."""
        rx, ry, rz = self.rx * ARCSECOND, self.ry * ARCSECOND, self.rz * ARCSECOND
        if self.exact:
            about_x = np.array([[1, 0, 0], [0, cos(rx), sin(rx)], [0, -sin(rx), cos(rx)]])
            about_y = np.array([[cos(ry), 0, -sin(ry)], [0, 1, 0], [sin(ry), 0, cos(ry)]])
            about_z = np.array([[cos(rz), sin(rz), 0], [-sin(rz), cos(rz), 0], [0, 0, 1]])
            rotation = about_z @ about_y @ about_x
        else:
            rotation = np.array([[1, rz, -ry], [-rz, 1, rx], [ry, -rx, 1]])
        return (1 + self.ppm * 1e-6) * rotation

    def apply(self, x: Floats, y: Floats, z: Floats) -> Triple:
        """Return the transformed geocentric coordinates in metres. NaN stays NaN."""

        # No matrix product: BLAS rounds by position in the array, and shared vertices would part.
        def row(index: int, shift: float) -> Floats:
            of_x, of_y, of_z = self.matrix[index].tolist()
            value = of_x * x
            value += of_y * y
            value += of_z * z
            value += shift
            return value

        return row(0, self.tx), row(1, self.ty), row(2, self.tz)
