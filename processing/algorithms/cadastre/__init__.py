"""The cadastre's own files, and the geometric plan."""

from .divide_parcel import DivideParcel
from .geometric_plan import GeometricPlan
from .import_vfk import ImportVfk

ALGORITHMS = (ImportVfk, DivideParcel, GeometricPlan)
