from cmath import phase, rect
from math import pi, tan

import numpy as np
import pytest

from qgis_support import layer, numbered, point_layer, records, rectangle, refusal, run, values

ORIGIN, GON = 1_045_000 + 745_000j, pi / 200


def at(z):
    return f"{-z.imag!r},{-z.real!r} [EPSG:5514]"


def places(result):
    return np.array([complex(row["x"], row["y"]) for row in records(result)])


@pytest.mark.parametrize("seed", range(4))
def test_elements_fed_to_the_methods_return_the_points(seed, tmp_path):
    random = np.random.default_rng(seed)
    wanted, far = (
        ORIGIN + random.uniform(-200, 200, (20, 2)) @ [1, 1j],
        ORIGIN + rect(150, 1.6 * seed),
    )
    source = point_layer([(-z.imag, -z.real, 500) for z in wanted])
    control = numbered({"S": (ORIGIN.imag, ORIGIN.real, 500), "O": (far.imag, far.real, 500)})
    given = {
        "INPUT": source,
        "STATION": at(ORIGIN),
        "ORIENTATION": at(far),
        "REPORT": "TEMPORARY_OUTPUT",
    }
    polar = records(run("stakeout", **given)["OUTPUT"])
    assert polar[0]["distance"] > abs(wanted[0] - ORIGIN) * 1.00015
    rows = [f"S {row['point']} {row['direction']} {row['distance']}" for row in polar]
    (tmp_path / "book").write_text("\n".join(["station target hz horizontal", "S O 0 -", *rows]))
    assert (
        np.abs(
            places(run("fieldbook", FIELD_BOOK=str(tmp_path / "book"), CONTROL=control)["OUTPUT"])
            - wanted
        ).max()
        < 1e-4
    )
    rows = [
        f"{row['point']} {row['along']} {row['across']}"
        for row in records(run("stakeout", METHOD="orthogonal", **given)["OUTPUT"])
    ]
    assert (
        np.abs(
            places(
                run("orthogonal", CONTROL=control, MEASURES="\n".join(["S 0 0", "O 0 0", *rows]))[
                    "OUTPUT"
                ]
            )
            - wanted
        ).max()
        < 1e-4
    )


def test_vertices_and_the_textbooks_accuracy():
    squares = layer([rectangle(-745000, -1045100, 10, 10), rectangle(-744990, -1045100, 10, 10)])
    found = records(
        run(
            "stakeout",
            INPUT=squares,
            STATION=at(ORIGIN),
            ORIENTATION=at(ORIGIN + 9),
            DISTANCE_PPM=0,
        )["OUTPUT"]
    )
    assert [row["point"] for row in found] == ["1.1", "1.2", "1.3", "1.4", "2.1", "2.2"]
    assert found[0]["sigma"] == pytest.approx(0.0025, abs=5e-5)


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


POLYGON = "LINESTRING (-745000 -1045000, -745000 -1044800, -744700 -1044800, -744700 -1044500)"


def test_a_tangent_polygon():
    results = run(
        "alignment",
        INPUT=layer([POLYGON]),
        RADII="100 200",
        INTERVAL=100,
        CHAINAGE=1000,
        ARC="TEMPORARY_OUTPUT",
        REPORT="TEMPORARY_OUTPUT",
    )
    assert results["LENGTH"] == pytest.approx(200 + 150 * pi)
    assert sum(
        feature.geometry().length() for feature in results["ARC"].getFeatures()
    ) == pytest.approx(results["LENGTH"])
    assert " ".join(values(results["OUTPUT"], "point")) == "ZU TK1 KK1 1 KT1 TK2 2 3 KK2 4 KT2 5 KU"
    assert values(results["OUTPUT"], "chainage")[-2:] == pytest.approx([1600, 1200 + 150 * pi])
    message = refusal("alignment", INPUT=layer([POLYGON]), RADIUS=160)
    assert "VB1" in message or "VB2" in message
    assert "150.00 m" in message
    assert "VB2" in (message := refusal("alignment", INPUT=layer([POLYGON]), RADII="100 250"))
    assert "200.00 m" in message


@pytest.mark.parametrize(
    ("name", "given", "expected"),
    [
        ("circularcurve", {"END": at(ORIGIN + 50)}, "in one line"),
        ("circularcurve", {"END": at(ORIGIN - 50)}, "in one line"),
        ("circularcurve", {"RADIUS": 0}, "RADIUS must be positive"),
        ("circularcurve", {"INTERVAL": -1}, "INTERVAL must be positive"),
        ("circularcurve", {"INTERVAL": 1e-5}, "the limit is 1000000"),
        ("curvethroughpoints", {"MIDDLE": at(ORIGIN), "END": at(ORIGIN + 7)}, "in one line"),
        (
            "curvefromtangents",
            dict(zip("ABCD", map(at, ORIGIN + np.array([0, 9, 20 + 5j, 30 + 5j], object)))),
            "parallel",
        ),
    ],
)
def test_refusals(name, given, expected):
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


def test_a_line_through_an_obstacle():
    results = run("linethroughobstacle", MEASURES="P - 30\n2 300 40\nK", REPORT="TEMPORARY_OUTPUT")
    angle = np.arctan2(40, 30) / GON
    assert [results[name] for name in ("LENGTH", "START_ANGLE", "END_ANGLE")] == pytest.approx(
        [50, angle, 300 + angle]
    )
    closed = run(
        "linethroughobstacle",
        MEASURES="P 300.01 30\n2 300.01 40\nK 300.01 30\n4 300.01 40",
        END="K",
    )
    assert closed["LENGTH"] == pytest.approx(50)
    prolonged = run("linethroughobstacle", MEASURES="1 100 10\n2 300 25\n3 300 18\n4", PROLONG=True)
    assert (prolonged["LENGTH"], prolonged["END_ANGLE"]) == pytest.approx((25, 100))
    assert "never comes back" in refusal(
        "linethroughobstacle", MEASURES="1 100 10\n2 300 25\n3", PROLONG=True
    )
