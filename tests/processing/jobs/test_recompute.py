"""A job follows its corrections."""

import random
from pathlib import Path

import pytest

from days_work import TRUTH, calculate, days_job, editor, near, right_book, right_job
from faults import fault
from job_world import CONTROL, Job
from krovak_toolbox.core.errors import KrovakError
from krovak_toolbox.processing.jobs import point_table, records
from krovak_toolbox.processing.jobs.access import reading
from krovak_toolbox.processing.jobs.undoing import redo_step, step_to_redo, undo_last_step
from qgis_support import Log, layer, refusal, run


def doubts(job):
    return job.run("jobprotocol", OUTPUT=str(job.path.with_name("protocol.html")))


def live_methods(job):
    with reading(job.path) as tables:
        return [step.facts.method for step in records.steps_of(tables) if not step.replaced_by]


def test_the_days_job_is_put_right_and_that_is_one_step_to_undo(tmp_path):
    job = days_job(tmp_path / "job.gpkg")
    calculate(job, "lineintersection", "9", "1", "6", "2", "3")
    with reading(job.path) as tables:
        assert point_table.next_free_number(tables, records.details_of(tables).numbering) == "10"
    job.correct(9, target_h=2.0)
    job.run("importpoints", INPUT=fault("cz_control_right.txt"), ON_DUPLICATE="replace")
    job.run("levelling", INPUT=fault("cz_levelling.txt"))
    wrong, report = job.state(), tmp_path / "report.html"
    job.run("recomputejob", REPORT=str(report))
    assert job.results["RECOMPUTED_COUNT"] == 3
    assert all(
        text in report.read_text(encoding="utf-8") for text in ("dH (m)", "The largest move")
    )
    right = right_job(tmp_path)
    calculate(right, "lineintersection", "9", "1", "6", "2", "3")
    assert job.places() == near(right.places())
    assert {n: job.places()[n] for n in TRUTH} == near(TRUTH, 0.004)
    assert "changed since" not in doubts(job)
    mended = job.state()
    job.run("recomputejob")
    assert (job.results["RECOMPUTED_COUNT"], job.state()) == (0, mended)
    undo_last_step(job.path)
    assert job.state() == wrong
    with reading(job.path) as tables:
        assert step_to_redo(tables).endswith("Recomputation of the job")
    redo_step(job.path)
    assert job.state() == mended


def test_a_wrong_target_height_is_red_and_gives_no_mean(tmp_path):
    job = days_job(tmp_path / "job.gpkg", "cz_control_right.txt")
    assert 9 in job.red_lines()
    assert job.places()["4101"][2] is None
    assert job.places()["4"][2] == pytest.approx(TRUTH["4"][2], abs=0.04)
    assert doubts(job)


def test_details_stand_on_the_station_as_it_is_listed(tmp_path):
    places = days_job(tmp_path / "job.gpkg").places()
    for number in "456":
        ray, true = (complex(*at[number][:2]) - complex(*at["4101"][:2]) for at in (places, TRUTH))
        assert abs(ray) == pytest.approx(abs(true), abs=0.002)
        assert abs(complex(*places[number][:2]) - complex(*TRUTH[number][:2])) < 0.08


def test_a_cancelled_recomputation_leaves_the_job_as_it_was(tmp_path):
    job = days_job(tmp_path / "job.gpkg")
    job.run("importpoints", INPUT=fault("cz_control_right.txt"), ON_DUPLICATE="replace")
    before, log = job.state(), Log(cancel_at=60)
    run("recomputejob", log, JOB=str(job.path))
    assert ("Computed again" in log, "Cancelled" in log, job.state()) == (True, True, before)


def test_a_report_that_cannot_be_written_leaves_the_job_as_it_was(job):
    editor(job).set_value("4001", "y", 742567.05)
    before = job.state()
    refusal("recomputejob", JOB=str(job.path), REPORT=str(job.path))
    assert job.state() == before


def test_a_step_whose_point_is_gone_is_named_and_the_rest_goes_on(job):
    job.run("distanceintersection", MEASURES="100 1 30 2 30")
    job.run("lineintersection", MEASURES="101 4001 3 4002 4003")
    before = job.places()
    editor(job).delete(["1"])
    editor(job).set_value("4001", "y", 742567.05)
    assert "Intersection from distances could not be computed again" in job.run("recomputejob")
    assert (job.results["RECOMPUTED_COUNT"], job.results["FAILURE_COUNT"]) == (2, 1)
    places = job.places()
    assert ("1" in places, places["100"], places["101"] != before["101"]) == (
        False,
        before["100"],
        True,
    )


def test_a_waiting_book_is_computed(empty):
    empty.run("loadfieldbook", FIELD_BOOK=fault("cz_day2.zap"))
    empty.run("loadfieldbook", FIELD_BOOK=fault("cz_day1.zap"))
    empty.run("importgnss", INPUT=fault("cz_rover.csv"))
    empty.run("importpoints", INPUT=fault("cz_control_right.txt"))
    empty.run("recomputejob")
    assert (empty.results["FAILURE_COUNT"], set(empty.points())) == (0, set(TRUTH))


RUNS = {
    "traverse": {"ROUTE": "4001 1", "ORIENTATIONS": "4002"},
    "adjustnetwork": {},
    "orthogonal": {"MEASURES": "4001 0 0\n4002 0 0\n100 10 2"},
    "resection": {"MEASURES": "100 4001 0 4002 170 4003 300"},
    "bearings": {"MEASURES": "4001 1"},
    "stakeout": {"NUMBERS": "1 2", "STATION": "-742560,-1041970 [EPSG:5514]", "BY_NUMBER": "4001"},
    "parcelsfrompoints": {"PARCELS": "5: 1 2 3"},
    "checkdistances": {"DISTANCES": "1 2 33.3"},
}


@pytest.mark.parametrize("name", RUNS)
def test_each_kind_of_step_runs_again_as_it_would_afresh(job, name, tmp_path):
    job.run(name, **RUNS[name])
    job.add("4001 742567.02 1041978.86 228.43", ON_DUPLICATE="replace")
    job.run("recomputejob")
    assert job.results["FAILURE_COUNT"] == 0
    assert "changed since" not in doubts(job)
    afresh = Job.new(tmp_path / "afresh.gpkg", CADASTRAL_AREA="610372", RECORD="12")
    afresh.add("4001 742567.02 1041978.86 228.43")
    afresh.run("importpoints", INPUT=CONTROL)
    afresh.run("fieldbook", FIELD_BOOK=CONTROL.replace("control.txt", "field_book.zap"))
    afresh.run(name, **RUNS[name])
    assert job.places() == near(afresh.places(), 1e-6)
    assert live_methods(job).count(name) == 1


def test_a_file_of_measures_is_kept_in_the_job(job, tmp_path):
    (tmp_path / "tape.txt").write_text("100 1 30 2 30")
    job.run("distanceintersection", MEASURES_FILE=str(tmp_path / "tape.txt"), SIDE="left")
    (tmp_path / "tape.txt").unlink()
    y, x, _ = job.places()["100"]
    for number in "12":
        editor(job).set_value(number, "y", job.places()[number][0] + 0.5)
    job.run("recomputejob")
    assert job.places()["100"][:2] == pytest.approx((y + 0.5, x), abs=1e-4)


def test_a_method_run_again_replaces_its_points_and_its_protocol(job):
    job.run("orthogonal", MEASURES="4001 0 0\n4002 0 0\n100 10 2")
    first = job.places()["100"]
    assert "exceeded" not in job.run("orthogonal", MEASURES="4001 0 0\n4002 0 0\n100 12 2\n101 5 1")
    assert abs(complex(*job.places()["100"][:2]) - complex(*first[:2])) == pytest.approx(
        2, abs=0.001
    )
    assert live_methods(job).count("orthogonal") == 1
    assert "exceeded" in job.run("orthogonal", MEASURES="4001 0 0\n4003 0 0\n100 12 2")
    assert live_methods(job).count("orthogonal") == 2


def test_a_plan_run_again_replaces_the_earlier_one(empty):
    given = {"PARCELS": fault("parcels.geojson"), "RECORD": "12"}
    empty.run("geometricplan", LINES=fault("line_first.geojson"), **given)
    first = empty.places()
    empty.run("geometricplan", LINES=fault("line_moved.geojson"), **given)
    assert (set(empty.places()), live_methods(empty)) == (set(first), ["geometricplan"])
    assert empty.places() != first
    undo_last_step(empty.path)
    assert empty.places() == first


def test_a_plan_follows_its_corrected_point_and_keeps_its_numbers(tmp_path):
    job = Job.new(tmp_path / "job.gpkg", CADASTRAL_AREA="610372", RECORD="12")
    square = (
        "POLYGON ((-742000 -1042000, -741960 -1042000, -741960 -1041960, "
        "-742000 -1041960, -742000 -1042000))"
    )
    parcels = layer([square], parcel=["5"], registered=[1600], quality=[3])
    lines = layer(["LINESTRING (-741980 -1042000, -741980 -1041980, -741980 -1041960)"])
    job.add("1 741980.00 1041980.00")
    job.run("geometricplan", PARCELS=parcels, LINES=lines)
    before = job.places()
    assert job.points()["1"]["origin"] == "computed"
    job.add("50 742100.00 1042100.00")
    editor(job).set_value("1", "y", 741981.0)
    assert "Geometric plan" in doubts(job)
    job.run("recomputejob")
    assert (job.results["RECOMPUTED_COUNT"], "changed since" in doubts(job)) == (1, False)
    assert job.places() == before | {"1": (741981, 1041980, None), "50": (742100, 1042100, None)}
    assert all(f">{area}<" in job.protocol() for area in ("780", "820"))


def test_a_number_typed_over_in_the_table_stays_when_the_book_is_recomputed(job):
    job.run("lineintersection", MEASURES="100 4001 3 4002 4003")
    places = job.places()
    job.sql(
        "UPDATE points SET point = CASE point WHEN '3' THEN '33' WHEN '1' THEN '2' ELSE '1' END "
        "WHERE point IN ('1', '2', '3')"
    )
    job.run("fieldbook")
    renamed = {{"3": "33", "1": "2", "2": "1"}.get(n, n): place for n, place in places.items()}
    assert (job.places(), doubts(job)) == (near(renamed, 1e-6), "")
    undo_last_step(job.path)
    assert job.places() == near(renamed, 1e-6)


def test_a_range_is_renumbered_with_its_gaps(job):
    editor(job).delete(["2"])
    places = job.places()
    job.run("renumberpoints", NUMBERS="1..4 = 101\n4101 = 2")
    job.run("fieldbook", SCALE=1.0001)
    job.run("fieldbook")
    new = {"1": "101", "3": "103", "4": "104", "4101": "2"}
    assert job.places() == near({new.get(n, n): place for n, place in places.items()}, 1e-6)


@pytest.mark.parametrize(
    ("numbers", "cause"),
    [
        ("1 = 2", "would belong to two points: 2"),
        ("1 = 000120002", "would belong to two points"),
        ("1 = 50\n2 = 50", "would belong to two points: 50"),
        ("1 = 50\n1..2 = 60", "renumbered twice: 1"),
        ("77 = 78", "line 1: The job has no point 77"),
        ("1 50", "line 1: Write the old number"),
        ("1..3 = A", "must end in digits"),
        ("1..3 = 11..12", "differ in length"),
    ],
)
def test_a_bad_renumbering_changes_nothing(job, numbers, cause):
    assert cause in job.refusal("renumberpoints", NUMBERS=numbers)


def test_every_edit_is_in_the_protocol_outlives_recomputing_and_is_undone_and_redone(job):
    edit, states = editor(job), [job.state()]
    for action, *given in (
        (edit.set_value, "1", "note", "branka"),
        (edit.set_value, "1", "quality", 4),
        (edit.set_value, "2", "h", 230.5),
        (edit.set_value, "3", "x", 1041985.0),
        (edit.set_value, "4", "point", "44"),
        (edit.mark, ["5"], "given"),
        (edit.delete, ["6"]),
    ):
        action(*given)
        states.append(job.state())
    assert all(text in job.protocol() for text in ("branka", "230.500", "1041985.000", "Deleted"))
    for state in reversed(states[:-1]):
        undo_last_step(job.path)
        assert job.state() == state
    for state in states[1:]:
        redo_step(job.path)
        assert job.state() == state
    with pytest.raises(KrovakError, match="no undone step"):
        redo_step(job.path)
    before = job.points()
    job.run("fieldbook", SCALE=1.001)
    points = job.points()
    assert (points["1"]["note"], points["1"]["quality"], points["2"]["h"]) == ("branka", 4, 230.5)
    assert (points["3"]["x"], points["5"]["origin"], points.keys()) == (
        1041985,
        "given",
        before.keys(),
    )
    assert all(points[number]["y"] != before[number]["y"] for number in ("1", "2", "44", "5"))


def test_a_new_step_ends_what_could_be_redone(job):
    undo_last_step(job.path)
    job.add("9 742500 1042100")
    with reading(job.path) as tables:
        assert step_to_redo(tables) == ""


def built(path, folder, control, target_height, is_levelled):
    (folder / "control.txt").write_text("503 {:.3f} {:.3f} {:.3f}".format(*control))
    book = folder / "cz_day1.zap"
    right_book(folder)
    book.write_text(book.read_text().replace("52.782  1.50", f"52.782  {target_height:.2f}"))
    job = days_job(path, str(folder / "control.txt"), str(book), is_levelled)
    calculate(job, "lineintersection", "9", "1", "6", "2", "3")
    job.run("distanceintersection", MEASURES="10 9 60 7 70")
    calculate(job, "polar", "11", "10", "4001", "", "50", "12.5")
    return job


@pytest.mark.parametrize("seed", range(4))
def test_after_random_changes_it_equals_a_job_built_afresh_and_undo_restores_each_state(
    tmp_path, seed
):
    chance, control, target_height, is_levelled = random.Random(seed), [*TRUTH["503"]], 1.5, False
    job = built(tmp_path / "job.gpkg", tmp_path, control, target_height, is_levelled)
    numbers, free, states = {n: n for n in job.points()}, iter(range(601, 700)), []
    kinds = ["type", "replace", "correct", "renumber", "swap", "level", "recompute"]
    for kind in chance.sample(kinds * 2, 10):
        before = job.state()
        if kind == "type":
            axis = chance.randrange(3)
            control[axis] = round(control[axis] + chance.uniform(0.01, 0.05), 3)
            editor(job).set_value(numbers["503"], "yxh"[axis], control[axis])
        elif kind == "replace":
            control = [round(value + chance.uniform(-0.05, 0.05), 3) for value in control]
            job.add(
                "{} {:.3f} {:.3f} {:.3f}".format(numbers["503"], *control), ON_DUPLICATE="replace"
            )
        elif kind == "correct":
            target_height = round(chance.uniform(1, 2), 2)
            job.correct(6, target_h=target_height)
        elif kind == "renumber":
            old = chance.choice([n for n in numbers if n not in ("4001", "4002", "4003")])
            job.run("renumberpoints", NUMBERS=f"{numbers[old]} = {(new := str(next(free)))}")
            numbers[old] = new
        elif kind == "swap":
            first, second = chance.sample(["1", "2", "3", "7", "9", "10", "4101"], 2)
            numbers[first], numbers[second] = numbers[second], numbers[first]
            editor(job).renumber(
                [(numbers[first], numbers[second]), (numbers[second], numbers[first])]
            )
        elif kind == "level":
            job.run("levelling", INPUT=fault("cz_levelling.txt"))
            is_levelled = True
        else:
            job.run("recomputejob")
        states += [before] if job.state()["steps"] != before["steps"] else []
    states.append(job.state())
    job.run("recomputejob")
    if not job.results["RECOMPUTED_COUNT"]:
        states.pop()
    assert (job.results["FAILURE_COUNT"], "changed since" in doubts(job)) == (0, False)
    afresh = built(tmp_path / "afresh.gpkg", tmp_path, control, target_height, is_levelled)
    assert job.places() == near({numbers[n]: place for n, place in afresh.places().items()}, 1e-6)
    for state in reversed(states):
        undo_last_step(job.path)
        assert {**job.state(), "observations": None} == {**state, "observations": None}


def test_steps_follow_a_change_of_the_rules(job):
    job.run("lineintersection", MEASURES="100 1 6 2 3")
    places = job.places()
    assert "31/1995" in job.protocol()
    job.sql("UPDATE job SET value = 'SK 461/2009' WHERE key = 'rules'")
    assert "other rules or limits than the job has now: 2." in doubts(job)
    job.run("recomputejob")
    assert (job.results["RECOMPUTED_COUNT"], job.places()) == (2, near(places, 1e-6))
    assert [mark for mark in ("31/1995", "357/2013", "other rules") if mark in job.protocol()] == []


def test_a_book_is_stale_once_the_job_has_its_missing_orientation(tmp_path):
    job = Job.new(tmp_path / "job.gpkg")
    job.run("importgnss", INPUT=fault("cz_rover.csv"))
    assert "without coordinates" in job.run("fieldbook", FIELD_BOOK=fault("cz_day1.zap"))
    job.run("fieldbook", FIELD_BOOK=fault("cz_day2.zap"))
    assert "changed since" not in doubts(job)
    job.run("importpoints", INPUT=fault("cz_control.txt"), ON_DUPLICATE="replace")
    job.run("recomputejob")
    assert job.places() == near(days_job(tmp_path / "afresh.gpkg").places())


def test_a_book_does_not_stand_on_a_later_one_that_stands_on_it(empty, tmp_path):
    empty.run("importgnss", INPUT=fault("cz_rover.csv"))
    empty.run("importpoints", INPUT=fault("cz_control_right.txt"))
    first, second, _ = Path(right_book(tmp_path)).read_text().split("/\n")
    unsolved = "1 4102 1.55\n4002 57.723 1.50 147.9542 99.5919\n-1\n7 21.223 1.50 261.2 101.65\n"
    for name, text in (("a.zap", f"{first}/\n{unsolved}"), ("b.zap", second)):
        (tmp_path / name).write_text(f"{text}/\n-2\n")
        empty.run("fieldbook", FIELD_BOOK=str(tmp_path / name))
    assert "changed since" not in doubts(empty)
    places = empty.places()
    assert "came again" not in empty.run("fieldbook", BOOK="b.zap")
    assert empty.places() == places


def test_a_corrected_design_point_keeps_its_millimetres_and_gets_no_code(empty, tmp_path):
    empty.add("A 742000 1042000\nB 742100 1042000\nC 742100 1042100")
    empty.run("curvethroughpoints", BY_NUMBER="A B C", INTERVAL=50)
    editor(empty).set_value("1", "y", 742050.123)
    editor(empty).set_value("B", "y", 742101.0)
    empty.run("recomputejob")
    empty.run("jobprotocol", LIST=str(tmp_path / "a.txt"))
    rows = {row[0]: row for row in map(str.split, (tmp_path / "a.txt").read_text().splitlines())}
    assert (rows["1"][1], rows["1"][3:]) == ("742050.123", [])
