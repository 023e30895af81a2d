"""Algorithms that read a job and add to it."""

import numpy as np
import pytest

from job_world import BOOK, CONTROL, Job
from krovak_toolbox.processing.jobs.undoing import undo_last_step
from qgis_support import NAMES, algorithm, numbered, refusal, run, values
from survey_world import by_number

A, AWAY = "7001 742500.00 1042000.00 230.00", "7001 742500.10 1042000.04 230.02"


def near(places, tolerance=1e-6):
    return {number: pytest.approx(place, abs=tolerance) for number, place in places.items()}


def test_a_job_gives_the_results_of_a_run_without_one_and_knows_their_origin(job):
    control = run("importpoints", INPUT=CONTROL)["OUTPUT"]
    alone = by_number(run("fieldbook", FIELD_BOOK=BOOK, CONTROL=control))
    assert by_number(job.results) == near(alone)
    assert job.places() == near(alone | by_number({"OUTPUT": control}))
    origins = {(r["origin"], r["method"], r["source"], r["step"]) for r in job.points().values()}
    assert origins == {
        ("given", "importpoints", "control.txt", 1),
        ("computed", "fieldbook", "field_book.zap", 2),
    }


def test_every_algorithm_with_known_points_takes_a_job():
    with_control = [name for name in NAMES if algorithm(name).parameterDefinition("CONTROL")]
    assert len(with_control) >= 10
    assert [name for name in with_control if not algorithm(name).parameterDefinition("JOB")] == []


def test_a_new_point_serves_the_next_step_also_by_its_full_number(job):
    job.run("lineintersection", MEASURES="100 4001 3 4002 4003")
    job.run("bearings", MEASURES="4001 100")
    assert values(job.results["OUTPUT"], "end") == ["100"]
    job.add("610372000120200 742500 1042000\n610372000120001 742500 1042001")
    job.run("bearings", MEASURES="200 1")
    assert "610372000120001" not in job.points()


def test_known_points_from_a_layer_join_the_job_and_replace_nothing(job):
    control = numbered(
        {"4001": (742567.05, 1041978.87), "N": (742500, 1042000), "M": (742000, 1e6)}
    )
    before = job.places()["4001"]
    job.run(
        "distanceintersection", CONTROL=control, MEASURES="100 4001 50 N 50", ON_DUPLICATE="replace"
    )
    points = job.points()
    assert (job.places()["4001"], points["N"]["origin"], "M" in points) == (before, "given", False)


@pytest.mark.parametrize(
    ("choice", "place", "word"),
    [
        (None, (742500.00, 1042000.00, 230.00), "kept"),
        ("replace", (742500.10, 1042000.04, 230.02), "replaced"),
        ("average", (742500.05, 1042000.02, 230.01), "averaged"),
    ],
)
def test_a_number_that_comes_again(empty, choice, place, word):
    empty.add(A)
    before = empty.state()
    warnings = empty.add("0" + AWAY, ON_DUPLICATE=choice)
    assert warnings == "" if choice else "stay as they were" in warnings
    assert list(empty.places().values()) == [pytest.approx(place, abs=1e-9)]
    assert sorted(empty.sql("SELECT y FROM determinations")) == [(742500.0,), (742500.1,)]
    assert all(text in empty.protocol() for text in ("742500.000", "0.108", word))
    undo_last_step(empty.path)
    assert empty.state() == before


def test_a_third_determination_weighs_a_third(empty):
    for text in (A, A.replace("742500.00", "742500.03"), A.replace("742500.00", "742500.12")):
        empty.add(text, ON_DUPLICATE="average")
    assert empty.places()["7001"][0] == pytest.approx(742500.05, abs=1e-9)


@pytest.mark.parametrize(
    ("y", "stored", "told"), [("742501", 742500.5, "exceeded"), ("742503", 742500, "not averaged")]
)
def test_a_far_namesake_is_named(empty, y, stored, told):
    empty.add(A)
    assert told in empty.add(A.replace("742500.00", y), ON_DUPLICATE="average")
    assert empty.places()["7001"][0] == stored


def test_the_same_list_twice_adds_nothing(job):
    before = job.state()
    assert job.run("importpoints", INPUT=CONTROL, ON_DUPLICATE="average") == ""
    assert job.state()["determinations"] == before["determinations"]


def test_a_small_method_may_give_a_number_again_but_not_one_that_it_uses(job):
    assert "exceeded" in job.run(
        "lineintersection", MEASURES="5 4001 3 4002 4003", ON_DUPLICATE="replace"
    )
    assert job.points()["5"]["method"] == "lineintersection"
    assert "is taken" in job.refusal("lineintersection", MEASURES="3 4001 3 4002 4003")


@pytest.mark.parametrize("choice", ["keep", "replace", "average"])
def test_a_second_book_measures_a_point_again(job, choice, tmp_path):
    rows = "4001;4002;395.6943;145.000\n4001;1;311.1461;53.600\n4001;20;10;10"
    (tmp_path / "b.txt").write_text("station;target;hz;horizontal\n" + rows)
    before = complex(*job.places()["1"][:2])
    job.run("fieldbook", FIELD_BOOK=str(tmp_path / "b.txt"), ON_DUPLICATE=choice)
    moved = abs(complex(*job.places()["1"][:2]) - before)
    assert moved == pytest.approx(
        {"keep": 0, "replace": 0.118, "average": 0.059}[choice], abs=0.003
    )
    assert "Orientation</th>" in job.protocol()
    assert "orientation 1:" not in job.protocol()


def test_the_same_book_again_is_solved_afresh_and_stored_once(job):
    first, before = by_number(job.results), job.state()
    assert "has this book already" in job.run("fieldbook", FIELD_BOOK=BOOK, ON_DUPLICATE="average")
    assert by_number(job.results) == near(first)
    assert job.state()["observations"] == before["observations"]


def test_a_change_names_the_steps_that_rest_on_it(job):
    job.run("lineintersection", MEASURES="100 4001 3 4002 4003")
    warning = job.add("4002 742425.55 1042010.51", ON_DUPLICATE="replace")
    assert warning.endswith("protocol: 2, 3")


def test_the_job_sets_the_limits_unless_the_run_does(tmp_path):
    job = Job.computed(tmp_path / "a.gpkg", ORIENTATION_LIMIT=0.0001)
    strict = job.results["OVER_LIMIT_COUNT"]
    job.run("fieldbook", ORIENTATION_LIMIT=0.08)
    assert (strict > 0, job.results["OVER_LIMIT_COUNT"]) == (True, 0)
    job.run("fieldbook", ORIENTATION_LIMIT=0.08, DISTANCE_LIMIT=0, DISTANCE_CONSTANT=1e-5)
    assert job.results["OVER_LIMIT_COUNT"] > 0
    assert "must be positive" in job.refusal("fieldbook", ORIENTATION_LIMIT=0)


def test_only_points_of_its_system_enter(empty, tmp_path):
    (tmp_path / "list.txt").write_text("1 1000.00 5000.00\n2 1010.00 5020.00")
    assert "The job is in S-JTSK" in empty.refusal("importpoints", INPUT=str(tmp_path / "list.txt"))
    local = Job.new(tmp_path / "local.gpkg", SYSTEM="local")
    local.run("importpoints", INPUT=str(tmp_path / "list.txt"))
    local.run("distanceintersection", MEASURES="3 1 20 2 10", SIDE="left")
    assert local.places()["3"][:2] == pytest.approx((1000, 5020))
    assert "The job is in local" in local.refusal("importpoints", INPUT=CONTROL)
    (tmp_path / "list.txt").write_text("1 50.10000001 14.40000001 300.5")
    assert "Convert coordinate list" in empty.refusal(
        "importpoints", INPUT=str(tmp_path / "list.txt")
    )


def test_a_list_that_names_no_system_is_in_that_of_a_slovak_job(tmp_path):
    job = Job.new(tmp_path / "a.gpkg", SYSTEM="JTSK03")
    job.add("1 418269.00 1228643.00")
    job.add("2 418269.00 1228643.00", CRS="EPSG:5514")
    places = job.places()
    assert (places["1"][:2], job.layer().crs().authid()) == ((418269, 1228643), "EPSG:8353")
    assert 0.01 < abs(complex(*places["2"][:2]) - complex(*places["1"][:2])) < 2


def test_without_known_points_or_a_job_the_remedy_is_named():
    assert "CONTROL (“Known points”)" in refusal("bearings", MEASURES="1 2")


@pytest.mark.parametrize("seed", range(3))
def test_any_steps_are_undone_one_by_one(job, seed):
    random, states = np.random.default_rng(seed), []
    for _ in range(8):
        states.append(job.state())
        choice = str(random.choice(["keep", "replace", "average"]))
        if random.random() < 0.35:
            job.run("fieldbook", SCALE=float(random.uniform(0.999, 1.001)), ON_DUPLICATE=choice)
        else:
            places, numbers = job.places(), random.choice(["1", "3", "6", "50", "51"], 3)
            rows = [(n, *places.get(n, (742500, 1042000))[:2]) for n in numbers]
            job.add(
                "\n".join(f"{n} {y + random.normal(0, 0.1):.3f} {x:.3f}" for n, y, x in rows),
                ON_DUPLICATE=choice,
            )
    for state in reversed(states):
        undo_last_step(job.path)
        assert job.state() == state
