import re
from cmath import phase
from math import atan2, hypot, pi

import numpy as np
import pytest

from qgis_support import Log, numbered, records, refusal, run, values
from support import REFERENCE, needs_shared

BOOKS = REFERENCE / "fieldbooks"
ORIGIN = 1_045_000 + 745_000j
TO_GON = 200 / pi


def by_number(result):
    return {row["point"]: (row["y"], row["x"], row["h"]) for row in records(result["OUTPUT"])}


def control_of(name):
    return run("importpoints", INPUT=str(BOOKS / name))["OUTPUT"]


@pytest.fixture
def book(tmp_path):
    def save(text):
        (tmp_path / "book").write_text(text, encoding="utf-8")
        return str(tmp_path / "book")

    return save


@needs_shared
def test_pastviny_as_groma_has_it(tmp_path):
    log, report = Log(), tmp_path / "r.html"
    given = {
        "FIELD_BOOK": str(BOOKS / "pastviny.zap"),
        "CONTROL": control_of("pastviny_control.txt"),
    }
    results = run("fieldbook", log, REPORT=str(report), SIGHTS="TEMPORARY_OUTPUT", **given)
    groma = {
        "1": (591366.171, 1062161.511),
        "2": (591359.459, 1062164.863),
        "3": (591354.073, 1062154.110),
        "4": (591360.804, 1062150.756),
    }
    assert {n: place[:2] for n, place in by_number(results).items()} == {
        n: pytest.approx(place, abs=0.001) for n, place in groma.items()
    }
    html = report.read_text(encoding="utf-8")
    assert list(map(float, re.findall(r"shift \(gon\)</th><td>([\d.]+)<", html))) == pytest.approx(
        [128.9942, 243.0302], abs=0.0001
    )
    assert "0.0143, 0.0101" in html
    assert "suspect: 4001 → 2, 4003 → 4" in log
    assert (results["SIGHTS"].featureCount(), results["OVER_LIMIT_COUNT"]) == (9, 0)
    table = run("loadfieldbook", FIELD_BOOK=given["FIELD_BOOK"])["OUTPUT"]
    again = run("fieldbook", OBSERVATIONS=table, CONTROL=given["CONTROL"])
    assert by_number(again) == {
        n: pytest.approx(place, abs=1e-6) for n, place in by_number(results).items()
    }


@needs_shared
def test_training_within_its_rounding():
    found = by_number(
        run(
            "fieldbook",
            FIELD_BOOK=str(BOOKS / "training.zap"),
            CONTROL=control_of("training_control.txt"),
        )
    )
    expected = by_number({"OUTPUT": control_of("training_results.txt")})
    assert len(found) == 55
    for number, place in found.items():
        assert place == pytest.approx(expected[number], abs=0.0051), number


SIGHTS = [
    ("4010", 31.878, 0.001, 280.10699, 100.8413),
    ("4011", 27.597, 1.537, 37.3632, 98.4066),
    ("1", 3.72, 1.537, 53.7379, 98.951),
    ("3", 18.919, 1.537, 187.7328, 105.815),
]
MAPA2 = "1 4101 1.000\n{}\n{}\n-1\n{}\n{}\n/\n-2".format(
    *("{} 2 {} {} {} {} M".format(*s) for s in SIGHTS)
)
GEODIMETER = "50=OHROB\n2=4101\n3=1.000\n" + "".join(
    "5={0}\n7={3}\n8={4}\n9={1}\n6={2}\n4=M\n".format(*s) for s in SIGHTS
)


@pytest.mark.parametrize("text", [MAPA2, GEODIMETER])
@pytest.mark.parametrize("prefix", ["", "07300638"])
def test_the_textbooks_free_station(book, text, prefix):
    control = numbered(
        {
            f"{prefix}4010": (745786.330, 1058153.956, 341.246),
            f"{prefix}4011": (745831.939, 1058186.738, 340.815),
        }
    )
    found = by_number(run("fieldbook", FIELD_BOOK=book(text), CONTROL=control))
    assert found["4101"] == pytest.approx((745816.663, 1058163.761, 340.665), abs=0.001)
    assert found["1"][:2] + found["3"][:2] == pytest.approx(
        (745819.44, 1058166.23, 745820.27, 1058145.27), abs=0.006
    )


class World:
    """True points, and what an instrument with a turned circle would read."""

    def __init__(self, seed, names):
        self.random = np.random.default_rng(seed)
        ring = np.exp(2j * pi * (np.arange(len(names)) / len(names) + self.random.random()))
        self.z = dict(
            zip(names, (ORIGIN + ring * self.random.uniform(60, 120, len(names))).tolist())
        )
        self.h = dict(zip(names, self.random.uniform(300, 310, len(names)).tolist()))

    def control(self, names):
        return numbered(
            {name: (self.z[name].imag, self.z[name].real, self.h[name]) for name in names}
        )

    def rows(self, station, targets, distances=True, blunder=0):
        zero, rows = phase(self.z[targets[0]] - self.z[station]) + self.random.normal(0, 1e-5), []
        for target in targets:
            ray, rise = (
                self.z[target] - self.z[station],
                self.h[target] + 1.3 - self.h[station] - 1.5,
            )
            hz, zenith = (
                (phase(ray) - zero) * TO_GON + blunder * (target == targets[-1]),
                atan2(abs(ray), rise) * TO_GON,
            )
            slope = hypot(abs(ray), rise) if distances else ""
            for face in ((hz + 0.003, zenith + 0.002), (hz + 199.997, 400.002 - zenith)):
                rows.append(f"{station};1.5;{target};{face[0] % 400:.9f};{face[1]:.9f};{slope};1.3")
        return "\n".join(rows)

    def book(self, *setups):
        return "\n".join(["station;inst_h;target;hz;zenith;slope;target_h", *setups])

    def check(self, result, names, heights=True):
        found = by_number(result)
        assert set(found) == set(names)
        for name in names:
            assert found[name][:2] == pytest.approx(
                (self.z[name].imag, self.z[name].real), abs=1e-5
            )
            assert found[name][2] == (pytest.approx(self.h[name], abs=1e-4) if heights else None)


@pytest.mark.parametrize("seed", range(12))
def test_a_book_in_any_order_gives_its_points_back(seed, book):
    world = World(seed, "ApBqCrstuv")
    world.z["r"] = ORIGIN
    setups = [
        world.rows("A", "Bpt"),
        world.rows("p", "Aqt"),
        world.rows("r", "ABC", distances=False),
        world.rows("s", "Cqt"),
        world.rows("B", "Av", distances=False),
        world.rows("C", "Av", distances=False),
    ]
    world.random.shuffle(setups)
    world.check(
        run(
            "fieldbook", FIELD_BOOK=book(world.book(*setups)), CONTROL=world.control("ABC"), SCALE=1
        ),
        "pqrstv",
    )


def test_faults_are_reported_and_the_rest_is_computed(book, tmp_path):
    world, log = World(1, "ABCDpqrs"), Log()
    text = world.book(
        world.rows("A", "pBCD", blunder=0.5),
        world.rows("q", "Ar"),
        world.rows("B", "A"),
        "B;1.5;p;10;100;5;1.3",
    )
    results = run(
        "fieldbook",
        log,
        FIELD_BOOK=book(text),
        CONTROL=world.control("ABCD"),
        SCALE=1,
        REPORT=str(tmp_path / "r.html"),
    )
    assert values(results["OUTPUT"], "point") == ["p", "p"]
    for expected in (
        "Station q (line 10) cannot be solved",
        "Station A, orientation D: direction",
        "not averaged",
    ):
        assert expected in log
        assert (tmp_path / "r.html").read_text(encoding="utf-8").index(expected) < (
            tmp_path / "r.html"
        ).read_text(encoding="utf-8").index("Given points")
    twice = world.control("ABCD")
    twice.dataProvider().changeAttributeValues({2: {0: "A"}})
    assert "two different points with the number A" in refusal(
        "fieldbook", FIELD_BOOK=book(text), CONTROL=twice
    )


def test_offsets_and_three_determinations(book):
    control = numbered({"A": (745000, 1045000), "B": (745000, 1045100)})
    setups = "".join(
        f"1 A 1.5\nB 0 1.5 0.0 100.0\n-1\n1 {d} 1.5 100.0 100.0 1.0 2.0\n/\n"
        for d in (10.0, 10.03, 10.06)
    )
    assert by_number(run("fieldbook", FIELD_BOOK=book(setups), CONTROL=control, SCALE=1))["1"][
        :2
    ] == pytest.approx((745011.03, 1044998), abs=1e-6)


@pytest.mark.parametrize("seed", range(4))
@pytest.mark.parametrize(
    ("first", "last", "kind"),
    [
        ("Op", "Pr", "two orientations"),
        ("Op", "r", "one orientation"),
        ("p", "Pr", "one orientation"),
        ("p", "r", "no orientation"),
        ("Op", "", "open"),
        ("Opr", "loop", "closed"),
    ],
)
def test_traverses(seed, first, last, kind, book):
    world, log, end = World(seed, "OApqrBP"), Log(), "A" if last == "loop" else "B"
    setups = [
        world.rows("A", first),
        world.rows("p", "Aq"),
        world.rows("q", "pr"),
        world.rows("r", "q" + end),
    ]
    setups += [world.rows("B", last)] if last not in ("", "loop") else []
    options = {
        "CONTROL": world.control("OAP" if kind == "open" else "OABP"),
        "SCALE": 1,
        "REPORT": "TEMPORARY_OUTPUT",
    }
    results = run("traverse", log, FIELD_BOOK=book(world.book(*setups)), **options)
    world.check(results, "pqrB" if kind == "open" else "pqr")
    assert f"{kind}." in log


def test_closures_are_shared_as_in_the_textbook(book):
    control = numbered(
        {
            "O": (745000, 1044900),
            "A": (745000, 1045000),
            "B": (745300.04, 1045100),
            "P": (745400.04, 1045100),
        }
    )
    rows = [
        "A O 0 -",
        "A p 300 100",
        "p A 0 100",
        "p q 100 100",
        "q p 0 100",
        "q B 300 200",
        "B q 0 200",
        "B P {} -",
    ]
    text = "\n".join(["station target hz horizontal", *rows])
    results = run(
        "traverse", FIELD_BOOK=book(text.format(200)), CONTROL=control, SCALE=1, DETAILS=False
    )
    assert values(results["OUTPUT"], "y") == pytest.approx([745100 + 0.04 / 3] * 2, abs=1e-6)
    assert results["POSITION_CLOSURE"] == pytest.approx(0.04, abs=1e-6)
    results = run(
        "traverse", FIELD_BOOK=book(text.format(200.4)), CONTROL=control, SCALE=1, DETAILS=False
    )
    assert (results["ANGLE_CLOSURE"], results["OVER_LIMIT_COUNT"]) == (pytest.approx(-0.4), 2)


def test_the_textbooks_distance_intersection():
    control = numbered({"1": (751159.61, 1084370.91), "2": (751175.36, 1085884.43)})
    found = by_number(
        run("distanceintersection", CONTROL=control, MEASURES="3 2 1329.53 1 1516.04", SCALE=1)
    )
    assert found["3"][:2] == pytest.approx((749973.74, 1085315.42), abs=0.005)


@pytest.mark.parametrize("seed", range(12))
def test_the_small_methods_give_their_points_back(seed):
    world = World(seed, "ABCDn")
    a, b, c, d, _ = world.z.values()
    n = world.z["n"] = (
        a + (c - a) * ((b - a) * (d - b).conjugate()).imag / ((c - a) * (d - b).conjugate()).imag
    )

    def check(name, measures, **more):
        world.check(
            run(
                name,
                CONTROL=world.control("ABCD"),
                MEASURES=measures,
                REPORT="TEMPORARY_OUTPUT",
                **more,
            ),
            "n",
            False,
        )

    def angle(station, orientation):
        return phase((n - station) / (orientation - station)) * TO_GON % 400

    check("lineintersection", "n A C B D")
    check(
        "distanceintersection",
        f"n A {abs(n - a)} B {abs(n - b)}",
        SCALE=1,
        SIDE="right" if angle(a, b) < 200 else "left",
    )
    check("directionintersection", f"n A D {angle(a, d)} B A {angle(b, a)}")
    check(
        "resection",
        "n "
        + " ".join(
            f"{k} {(phase(world.z[k] - n) * TO_GON + 77 * seed) % 400}"
            for k in "ABCD"[: 3 + seed % 2]
        ),
    )
    free = {k: (z - ORIGIN) * np.exp(1j * seed) for k, z in world.z.items()}
    check("orthogonal", "\n".join(f"{k} {free[k].real} {free[k].imag}" for k in "AnBC"), SCALE=1)
    fixed = (n - a) / (b - a) * abs(b - a)
    check("orthogonal", f"A 0 0\nB 0 0\nn {fixed.real} {fixed.imag}", SCALE=1)
    corner = (c - a) / (b - a) * abs(b - a)
    n = world.z["n"] = a + corner.real * (b - a) / abs(b - a)
    check("perpendicularfoot", "n A B C")
    check(
        "constructionmeasures",
        f"A\nn {abs(corner.real)}\nC {corner.imag * np.sign(corner.real)}",
        SCALE=1,
    )
    line = records(run("bearings", CONTROL=world.control("AB"), MEASURES="A B")["OUTPUT"])[0]
    assert (line["bearing"], line["distance"]) == pytest.approx(
        (phase(b - a) * TO_GON % 400, abs(b - a))
    )


@pytest.mark.parametrize(
    ("name", "measures", "expected"),
    [
        ("distanceintersection", "n A 10 B 10", "round A and 9.99"),
        ("lineintersection", "n A B D C", "through A and D are parallel"),
        ("directionintersection", "n A B 100 B A 280", "behind"),
        ("resection", "n A 0 B 50 C 100", "danger circle through A, B, C"),
        ("resection", "n A 0 B 50 C", "It should be"),
        ("perpendicularfoot", "n A A B", "coincide"),
        ("perpendicularfoot", "A A B C", "is taken"),
        ("orthogonal", "A 0 0\nn 1 1", "two known points"),
        ("constructionmeasures", "A\nn 5\nE 5", "no point E"),
    ],
)
def test_refusals_name_the_points(name, measures, expected):
    square = numbered(
        {
            "A": (745000, 1045000),
            "B": (745000, 1045100),
            "C": (745100, 1045100),
            "D": (745100, 1045000),
        }
    )
    assert expected in refusal(name, CONTROL=square, MEASURES=measures)


def test_a_poor_intersection_angle_is_a_warning():
    log = Log()
    run(
        "distanceintersection",
        log,
        CONTROL=numbered({"A": (745000, 1045000), "B": (745000, 1045010)}),
        MEASURES="n A 50 B 50",
    )
    assert "Point n: intersection angle: 12.7" in log
