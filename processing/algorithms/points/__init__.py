"""Coordinate lists, notations, point numbers and local keys."""

from .add_coordinates import AddCoordinates
from .apply_key import ApplyKey
from .convert_points import ConvertPoints
from .export_points import ExportPoints
from .fit_key import FitKey
from .import_points import ImportPoints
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
