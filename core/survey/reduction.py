"""From a horizontal distance on the ground to one in the Křovák plane."""

from __future__ import annotations

from ..arrays import Floats
from ..geodesy import krovak

EARTH_RADIUS = krovak.SPHERE_RADIUS


def ground_to_plane(y: Floats, x: Floats, height: Floats | float) -> Floats:
    """The Křovák scale factor times the reduction to sea level; NaN far from both countries."""
    return krovak.scale_factor(y, x) * EARTH_RADIUS / (EARTH_RADIUS + height)
