"""From a horizontal distance on the ground to one in the Křovák plane."""

from __future__ import annotations

from collections.abc import Sequence
from math import nan

import numpy as np

from ..arrays import Floats, floats
from ..errors import KrovakError
from ..geodesy import krovak
from ..geodesy.transformation import DEFAULT_HEIGHT
from ..i18n import tr
from ..text import listed
from .places import Point

EARTH_RADIUS = krovak.SPHERE_RADIUS
PLAUSIBLE_SCALES = (0.99, 1.01)


def ground_to_plane(y: Floats, x: Floats, height: Floats | float) -> Floats:
    """Return the Křovák scale factor times the reduction to sea level from `height` metres.

    A place far from both countries gives NaN.
    """
    return krovak.scale_factor(y, x) * EARTH_RADIUS / (EARTH_RADIUS + height)


def scale_near(near: Sequence[Point], height: float | None = None) -> float:
    """Return the factor from the ground to the plane in the middle of these points.

    It takes `height` in metres, or else their mean height, or else `DEFAULT_HEIGHT`. A place or a
    height that cannot be one in S-JTSK is refused.
    """
    heights = [point.h for point in near if point.h is not None]
    if height is None:
        height = sum(heights) / len(heights) if heights else DEFAULT_HEIGHT
    middle = sum(point.place for point in near) / len(near) if near else complex(nan, nan)
    with np.errstate(all="ignore"):
        scale = float(ground_to_plane(floats(middle.imag), floats(middle.real), height)[0])
    if not PLAUSIBLE_SCALES[0] <= scale <= PLAUSIBLE_SCALES[1]:
        raise KrovakError(
            tr(
                "No scale can be computed: the place or the height of {points} is not one in "
                "S-JTSK. For a local system, set SCALE to 1.",
                points=listed([point.number for point in near], 3),
            )
        )
    return scale


def assumed_height_note() -> str:
    """Return the warning that a scale rests on `DEFAULT_HEIGHT`, since no height is known."""
    return tr(
        "No height is known, so the scale assumes {height:g} m. Each 100 m changes a distance by "
        "1.6 mm in 100 m; set SCALE if that matters.",
        height=DEFAULT_HEIGHT,
    )
