"""Reprojection, the official grids, and QGIS's own use of the routes."""

from .configure_project import ConfigureProject
from .grid_layer import GridLayer
from .grid_raster import GridRaster
from .install_grids import InstallGrids
from .reproject import Reproject
from .reproject_cloud.algorithm import ReprojectCloud
from .reproject_dataset.algorithm import ReprojectDataset
from .reproject_raster.algorithm import ReprojectRaster

ALGORITHMS = (
    Reproject,
    ReprojectRaster,
    ReprojectCloud,
    ReprojectDataset,
    ConfigureProject,
    InstallGrids,
    GridLayer,
    GridRaster,
)
