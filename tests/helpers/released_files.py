"""How released commits made the files in the folders that bear their names, and how to unpack
them."""

import gzip

from days_work import calculate, days_job, editor
from faults import fault
from job_world import BOOK, CONTROL, Job
from krovak_toolbox.processing.jobs.undoing import undo_last_step
from support import DATA, EXAMPLES

RELEASED = DATA / "68e8add"


def unpacked(name, folder, release=RELEASED):
    (folder / name).write_bytes(gzip.decompress((release / f"{name}.gz").read_bytes()))
    return folder / name


def a_full_job(path):
    """It has every kind of stored row: a corrected book, an instrument's own points, a mean."""
    job = Job.new(path, CADASTRAL_AREA="Ves 610372", RECORD="247", AUTHOR="Kancelář", QUALITY=4)
    job.run("importpoints", INPUT=CONTROL)
    job.run("fieldbook", FIELD_BOOK=BOOK)
    job.correct(7, target_h=1.8)
    job.run("fieldbook", BOOK="field_book.zap")
    job.add("002470115 742500.00 1042000.00 230.00 3 roh\n7001 742510.00 1042000.00")
    job.add("7001 742510.10 1042000.04", ON_DUPLICATE="average")
    job.run("lineintersection", MEASURES="100 4001 002470115 4002 4003")
    job.run("loadfieldbook", FIELD_BOOK=str(DATA / "faults" / "books" / "ok.sdr"))
    job.run("loadfieldbook", FIELD_BOOK=str(EXAMPLES / "network.zap"))
    return job


def a_job_of_format_2(path):
    """It has kept inputs, a calculation, a renumbering, edits, a recomputation and an undone step.
    The commit 4f52017 stored it."""
    job = days_job(path)
    job.run("levelling", INPUT=fault("cz_levelling.txt"))
    job.run("lineintersection", MEASURES="20 1 6 2 3")
    calculate(job, "polar", "21", "4001", "4002", "0", "100", "10")
    editor(job).renumber([("3", "33")])
    editor(job).delete(["8"])
    editor(job).set_value("2", "note", "plot")
    job.run("recomputejob")
    editor(job).set_value("1", "h", 230.0)
    undo_last_step(job.path)
    return job
