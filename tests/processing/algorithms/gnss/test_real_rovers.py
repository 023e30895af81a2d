"""Real files against their rovers' own results, each in its own CRS."""

import csv

import numpy as np
import pytest

from krovak_toolbox.core.formats.rovers import read_rover
from qgis_support import coordinates, records, run, values
from support import REFERENCE, needs_reference, needs_shared

FOLDER = REFERENCE / "gnss"


def imported(name, **parameters):
    return run(
        "importgnss", INPUT=str(FOLDER / name), MEASUREMENTS="TEMPORARY_OUTPUT", **parameters
    )


@needs_reference
@pytest.mark.parametrize(
    ("name", "code", "unit", "metres"),
    [
        ("survce_swiss.rw5", 2056, 1, 0.002),
        ("trimble_poland.zip", 2177, 1, 0.0001),
        ("emlid_flow_feet.csv", 6457, 1200 / 3937, 0.005 * 1200 / 3937),
    ],
)
def test_the_rovers_grid(name, code, unit, metres):
    found = coordinates(imported(name, TARGET_CRS=f"EPSG:{code}")["MEASUREMENTS"]) * unit
    own = [one.grid for one in read_rover(FOLDER / name).measurements]
    assert np.hypot(*(found - own).T).max() < metres


@needs_reference
def test_the_swiss_means():
    points = imported("survce_swiss.rw5", TARGET_CRS="EPSG:2056", PAIRING="distance")["OUTPUT"]
    with (FOLDER / "survce_swiss_means.csv").open() as file:
        means = np.array([row[1:4] for row in csv.reader(file)], float)
    assert values(points, "count") == [2] * 12
    assert np.abs(np.column_stack((coordinates(points), values(points, "h"))) - means).max() < 0.01


@needs_shared
def test_the_czech_protocol():
    name = "trimble_czech_protocol.txt"
    for interval, verdict in ((None, "not known"), (1, "passed")):
        points = {
            p["point"]: p for p in records(imported(name, RECORD_INTERVAL=interval)["OUTPUT"])
        }
        assert {number: point["verdict"] for number, point in points.items()} == {
            **dict.fromkeys(("4001", "4002", "4003", "4004"), verdict),
            **dict.fromkeys(("4009", "4010", "4011"), "needs another check"),
        }
    mean = [points["4001"][axis] for axis in "yxh"]
    assert mean == pytest.approx([599355.24, 1159266.415, 258.935], abs=1e-6, rel=0)


@needs_reference
@pytest.mark.parametrize(
    ("name", "count"),
    [
        ("survce_short.rw5", 24),
        ("reachview_2019.csv", 13),
        ("rtklib_utc.pos", 475),
        ("rtklib_week.pos", 200),
        ("trimble_rtk.nmea", 122),
        ("ublox_gst.nmea", 29),
    ],
)
def test_the_others_load_as_they_are_read(name, count):
    made = imported(name, TARGET_CRS="EPSG:4326", REPORT="TEMPORARY_OUTPUT")
    read = read_rover(FOLDER / name).measurements
    assert made["OUTPUT"].featureCount() == count
    assert np.abs(coordinates(made["OUTPUT"]) - [(m.lon, m.lat) for m in read]).max() < 1e-12
    assert values(made["MEASUREMENTS"], "h_etrs89") == [m.mark_height for m in read]
