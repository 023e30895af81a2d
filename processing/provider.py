"""The list of algorithms."""

from __future__ import annotations

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from .algorithm import ICONS
from .areas.balance_areas import BalanceAreas
from .areas.check_distances import CheckDistances
from .areas.compare_points import ComparePoints
from .areas.parcel_areas import ParcelAreas
from .areas.parcels_from_points import ParcelsFromPoints
from .points.add_coordinates import AddCoordinates
from .points.apply_key import ApplyKey
from .points.convert_points import ConvertPoints
from .points.export_points import ExportPoints
from .points.fit_key import FitKey
from .points.import_points import ImportPoints
from .points.point_numbers import PointNumbers
from .points.repair_axes import RepairAxes
from .sheets.assign_sheets import AssignSheets
from .sheets.import_names import ImportSheetNames
from .sheets.sheet_index import SheetIndex
from .sheets.sheets_by_name import SheetsByName
from .stakeout.alignment import Alignment
from .stakeout.circular_curve import CircularCurve
from .stakeout.curve_from_start import CurveFromStart
from .stakeout.curve_from_tangents import CurveFromTangents
from .stakeout.curve_through_points import CurveThroughPoints
from .stakeout.obstacle import LineThroughObstacle
from .stakeout.stake_out import StakeOut
from .survey.bearings import Bearings
from .survey.construction_measures import ConstructionMeasures
from .survey.direction_intersection import DirectionIntersection
from .survey.distance_intersection import DistanceIntersection
from .survey.field_book import FieldBook
from .survey.line_intersection import LineIntersection
from .survey.load_field_book import LoadFieldBook
from .survey.orthogonal import Orthogonal
from .survey.perpendicular_foot import PerpendicularFoot
from .survey.resection import Resection
from .survey.traverse import Traverse
from .transformation.configure_project import ConfigureProject
from .transformation.grid_layer import GridLayer
from .transformation.grid_raster import GridRaster
from .transformation.install_grids import InstallGrids
from .transformation.reproject import Reproject
from .transformation.reproject_raster import ReprojectRaster

NAME = "Křovák Toolbox"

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
