"""The job's file: in plain QGIS, moved, held by others, and after a crash."""

import gzip
from itertools import count

import pytest
from osgeo_utils.samples import validate_gpkg
from qgis.core import QgsFeature, QgsProcessingContext, QgsProject, QgsRenderContext

from job_world import BOOK, CONTROL, Job, held_by_another_program, other_process
from krovak_toolbox.processing.jobs.step import Step
from krovak_toolbox.processing.jobs.tables import Tables
from krovak_toolbox.processing.jobs.undoing import undo_last_step
from krovak_toolbox.processing.outputs import sqlite_files
from mishaps import die, files_stop_at, follow_windows, is_killed, table
from qgis_support import Log, refusal, run
from support import DATA

STEP = {"MEASURES": "100 4001 3 4002 4003"}


def test_it_is_a_valid_geopackage_that_plain_qgis_draws(job):
    assert validate_gpkg.check(str(job.path), abort_at_first_error=False) == []
    layer, context = job.layer(), QgsRenderContext()
    assert (layer.crs().authid(), layer.labelsEnabled()) == ("EPSG:5514", True)
    assert layer.extent().width() == pytest.approx(141.5)
    assert layer.attributeDisplayName(layer.fields().lookupField("quality")) == "Quality code"
    renderer, colours = layer.renderer().clone(), {}
    renderer.startRender(context, layer.fields())
    for feature in layer.getFeatures():
        context.expressionContext().setFeature(feature)
        symbol = renderer.symbolsForFeature(feature, context)[0]
        colours.setdefault(feature["origin"], set()).add(symbol.symbolLayer(0).strokeColor().name())
    renderer.stopRender(context)
    assert colours == {"given": {"#11457e"}, "computed": {"#d7141a"}}


def test_it_is_whole_after_a_move_under_windows_rules(tmp_path, monkeypatch):
    follow_windows(monkeypatch)
    job = Job.computed(tmp_path / "a.gpkg")
    state = job.state()
    assert [path.name for path in tmp_path.iterdir()] == ["a.gpkg"]
    (tmp_path / "jinde").mkdir()
    moved = Job(job.path.rename(tmp_path / "jinde" / "b.gpkg"))
    assert moved.state() == state
    moved.run("fieldbook")
    assert len(moved.points()) == 13


def test_a_job_that_version_1_wrote(tmp_path):
    job = Job(tmp_path / "old.gpkg")
    job.path.write_bytes(gzip.decompress((DATA / "job-1.gpkg.gz").read_bytes()))
    places, protocol = job.places(), job.protocol()
    assert places["100"][:2] == pytest.approx((742406.6637, 1042001.6365), abs=1e-4)
    assert all(text in protocol for text in ("Ves 610372", "610372000120001", "<svg", "53.500"))
    job.run("fieldbook")
    assert job.places() == {n: pytest.approx(place, abs=1e-6) for n, place in places.items()}
    for _ in range(6):
        undo_last_step(job.path)
    assert job.places() == {}


def test_a_job_from_a_newer_release(job):
    job.sql("UPDATE job SET value = '99' WHERE key = 'version'")
    assert "newer release" in job.refusal("lineintersection", **STEP)
    assert "newer release" in job.refusal("jobprotocol")


def test_a_read_only_job_can_be_read(job):
    job.path.chmod(0o444)
    assert "read-only" in job.refusal("lineintersection", **STEP)
    assert "4101" in job.protocol()


@pytest.mark.parametrize("content", [b"", b"text"])
def test_what_is_no_job(content, tmp_path):
    (tmp_path / "a.gpkg").write_bytes(content)
    assert "is not a job" in Job(tmp_path / "a.gpkg").refusal("lineintersection", **STEP)


@pytest.mark.parametrize(
    "damage",
    [
        "UPDATE job SET value = 'x' WHERE key = 'quality'",
        "UPDATE job SET value = 'x' WHERE key = 'system'",
        "UPDATE steps SET facts = '[]'",
        "UPDATE steps SET report = '[[\"x\", {}]]'",
        "UPDATE steps SET report = replace(report, '<circle', '<circle onload=''x()''')",
        "UPDATE steps SET report = replace(report, '<circle', '<script')",
        "DROP TABLE determinations",
    ],
)
def test_a_damaged_job_is_named(job, damage):
    job.sql(damage)
    assert str(job.path) in job.refusal("jobprotocol")


def test_a_job_that_another_qgis_holds_until_that_is_gone(job):
    lock = (
        "from qgis.PyQt.QtCore import QLockFile\nit = QLockFile(sys.argv[1] + '.lock')\nit.lock()"
    )
    with other_process(lock, job.path):
        assert "open in another QGIS" in job.refusal("lineintersection", **STEP)
    job.run("lineintersection", **STEP)


@pytest.mark.parametrize("kind", ["IMMEDIATE", "EXCLUSIVE"])
def test_a_job_that_another_program_is_writing(job, kind, monkeypatch):
    monkeypatch.setenv("SQLITE_BUSY_TIMEOUT", "20")
    with held_by_another_program(job.path, kind):
        assert "is using the job" in job.refusal("lineintersection", **STEP)


def test_a_job_whose_points_are_being_edited(job):
    project, context = QgsProject(), QgsProcessingContext()
    layer = project.addMapLayer(job.layer())
    context.setProject(project)
    layer.startEditing()
    layer.addFeature(QgsFeature(layer.fields()))
    assert "being edited" in refusal("lineintersection", context=context, JOB=str(job.path), **STEP)
    assert layer.isModified()
    layer.rollBack()
    run("lineintersection", context=context, JOB=str(job.path), **STEP)
    assert (layer.featureCount(), "100" in layer.uniqueValues(1)) == (14, True)
    project.clear()


def test_no_output_replaces_a_job(job):
    before = job.path.read_bytes()
    for output in (str(job.path), table(job.path, "points")):
        assert "is a job" in refusal("importpoints", INPUT=CONTROL, OUTPUT=output)
    assert "is a job" in refusal("newjob", OUTPUT=str(job.path))
    assert job.path.read_bytes() == before


def test_a_run_that_fails_or_is_cancelled_adds_nothing(job, tmp_path):
    assert "no point 9999" in job.refusal(
        "lineintersection", MEASURES="100 4001 3 4002 4003\n101 1 2 3 9999"
    )
    (tmp_path / "r.html").mkdir()
    assert "not a file" in job.refusal("lineintersection", REPORT=str(tmp_path / "r.html"), **STEP)
    before = job.state()
    run("fieldbook", Log(cancel_at=1), JOB=str(job.path))
    assert job.state() == before


def test_a_step_does_not_land_on_a_job_that_has_changed_meanwhile(job, tmp_path, monkeypatch):
    commit = Step.commit
    monkeypatch.setattr(Step, "commit", lambda step: [undo_last_step(job.path), commit(step)])
    message = refusal(
        "lineintersection", JOB=str(job.path), REPORT=str(tmp_path / "r.html"), **STEP
    )
    assert ("has changed" in message, (tmp_path / "r.html").exists()) == (True, False)


def test_a_full_disk_leaves_it_as_it_was(job):
    before, rows = job.state(), (f"{n} {742000 + n} 1042000" for n in range(100, 2100))
    (job.path.parent / "many.txt").write_text("\n".join(rows))
    for size in (0, 8192, job.path.stat().st_size + 8192):
        with files_stop_at(size):
            message = refusal(
                "importpoints", JOB=str(job.path), INPUT=str(job.path.parent / "many.txt")
            )
        assert ("Nothing was changed" in message, job.state()) == (True, before)


def test_a_crash_after_any_statement_leaves_it_as_it_was(job, monkeypatch):
    """With so small a cache, the file itself is half written by then."""
    before, run_sql = job.state(), Tables.run
    monkeypatch.setitem(sqlite_files._SETTINGS, "OGR_SQLITE_PRAGMA", "cache_size=1")
    monkeypatch.delitem(sqlite_files._SETTINGS, "OGR_SQLITE_CACHE")
    job_file, half_written = job.path.read_bytes(), []

    def doomed(last):
        writes = count()

        def run_then_die(tables, sql):
            rows = run_sql(tables, sql)
            return die() if not sql.startswith("SELECT") and next(writes) == last else rows

        monkeypatch.setattr(Tables, "run", run_then_die)
        job.run("fieldbook", SCALE=1)

    while is_killed(lambda: doomed(len(half_written))):
        half_written.append(job.path.read_bytes() != job_file)
        assert job.state() == before
    assert len(half_written) >= 6 and any(half_written)
    job.run("fieldbook", FIELD_BOOK=BOOK)
