"""Calling GDAL without changing how the host has set it up."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from typing import Any

from osgeo import gdal

from ..core.errors import KrovakError
from ..core.i18n import tr


def attempt(action: Callable[[], Any], path: object) -> Any:
    """GDAL raises or returns None, as the host has set it."""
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
def options(settings: Mapping[str, str]) -> Iterator[None]:
    """For this thread and this block alone."""
    before = {name: gdal.GetThreadLocalConfigOption(name) for name in settings}
    try:
        for name, value in settings.items():
            gdal.SetThreadLocalConfigOption(name, value)
        yield
    finally:
        for name, value in before.items():
            gdal.SetThreadLocalConfigOption(name, value)
