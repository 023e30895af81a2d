"""The way back from the map to the field."""

from .chainage import Chainage
from .compare_with_design.algorithm import CompareWithDesign
from .curves.alignment import Alignment
from .curves.circular_curve import CircularCurve
from .curves.curve_from_start import CurveFromStart
from .curves.curve_from_tangents import CurveFromTangents
from .curves.curve_through_points import CurveThroughPoints
from .import_alignment import ImportAlignment
from .obstacle import LineThroughObstacle
from .points_from_chainage import PointsFromChainage
from .stake_out import StakeOut

ALGORITHMS = (
    StakeOut,
    CompareWithDesign,
    CircularCurve,
    CurveFromTangents,
    CurveFromStart,
    CurveThroughPoints,
    Alignment,
    ImportAlignment,
    Chainage,
    PointsFromChainage,
    LineThroughObstacle,
)
