"""Importing a coordinate list in a test."""

from qgis_support import records, run
from support import DATA

LISTS = DATA / "pointlists"


def imported(path, log=None, **more):
    return run("importpoints", log, INPUT=str(path), **more)["OUTPUT"]


def table(result):
    return [tuple(record.values()) for record in records(result)]
