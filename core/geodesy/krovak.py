"""The Křovák projection of the Bessel ellipsoid.

Follows B. Droščák, Súradnicový systém JTSK a jeho vzťah k ETRS89 (2018), chapter 4, and keeps
its symbols: U and V on the Gauss sphere, S and D about the cartographic pole, rho and epsilon
in the plane. Y points west and X south. Points outside `REGION` give NaN.
"""

from __future__ import annotations

from math import atanh, cos, radians, sin, sqrt, tan

import numpy as np

from ..arrays import Floats, Pair
from .area import REGION, Box
from .ellipsoid import BESSEL
from .polynomial import Polynomial, with_cosine

LAT_0 = radians(49.5)
LON_0 = radians(24 + 50 / 60)
S_0 = radians(78.5)
POLE_DISTANCE = radians(30 + 17 / 60 + 17.30311 / 3600)
SCALE_0 = 0.9999

_E = sqrt(BESSEL.e2)
ALPHA = sqrt(1 + BESSEL.e2 * cos(LAT_0) ** 4 / (1 - BESSEL.e2))
SPHERE_RADIUS = BESSEL.a * sqrt(1 - BESSEL.e2) / (1 - BESSEL.e2 * sin(LAT_0) ** 2)
N = sin(S_0)
RHO_0 = SCALE_0 * SPHERE_RADIUS / tan(S_0)
_LOG_RHO_AT_EQUATOR = float(np.log(RHO_0)) + N * atanh(sin(S_0))
_SIN_A, _COS_A = sin(POLE_DISTANCE), cos(POLE_DISTANCE)

# Y and X of a box round REGION. It keeps the inverse away from the pole and the far side.
_PLANE = Box(-200e3, 500e3, 1300e3, 1700e3)


def _isometric(lat: Floats) -> Floats:
    return np.arctanh(np.sin(lat)) - _E * np.arctanh(_E * np.sin(lat))


_LOG_K = atanh(sin(LAT_0) / ALPHA) - ALPHA * float(_isometric(np.array(LAT_0)))


def _exact_sin_u(lat: Floats) -> Floats:
    return np.tanh(ALPHA * _isometric(lat) + _LOG_K)


def _exact_lat(sin_u: Floats) -> Floats:
    isometric = (np.arctanh(sin_u) - _LOG_K) / ALPHA
    sin_lat = sin_u
    for _ in range(10):  # each pass gains two digits
        sin_lat = np.tanh(isometric + _E * np.arctanh(_E * sin_lat))
    return np.arcsin(sin_lat)


def _exact_sin_v(lon: Floats) -> Floats:
    return np.sin(ALPHA * (LON_0 - lon))


_sphere = Box(
    sin(ALPHA * (LON_0 - REGION.east)),
    float(_exact_sin_u(np.array(REGION.south))),
    sin(ALPHA * (LON_0 - REGION.west)),
    float(_exact_sin_u(np.array(REGION.north))),
)
_sin_u = Polynomial(_exact_sin_u, REGION.south, REGION.north, 6)
_sin_v = Polynomial(_exact_sin_v, REGION.west, REGION.east, 8)
_lat = Polynomial(_exact_lat, _sphere.south, _sphere.north, 9)
_lon = Polynomial(lambda s: LON_0 - np.arcsin(s) / ALPHA, _sphere.west, _sphere.east, 10)


def _turn(sine: Floats, cosine: Floats, angle: Floats) -> Pair:
    """Add an angle under 0.03 rad to a direction. The cone is within 2 % of a plane."""
    square = angle * angle
    sin_angle, cos_angle = with_cosine(((square * (1 / 120) - 1 / 6) * square + 1) * angle)
    return sine * cos_angle + cosine * sin_angle, cosine * cos_angle - sine * sin_angle


def forward(lon: Floats, lat: Floats) -> Pair:
    """Return positive Y and X in metres, or NaN for a point outside `REGION`.

    `lon` (from Greenwich) and `lat` are radians on the Bessel ellipsoid.
    """
    lon, lat = REGION.nan_outside(lon, lat)
    sin_u, cos_u = with_cosine(_sin_u(lat))
    sin_v, cos_v = with_cosine(_sin_v(lon))
    meridional = cos_u * cos_v
    sin_s = _COS_A * sin_u + _SIN_A * meridional
    west, south = cos_u * sin_v, _COS_A * meridional - _SIN_A * sin_u  # cos S (sin D, cos D)
    cos_s = np.sqrt(west * west + south * south)
    rho = np.exp(N * np.log(cos_s / (1 + sin_s)) + _LOG_RHO_AT_EQUATOR)
    y, x = _turn(west, south, (N - 1) * np.arctan(west / south))
    rho /= cos_s
    y *= rho
    x *= rho
    return y, x


def inverse(y: Floats, x: Floats) -> Pair:
    """Return Bessel longitude (from Greenwich) and latitude in radians.

    `y` and `x` are positive metres. A point outside `REGION` gives NaN.
    """
    y, x = _PLANE.nan_outside(y, x)
    rho = np.sqrt(y * y + x * x)
    half_tangent = np.exp((np.log(rho) - _LOG_RHO_AT_EQUATOR) * (1 / N))  # of 90 degrees - S
    factor = 2 / (1 + half_tangent * half_tangent)
    sin_s, cos_s_per_rho = factor - 1, factor * half_tangent / rho
    west, south = _turn(y, x, (1 / N - 1) * np.arctan(y / x))
    sin_u, cos_u = with_cosine(_COS_A * sin_s - _SIN_A * cos_s_per_rho * south)
    sin_v, sin_u = _sphere.nan_outside(west * cos_s_per_rho / cos_u, sin_u)
    return _lon(sin_v), _lat(sin_u)


def scale_factor(y: Floats, x: Floats) -> Floats:
    """Return a length in the plane over the same length on the Bessel ellipsoid.

    `y` and `x` are positive metres. A point outside `REGION` gives NaN.
    """
    sin_lat = np.sin(inverse(y, x)[1])
    parallel_radius = BESSEL.a * np.sqrt((1 - sin_lat**2) / (1 - BESSEL.e2 * sin_lat**2))
    cos_u = np.sqrt(1 - _sin_u(np.arcsin(sin_lat)) ** 2)
    rho = np.hypot(y, x)
    cos_s = 1 / np.cosh((np.log(rho) - _LOG_RHO_AT_EQUATOR) / N)
    return ALPHA * cos_u / parallel_radius * N * rho / cos_s


def convergence(y: Floats, x: Floats) -> Floats:
    """Return the angle in radians by which true north lies clockwise of grid north (-X).

    It is positive in both countries. A bearing from +X is the azimuth plus this, plus pi. A point
    outside `REGION` gives NaN.
    """
    epsilon = np.arctan2(y, x)
    cos_u = np.sqrt(1 - _sin_u(inverse(y, x)[1]) ** 2)
    return epsilon - np.arcsin(_SIN_A * np.sin(epsilon / N) / cos_u)
