import re

import pytest

from qgis_support import Log, numbered, refusal, run, values
from support import REFERENCE, needs_shared
from survey_world import ORIGIN, World, by_number

BOOKS = REFERENCE / "fieldbooks"


def control_of(name):
    return run("importpoints", INPUT=str(BOOKS / name))["OUTPUT"]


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
    assert "0.0143; 0.0101" in html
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


def test_offsets_apply_and_three_determinations_are_averaged(book):
    control = numbered({"A": (745000, 1045000), "B": (745000, 1045100)})
    setups = "".join(
        f"1 A 1.5\nB 0 1.5 0.0 100.0\n-1\n1 {d} 1.5 100.0 100.0 1.0 2.0\n/\n"
        for d in (10.0, 10.03, 10.06)
    )
    assert by_number(run("fieldbook", FIELD_BOOK=book(setups), CONTROL=control, SCALE=1))["1"][
        :2
    ] == pytest.approx((745011.03, 1044998), abs=1e-6)
