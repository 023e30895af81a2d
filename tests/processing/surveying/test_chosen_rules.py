"""Every algorithm is judged by the rules of its run."""

import pytest

from faults import fault, imported
from job_world import Job
from qgis_support import NAMES, Log, algorithm, refusal, run

SLOVAK = {"RULES": "SK 461/2009", "QUALITY": 1}
RUNS = {
    "fieldbook": {"FIELD_BOOK": fault("b3_book.txt")},
    "distanceintersection": {"MEASURES": "101 A 70 B 70"},
    "bearings": {"MEASURES": "A B"},
    "adjustnetwork": {"FIELD_BOOK": fault("b3_book.txt")},
    "stakeout": {"NUMBERS": "C", "BY_NUMBER": "A B"},
}


@pytest.fixture
def job(tmp_path):
    return Job.new(tmp_path / "job.gpkg", **SLOVAK)


@pytest.mark.parametrize("name", RUNS)
def test_a_point_twice_is_averaged_by_czech_rules_and_refused_by_slovak_ones(job, name):
    given, log = {"CONTROL": imported("b3_control_twice.txt"), **RUNS[name]}, Log()
    assert "two different points with the number A" in job.refusal(name, **given)
    assert "two different points with the number A" in refusal(name, **given, **SLOVAK)
    report = job.path.with_name("report.html")
    run(name, log, REPORT=str(report), **given)
    for text in (str(log), report.read_text(encoding="utf-8")):
        assert text.count("tested by CZ 357/2013 and averaged") == 1


def test_a_resection_warns_as_the_field_book_does(job):
    given = {"CONTROL": imported("b3_resection_control.txt")}
    typed = {"MEASURES": "S A 0 B 100 C 200 D 300.12", **given}
    assert "S (0.094 m)" in job.run("resection", **typed)
    other = Job.new(job.path.with_name("other.gpkg"), **SLOVAK)
    assert "S (0.094 m)" in other.run(
        "fieldbook", FIELD_BOOK=fault("b3_resection_book.txt"), **given
    )
    assert "0.094" not in Job.new(job.path.with_name("czech.gpkg")).run("resection", **typed)


def test_whatever_computes_from_known_points_can_choose_its_rules():
    names = [name for name in NAMES if algorithm(name).parameterDefinition("CONTROL")]
    without = [name for name in names if not algorithm(name).parameterDefinition("RULES")]
    assert sorted(without) == ["geometricplan", "identicalpoints"]  # which are Czech alone
