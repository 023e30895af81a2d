from cmath import phase, rect
from math import tan

import numpy as np
import pytest

from plane_places import GON, ORIGIN, at, places
from qgis_support import every_output, records, refusal, run


@pytest.mark.parametrize("turn", [-1.9, -0.4, 0.7, 2.2])
@pytest.mark.parametrize("heading", [0.3, 2.0, 3.5, 5.9])
def test_four_methods_rebuild_the_points_and_the_arc_is_tangent(heading, turn):
    ahead, after = rect(1, heading), rect(1, heading + turn)
    ends = {"START": at(ORIGIN - 90 * ahead), "VERTEX": at(ORIGIN), "END": at(ORIGIN + 70 * after)}
    results = run("circularcurve", RADIUS=150, ARC="TEMPORARY_OUTPUT", **ends)
    rows, found, tangent = (
        records(results["OUTPUT"]),
        places(results["OUTPUT"]),
        150 * tan(abs(turn) / 2),
    )
    start, end = ORIGIN - tangent * ahead, ORIGIN + tangent * after
    centre = start + 150j * np.sign(turn) * ahead
    assert np.abs(np.abs(found - centre) - 150).max() < 1e-6
    assert np.abs(found[[0, -1]] - [start, end]).max() < 1e-6
    assert abs(((end - centre) / after).real) < 1e-6
    expected = [tangent, 150 * abs(turn), abs(ORIGIN - centre) - 150, abs(turn) / GON]
    assert [
        results[name]
        for name in ("TANGENT_LENGTH", "ARC_LENGTH", "EXTERNAL_DISTANCE", "CENTRAL_ANGLE")
    ] == pytest.approx(expected)
    assert [row["chainage"] for row in rows if row["point"].isdigit()] == pytest.approx(
        list(range(20, int(150 * abs(turn) - 0.01) + 1, 20))
    )
    moved = [start - ahead, start]
    for row, place in zip(rows[1:], found[1:]):
        moved.append(
            moved[-1]
            + rect(row["moved_distance"], phase(moved[-2] - moved[-1]) + row["moved_angle"] * GON)
        )
        rebuilt = [
            start + rect(row["polar_distance"], heading + row["polar_angle"] * GON),
            moved[-1],
            start + ahead * complex(row["tangent_along"], row["tangent_across"]),
            (start + end) / 2
            + (end - start) / abs(end - start) * complex(row["chord_along"], row["chord_across"]),
        ]
        assert np.abs(np.array(rebuilt) - place).max() < 1e-4
    arc = next(results["ARC"].getFeatures()).geometry()
    assert "CircularString" in arc.asWkt()
    assert arc.length() == pytest.approx(150 * abs(turn), abs=1e-4)
    others = {
        "curvefromstart": {**ends, "START": at(start)},
        "curvethroughpoints": {"START": at(start), "MIDDLE": at(complex(found[1])), "END": at(end)},
        "curvefromtangents": {
            "A": at(start - 50 * ahead),
            "B": at(start + 5 * ahead),
            "C": at(end),
            "D": at(end + 9 * after),
            "RADIUS": 150,
        },
    }
    for name, given in others.items():
        assert (
            np.abs(places(run(name, REPORT="TEMPORARY_OUTPUT", **given)["OUTPUT"]) - found).max()
            < 1e-4
        )


def test_points_in_another_crs_take_the_official_route():
    vertex = run(
        "curvefromstart", START="14,50 [EPSG:4258]", VERTEX="14,50.001 [EPSG:4326]", END=at(ORIGIN)
    )
    assert abs(places(vertex["OUTPUT"])[0] - (1048448.752 + 774041.354j)) < 0.01


@pytest.mark.parametrize(
    ("name", "given", "expected"),
    [
        ("circularcurve", {"END": at(ORIGIN + 50)}, "in one line"),
        ("circularcurve", {"END": at(ORIGIN - 50)}, "in one line"),
        ("circularcurve", {"RADIUS": 0}, "RADIUS (“Radius (m)”) must be positive"),
        ("circularcurve", {"INTERVAL": -1}, "(m)”) must be positive"),
        ("circularcurve", {"TRANSITION": 160}, "157.07 m each"),
        ("circularcurve", {"TRANSITION": -1}, "negative"),
        ("circularcurve", {"INTERVAL": 1e-5}, "the limit is 1000000"),
        ("curvethroughpoints", {"MIDDLE": at(ORIGIN), "END": at(ORIGIN + 7)}, "in one line"),
        (
            "curvefromtangents",
            dict(zip("ABCD", map(at, ORIGIN + np.array([0, 9, 20 + 5j, 30 + 5j], object)))),
            "parallel",
        ),
    ],
)
def test_an_impossible_curve_is_refused(name, given, expected):
    assert expected in refusal(
        name,
        **{
            "START": at(ORIGIN - 90),
            "VERTEX": at(ORIGIN),
            "END": at(ORIGIN + 50j),
            "RADIUS": 100,
            **given,
        },
    )


MANUAL = {
    "START": at(1042100 + 742700j),
    "VERTEX": at(1042000 + 742500j),
    "END": at(1042080 + 742300j),
    "RADIUS": 250,
}


def test_no_transition_gives_the_bare_arc():
    results = run("circularcurve", TRANSITION=0, **MANUAL)
    rows = {row["point"]: row for row in records(results["OUTPUT"])}
    assert records(run("circularcurve", **MANUAL)["OUTPUT"]) == list(rows.values())
    assert [rows[name][axis] for name in ("TK", "KK", "KT") for axis in "yx"] == pytest.approx(
        [742600.414, 1042050.207, 742499.000, 1042024.030, 742395.763, 1042041.695], abs=5e-4
    )
    assert list(rows["KT"])[-1] == "chord_across"


@pytest.mark.parametrize("second", [None, 35, 0])
def test_a_curve_with_transitions_is_set_out_from_both_ends(second):
    given = {"TRANSITION": 60, "END_TRANSITION": second, **every_output("circularcurve")}
    results = run("circularcurve", **given, **MANUAL)
    rows, found, vertex = records(results["OUTPUT"]), places(results["OUTPUT"]), 1042000 + 742500j
    main = [row for row in rows if not row["point"].isdigit()]
    assert " ".join(row["point"] for row in main) == "TP PK KK " + (
        "KT" if second == 0 else "KP PT"
    )
    assert (main[1]["chainage"], rows[-1]["chainage"]) == pytest.approx((60, results["ARC_LENGTH"]))
    assert main[3]["chainage"] - 60 == pytest.approx(results["CIRCLE_LENGTH"])
    ahead, back = vertex - found[0], vertex - found[-1]
    tangents = results["TANGENT_LENGTH"], results["END_TANGENT_LENGTH"]
    assert (abs(ahead), abs(back)) == pytest.approx(tangents)
    assert (phase(ahead), phase(back)) == pytest.approx((phase(-100 - 200j), phase(-80 + 200j)))
    moved = [found[0] - ahead, found[0]]
    for row, place in zip(rows[1:], found[1:]):
        behind = phase(moved[-2] - moved[-1])
        moved.append(moved[-1] + rect(row["moved_distance"], behind + row["moved_angle"] * GON))
        chord = found[-1] - found[0]
        rebuilt = [
            moved[-1],
            found[0] + rect(row["polar_distance"], phase(ahead) + row["polar_angle"] * GON),
            found[0] + ahead / abs(ahead) * complex(row["tangent_along"], row["tangent_across"]),
            found[0]
            + chord * (0.5 + complex(row["chord_along"], row["chord_across"]) / abs(chord)),
            found[-1] + rect(row["end_distance"], phase(back) + row["end_angle"] * GON),
            found[-1] + back / abs(back) * complex(row["end_along"], row["end_across"]),
        ]
        assert np.abs(np.array(rebuilt) - place).max() < 1e-5
    drawn = sum(feature.geometry().length() for feature in results["ARC"].getFeatures())
    assert drawn == pytest.approx(results["ARC_LENGTH"], abs=1e-4)
