"""Where the plugin keeps its files in the user's QGIS profile."""

from __future__ import annotations

from pathlib import Path

from osgeo import osr
from qgis.core import QgsApplication, QgsProjUtils

from ...core.geodesy import GridStore


def profile_folder() -> Path:
    return Path(QgsApplication.qgisSettingsDirPath()) / "krovak_toolbox"


def grid_folder() -> Path:
    return profile_folder() / "grids"


def proj_folders() -> list[Path]:
    folders = [*QgsProjUtils.searchPaths(), *(osr.GetPROJSearchPaths() or ())]
    return [Path(folder) for folder in folders if folder]


def grid_store() -> GridStore:
    return GridStore([grid_folder(), *proj_folders()])
