"""A whole GeoPackage in another CRS, beside ogr2ogr."""

from __future__ import annotations

import subprocess
from pathlib import Path

from osgeo import gdal

import bench_data as data
from bench_tools import algorithm, faster


def _package(folder: Path) -> str:
    """A table of 250 000 parcels and one of 250 000 points."""
    path = str(folder / "dataset.gpkg")
    for name, vertices, mode in (("parcels", 12, None), ("points", 1, "update")):
        table = data.geopackage(folder, 250_000, vertices)
        gdal.VectorTranslate(path, table, layerName=name, accessMode=mode)
    return path


def measure(folder: Path) -> None:
    source, ours, theirs = _package(folder), folder / "ours.gpkg", folder / "theirs.gpkg"
    run = algorithm(
        "krovak:reprojectdataset", INPUT=source, TARGET_CRS="EPSG:4258", OUTPUT=str(ours)
    )

    def by_us() -> None:
        ours.unlink(missing_ok=True)
        run()

    def by_gdal() -> None:
        theirs.unlink(missing_ok=True)
        subprocess.run(["ogr2ogr", "-t_srs", "EPSG:4258", str(theirs), source], check=True)

    faster("reprojectdataset, a GeoPackage of 500 000 features, against ogr2ogr", by_us, by_gdal, 3)
