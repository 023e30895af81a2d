"""A day's job of a rover, two books and a levelling, with or without its two mistakes."""

from pathlib import Path

import pytest

from faults import fault, text_of
from job_world import Job
from krovak_toolbox.core.survey.calculations import CALCULATIONS
from krovak_toolbox.processing.jobs import calculating, records
from krovak_toolbox.processing.jobs.access import reading
from krovak_toolbox.processing.jobs.editing import PointEditor

TRUTH = {
    number: tuple(map(float, place))
    for number, *place in map(str.split, text_of("cz_truth.txt").splitlines())
}


def right_book(folder):
    path = Path(folder) / "cz_day1.zap"
    path.write_text(text_of("cz_day1.zap").replace("80.068  1.50", "80.068  2.00"))
    return str(path)


def days_job(path, control="cz_control.txt", first_book=None, levels_first=False):
    job = Job.new(path, CADASTRAL_AREA="730122", RECORD="247")
    job.run("importgnss", INPUT=fault("cz_rover.csv"))
    job.run("importpoints", INPUT=control if "/" in control else fault(control))
    if levels_first:
        job.run("levelling", INPUT=fault("cz_levelling.txt"))
    job.run("fieldbook", FIELD_BOOK=first_book or fault("cz_day1.zap"))
    job.run("fieldbook", FIELD_BOOK=fault("cz_day2.zap"))
    return job


def right_job(folder):
    return days_job(folder / "right.gpkg", "cz_control_right.txt", right_book(folder), True)


def mended_job(folder):
    """The job with both mistakes, put right by edits and a recomputation."""
    job = days_job(folder / "mended.gpkg")
    job.correct(9, target_h=2.0)
    job.run("importpoints", INPUT=fault("cz_control_right.txt"))  # which keeps the wrong point
    for field, value in zip("yx", TRUTH["503"]):
        editor(job).set_value("503", field, value)
    job.run("levelling", INPUT=fault("cz_levelling.txt"))
    job.run("recomputejob")
    return job


def calculate(job, name, number, *texts, on_duplicate="keep", **more):
    """Stores a point of the calculator, and returns the warnings."""
    (task,), warnings = (task for task in CALCULATIONS if task.name == name), []
    with reading(job.path) as tables:
        details = records.details_of(tables)
    working, _ = calculating.worked_out(job.path, details, task, texts, number)
    calculating.store(job.path, working, number, "", on_duplicate, "1", warnings.append, **more)
    return "\n".join(warnings)


def editor(job):
    return PointEditor(job.path, "1", lambda _: None)


def near(places, tolerance=1e-4):
    return {number: pytest.approx(place, abs=tolerance) for number, place in places.items()}
