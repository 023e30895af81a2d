"""GDAL's warper on a pipeline of ours, and the heights of the result."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal, osr

from .....core.geodesy import pipelines
from .....core.i18n import tr
from ....crs.frames import Crs, wkt_of
from ....crs.reprojector import Reprojector
from ....layers.gdal_calls import GdalError, attempt, watched
from .storage import RasterCompression

_TOLERANCE = 0.005  # pixels that the warper's interpolation of the route may be off
SWAP_AXES = "+proj=axisswap +order=2,1"
_BLOCK = 256
_FLOATS = (gdal.GDT_Float32, gdal.GDT_Float64)


def warp(
    source: Any,
    path: Path,
    ends: tuple[Crs, Crs],
    steps: pipelines.Steps,
    *,
    no_data: float | None,
    resampling: str,
    resolution: float | None,
    as_heights: bool,
    compression: RasterCompression,
    go_on: Callable[[float], bool],
) -> Any:
    """Warp a raster into a GeoTIFF at `path`, and return that dataset still open.

    Empty corners get the raster's no-data value, else NaN, else transparency. For a lossy
    `compression`, the result is an unspoilt draft with transparency, which `pack_picture` takes.
    `go_on` gets the share that is done, and returns False to cancel.
    """
    band = source.GetRasterBand(1)
    floating = as_heights or band.DataType in _FLOATS
    last_colour = source.GetRasterBand(source.RasterCount).GetColorInterpretation()
    unmarked = (
        band.GetNoDataValue() is None and no_data is None and last_colour != gdal.GCI_AlphaBand
    )
    empty = "nan" if as_heights or (unmarked and floating) else None
    options = gdal.WarpOptions(
        format="GTiff",
        srcSRS=wkt_of(ends[0]),
        dstSRS=wkt_of(ends[1]),
        coordinateOperation=pipelines.joined(
            (*_axis_order(ends[0]), *steps, *_axis_order(ends[1]))
        ),
        errorThreshold=_TOLERANCE,
        resampleAlg=resampling,
        xRes=resolution,
        yRes=resolution,
        outputType=gdal.GDT_Float32
        if as_heights and band.DataType not in _FLOATS
        else gdal.GDT_Unknown,
        srcNodata=no_data,
        dstNodata="None" if compression.is_lossy else empty,
        dstAlpha=compression.is_lossy or (unmarked and not floating),
        creationOptions=(
            RasterCompression() if compression.is_lossy else compression
        ).creation_options,
        warpOptions=["OPTIMIZE_SIZE=YES"],
        options=["-novshift"] if int(gdal.VersionInfo()) >= 3040000 else ["-novshiftgrid"],
        callback=lambda done, *_: int(go_on(done)),
    )
    # It reports places beyond a projection and goes on, and so it does with a tile that is lost.
    with watched(only="[Ww]rit"):
        return attempt(lambda: gdal.Warp(str(path), source, options=options), path)


def convert_heights(
    dataset: Any, heights: Reprojector, progress: Callable[[float], None]
) -> tuple[int, int]:
    """Convert the first band in place, and return how many pixels were converted and lost.

    A pixel that cannot be converted becomes NaN.
    """
    band = dataset.GetRasterBand(1)
    left, width, _, top, _, height = dataset.GetGeoTransform()
    scale, offset = band.GetScale() or 1.0, band.GetOffset() or 0.0
    done = lost = 0
    for row in range(0, dataset.RasterYSize, _BLOCK):
        for first in range(0, dataset.RasterXSize, 8 * _BLOCK):
            progress(row / dataset.RasterYSize)
            window = (
                first,
                row,
                min(8 * _BLOCK, dataset.RasterXSize - first),
                min(_BLOCK, dataset.RasterYSize - row),
            )
            stored = band.ReadRaster(*window, buf_type=gdal.GDT_Float64)
            if stored is None:
                raise GdalError(tr("it cannot be opened again"))
            z = np.frombuffer(stored, np.float64) * scale + offset
            filled = np.flatnonzero(~np.isnan(z))
            down, across = np.divmod(filled, window[2])
            result = heights.apply(
                left + (first + across + 0.5) * width, top + (row + down + 0.5) * height, z[filled]
            )
            z[filled] = result.z
            failed = int(np.count_nonzero(result.failure))
            done += len(filled) - failed
            lost += failed
            band.WriteRaster(*window, ((z - offset) / scale).tobytes(), buf_type=gdal.GDT_Float64)
    return done, lost


def _axis_order(crs: Crs) -> pipelines.Steps:
    """Return a swap of axes where the CRS's official order is not east-north.

    GDAL runs an operation in the CRS's official axis order, and QGIS in east-north.
    """
    system = osr.SpatialReference(wkt_of(crs))
    system.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return (SWAP_AXES,) if system.GetDataAxisToSRSAxisMapping()[0] == 2 else ()
