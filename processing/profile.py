"""Where the plugin keeps its files in the user's QGIS profile."""

from __future__ import annotations

from pathlib import Path

from osgeo import osr
from qgis.core import QgsApplication, QgsProjUtils

from ..core.geodesy import GridStore


def profile_folder() -> Path:
    return Path(QgsApplication.qgisSettingsDirPath()) / "krovak_toolbox"


def grid_folder() -> Path:
    return profile_folder() / "grids"


def grid_store() -> GridStore:
    of_proj = [*QgsProjUtils.searchPaths(), *(osr.GetPROJSearchPaths() or ())]
    return GridStore([grid_folder(), *filter(None, of_proj)])
