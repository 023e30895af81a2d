"""Making an index and assigning sheets in a test."""

from qgis_support import (
    run,
    values,
)


def index(series, log=None, **more):
    return run("sheetindex", log, SERIES=series, **more)["OUTPUT"]


def assigned(source, series, log=None):
    return values(run("assignsheets", log, INPUT=source, SERIES=series)["OUTPUT"], "sheet")
