import pytest

from qgis_support import Log, numbered, run, values
from survey_world import HEAD, World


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
def test_every_kind_of_traverse_gives_its_points_back(seed, first, last, kind, book):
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


@pytest.mark.parametrize(
    ("again", "warning"),
    [("2 50.0 1.5 1.0 300.0", "1: repeated angle"), ("4001 50.0 2.5 0.0 100.0", "height")],
)
def test_a_traverse_compares_what_it_averages(computed, again, warning):
    first = f"{HEAD}1 50.0 1.5 100.0 100.0\n/\n"
    second = f"1 1 1.5\n4001 50.0 1.5 0.0 100.0\n-1\n2 50.0 1.5 200.0 100.0\n{again}\n/"
    assert warning in computed(first + second, "traverse", ROUTE="4001,1,2", DETAILS=False)[1]


def test_details_are_computed_along_a_traverse_without_orientations(computed):
    first = "1 4001 1.5\n-1\n1 50.0 1.5 0.0\n7 10.0 1.5 300.0\n/\n"
    second = "1 1 1.5\n4001 50.0 1.5 0.0\n-1\n4002 50.0 1.5 200.0\n/"
    places, _ = computed(first + second, "traverse", DETAILS=True)
    assert places["7"][:2] == pytest.approx((0, 10))
