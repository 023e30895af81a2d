"""Groma's protocols, and books that hold their instrument's results."""

import re

import numpy as np
import pytest

from faults import logged
from qgis_support import Log, numbered, records, run
from support import REFERENCE, needs_reference

pytestmark = needs_reference
ORIENTATIONS = ("083001670073", "083001670074", "000915202130", "083001670076")
CHECKED = ("083002061527", "083001670077", "083001970025")


def protocol(name):
    return (REFERENCE / "groma" / f"groma_{name}.pro").read_text(encoding="cp1250")


def points_in(text):
    """The first Y and X that a protocol prints for each number."""
    found = re.findall(r"^ *(\d+) .*?\b(\d{6}\.\d+) +(\d{7}\.\d+)", text, re.MULTILINE)
    return {number: (float(y), float(x)) for number, y, x in reversed(found)}


def misses(rows, places):
    return {
        row["point"]: np.abs(np.subtract((row["y"], row["x"]), places[row["point"]])).max()
        for row in rows
    }


@pytest.mark.parametrize("with_checks", [False, True])
def test_opocnice(with_checks):
    text = protocol("opocnice")
    places = points_in(text)
    old = re.findall(r"^Starý +(\S+) +(\S+)", text, re.MULTILINE)
    known = {number: places[number] for number in ORIENTATIONS}
    known |= {n: tuple(map(float, place)) for n, place in zip(CHECKED, old) if with_checks}
    book = str(REFERENCE / "groma" / "opocnice_observations.csv")
    rows, log = logged("fieldbook", FIELD_BOOK=book, CONTROL=numbered(known), SCALE=1)
    found = misses(rows, places)
    assert len(found) == 29 - 3 * with_checks
    assert found["083002474001"] <= 0.005
    assert max(found.values()) <= 0.020
    odd = next((warning for warning in log.warnings if "but not with" in warning), "")
    assert re.findall(r"(\d+) \(", odd) == list(CHECKED * with_checks)


@pytest.mark.parametrize(
    ("name", "method", "known", "measures", "over", "more"),
    [
        (
            "construction",
            "constructionmeasures",
            "1 5",
            "1\n2 1.01\n3 0.99\n4 -2.01\n5 2.98",
            0,
            {},
        ),
        (
            "direction_intersection",
            "directionintersection",
            "4001 4002",
            "1 4001 4002 359.0334 4002 4001 100\n2 4001 4002 350 4002 4001 50",
            0,
            {},
        ),
        (
            "distance_intersection",
            "distanceintersection",
            "4001 4002",
            "1 4001 5 4002 3\n2 4001 5 4002 1.1",
            1,
            {"SIDE": "left"},
        ),
        (
            "orthogonal",
            "orthogonal",
            "4001 4002 4003",
            "4001 0 0\n4003 70.711 0\n4002 70.711 70.726\n2 0 -100",
            1,  # the decree's 30 m of an offset, which Groma does not test
            {},
        ),
    ],
)
def test_the_small_methods(name, method, known, measures, over, more):
    places = points_in(protocol(name))
    control = numbered({number: places[number] for number in known.split()})
    result = run(method, Log(), CONTROL=control, MEASURES=measures, SCALE=1, **more)
    found = misses(records(result["OUTPUT"]), places)
    assert found.keys() == places.keys() - set(known.split())
    assert max(found.values()) <= 0.00051
    assert result["OVER_LIMIT_COUNT"] == over


def test_the_results_in_a_geodimeter_file():
    _, log = logged(
        "fieldbook", FIELD_BOOK=str(REFERENCE / "fieldbooks" / "geodimeter_c.are"), SCALE=1
    )
    assert "for 101 points. Ours differ from them by at most 0.005 m" in log
    assert "Stations solved: 3 of 3" in log


def test_a_trimble_job_gives_no_false_point():
    control = numbered({"4001": (700000, 1050000), "4002": (700000, 1050037.289)})
    book = str(REFERENCE / "fieldbooks" / "trimble_excerpt.sdr")
    rows, log = logged("fieldbook", FIELD_BOOK=book, CONTROL=control, SCALE=1)
    assert sorted(row["point"] for row in rows) == ["4003", "4004", "4009", "4010", "4011"]
    assert "4011.3 is no pointing to 4011, but agrees with 4002" in log


def test_a_book_oriented_by_a_keyed_azimuth():
    book = str(REFERENCE / "fieldbooks" / "sdr20_azimuth.sdr")
    (row,), log = logged("fieldbook", FIELD_BOOK=book)
    assert (row["point"], row["y"], row["x"]) == (
        "9999",
        pytest.approx(0),
        pytest.approx(28.9497, abs=1e-4),
    )
    assert "Stations solved: 5 of 5" in log


def test_nikon_lines_with_a_star_are_named():
    _, log = logged("loadfieldbook", FIELD_BOOK=str(REFERENCE / "fieldbooks" / "nikon_dms.raw"))
    assert "Lines 20, 28: Marked with *" in log.warnings[0]
