"""Places and pixels of the grids' layers and of rasters."""

import numpy as np
from osgeo import gdal

from qgis_support import coordinates, point_layer, run


def near(place, reach=4000):
    return (
        f"{place[0] - reach},{place[0] + reach},{place[1] - reach},{place[1] + reach} [EPSG:5514]"
    )


def moved(positions, source, target, **more):
    result = run("reproject", INPUT=point_layer(list(positions), source), TARGET_CRS=target, **more)
    return coordinates(result["OUTPUT"], z=len(positions[0]) == 3)


def read(path):
    dataset = gdal.Open(str(path))
    data = dataset.GetRasterBand(1).ReadRaster(buf_type=gdal.GDT_Float64)
    grid = np.frombuffer(data).reshape(dataset.RasterYSize, dataset.RasterXSize)
    left, width, _, top, _, height = dataset.GetGeoTransform()
    rows, columns = np.indices(grid.shape) + 0.5
    return grid, left + columns * width, top + rows * height
