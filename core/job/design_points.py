"""Which of a job's points are designed, and not measured.

A design point has no quality code, since that tells how well a point was surveyed. It keeps its
millimetres wherever surveyed points are rounded to centimetres.
"""

from __future__ import annotations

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


def is_design(method: str) -> bool:
    """Return whether the algorithm of this name makes points that are still to be set out."""
    return method in _METHODS
