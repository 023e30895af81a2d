"""The modified Křovák projection of S-JTSK/05 (EPSG method 1042).

Its published correction with the constants C1 to C10 is a cubic in z = x + iy, and a term
in the conjugate of z to the fourth.
"""

from __future__ import annotations

from ..arrays import Floats, Pair
from . import krovak

FALSE_ORIGIN = 5_000_000.0
_Y_0, _X_0 = 654_000.0, 1_089_000.0
_C9, _C10 = -8.331083518e-24, -3.689471323e-24
_DESCENDING = (
    (1.696780024e-18, 4.408314235e-18),  # C7, C8
    (9.233980362e-12, 1.523735715e-12),  # C5, C6
    (1.193845912e-07, -4.668270147e-07),  # C3, C4
    (2.946529277e-02, 2.515965696e-02),  # C1, C2
)


def _correction(y: Floats, x: Floats) -> Pair:
    """Return dY and dX in metres.

    Single precision is twice as fast, and holds a metre to a micrometre.
    """
    y, x = (y - _Y_0).astype("float32"), (x - _X_0).astype("float32")
    (real, imaginary), (second_real, second_imaginary), *rest = _DESCENDING
    dx = real * x - imaginary * y + second_real
    dy = real * y + imaginary * x + second_imaginary
    for real, imaginary in rest:
        dx, dy = dx * x - dy * y + real, dx * y + dy * x + imaginary
    square_real, square_imaginary = x * x - y * y, 2 * x * y
    fourth_real = square_real * square_real - square_imaginary * square_imaginary
    fourth_imaginary = 2 * square_real * square_imaginary
    dx += _C10 * fourth_real + _C9 * fourth_imaginary
    dy += _C9 * fourth_real - _C10 * fourth_imaginary
    return dy, dx


def forward(lon: Floats, lat: Floats) -> Pair:
    """Return Y and X of S-JTSK/05 in metres, with their 5 000 000 m.

    `lon` and `lat` are radians on the Bessel ellipsoid. A point outside `REGION` gives NaN.
    """
    y, x = krovak.forward(lon, lat)
    dy, dx = _correction(y, x)
    return y - dy + FALSE_ORIGIN, x - dx + FALSE_ORIGIN


def inverse(y05: Floats, x05: Floats) -> Pair:
    """Return Bessel longitude and latitude in radians, or NaN for a point outside `REGION`."""
    y, x = y05 - FALSE_ORIGIN, x05 - FALSE_ORIGIN
    # Taken at the corrected place, the correction is under 0.02 mm off in Czechia.
    dy, dx = _correction(y, x)
    return krovak.inverse(y + dy, x + dx)
