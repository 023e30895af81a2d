"""Runs of krovak:reprojectdataset, and what GDAL reads in their results."""

from pathlib import Path

import numpy as np
from osgeo import gdal, ogr
from qgis.core import QgsGeometry

from qgis_support import coordinates, point_layer, records, run


def converted(source, output, log=None, **parameters):
    """The results, with the table of files as rows."""
    given = {"INPUT": str(source), "OUTPUT": str(output), "FILES": "memory:", **parameters}
    results = run("reprojectdataset", log, **given)
    return {**results, "FILES": records(results["FILES"])}


def fates(results):
    return {(row["file"], row["layer"]): row["outcome"] for row in results["FILES"]}


def tree(folder):
    files = (file for file in Path(folder).rglob("*") if file.is_file())
    return {file.relative_to(folder).as_posix(): file.read_bytes() for file in files}


def vertices(path, name=0):
    """X, Y and Z of all vertices of a layer, as GDAL reads them."""
    dataset, found = gdal.OpenEx(str(path), gdal.OF_VECTOR), []
    for feature in dataset.GetLayer(name):
        if (shape := feature.GetGeometryRef()) and not shape.IsEmpty():
            is_patch = ogr.GT_Flatten(shape.GetGeometryType()) == ogr.wkbTIN
            shape = ogr.ForceToMultiPolygon(shape) if is_patch else shape
            geometry = QgsGeometry()
            geometry.fromWkb(bytes(shape.ExportToIsoWkb(ogr.wkbNDR)))
            found += [(at.x(), at.y(), at.z()) for at in geometry.vertices() if not at.isEmpty()]
    return np.array(found)


def expected(places, source, target="EPSG:5514", **parameters):
    """What krovak:reproject makes of the same places."""
    given = {"INPUT": point_layer(places, source), "TARGET_CRS": target, **parameters}
    return coordinates(run("reproject", **given)["OUTPUT"], z=len(places[0]) == 3)


def assert_moved(old, new, source, target="EPSG:5514", name=0, tolerance=1e-6):
    wanted = expected(vertices(old, name)[:, :2], source, target)
    np.testing.assert_allclose(vertices(new, name)[:, :2], wanted, rtol=0, atol=tolerance)
