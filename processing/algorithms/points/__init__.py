"""Coordinate lists, notations, point numbers and local keys."""

from .add_coordinates import AddCoordinates
from .keys.apply_key import ApplyKey
from .keys.fit_key import FitKey
from .lists.convert_points import ConvertPoints
from .lists.export_points import ExportPoints
from .lists.import_points import ImportPoints
from .point_numbers import PointNumbers
from .repair_axes import RepairAxes

ALGORITHMS = (
    ImportPoints,
    ExportPoints,
    ConvertPoints,
    AddCoordinates,
    RepairAxes,
    FitKey,
    ApplyKey,
    PointNumbers,
)
