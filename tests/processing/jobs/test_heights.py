"""A job's heights, each with its source."""

import pytest
from qgis.core import edit

from days_work import TRUTH, calculate, days_job, editor, near, right_book
from faults import fault, text_of
from krovak_toolbox.processing.jobs.undoing import undo_last_step

LEVELLED = {"4001": 228.41, "4002": 227.63, "4003": 226.9}


def heights(job, *numbers):
    points = job.points()
    return {number: points[number]["h"] for number in numbers or LEVELLED}


@pytest.fixture
def rover(empty):
    empty.run("importgnss", INPUT=fault("cz_rover.csv"))
    return empty


def test_a_levelling_takes_no_rovers_height_for_a_benchmark_and_stores_its_own(rover):
    before = rover.state()
    assert rover.run("levelling", INPUT=fault("cz_levelling.txt")) == ""
    assert (rover.results["OVER_COUNT"], heights(rover)) == (0, near(LEVELLED))
    assert {row["h_source"] for row in rover.points().values()} == {"levelled"}
    assert "Heights stored in the job" in rover.protocol()
    undo_last_step(rover.path)
    assert rover.state() == before


def test_levelled_heights_wait_for_their_points_and_outlast_a_replacement(empty):
    empty.run("levelling", INPUT=fault("cz_levelling.txt"))
    assert empty.points() == {}
    empty.run("importgnss", INPUT=fault("cz_rover.csv"))
    empty.add("4001 742567.01 1041978.87 228.50", ON_DUPLICATE="replace")
    assert (heights(empty), empty.places()["4001"][0]) == (near(LEVELLED), 742567.01)


def test_a_waiting_height_that_is_far_from_the_points_own_is_a_fault(empty):
    empty.run("levelling", INPUT=fault("cz_levelling.txt"))
    assert "4001 (+11.590 m)" in empty.add("4001 742567.00 1041978.87 240.00")


def test_a_corrected_levelling_replaces_the_first_and_a_failed_one_stores_nothing(rover):
    readings = text_of("cz_levelling.txt")
    assert "were not stored" in rover.run("levelling", READINGS=readings.replace("1.700", "1.900"))
    assert heights(rover)["4001"] == pytest.approx(228.445)
    rover.run("levelling", READINGS=readings.replace("1.700", "1.704"))
    assert heights(rover)["4001"] == pytest.approx(228.407, abs=1e-4)
    assert rover.run("levelling", READINGS=readings) == ""
    assert heights(rover) == near(LEVELLED)


def test_a_levelling_follows_its_benchmark_in_the_job(rover):
    readings = text_of("cz_levelling.txt").replace("229.310", "-").replace("228.210", "-")
    assert "not tied to a benchmark" in rover.run("levelling", READINGS=readings)
    assert heights(rover)["4001"] == pytest.approx(228.445)
    rover.add("Ab-12 742000.00 1042000.00 229.410")
    rover.run("recomputejob")
    assert heights(rover) == near({number: h + 0.1 for number, h in LEVELLED.items()})


def test_details_take_the_levelled_height_of_a_computed_station(tmp_path):
    job = days_job(tmp_path / "job.gpkg", "cz_control_right.txt", right_book(tmp_path))
    editor(job).set_value("4101", "h", 227.51)
    job.run("recomputejob")
    assert heights(job, "4101", *"45678") == near(
        {n: TRUTH[n][2] for n in ("4101", *"45678")}, 0.002
    )


def test_a_trigonometric_height_outranks_a_rovers(rover, tmp_path):
    rows = "station inst_h target hz zenith slope target_h role\n"
    rows += "4001 1.58 4002 296.7047 100.3775 145.016 1.5 orientation\n"
    (tmp_path / "book.txt").write_text(rows + "4001 1.58 4003 349.7342 101.1346 89.219 1.5 detail")
    place = rover.places()["4003"][:2]
    rover.run("fieldbook", FIELD_BOOK=str(tmp_path / "book.txt"))
    assert rover.places()["4003"] == pytest.approx((*place, 228.445 - 1.51), abs=0.001)
    assert rover.points()["4003"]["h_source"] == "trigonometric"
    rover.run("recomputejob")
    assert rover.results["RECOMPUTED_COUNT"] == 0


@pytest.mark.parametrize(
    ("h", "stored", "told"),
    [
        (230.02, 230.01, ""),
        (230.2, 230.1, "though they differ much"),
        (230.35, 230, "not averaged"),
    ],
)
def test_heights_that_disagree_are_not_averaged_quietly(empty, h, stored, told):
    empty.add("7 742500.00 1042000.00 230.00")
    warnings = empty.add(f"7 742500.02 1042000.00 {h:.2f}", ON_DUPLICATE="average")
    assert told in warnings if told else warnings == ""
    assert empty.places()["7"] == pytest.approx((742500.01, 1042000, stored))
    assert empty.points()["7"]["origin"] == "given"


def test_the_calculator_sets_the_height_of_a_point(rover):
    place = rover.places()["4001"][:2]
    calculate(rover, "typedpoint", "4001", "4001", "228.41")
    assert (rover.places()["4001"], rover.points()["4001"]["h_source"]) == (
        (*place, 228.41),
        "entered",
    )


def test_position_and_height_are_told_apart(empty):
    empty.run("importpoints", INPUT=fault("house_design.txt"))
    assert "103 (0.003 m in position, 0.400 m in height" in empty.run(
        "importpoints", INPUT=fault("house_as_staked.txt")
    )


def test_a_levelling_run_again_reaches_a_point_that_was_deleted_and_imported_anew(rover):
    rover.run("levelling", INPUT=fault("cz_levelling.txt"))
    editor(rover).delete(["4001"])
    rover.run("importgnss", INPUT=fault("cz_rover.csv"))
    rover.run("levelling", INPUT=fault("cz_levelling.txt"))
    assert heights(rover) == near(LEVELLED)


@pytest.mark.parametrize("by_hand", [False, True])
def test_a_moved_point_does_not_become_the_benchmark_of_its_own_levelling(empty, tmp_path, by_hand):
    path = tmp_path / "levelling.txt"
    path.write_text(text_of("cz_levelling.txt"))
    empty.run("importgnss", INPUT=fault("cz_rover.csv"))
    empty.run("levelling", INPUT=str(path))
    if by_hand:
        layer = empty.layer()
        with edit(layer):
            layer.translateFeature(empty.points()["4002"]["fid"], 0.04, 0)
    else:
        editor(empty).set_value("4002", "x", 1042010.55)
    path.write_text(path.read_text().replace("229.310", "229.320").replace("228.210", "228.220"))
    empty.run("levelling", INPUT=str(path))
    found = [empty.places()[number][2] for number in LEVELLED]
    assert found == pytest.approx([228.420, 227.640, 226.910], abs=5e-4)


def test_the_height_of_a_moved_point_follows_its_book(tmp_path):
    job = days_job(tmp_path / "day.gpkg", "cz_control_right.txt", levels_first=True)
    y, _, h = job.places()["1"]
    editor(job).set_value("1", "y", y + 0.05)
    editor(job).set_value("4001", "h", job.places()["4001"][2] + 0.1)
    job.run("recomputejob")
    assert job.places()["1"][::2] == pytest.approx((y + 0.05, h + 0.1), abs=1e-3)
