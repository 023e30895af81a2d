"""Reading VFK: against GDAL's driver, and for ten times the parcels."""

from __future__ import annotations

import shutil
from collections.abc import Callable
from pathlib import Path

from osgeo import gdal

import host
from bench_tools import algorithm, faster, linear
from made_vfk import chequered

_LAYERS = dict.fromkeys(("PARCELS", "BUILDINGS", "POINTS", "LINES", "SOILS"), "TEMPORARY_OUTPUT")


def _ours(path: Path) -> Callable[[], object]:
    return algorithm("krovak:importvfk", INPUT=str(path), **_LAYERS)


def _by_gdal(path: Path) -> int:
    """The same things, but for the soil units, which it does not build."""
    path.with_suffix(".db").unlink(missing_ok=True)  # or it would read its own copy
    dataset = gdal.OpenEx(str(path), gdal.OF_VECTOR)
    layers = map(dataset.GetLayerByName, ("PAR", "BUD", "SOBR", "DPM", "ZVB"))
    return sum(feature.GetGeometryRef() is not None for layer in layers for feature in layer)


def measure(folder: Path) -> None:
    small, large, jama = folder / "small.vfk", folder / "large.vfk", folder / "693936.vfk"
    for path, count in ((small, 2000), (large, 20_000)):
        path.write_bytes(chequered(count).text().encode())
    if (packed := host.reference_folder() / "vfk" / "jama.zip").exists():
        shutil.unpack_archive(packed, folder)
        faster("VFK of Jáma, against GDAL", _ours(jama), lambda: _by_gdal(jama), 2)
    linear("VFK of 20 000 parcels", _ours(large), _ours(small))
