"""Models of the ground, and what is drawn and computed from them."""

from .build_terrain.algorithm import BuildTerrain
from .contours import Contours
from .export_terrain import ExportTerrain
from .import_terrain import ImportTerrain
from .profiles.algorithm import Profiles
from .volume.algorithm import Volume

ALGORITHMS = [BuildTerrain, ImportTerrain, ExportTerrain, Contours, Volume, Profiles]
