"""Reading VFK against GDAL's driver and for ten times the parcels, and a long easement."""

from __future__ import annotations

import shutil
from collections.abc import Callable
from math import sin
from pathlib import Path

from osgeo import gdal
from qgis.core import QgsFeature, QgsGeometry, QgsVectorLayer

import host
from bench_tools import algorithm, best, faster, linear, row
from made_vfk import MadeVfk, box, chequered

_LAYERS = dict.fromkeys(("PARCELS", "BUILDINGS", "POINTS", "LINES", "SOILS"), "TEMPORARY_OUTPUT")


def _ours(path: Path) -> Callable[[], object]:
    return algorithm("krovak:importvfk", INPUT=str(path), **_LAYERS)


def _by_gdal(path: Path) -> int:
    """The same things, but for the soil units, which it does not build."""
    path.with_suffix(".db").unlink(missing_ok=True)  # or it would read its own copy
    dataset = gdal.OpenEx(str(path), gdal.OF_VECTOR)
    layers = map(dataset.GetLayerByName, ("PAR", "BUD", "SOBR", "DPM", "ZVB"))
    return sum(feature.GetGeometryRef() is not None for layer in layers for feature in layer)


def _long_easement(folder: Path) -> None:
    """A winding cable with a point every 15 m, across the middle of three rows of fields."""
    made = MadeVfk()
    for at in range(3 * 104):
        y, x = 745_000.0 + 30 * (at % 104), 1_045_000.0 + 80 * (at // 104)
        made.parcel(str(at + 1), box(y, x, 30, 80), area=2400, sheet=at + 1)
    (folder / "fields.vfk").write_bytes(made.text().encode())
    places = (f"{-745_065 - 14.9 * at} {-1_045_120 - 30 * sin(at / 9)}" for at in range(200))
    cable, feature = QgsVectorLayer("LineString?crs=EPSG:5514", "cable", "memory"), QgsFeature()
    feature.setGeometry(QgsGeometry.fromWkt(f"LINESTRING ({', '.join(places)})"))
    cable.dataProvider().addFeatures([feature])
    given = {"EXPORT": str(folder / "fields.vfk"), "EASEMENTS": cable, "EASEMENT_WIDTH": 1}
    plan = algorithm("krovak:geometricplan", RECORD="57", PAPERS=str(folder / "papers"), **given)
    (seconds,) = best(plan, runs=2)
    title = "An easement of 3 km over 100 parcels, with its papers: seconds"
    row(title, f"{seconds:.1f} s", "", seconds, "≤", 20)


def measure(folder: Path) -> None:
    small, large, jama = folder / "small.vfk", folder / "large.vfk", folder / "693936.vfk"
    for path, count in ((small, 2000), (large, 20_000)):
        path.write_bytes(chequered(count).text().encode())
    if (packed := host.reference_folder() / "vfk" / "jama.zip").exists():
        shutil.unpack_archive(packed, folder)
        faster("VFK of Jáma, against GDAL", _ours(jama), lambda: _by_gdal(jama), 2)
    linear("VFK of 20 000 parcels", _ours(large), _ours(small))
    _long_easement(folder)
