"""Grid files, read and written through GDAL. Nothing else in the core needs GDAL."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from math import degrees, radians
from pathlib import Path
from typing import Any

import numpy as np

from ..errors import KrovakError
from ..i18n import tr
from .grid import Grid


def _gdal(path: Path) -> Any:
    try:
        from osgeo import gdal
    except ImportError:
        raise KrovakError(
            tr(
                "Reading the grid {path} needs GDAL's Python bindings (osgeo). Install them, "
                "or use the Python that comes with QGIS.",
                path=path,
            )
        ) from None
    return gdal


def read_grid(path: Path, *, geographic: bool) -> Grid:
    """Return all bands of a GeoTIFF, with NaN for no data and a node in each pixel's centre.

    The degrees of a `geographic` file become radians.
    """
    gdal = _gdal(path)
    dataset = gdal.OpenEx(str(path), gdal.OF_RASTER)
    shape = (dataset.RasterYSize, dataset.RasterXSize)
    bands = []
    for number in range(1, dataset.RasterCount + 1):
        band = dataset.GetRasterBand(number)
        # Raw bytes, since GDAL's own numpy bridge breaks beside another numpy than its own.
        values = np.frombuffer(band.ReadRaster(buf_type=gdal.GDT_Float32), np.float32)
        missing = values == band.GetNoDataValue()
        bands.append(np.where(missing, np.float32(np.nan), values).reshape(shape))
    left, width, _, top, _, height = dataset.GetGeoTransform()
    placement = [left + width / 2, top + height / 2, width, -height]
    west, north, east_step, north_step = map(radians, placement) if geographic else placement
    return Grid(west, north, east_step, north_step, np.stack(bands, axis=-1))


def write_grid(
    path: Path,
    grid: Grid,
    epsg: int,
    bands: Sequence[tuple[str, str]],
    metadata: Mapping[str, str],
) -> None:
    """Write a grid as a GeoTIFF, with each pixel centred on its node.

    `bands` are the name and the unit of each band. A file that cannot be made raises `OSError`.
    """
    gdal = _gdal(path)
    from osgeo import osr

    rows, columns, count = grid.values.shape
    # PROJ keeps only a few tiles, so large or packed ones make scattered points 100 times slower.
    options = ["TILED=YES", "BLOCKXSIZE=32", "BLOCKYSIZE=32"]
    try:
        dataset = gdal.GetDriverByName("GTiff").Create(
            str(path), columns, rows, count, gdal.GDT_Float32, options
        )
    except RuntimeError:
        dataset = None
    if dataset is None:
        raise OSError(0, gdal.GetLastErrorMsg(), str(path))
    crs = osr.SpatialReference()
    crs.ImportFromEPSG(epsg)
    placement = (grid.west, grid.north, grid.east_step, grid.north_step)
    west, north, width, height = map(degrees, placement) if crs.IsGeographic() else placement
    dataset.SetSpatialRef(crs)
    dataset.SetMetadata(dict(metadata))
    dataset.SetGeoTransform((west - width / 2, width, 0, north + height / 2, 0, -height))
    for index, (name, unit) in enumerate(bands):
        band = dataset.GetRasterBand(index + 1)
        band.SetDescription(name)
        band.SetUnitType(unit)
        if np.isnan(grid.values).any():
            band.SetNoDataValue(float("nan"))
        band.WriteRaster(0, 0, columns, rows, grid.values[..., index].astype(np.float32).tobytes())
    dataset.FlushCache()
