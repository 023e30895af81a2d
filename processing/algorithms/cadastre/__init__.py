"""The cadastre's own files, and the geometric plan."""

from .check_change.algorithm import CheckChange
from .divide_parcel.algorithm import DivideParcel
from .geometric_plan.algorithm import GeometricPlan
from .import_vfk.algorithm import ImportVfk

ALGORITHMS = (ImportVfk, DivideParcel, GeometricPlan, CheckChange)
