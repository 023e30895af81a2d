import pytest

from faults import fault, imported, text_of
from job_world import Job
from qgis_support import Log, numbered, records, refusal, run, values

NAME = "comparewithdesign"
LIMITS = {"TOLERANCE": 0.02, "HEIGHT_TOLERANCE": 0.01}
VERDICTS = [True, False, False, True]


def house():
    return {"DESIGN": imported("house_design.txt"), "MEASURED": imported("house_as_staked.txt")}


def renamed(pattern):
    rows = (line.split(" ", 1) for line in text_of("house_as_staked.txt").splitlines())
    return "\n".join(f"{pattern.format(number)} {rest}" for number, rest in rows)


@pytest.fixture
def job(tmp_path):
    made = Job.new(tmp_path / "job.gpkg")
    made.run("importpoints", INPUT=fault("house_design.txt"))
    return made


def test_the_house_has_one_corner_off_and_one_low(tmp_path):
    log, report = Log(), tmp_path / "report.html"
    results = run(NAME, log, **house(), **LIMITS, REPORT=str(report))
    assert (results["PASSED"], results["OVER_LIMIT_COUNT"]) == (False, 2)
    rows = records(results["OUTPUT"])
    assert [row["passed"] for row in rows] == VERDICTS
    found = [rows[1][name] for name in ("dy", "dx", "dh", "distance")]
    assert found == pytest.approx([0.15, 0.12, 0.003, 0.1921], abs=1e-4)
    assert log.warnings == [
        "Point 102 is 0.192 m from its designed position. The tolerance is 0.020 m.",
        "Point 103 is 0.400 m too low. The tolerance is 0.010 m.",
    ]
    text = report.read_text(encoding="utf-8")
    for part in (*log.warnings, "103 (-400)", "10 times enlarged", "OVER: height"):
        assert part in text


def test_points_without_a_match_or_a_height_are_named():
    design = numbered({"1": (745000, 1045000, 300), "2": (745010, 1045000, 300)})
    measured = numbered({"001": (745000.01, 1045000), "9": (745020, 1045000, 300)})
    log = Log()
    results = run(NAME, log, DESIGN=design, MEASURED=measured, **LIMITS)
    assert [results[n] for n in ("PASSED", "OVER_LIMIT_COUNT", "UNMEASURED_COUNT")] == [False, 0, 1]
    assert values(results["OUTPUT"], "passed") == [None]
    assert [text.rpartition(": ")[2] for text in log.warnings] == ["1", "2", "9"]


def test_the_measured_points_may_be_in_another_crs():
    given = house()
    given["MEASURED"] = run("reproject", INPUT=given["MEASURED"], TARGET_CRS="EPSG:25833")["OUTPUT"]
    assert values(run(NAME, **given, **LIMITS)["OUTPUT"], "passed") == VERDICTS


def test_a_job_serves_for_the_design_and_gets_the_report(job):
    before = job.places()
    job.run(NAME, MEASURED=house()["MEASURED"], **LIMITS)
    assert values(job.results["OUTPUT"], "passed") == VERDICTS
    assert job.places() == before
    assert "Point 103 is 0.400 m too low" in job.protocol()


@pytest.mark.parametrize(
    ("pattern", "matching"),
    [("V{}", {"PREFIX": "V"}), ("{}.1", {"SUFFIX": ".1"}), ("1{}", {"ADDED": 1000})],
)
def test_a_job_may_hold_both_sets(job, pattern, matching):
    job.add(renamed(pattern))
    job.run(NAME, **matching, **LIMITS)
    assert values(job.results["OUTPUT"], "passed") == VERDICTS
    assert job.results["UNMEASURED_COUNT"] == 0
    job.run(NAME, DESIGN=house()["DESIGN"], MATCH="by nearness", **LIMITS)
    assert values(job.results["OUTPUT"], "passed") == VERDICTS
    assert values(job.results["OUTPUT"], "measured_point")[0] == pattern.format(101)


def test_a_job_that_kept_the_design_is_not_compared_with_itself(job):
    job.add(renamed("{}"))
    assert "with itself" in job.refusal(NAME, **LIMITS)
    assert "with itself" in job.refusal(NAME, DESIGN=house()["DESIGN"], **LIMITS)


def test_a_mean_of_the_design_and_the_measurement_is_told(job):
    job.add(renamed("{}"), ON_DUPLICATE="average")
    assert "too small: 101" in job.run(NAME, DESIGN=house()["DESIGN"], **LIMITS)


@pytest.mark.parametrize(
    ("given", "cause"),
    [
        ({"TOLERANCE": 0}, "positive"),
        ({"MEASURED": None}, "or a JOB"),
        ({"PREFIX": "V"}, "The design has 101, 102, 103"),
        ({"MATCH": "by nearness", "RADIUS": 0.01}, "larger than"),
        ({"MATCH": "by nearness", "ADDED": 5}, "only for matching by number"),
    ],
)
def test_what_cannot_be_compared_is_refused(given, cause):
    assert cause in refusal(NAME, **{**house(), **LIMITS, **given})
