"""The made-up inputs that once went wrong, and runs on them."""

from qgis_support import Log, records, run
from support import DATA

FAULTS = DATA / "faults"


def fault(name):
    (path,) = FAULTS.glob(f"*/{name}")
    return str(path)


def text_of(name):
    with open(fault(name), encoding="utf-8") as file:
        return file.read()


def imported(name, **more):
    return run("importpoints", INPUT=fault(name), **more)["OUTPUT"]


def logged(name, **given):
    """The rows of the output, and the log."""
    log = Log()
    return records(run(name, log, **given)["OUTPUT"]), log
