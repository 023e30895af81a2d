"""What the protocol of a job says against handing it in."""

from qgis.core import edit

from krovak_toolbox.core.survey.calculations import CALCULATIONS
from krovak_toolbox.processing.jobs import calculating, records
from krovak_toolbox.processing.jobs.access import reading

(OF_LINES,) = (one for one in CALCULATIONS if one.name == "lineintersection")


def intersect(job, number, *points):
    with reading(job.path) as tables:
        details = records.details_of(tables)
    working, _ = calculating.worked_out(job.path, details, OF_LINES, points, number)
    calculating.store(job.path, working, number, "", "replace", "1", lambda _: None)


def doubts(job):
    return job.run("jobprotocol", OUTPUT=str(job.path.with_name("protocol.html")))


def test_stale_points_are_named_until_they_are_computed_again(job):
    assert doubts(job) == ""
    intersect(job, "10", "4001", "3", "4002", "4003")
    intersect(job, "11", "10", "4001", "1", "2")
    job.correct(8, hz=100.0)
    assert "not computed as they now stand" in doubts(job)
    assert "Compute those again" in job.run("fieldbook")
    for _ in range(2):
        assert "replace them: 10, 11" in doubts(job)
        job.run("fieldbook")
    intersect(job, "10", "4001", "3", "4002", "4003")
    assert "replace them: 11" in doubts(job)
    intersect(job, "11", "10", "4001", "1", "2")
    assert "replace them" not in doubts(job)


def test_a_station_moved_by_hand_makes_its_points_stale(job):
    layer = job.layer()
    with edit(layer):
        layer.translateFeature(job.points()["4001"]["fid"], 0.01, 0)
    assert "replace them: 4101, 1, 2" in doubts(job)
    assert "used have changed since: 4001" in job.protocol()
    job.run("fieldbook")
    assert doubts(job) == ""


def test_a_step_over_a_limit_is_named(job):
    job.correct(4, hz=54.7220)
    job.run("fieldbook")
    assert "Step 2: Limit exceeded. Station 4001, orientation 4002" in doubts(job)


def test_a_step_that_stored_only_its_keys_is_judged_by_later_steps(job):
    job.sql("""UPDATE steps SET used = '["4001"]' WHERE fid = 2""")
    assert doubts(job) == ""
    y, x, _ = job.places()["4001"]
    job.add(f"4001 {y + 0.01:.3f} {x:.3f}", ON_DUPLICATE="replace")
    assert "replace them" in doubts(job)
