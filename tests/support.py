"""The reference data, for tests with or without QGIS."""

import csv

import numpy as np
import pytest

from host import SHARED

REFERENCE = SHARED / "reference"
GRIDS = SHARED / "grids"
needs_shared = pytest.mark.skipif(
    not REFERENCE.is_dir(), reason="needs the grids and reference data in ../shared"
)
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
