"""The numbers of the points along an axis, beside those of a job."""

import pytest

from job_world import Job
from qgis_support import Log, layer, records, run
from support import EXAMPLES

LINE = "LineString (-745000 -1045000, -745100 -1045000)"
BEND = "LineString (-745000 -1045000, -745100 -1045000, -745200 -1045100)"
TOOLS = {
    "pointsfromchainage": lambda: {"AXIS": layer([LINE], kind="LineString")},
    "importalignment": lambda: {"INPUT": str(EXAMPLES / "road.xml")},
    "alignment": lambda: {"INPUT": layer([BEND], kind="LineString"), "RADIUS": 100},
}


@pytest.fixture
def job(tmp_path):
    job = Job.new(tmp_path / "job.gpkg", CADASTRAL_AREA="610372", RECORD="7")
    job.add("2 744000.00 1044000.00\n610372000070003 744010.00 1044000.00\n")
    return job


@pytest.mark.parametrize("again", ["keep", "replace"])
@pytest.mark.parametrize("name", TOOLS)
def test_they_pass_over_the_jobs_and_a_second_run_adds_none(job, name, again):
    before, log = job.places(), Log()
    staked = records(run(name, log, JOB=str(job.path), **TOOLS[name]())["OUTPUT"])
    assert "passed over: 2, 3" in log
    assert [row["point"] for row in staked if row["point"].isdigit()][:3] == ["1", "4", "5"]
    new = {row["point"]: pytest.approx((row["y"], row["x"], None), abs=1e-3) for row in staked}
    assert job.places() == before | new
    job.run(name, ON_DUPLICATE=again, **TOOLS[name]())
    assert job.places() == before | new


def test_other_chainages_count_on_unless_they_replace(job):
    given = TOOLS["pointsfromchainage"]()
    job.run("pointsfromchainage", CHAINAGES="10", **given)
    assert job.run("pointsfromchainage", CHAINAGES="20", **given) == ""
    job.run("pointsfromchainage", CHAINAGES="30", ON_DUPLICATE="replace", **given)
    assert [job.places()[number][0] for number in "14"] == pytest.approx([745030, 745020])
