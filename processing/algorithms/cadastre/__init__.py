"""The cadastre's own files, and the geometric plan."""

from .check_change.algorithm import CheckChange
from .divide_parcel.algorithm import DivideParcel
from .geometric_plan.algorithm import GeometricPlan
from .identical_points.algorithm import IdenticalPoints
from .import_vfk.algorithm import ImportVfk
from .stake_boundary.algorithm import StakeBoundary

ALGORITHMS = (ImportVfk, DivideParcel, GeometricPlan, CheckChange, IdenticalPoints, StakeBoundary)
