import pytest

from faults import fault
from job_world import Job
from qgis_support import refusal
from support import EXAMPLES


@pytest.fixture
def job(tmp_path):
    made = Job.new(tmp_path / "job.gpkg")
    made.run("importgnss", INPUT=fault("cz_rover.csv"))
    return made


def test_a_list_of_heights_sets_them_and_moves_nothing(job):
    before = job.places()
    job.run("importpoints", INPUT=fault("cz_heights_only.txt"))
    heights = {"4001": 228.41, "4002": 227.63, "4003": 226.9}
    assert job.places() == {number: (*before[number][:2], h) for number, h in heights.items()}
    assert job.points()["4001"]["h_source"] == "entered"
    assert "Heights stored in the job" in job.protocol()


@pytest.mark.parametrize(
    ("text", "told"),
    [
        ("4001 228.41\n4001 228.51", "second, different height"),
        ("4001 228.41\n4002 22B.63", "line 2"),
        ("bod;elipsoidická výška\n4001;273,31", "Convert them first"),
        ("4001.00 228.41", "these points are not"),
    ],
)
def test_doubtful_heights_are_refused(job, tmp_path, text, told):
    (tmp_path / "h.txt").write_text(text, encoding="utf-8")
    assert told in job.refusal("importpoints", INPUT=str(tmp_path / "h.txt"))


def test_heights_are_not_taken_for_local_places_nor_those_for_heights(tmp_path):
    path = fault("cz_heights_only.txt")
    assert "Only a job takes" in refusal("importpoints", INPUT=path)
    local = Job.new(tmp_path / "job.gpkg", SYSTEM="local")
    assert "Y and X without numbers" in local.refusal("importpoints", INPUT=path)


def test_new_points_are_stored_as_computed(job):
    job.add("1 742500.00 1042000.00 230.00", ORIGIN="new")
    job.add("2 742501.00 1042000.00 230.00")
    rows = [job.points()[number] for number in "12"]
    assert [(row["origin"], row["h_source"]) for row in rows] == [
        ("computed", "listed"),
        ("given", "given"),
    ]


def test_heights_converted_from_ellipsoidal_ones_are_a_rovers(tmp_path):
    job = Job.new(tmp_path / "job.gpkg")
    given = {"SOURCE_HEIGHT": "ETRS89", "TARGET_HEIGHT": "Bpv", "OUTPUT": str(tmp_path / "a.txt")}
    job.run("convertpoints", INPUT=str(EXAMPLES / "gnss_points.csv"), **given)
    assert {row["h_source"] for row in job.points().values()} == {"rover"}
