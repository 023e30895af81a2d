"""The way back from the map to the field."""

from .alignment import Alignment
from .circular_curve import CircularCurve
from .curve_from_start import CurveFromStart
from .curve_from_tangents import CurveFromTangents
from .curve_through_points import CurveThroughPoints
from .obstacle import LineThroughObstacle
from .stake_out import StakeOut

ALGORITHMS = (
    StakeOut,
    CircularCurve,
    CurveFromTangents,
    CurveFromStart,
    CurveThroughPoints,
    Alignment,
    LineThroughObstacle,
)
