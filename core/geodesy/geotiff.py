"""Grid files, read through GDAL. Nothing else in the core needs GDAL."""

from __future__ import annotations

from math import radians
from pathlib import Path

import numpy as np

from ..errors import KrovakError
from ..i18n import tr
from .grid import Grid


def read_grid(path: Path, *, geographic: bool) -> Grid:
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
