"""A long list goes into a job as columns, and must leave the job as single points would."""

import shutil
import sqlite3
from contextlib import closing

import pytest
from qgis.core import QgsFeatureRequest, QgsRectangle, QgsVectorLayer

from column_runs import switched
from krovak_toolbox.processing.fast_geopackage import open_index
from krovak_toolbox.processing.jobs.fresh_points import FreshPoints
from krovak_toolbox.processing.jobs.step_points import StepPoints
from krovak_toolbox.processing.jobs.undoing import undo_last_step
from mishaps import die, is_killed
from qgis_support import Log, refusal, run

ENDS = ("", " 300.25", " 301,5 3", " 302.5 4 plot 'u' cesty", " šachta")


@pytest.fixture
def fresh(monkeypatch):
    """How many points each step wrote as columns."""
    counts, write = [], FreshPoints.write

    def noted(points, *given):
        counts.append(len(points.rows))
        return write(points, *given)

    monkeypatch.setattr(FreshPoints, "write", noted)
    return counts


def listed(path, numbers, shift=0.0):
    rows = (
        f"{number} {745000.123 + 7 * at % 300 + shift:.3f} {1045000.5 + at}{ENDS[at % 5]}\n"
        for at, number in enumerate(numbers)
    )
    path.write_text("".join(rows), encoding="utf-8")
    return str(path)


def new_job(folder, *numbers, **details):
    job = str(folder / "job.gpkg")
    run("newjob", OUTPUT=job, CADASTRAL_AREA="610372", RECORD="247", **details)
    if numbers:
        with switched(False):
            run("importpoints", INPUT=listed(folder / "old.txt", numbers), JOB=job)
    return job


def stored(job):
    """The ids of determinations order only those of one point."""
    questions = (
        "SELECT name, sql FROM sqlite_master ORDER BY name",
        "SELECT * FROM points",
        "SELECT id FROM rtree_points_geom ORDER BY id",
        "SELECT rtreecheck('rtree_points_geom')",
        "SELECT * FROM gpkg_ogr_contents",
        "SELECT round(min_x), round(max_x), round(min_y), round(max_y) FROM gpkg_contents",
        "SELECT title, facts, used, report FROM steps",
        "PRAGMA integrity_check",
    )
    with closing(sqlite3.connect(job)) as database:
        stated = database.execute("SELECT * FROM determinations ORDER BY point, turn, fid")
        found = [[repr(row[1:]) for row in stated]]
        return found + [list(map(repr, database.execute(asked))) for asked in questions]


def both_ways(job, name="importpoints", **given):
    copy, logs = shutil.copy(job, job.replace("job.gpkg", "slow.gpkg")), [Log(), Log()]
    run(name, logs[0], JOB=job, **given)
    with switched(False):
        run(name, logs[1], JOB=copy, **given)
    assert stored(job) == stored(copy)
    said = [
        [line.replace("slow", "job") for line in log.lines if ": {" not in line] for log in logs
    ]
    assert said[0] == said[1]


@pytest.mark.parametrize("origin", ["given", "new"])
@pytest.mark.parametrize("count", [20, 3000])
def test_into_an_empty_job(count, origin, tmp_path, fresh):
    numbers = [f"B'{n}" if n % 9 == 0 else f"{n:04}" for n in range(1, count + 1)]
    both_ways(new_job(tmp_path), INPUT=listed(tmp_path / "a.txt", numbers), ORIGIN=origin)
    assert fresh == [count]


@pytest.mark.parametrize("choice", ["keep", "replace", "average"])
@pytest.mark.parametrize("old", [20, 400])
def test_with_numbers_that_come_again_in_any_spelling(old, choice, tmp_path, fresh):
    job = new_job(tmp_path, *range(1, old + 1))
    numbers = ["247-1", "610372002470002", *range(1001, 1101), "01001", "247-1002", 1001, 3, 2000]
    both_ways(job, INPUT=listed(tmp_path / "a.txt", numbers, 0.02), ON_DUPLICATE=choice)
    assert fresh == [101]


def test_a_point_that_was_deleted_by_hand_keeps_its_place_in_the_list(tmp_path, fresh):
    job = new_job(tmp_path, 1, 2, 3)
    assert QgsVectorLayer(f"{job}|layername=points").dataProvider().deleteFeatures([2])
    both_ways(job, INPUT=listed(tmp_path / "a.txt", range(1, 50)))
    assert fresh == []


def test_a_converted_list(tmp_path, fresh):
    given = {"INPUT": listed(tmp_path / "a.txt", range(1, 50)), "OUTPUT": str(tmp_path / "b.txt")}
    both_ways(new_job(tmp_path), "convertpoints", **given)
    assert fresh == [49]


def test_a_local_job(tmp_path, fresh):
    path = tmp_path / "a.txt"
    path.write_text("".join(f"{n} {n}.5 {-3 * n}.25\n" for n in range(1, 50)))
    both_ways(new_job(tmp_path, SYSTEM="local"), INPUT=str(path))
    assert fresh == [49]


def test_an_open_layer_finds_the_points_and_undo_takes_them_back(tmp_path):
    job = new_job(tmp_path, "A1", "A2")
    layer, before = QgsVectorLayer(f"{job}|layername=points"), stored(job)[:5]
    run("importpoints", INPUT=listed(tmp_path / "a.txt", range(1, 500)), JOB=job)
    layer.reload()
    box = QgsRectangle(-745100, -1045300, -744000, -1045000)
    inside = {row.id() for row in layer.getFeatures() if box.contains(row.geometry().asPoint())}
    assert {row.id() for row in layer.getFeatures(QgsFeatureRequest(box))} == inside >= {1, 2, 3}
    del layer
    undo_last_step(tmp_path / "job.gpkg")
    assert stored(job)[:5] == before


def test_a_number_that_comes_meanwhile_is_not_doubled(tmp_path, monkeypatch):
    job, take = new_job(tmp_path, "A1"), StepPoints.take_fresh

    def take_and_edit(*given):
        rest = take(*given)
        layer = QgsVectorLayer(f"{job}|layername=points")
        layer.dataProvider().changeAttributeValues({1: {1: "7"}})
        return rest

    monkeypatch.setattr(StepPoints, "take_fresh", take_and_edit)
    source = listed(tmp_path / "a.txt", range(1, 50))
    assert "has changed while this ran" in refusal("importpoints", INPUT=source, JOB=job)


def test_a_kill_leaves_the_job_and_its_triggers(tmp_path, monkeypatch):
    job = new_job(tmp_path, "A1")
    before, source = stored(job), listed(tmp_path / "a.txt", range(1, 50))
    monkeypatch.setattr(open_index.PackedTree, "finish", die)
    assert is_killed(lambda: run("importpoints", INPUT=source, JOB=job))
    assert stored(job) == before
