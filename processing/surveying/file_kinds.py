"""Tells what a user's file is where that takes GDAL, and sends a wrong file to its own tool."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path

from osgeo import gdal

from ...core.errors import KrovakError
from ...core.formats.identify import FileIdentity, FileKind, identify, identify_sheet
from ..jobs.recognition import is_job
from ..layers.gdal_calls import watched
from ..running.run import Run
from .spreadsheets import first_lines


def identify_file(path: Path, encoding: str | None = None) -> FileIdentity:
    """Return what `identify` does, but look into a spreadsheet too.

    A .gpkg is left to GDAL, since closing it in Python would drop the locks that QGIS has on it.
    """
    if is_job(path):
        return FileIdentity(path.name, FileKind.JOB)
    if path.suffix.lower() == ".gpkg" and path.is_file():
        with watched(only="^$"):
            if gdal.IdentifyDriverEx(str(path), allowed_drivers=["GPKG"]) is not None:
                return FileIdentity(path.name, FileKind.GEOPACKAGE)
    identity = identify(path, encoding)
    if identity.kind is FileKind.SPREADSHEET:
        with suppress(KrovakError):  # its reader tells what is wrong with it
            return identify_sheet(path.name, first_lines(path))
    return identity


@contextmanager
def refusing_other_kinds(run: Run, parameters: Sequence[str], *kinds: FileKind) -> Iterator[None]:
    """If the work fails and the file of a parameter is of another kind, report that instead.

    Nothing is asked while the work succeeds, so no file that a reader takes is ever refused.
    """
    try:
        yield
    except KrovakError:
        encoding = run.values.override("ENCODING") if run.values.has("ENCODING") else None
        for name in filter(run.values.given, parameters):
            identify_file(run.inputs.file(name), encoding).require(*kinds)
        raise
