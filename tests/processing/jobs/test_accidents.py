"""A job through hard use: large maps, changed columns, edits during a run, and a full disk."""

import os

import pytest

from job_world import BOOK, CONTROL, Job
from krovak_toolbox.core import documents
from krovak_toolbox.processing.jobs import access
from krovak_toolbox.processing.jobs.protocol import protocol_of
from krovak_toolbox.processing.jobs.step import Step
from krovak_toolbox.ui.job.open_job import free_job_path
from mishaps import files_stop_at
from qgis_support import refusal

STEP = {"MEASURES": "100 4001 3 4002 4003"}


def test_a_folder_that_only_calls_itself_read_only_takes_a_job(tmp_path):
    """As Documents does on Windows. Only root can write to such a folder here."""
    folder = tmp_path / "Documents"
    folder.mkdir(0o555)
    if not os.access(folder, os.W_OK):
        assert not access.takes_files(folder)
        return
    assert free_job_path("job", folder) == folder / "job.gpkg"
    assert len(Job.computed(folder / "job.gpkg").points()) == 13
    assert [path.name for path in folder.iterdir()] == ["job.gpkg"]


def test_a_folder_that_takes_no_file_is_passed_over(tmp_path):
    assert not access.takes_files(tmp_path / "absent")
    assert free_job_path("job", tmp_path / "absent").parent != tmp_path / "absent"


def test_a_name_in_capitals(job):
    renamed = Job(job.path.rename(job.path.with_name("JOB.GPKG")))
    renamed.run("lineintersection", **STEP)
    assert "100" in renamed.points()


def test_the_list_has_the_new_and_the_used_points_and_counts_a_maps_others(empty):
    count = documents.MOST_ROWS + 100
    empty.add(
        "\n".join(f"M{n} {743000 + n % 200}.00 {1043000 + n // 200}.00" for n in range(count))
    )
    empty.run("importpoints", INPUT=CONTROL)
    empty.run("fieldbook", FIELD_BOOK=BOOK)
    empty.run("bearings", MEASURES="4001 M20050")
    listed = empty.protocol().partition("List of coordinates")[2]
    assert all(f">{number}<" in listed for number in empty.points() if number[0] != "M")
    assert (listed.count(">M"), ">M20050<" in listed) == (1, True)
    assert f"are not listed: {count - 1}." in listed
    preview, _ = protocol_of(empty.path, "1", most_points=5)
    assert "The saved protocol lists all 14." in preview.blocks[-3].text


def test_the_list_of_new_points_has_no_limit(job, monkeypatch):
    monkeypatch.setattr(documents.Document.table, "__defaults__", (5,))
    listed = job.protocol().partition("List of coordinates")[2]
    assert all(f">{number}<" in listed for number in job.points())


@pytest.mark.parametrize(
    ("table", "column"),
    [("points", name) for name in ("quality", "note", "h", "point", "step")]
    + [("determinations", "turn"), ("observations", "hz")],
)
def test_a_renamed_column_is_named_and_can_be_restored(job, table, column):
    protocol = job.protocol()
    job.sql(f"ALTER TABLE {table} RENAME COLUMN {column} TO other")
    for name, given in (("jobprotocol", {}), ("importpoints", {"INPUT": CONTROL})):
        assert f"no column “{column}” in its table “{table}”" in job.refusal(name, **given)
    job.sql(f"ALTER TABLE {table} RENAME COLUMN other TO {column}")
    assert job.protocol() == protocol


def test_a_renamed_table_is_named(job):
    job.sql("ALTER TABLE points RENAME TO body")
    assert "has no table “points”" in job.refusal("jobprotocol")


@pytest.mark.parametrize("number", ["1", "4001"])
@pytest.mark.parametrize("moment", ["known", "join"])
def test_an_edit_that_is_saved_during_a_run_stays(job, monkeypatch, number, moment):
    original = getattr(Step, moment)

    def then_edit(*given):
        result = original(*given)
        job.sql(f"UPDATE points SET h = 111 WHERE point = '{number}'")
        return result

    monkeypatch.setattr(Step, moment, then_edit)
    assert "has changed while this ran" in refusal("fieldbook", JOB=str(job.path))
    assert job.places()[number][2] == 111


def test_a_full_disk_is_told_without_sql(job):
    job.run("lineintersection", **STEP)
    listing = job.path.with_name("many.txt")
    listing.write_text("\n".join(f"M{n} 743000.00 {1043000 + n}.00" for n in range(3000)))
    for size in (1000, 20_000, 100_000, job.path.stat().st_size + 5000):
        with files_stop_at(size):
            message = refusal("importpoints", JOB=str(job.path), INPUT=str(listing))
        assert "Nothing was changed" in message
        assert not any(word in message for word in ("sqlite3_", "INSERT", "X'"))


@pytest.mark.parametrize(
    "message",
    [
        "In ExecuteSQL(): sqlite3_step(INSERT INTO s VALUES (CAST(X'6a')))):\n  disk I/O error",
        "sqlite3_exec(COMMIT) failed: disk I/O error",
        "disk I/O error (UPDATE points SET h = 1)",
    ],
)
def test_the_cause_is_taken_out_of_gdals_words(message):
    assert access._without_sql(message) == "disk I/O error"
