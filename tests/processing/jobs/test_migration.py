"""A job of format 1 goes through the real later formats and two made-up ones."""

import gzip
from itertools import count

import pytest

from job_world import Job
from krovak_toolbox.processing.jobs import migration, schema
from krovak_toolbox.processing.jobs.tables import Tables
from krovak_toolbox.processing.outputs import sqlite_files
from mishaps import die, files_stop_at, follow_windows, is_killed
from released_files import RELEASED, unpacked

STEP = {"MEASURES": "200 4001 3 4002 4003"}
LATEST, STEPS = schema.VERSION, migration.STEPS


def to_next_format(tables):
    tables.run("ALTER TABLE steps ADD COLUMN padding TEXT")
    tables.run("UPDATE steps SET padding = hex(zeroblob(40000))")
    tables.run("UPDATE job SET value = 'second' WHERE key = 'instrument'")


def to_the_one_after(tables):
    tables.run("UPDATE job SET value = value || ', then third' WHERE key = 'instrument'")


def next_release(patch):
    patch.setattr(schema, "VERSION", LATEST + 2)
    patch.setattr(
        migration, "STEPS", {**STEPS, LATEST: to_next_format, LATEST + 1: to_the_one_after}
    )


@pytest.fixture
def old(tmp_path):
    return Job(unpacked("job.gpkg", tmp_path))


def version(job):
    return job.sql("SELECT value || '' FROM job WHERE key = 'version'")[0][0]


def copies(job):
    return sorted(path.name for path in job.path.parent.glob("job.*.gpkg"))


def test_every_former_version_has_its_step():
    assert sorted(migration.STEPS) == list(range(1, schema.VERSION))


def test_the_first_change_migrates_it_and_keeps_a_copy(old, monkeypatch):
    state, places = old.state(), old.places()
    with monkeypatch.context() as patch:
        next_release(patch)
        follow_windows(patch)
        assert "kept as job.format-1.gpkg" in old.run("lineintersection", **STEP)
        assert version(old) == str(LATEST + 2)
        assert "second, then third" in old.protocol()
        assert "kept as" not in old.add("9 742500 1042100")
    assert copies(old) == ["job.format-1.gpkg"]
    assert places.items() < old.places().items()
    assert "newer release" in old.refusal("jobprotocol")
    copy = Job(old.path.with_name("job.format-1.gpkg"))
    assert (copy.state(), copy.places()) == (state, places)
    copy.run("lineintersection", **STEP)


def test_a_read_only_job_is_read_in_the_new_format_and_stays_as_it_is(old, monkeypatch):
    next_release(monkeypatch)
    old.path.chmod(0o444)
    assert "second, then third" in old.protocol()
    assert "read-only" in old.refusal("lineintersection", **STEP)
    assert old.path.read_bytes() == gzip.decompress((RELEASED / "job.gpkg.gz").read_bytes())
    assert copies(old) == []


def test_reading_follows_the_edits_of_an_old_job(old, monkeypatch):
    next_release(monkeypatch)
    assert "by hand" not in old.protocol()
    old.sql("UPDATE points SET note = 'typed by hand' WHERE point = '4001'")
    assert "typed by hand" in old.protocol()


def test_a_copy_never_takes_the_place_of_another_file(old, monkeypatch):
    next_release(monkeypatch)
    old.path.with_name("job.format-1.gpkg").write_text("mine")
    assert "job.format-1 (2).gpkg" in old.run("lineintersection", **STEP)
    assert old.path.with_name("job.format-1.gpkg").read_text() == "mine"


def test_a_full_disk_leaves_the_old_format(old, monkeypatch):
    state = old.state()
    with monkeypatch.context() as patch:
        next_release(patch)
        old.protocol()
        for size in (20_000, old.path.stat().st_size + 50_000):
            with files_stop_at(size):
                assert "Nothing was changed" in old.refusal("lineintersection", **STEP)
    assert old.state() == state
    assert list(old.path.parent.glob(".*.part")) == []


def test_a_kill_after_any_statement_loses_nothing(old, monkeypatch):
    """With so small a cache, the file itself is half written by then."""
    state, content, run_sql = old.state(), old.path.read_bytes(), Tables.run
    monkeypatch.setitem(sqlite_files._SETTINGS, "OGR_SQLITE_PRAGMA", "cache_size=1")
    monkeypatch.delitem(sqlite_files._SETTINGS, "OGR_SQLITE_CACHE")

    def doomed(last):
        writes = count()

        def run_then_die(tables, sql):
            rows = run_sql(tables, sql)
            return die() if not sql.startswith("SELECT") and next(writes) == last else rows

        next_release(monkeypatch)
        old.protocol()  # the copy for reading is made before the count starts
        monkeypatch.setattr(Tables, "run", run_then_die)
        old.run("lineintersection", **STEP)

    half_written = []
    for last in (
        0,
        1,
        5,
        9,
        14,
        20,
        25,
        26,
        27,
        28,
        30,
        32,
    ):  # the copy, each migration and the step
        assert is_killed(lambda last=last: doomed(last))
        half_written.append(old.path.read_bytes() != content)
        assert (old.state(), version(old)) == (state, "1")
    assert sum(half_written) >= 5
    assert [Job(old.path.with_name(name)).state() for name in copies(old)] == [state]
    next_release(monkeypatch)
    old.run("lineintersection", **STEP)
    assert (version(old), "200" in old.points()) == (str(LATEST + 2), True)
