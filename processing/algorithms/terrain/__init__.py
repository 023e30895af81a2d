"""Models of the ground, and what is drawn and computed from them."""

from .build_terrain.algorithm import BuildTerrain
from .contours import Contours
from .export_terrain import ExportTerrain
from .import_terrain import ImportTerrain

ALGORITHMS = [BuildTerrain, ImportTerrain, ExportTerrain, Contours]
