"""Which of a job's points are designed, and not measured.

A design point has no quality code, since that tells how well a point was surveyed. It keeps its
millimetres wherever surveyed points are rounded to centimetres.
"""

from __future__ import annotations

from ..plane.places import Point
from .determinations import COMPUTED

DESIGN_DECIMALS = 3
_METHODS = frozenset(
    (
        "alignment",
        "circularcurve",
        "curvefromstart",
        "curvefromtangents",
        "curvethroughpoints",
        "importalignment",
        "pointsfromchainage",
    )
)


class DesignPoint(Point):
    """A point that is known to be designed, on its way into a list or a drawing."""


def is_design(method: str) -> bool:
    """Return whether the algorithm of this name makes points that are still to be set out."""
    return method in _METHODS


def is_designed(origin: str, method: str) -> bool:
    """Return whether a job's point is a design point. The known points that a curve was laid
    through come with the curve's method too, but as given ones."""
    return origin == COMPUTED and is_design(method)
