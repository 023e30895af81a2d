"""The reference data, for tests with or without QGIS."""

import atexit
import csv
import os
import shutil
import tempfile
from functools import cache
from pathlib import Path

import numpy as np
import pytest

import build_zip
from host import FALLBACK_GRIDS, ROOT, reference_folder
from krovak_toolbox.core.geodesy.grid_files import GRID_FILES

REFERENCE = reference_folder()
EXAMPLES = ROOT / "examples"
DATA = ROOT / "tests" / "data"
needs_reference = pytest.mark.skipif(
    not REFERENCE.is_dir(), reason="compares with the reference data; set KROVAK_REFERENCE"
)
on_official_grids = pytest.mark.usefixtures("official_grids")
on_either_grids = pytest.mark.usefixtures("either_grids")


def needs_shared(test):
    """A comparison with the reference data, on the official grids."""
    return needs_reference(on_official_grids(test))


CZECH_PLACE = (-744233.46, -1042459.18)  # Prague
SLOVAK_PLACE = (-418269.0, -1228643.0)  # Banská Bystrica


def rows(name):
    with (REFERENCE / name).open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def columns(name, *wanted):
    table = rows(name)
    return [np.array([float(row[column]) for row in table]) for column in wanted]


def ground_distance(lon, lat, other_lon, other_lat):
    east = (np.asarray(lon) - other_lon) * np.cos(np.radians(lat))
    return np.hypot(east, np.asarray(lat) - other_lat) * 111_300


def scratch_folder():
    """Gone when the tests end."""
    folder = Path(tempfile.mkdtemp(prefix="krovak tests "))
    atexit.register(shutil.rmtree, folder, ignore_errors=True)
    return folder


@cache
def official_folder():
    """Copies of all five official grids from wherever they are at hand, or None."""
    named = [os.environ.get(name, "") for name in ("KROVAK_GRIDS", "PROJ_DATA", "PROJ_LIB")]
    data = Path(os.environ.get("XDG_DATA_HOME") or Path.home() / ".local" / "share")
    folders = [
        *(Path(folder) for value in named for folder in value.split(os.pathsep) if folder),
        FALLBACK_GRIDS,
        build_zip.KEPT,
        ROOT / "grids",
        *data.glob("QGIS/QGIS*/profiles/*/krovak_toolbox/grids"),
        *data.glob("QGIS/QGIS*/profiles/*/python/plugins/*/grids"),
        data / "proj",
        Path("/usr/share/proj"),
    ]
    gathered = scratch_folder()
    for grid in GRID_FILES:
        found = next((f / grid.name for f in folders if grid.is_at(f / grid.name)), None)
        if found is None:
            return None
        shutil.copyfile(found, gathered / grid.name)
    return gathered
