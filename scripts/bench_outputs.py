"""Large outputs of each kind, beside the way that QGIS has to the same result."""

from __future__ import annotations

import shutil
from itertools import count
from pathlib import Path

import processing
from qgis.core import QgsVectorLayer

import bench_data as data
from bench_tools import algorithm, faster

_RUNS = 5


def measure(folder: Path) -> None:
    for part in (areas, sheets, lists, temporary):
        part(folder)


def areas(folder: Path) -> None:
    given = {"INPUT": data.geopackage(folder, 60_000, 12), "OUTPUT": str(folder / "areas.gpkg")}
    formula = {"FIELD_NAME": "area", "FIELD_TYPE": 0, "FORMULA": "area($geometry)"}
    faster(
        "Areas of 60 000 parcels, GeoPackage to GeoPackage, against native:fieldcalculator",
        algorithm("krovak:parcelareas", **given),
        algorithm("native:fieldcalculator", **given, **formula),
        3,
        _RUNS,
    )


def sheets(folder: Path) -> None:
    """Both draw 400 by 300 rectangles of 625 by 500 m."""
    given = {
        "EXTENT": "-800000,-550000,-1150000,-1000000 [EPSG:5514]",
        "OUTPUT": str(folder / "sheets.gpkg"),
    }
    faster(
        "120 000 sheets to a GeoPackage, against native:creategrid",
        algorithm("krovak:sheetindex", **given, SERIES="SM 1:1000"),
        algorithm(
            "native:creategrid", **given, TYPE=2, HSPACING=625, VSPACING=500, CRS="EPSG:5514"
        ),
        1.5,
        _RUNS,
    )


def lists(folder: Path) -> None:
    points, output = data.coordinate_list(folder, 100_000), str(folder / "list.gpkg")
    settings = "delimiter=%20&useHeader=no&xField=field_2&yField=field_3&crs=EPSG:5514"
    empty, runs = folder / "empty_job.gpkg", count()
    processing.run("krovak:newjob", {"OUTPUT": str(empty)})

    def saved() -> object:
        layer = QgsVectorLayer(f"{points.as_uri()}?{settings}", "", "delimitedtext")
        return processing.run("native:savefeatures", {"INPUT": layer, "OUTPUT": output})

    def into_a_job() -> object:
        job = shutil.copy(empty, folder / f"list_job_{next(runs)}.gpkg")
        return algorithm("krovak:importpoints", INPUT=str(points), JOB=str(job))()

    beside = "against the text provider and native:savefeatures"
    ours = algorithm("krovak:importpoints", INPUT=str(points), OUTPUT=output)
    faster(f"A list of 100 000 points to a GeoPackage, {beside}", ours, saved, 1.5, _RUNS)
    faster(f"A list of 100 000 points into a job, {beside}", into_a_job, saved, 0.7)


def temporary(folder: Path) -> None:
    given = {"INPUT": data.geopackage(folder, 60_000, 1), "TARGET_CRS": "EPSG:4258"}
    faster(
        "60 000 points of a GeoPackage to a temporary layer, against native:reprojectlayer",
        algorithm("krovak:reproject", **given),
        algorithm("native:reprojectlayer", **given),
        1.3,
        _RUNS,
    )
