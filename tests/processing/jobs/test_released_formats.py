"""What released commits stored opens whole, and today's code stores the same keys."""

import json
import re

import pytest
from osgeo_utils.samples import validate_gpkg

from days_work import editor
from job_world import Job
from krovak_toolbox.processing.jobs.access import change
from krovak_toolbox.processing.jobs.schema import TABLES
from krovak_toolbox.processing.jobs.undoing import redo_step, undo_last_step
from qgis_support import records, run
from released_files import RELEASED, a_full_job, a_job_of_format_2, unpacked

RESULTS = json.loads((RELEASED / "results.json").read_text(encoding="utf-8"))


def near(places, tolerance):
    return {number: pytest.approx(place, abs=tolerance) for number, place in places.items()}


def test_its_job_opens_whole(tmp_path):
    job = Job(unpacked("job.gpkg", tmp_path))
    content, places, protocol = job.path.read_bytes(), job.places(), job.protocol()
    assert job.path.read_bytes() == content
    assert len(places) == 16
    expected = ("Kancelář", "610372002470100", "<svg", "Corrections to field_book.zap", "1.800")
    assert [text for text in expected if text not in protocol] == []
    assert "have changed since" not in protocol
    job.run("fieldbook", BOOK="field_book.zap")
    assert job.places() == near(places, 1e-6)
    job.add("002470115 742500.50 1042000.00", ON_DUPLICATE="replace")
    assert "Points that it used have changed since" in job.protocol()
    for _ in range(10):
        undo_last_step(job.path)
    assert job.places() == {}


def keys_of(value):
    """The skeleton of a stored JSON value."""
    if isinstance(value, dict):
        return {key: keys_of(inner) for key, inner in value.items() if key != "settings"}
    return type(value).__name__


def test_the_same_steps_store_today_what_the_migration_makes_of_them(tmp_path):
    released, today = Job(unpacked("job.gpkg", tmp_path)), a_full_job(tmp_path / "today.gpkg")
    change(released.path, lambda _: None)
    assert validate_gpkg.check(str(released.path), abort_at_first_error=False) == []
    for table in ("job", "books", "observations"):
        assert today.state()[table] == released.state()[table]
    for table in ("points", "determinations"):
        columns = ", ".join(TABLES[table])
        rows = [
            job.sql(f"SELECT {columns} FROM {table} ORDER BY point, fid")
            for job in (today, released)
        ]
        assert rows[0] == [pytest.approx(row, abs=1e-6) for row in rows[1]]

    def skeleton(job):
        steps = job.sql("SELECT facts || '', report || '' FROM steps ORDER BY fid")
        blocks = {kind: keys_of(block) for _, report in steps for kind, block in json.loads(report)}
        return [keys_of(json.loads(facts)) for facts, _ in steps], blocks

    assert skeleton(today) == skeleton(released)


def test_its_job_is_recomputed_and_a_step_that_cannot_run_again_is_named(tmp_path):
    job, today = Job(unpacked("job.gpkg", tmp_path)), a_full_job(tmp_path / "today.gpkg")
    for each in (job, today):
        each.add("4001 742567.05 1041978.87 228.41", ON_DUPLICATE="replace")
    warnings = job.run("recomputejob")
    (title,) = re.findall(r"(\d\. Intersection of two lines) could not be computed again", warnings)
    assert f"</a>{title}" in job.protocol()
    assert "an older release computed it" in warnings
    assert "could not" not in today.run("recomputejob")
    places = job.places()
    assert places.pop("100") != today.places()["100"]
    assert places == near({n: place for n, place in today.places().items() if n != "100"}, 1e-6)


def test_a_job_of_format_2_is_redone_and_recomputed_like_one_of_today(tmp_path):
    released = Job(unpacked("job.gpkg", tmp_path, RELEASED.with_name("4f52017")))
    today = a_job_of_format_2(tmp_path / "today.gpkg")
    before = released.places()
    assert before == near(today.places(), 1e-6)
    for job in (released, today):
        redo_step(job.path)
        editor(job).set_value("4001", "y", before["4001"][0] + 0.03)
        job.run("recomputejob")
        assert job.results["FAILURE_COUNT"] == 0
    after = released.places()
    assert after == near(today.places(), 1e-6)
    assert (after.keys(), after["1"][2]) == (before.keys(), 230.0)
    assert [number for number in ("33", "20", "21") if after[number] == before[number]] == []


def test_its_network_gives_the_same_points(tmp_path):
    found = records(
        run("adjustnetwork", FIELD_BOOK=str(unpacked("network.gkf", tmp_path)))["OUTPUT"]
    )
    places = {row["point"]: (row["y"], row["x"], row["h"]) for row in found}
    assert places == near(RESULTS["network"], 1e-4)


def test_its_axis_gives_the_same_points(tmp_path):
    axis = str(unpacked("axis.gpkg", tmp_path))
    found = records(run("pointsfromchainage", AXIS=axis, INTERVAL=100)["OUTPUT"])
    assert {row["point"]: (row["y"], row["x"]) for row in found} == near(RESULTS["axis"], 1e-5)
