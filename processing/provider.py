"""The list of algorithms."""

from __future__ import annotations

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from .algorithms.areas.balance_areas import BalanceAreas
from .algorithms.areas.check_distances import CheckDistances
from .algorithms.areas.compare_points import ComparePoints
from .algorithms.areas.parcel_areas import ParcelAreas
from .algorithms.areas.parcels_from_points import ParcelsFromPoints
from .algorithms.points.add_coordinates import AddCoordinates
from .algorithms.points.apply_key import ApplyKey
from .algorithms.points.convert_points import ConvertPoints
from .algorithms.points.export_points import ExportPoints
from .algorithms.points.fit_key import FitKey
from .algorithms.points.import_points import ImportPoints
from .algorithms.points.point_numbers import PointNumbers
from .algorithms.points.repair_axes import RepairAxes
from .algorithms.sheets.assign_sheets import AssignSheets
from .algorithms.sheets.import_names import ImportSheetNames
from .algorithms.sheets.sheet_atlas import SheetAtlas
from .algorithms.sheets.sheet_index import SheetIndex
from .algorithms.sheets.sheets_by_name import SheetsByName
from .algorithms.stakeout.alignment import Alignment
from .algorithms.stakeout.circular_curve import CircularCurve
from .algorithms.stakeout.curve_from_start import CurveFromStart
from .algorithms.stakeout.curve_from_tangents import CurveFromTangents
from .algorithms.stakeout.curve_through_points import CurveThroughPoints
from .algorithms.stakeout.obstacle import LineThroughObstacle
from .algorithms.stakeout.stake_out import StakeOut
from .algorithms.survey.bearings import Bearings
from .algorithms.survey.construction_measures import ConstructionMeasures
from .algorithms.survey.direction_intersection import DirectionIntersection
from .algorithms.survey.distance_intersection import DistanceIntersection
from .algorithms.survey.field_book import FieldBook
from .algorithms.survey.line_intersection import LineIntersection
from .algorithms.survey.load_field_book import LoadFieldBook
from .algorithms.survey.orthogonal import Orthogonal
from .algorithms.survey.perpendicular_foot import PerpendicularFoot
from .algorithms.survey.resection import Resection
from .algorithms.survey.traverse import Traverse
from .algorithms.transformation.configure_project import ConfigureProject
from .algorithms.transformation.grid_layer import GridLayer
from .algorithms.transformation.grid_raster import GridRaster
from .algorithms.transformation.install_grids import InstallGrids
from .algorithms.transformation.reproject import Reproject
from .algorithms.transformation.reproject_raster import ReprojectRaster
from .running.algorithm import ICONS, NAME, About

ALGORITHMS = (
    Reproject,
    ReprojectRaster,
    ConfigureProject,
    InstallGrids,
    GridLayer,
    GridRaster,
    SheetIndex,
    AssignSheets,
    SheetsByName,
    SheetAtlas,
    ImportSheetNames,
    ParcelAreas,
    BalanceAreas,
    ParcelsFromPoints,
    ComparePoints,
    CheckDistances,
    ImportPoints,
    ExportPoints,
    ConvertPoints,
    AddCoordinates,
    RepairAxes,
    FitKey,
    ApplyKey,
    PointNumbers,
    FieldBook,
    LoadFieldBook,
    Traverse,
    Orthogonal,
    ConstructionMeasures,
    DistanceIntersection,
    DirectionIntersection,
    LineIntersection,
    Resection,
    PerpendicularFoot,
    Bearings,
    StakeOut,
    CircularCurve,
    CurveFromTangents,
    CurveFromStart,
    CurveThroughPoints,
    Alignment,
    LineThroughObstacle,
)


def abouts() -> list[About]:
    """In the order of the menu."""
    return [algorithm().about() for algorithm in ALGORITHMS]


class Provider(QgsProcessingProvider):
    def id(self) -> str:
        return "krovak"

    def name(self) -> str:
        return NAME

    def icon(self) -> QIcon:
        return QIcon(str(ICONS / "plugin.svg"))

    def svgIconPath(self) -> str:
        return str(ICONS / "plugin.svg")

    def loadAlgorithms(self) -> None:
        for algorithm in ALGORITHMS:
            self.addAlgorithm(algorithm())
