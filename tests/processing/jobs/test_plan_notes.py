"""The notes that the Plan tab keeps in a job."""

import pytest

from job_world import Job
from krovak_toolbox.core.errors import KrovakError
from krovak_toolbox.core.job.renumbering import Renumbering
from krovak_toolbox.core.points.numbers import Numbering
from krovak_toolbox.processing.jobs.access import change, reading
from krovak_toolbox.processing.jobs.plan_notes import (
    PlanNotes,
    notes_of,
    numbers_between,
    write_notes,
)

VERSION_1 = (
    '{"version": 1, "settings": {"JOINS": "1 22 3", "EASEMENT_WIDTH": 1.5}, "layers": '
    '{"EASEMENTS": ["a_1", "kabel č. 1"]}, "renumberings": [[2, [["2", "22"]]]], "written": '
    '[3, "2026-03-02T09:00:00"], "folder": "odevzdání"}'
)
NOTES = PlanNotes(
    {"JOINS": "1 22 3", "EASEMENT_WIDTH": 1.5},
    {"EASEMENTS": ("a_1", "kabel č. 1")},
    [Renumbering(2, [("2", "22")])],
    (3, "2026-03-02T09:00:00"),
    "odevzdání",
)


@pytest.fixture
def job(tmp_path):
    job = Job.new(tmp_path / "a.gpkg")
    change(job.path, lambda tables: write_notes(tables, NOTES))
    return job


def read(job):
    with reading(job.path) as tables:
        return notes_of(tables)


def test_version_1_is_written_and_read(job):
    assert job.sql("SELECT value FROM job WHERE [key] = 'plan_notes'")[0][0] == VERSION_1
    assert read(job) == NOTES


@pytest.mark.parametrize(
    ("text", "cause"), [('{"version": 2}', "newer release"), ("[", "damaged"), ("[]", "damaged")]
)
def test_newer_and_damaged_notes_are_refused(job, text, cause):
    job.sql(f"UPDATE job SET value = '{text}' WHERE [key] = 'plan_notes'")
    with pytest.raises(KrovakError, match=cause):
        read(job)


def test_numbers_follow_what_was_undone_and_what_was_done_instead():
    first, undone, done = (Renumbering(1, [pair]) for pair in (("1", "5"), ("5", "6"), ("5", "7")))
    now = numbers_between([first, undone], [first, done], Numbering())
    assert list(map(now, "162")) == ["1", "7", "2"]
