"""Checks that a closed file opens and holds what was written. Each check raises OSError if not."""

from __future__ import annotations

import zipfile
import zlib
from collections.abc import Callable
from pathlib import Path

from osgeo import gdal

from ...core.i18n import tr
from ..layers.gdal_calls import options, watched

_NO_READER = (".sql",)
_AS_WRITTEN = {
    "OGR_XLSX_HEADERS": "FORCE",
    "OGR_ODS_HEADERS": "FORCE",
    "OGR_GEOJSON_MAX_OBJ_SIZE": "0",
}
_STRIP = 256  # rows


def features(path: Path, written: int) -> None:
    """Count the features in a vector file. A format may split one, so only fewer are a fault."""
    if path.suffix.lower() in _NO_READER:
        return
    if path.suffix.lower() in (".xlsx", ".ods", ".kmz"):
        _archive(path)
    found = 0
    with options(_AS_WRITTEN), watched():
        dataset = gdal.OpenEx(str(path), gdal.OF_VECTOR)
        if dataset is None and written:  # several formats cannot be opened when empty
            raise OSError(tr("it cannot be opened again"))
        for layer in map(dataset.GetLayer, range(dataset.GetLayerCount())) if dataset else ():
            layer.SetAttributeFilter("1 = 1")  # or it would trust the count in the header
            found += layer.GetFeatureCount()
    check_count(found, written)


def check_count(found: int, written: int) -> None:
    """Raise OSError if fewer features were found than written."""
    if found < written:
        raise OSError(tr("it holds {found} of {count} features", found=found, count=written))


def pixels(path: Path, size: tuple[int, int], go_on: Callable[[], None]) -> None:
    """Read a whole raster of this width and height. `go_on` raises if the user has cancelled."""
    with watched():
        dataset = gdal.OpenEx(str(path), gdal.OF_RASTER)
        if dataset is None or (dataset.RasterXSize, dataset.RasterYSize) != size:
            raise OSError(tr("it cannot be opened again"))
        for row in range(0, size[1], _STRIP):  # the bands of a pixel lie together
            go_on()
            dataset.GetRasterBand(1).Checksum(0, row, size[0], min(_STRIP, size[1] - row))


def _archive(path: Path) -> None:
    try:
        with zipfile.ZipFile(path) as archive:
            is_whole = archive.testzip() is None
    except (zipfile.BadZipFile, zlib.error, EOFError):
        is_whole = False
    if not is_whole:
        raise OSError(tr("it cannot be opened again"))
