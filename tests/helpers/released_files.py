"""How the files in tests/data/68e8add were made by that commit, and how to unpack them."""

import gzip

from job_world import BOOK, CONTROL, Job
from support import DATA, EXAMPLES

RELEASED = DATA / "68e8add"


def unpacked(name, folder):
    (folder / name).write_bytes(gzip.decompress((RELEASED / f"{name}.gz").read_bytes()))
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
