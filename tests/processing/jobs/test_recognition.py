"""No output replaces a file that is a job, or that might be one."""

import os
import subprocess
import sys

import pytest
from osgeo import ogr

from job_world import Job, held_by_another_program
from qgis_support import point_layer, refusal, run
from support import CZECH_PLACE

CRASH = """import os, sqlite3, sys
job = sqlite3.connect(sys.argv[1], isolation_level=None)
job.execute("PRAGMA cache_size = 1")
job.execute("BEGIN")
job.execute("UPDATE steps SET report = report || hex(zeroblob(300000))")
os._exit(0)
"""


def refusals(path):
    """Of a new job, a new file and a new table in its place."""
    points = {"INPUT": point_layer([CZECH_PLACE]), "TARGET_CRS": "EPSG:4258"}
    return [
        refusal("newjob", OUTPUT=str(path)),
        refusal("reproject", OUTPUT=str(path), **points),
        refusal("reproject", OUTPUT=f"ogr:dbname='{path}' table=\"points\" (geom)", **points),
    ]


def crash(job):
    subprocess.run([sys.executable, "-c", CRASH, job.path], check=True)
    assert os.path.exists(f"{job.path}-journal")


def test_a_job_with_the_journal_of_a_crash_is_rolled_back_and_kept(job):
    state = job.state()
    crash(job)
    assert all("is a job, which no output replaces" in text for text in refusals(job.path))
    assert job.state() == state


def test_a_job_that_another_program_is_writing_is_kept(job, monkeypatch):
    monkeypatch.setenv("SQLITE_BUSY_TIMEOUT", "20")
    state = job.state()
    with held_by_another_program(job.path, "EXCLUSIVE"):
        assert all("locked by another program" in text for text in refusals(job.path))
    assert job.state() == state


def without_its_journal(job):
    crash(job)
    os.unlink(f"{job.path}-journal")


DAMAGE = {
    "cut short": lambda job: job.path.write_bytes(job.path.read_bytes()[:-4096]),
    "cut in half": lambda job: job.path.write_bytes(job.path.read_bytes()[:70_001]),
    "head lost": lambda job: job.path.write_bytes(bytes(512) + job.path.read_bytes()[512:]),
    "mark deleted": lambda job: job.sql("DELETE FROM job"),
    "without its journal": without_its_journal,
}


@pytest.mark.parametrize("damage", DAMAGE)
def test_a_damaged_job_is_kept_and_called_damaged(job, damage):
    DAMAGE[damage](job)
    content = job.path.read_bytes()
    assert all("Choose another file name" in text for text in refusals(job.path))
    assert "damaged" in job.refusal("jobprotocol")
    assert job.path.read_bytes() == content


def test_a_copy_of_a_job_under_another_ending_is_kept(job):
    copy = job.path.rename(job.path.with_suffix(".sqlite"))
    points = point_layer([CZECH_PLACE])
    assert "is a job" in refusal(
        "reproject", INPUT=points, TARGET_CRS="EPSG:4258", OUTPUT=str(copy)
    )


def test_a_database_that_cannot_be_opened_is_kept(tmp_path):
    path = tmp_path / "other.gpkg"
    run("reproject", INPUT=point_layer([CZECH_PLACE]), TARGET_CRS="EPSG:4258", OUTPUT=str(path))
    content = path.read_bytes()[:-4096]
    path.write_bytes(content)
    assert all("cannot be opened" in text for text in refusals(path))
    assert path.read_bytes() == content


@pytest.mark.parametrize("content", [b"", b"some text", None])
def test_a_file_that_is_surely_no_job_is_replaced(tmp_path, content):
    path = tmp_path / "other.gpkg"
    if content is None:
        ogr.GetDriverByName("GPKG").CreateDataSource(str(path)).Destroy()
    else:
        path.write_bytes(content)
    assert Job.new(path).points() == {}
