"""Where the plugin keeps its files in the user's QGIS profile."""

from __future__ import annotations

from pathlib import Path

from osgeo import osr
from qgis.core import QgsApplication, QgsProjUtils

from ...core.geodesy import GridStore


def profile_folder() -> Path:
    """Return the plugin's own folder in the active profile. It may not exist yet."""
    return Path(QgsApplication.qgisSettingsDirPath()) / "krovak_toolbox"


def grid_folder() -> Path:
    """Return the folder into which the official grids are installed."""
    return profile_folder() / "grids"


def proj_folders() -> list[Path]:
    """Return the folders in which QGIS's and GDAL's PROJ look for grids."""
    folders = [*QgsProjUtils.searchPaths(), *(osr.GetPROJSearchPaths() or ())]
    return [Path(folder) for folder in folders if folder]


def grid_store() -> GridStore:
    """Return a store that also looks for grids in the profile and in PROJ's folders."""
    return GridStore([grid_folder(), *proj_folders()])
