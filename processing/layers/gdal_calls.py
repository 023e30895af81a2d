"""Calls GDAL without changing how the host has set it up."""

from __future__ import annotations

import os
import re
from collections.abc import Callable, Iterator, Mapping
from contextlib import ExitStack, contextmanager, suppress
from typing import Any

from osgeo import gdal, ogr

from ...core.errors import KrovakError
from ...core.i18n import tr

# Three times as fast as GetField, which asks for the type each time.
_GETTERS = {
    ogr.OFTString: ogr.Feature.GetFieldAsString,
    ogr.OFTReal: ogr.Feature.GetFieldAsDouble,
    ogr.OFTInteger: ogr.Feature.GetFieldAsInteger,
    ogr.OFTInteger64: ogr.Feature.GetFieldAsInteger64,
}


class GdalError(OSError):
    """GDAL's own words for a failure."""


def attempt(action: Callable[[], Any], path: object) -> Any:
    """Return the dataset that `action` opens or makes, or raise KrovakError with GDAL's cause.

    GDAL itself either raises or returns None, as the host has set it.
    """
    try:
        dataset, cause = action(), gdal.GetLastErrorMsg()
    except RuntimeError as error:
        dataset, cause = None, str(error)
    if dataset is None:
        raise KrovakError(
            tr(
                "GDAL failed on {path}: {cause}. Check the file and the free space.",
                path=path,
                cause=cause or "?",
            )
        )
    return dataset


@contextmanager
def without_exceptions() -> Iterator[None]:
    """Turn GDAL's exceptions off in this thread.

    Newer hosts turn them on, and GDAL then raises from a dataset's destructor, where nobody can
    catch it.
    """
    with ExitStack() as managers:
        for module in (gdal, ogr):
            if module.GetUseExceptions() and hasattr(module, "ExceptionMgr"):
                managers.enter_context(module.ExceptionMgr(useExceptions=False))
        yield


@contextmanager
def watched(only: str = "") -> Iterator[Callable[[], None]]:
    """Raises GdalError for a failure in the block, also one that GDAL only prints, as at closing.

    It does so at the end, or when the block calls the function that it is given. With `only`,
    failures that do not match that pattern are let pass.
    """
    failures: list[str] = []

    def note(level: int, _: int, message: str) -> None:
        if level >= gdal.CE_Failure and re.search(only, message):
            failures.append(message)

    def check() -> None:
        if failures:
            raise GdalError(failures[0].strip())

    gdal.PushErrorHandler(note)
    try:
        with without_exceptions():
            yield check
    except RuntimeError as error:
        failures.append(str(error))
    finally:
        gdal.PopErrorHandler()
    check()


def opened(path: object, flags: int = 0) -> Any:
    """Return a GDAL dataset, or None for what is no local file or none that GDAL reads."""
    dataset = None
    name = str(path)
    if os.path.exists(name) or name.startswith(("/vsizip/", "/vsigzip/", "/vsitar/", "/vsimem/")):
        with suppress(GdalError), watched():
            dataset = gdal.OpenEx(name, flags)
    return dataset


def quoted(name: str) -> str:
    """Return the name of a table or a column as it can stand in SQL, whatever its characters."""
    return '"' + name.replace('"', '""') + '"'


def query(dataset: Any, sql: str) -> list[tuple[Any, ...]]:
    """Run an SQL statement and return its rows, with None for NULL. A failure raises GdalError."""
    with watched():
        result = dataset.ExecuteSQL(sql)
        if result is None:
            return []
        kinds = (field.GetType() for field in result.schema)
        getters = list(enumerate(_GETTERS.get(kind, ogr.Feature.GetField) for kind in kinds))
        is_set = ogr.Feature.IsFieldSetAndNotNull
        rows = [  # NULL reads as 0 or an empty text, so only those need the second question
            tuple([v if (v := get(row, i)) or is_set(row, i) else None for i, get in getters])
            for row in result
        ]
        dataset.ReleaseResultSet(result)
    return rows


@contextmanager
def options(settings: Mapping[str, str]) -> Iterator[None]:
    """Set GDAL's configuration options for this thread and this block alone."""
    before = {name: gdal.GetThreadLocalConfigOption(name) for name in settings}
    try:
        for name, value in settings.items():
            gdal.SetThreadLocalConfigOption(name, value)
        yield
    finally:
        for name, value in before.items():
            gdal.SetThreadLocalConfigOption(name, value)
