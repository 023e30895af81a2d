"""A terrain model and its contours beside QGIS's own, on seeded hills with breaklines."""

from __future__ import annotations

from pathlib import Path

import numpy as np
from qgis.analysis import QgsMeshContours
from qgis.core import (
    QgsMeshDatasetIndex,
    QgsMeshLayer,
    QgsMeshRendererScalarSettings,
    QgsVectorFileWriter,
    QgsVectorLayer,
)

from bench_tools import algorithm, faster, own_process_figures, row
from krovak_toolbox.processing.layers.fields import new_features
from krovak_toolbox.processing.layers.vertices import line_shapes, point_shapes

SPACING, INTERVAL = 5.0, 0.5


def _on_hills(east: np.ndarray, north: np.ndarray) -> np.ndarray:
    h = 300 + 12 * np.sin(east / 90) + 8 * np.cos(north / 70)
    return np.column_stack((east - 745_000, north - 1_045_000, h)).round(3)


def _saved(path: Path, kind: str, shapes: object) -> str:
    layer = QgsVectorLayer(f"{kind}?crs=EPSG:5514", path.stem, "memory")
    layer.dataProvider().addFeatures(new_features(shapes.geometries()))
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.layerOptions = ["SPATIAL_INDEX=NO"]
    QgsVectorFileWriter.writeAsVectorFormatV3(layer, str(path), layer.transformContext(), options)
    return str(path)


def _ground(folder: Path, count: int) -> dict[str, str]:
    """Points in random order, and a winding breakline every 40 m with a vertex every 10 m."""
    side = SPACING * count**0.5
    points = _on_hills(*np.random.default_rng(6).uniform(0, side, (2, count)))
    east, north = np.meshgrid(np.arange(5, side, 10), np.arange(20, side - 10, 40))
    edges = _on_hills(east.ravel(), (north + 8 * np.sin(east / 50)).ravel())
    lines = line_shapes(edges, np.full(len(east), east.shape[1]))
    return {
        "INPUT": _saved(folder / f"ground_{count}.gpkg", "PointZ", point_shapes(*points.T)),
        "BREAKLINES": _saved(folder / f"edges_{count}.gpkg", "LineStringZ", lines),
    }


def _their_contours(path: str) -> list[object]:
    mesh = QgsMeshLayer(path, "mesh", "mdal")
    contours, heights = QgsMeshContours(mesh), QgsMeshDatasetIndex(0, 0)
    method = QgsMeshRendererScalarSettings.DataResamplingMethod.NeighbourAverage
    return [contours.exportLines(heights, h, method) for h in np.arange(280, 320.1, INTERVAL)]


def measure(folder: Path) -> None:
    small, mesh = _ground(folder, 100_000), str(folder / "mesh.2dm")
    model = str(folder / "model.gpkg")
    sources = [
        {"source": path, "type": kind, "attributeIndex": -1}
        for path, kind in ((small["INPUT"], 0), (small["BREAKLINES"], 1))
    ]
    faster(
        "terrain, 100 000 points in random order with breaklines, against native:tinmeshcreation",
        algorithm("krovak:terrain", **small, OUTPUT=model),
        algorithm("native:tinmeshcreation", SOURCE_DATA=sources, MESH_FORMAT=0, OUTPUT_MESH=mesh),
        5,
        runs=1,
    )
    faster(
        "contours every 0.5 m, from the file of that model, against QgsMeshContours",
        algorithm("krovak:contours", TERRAIN=model, INTERVAL=INTERVAL),
        lambda: _their_contours(mesh),
        1,
        runs=2,
    )
    (a, peak_a), (b, peak_b) = (
        own_process_figures("krovak:terrain", {**ground, "OUTPUT": model}, runs=1)
        for ground in (_ground(folder, 1_000_000), small)
    )
    name = "terrain, 1 000 000 points, file to file"
    row(f"{name}: time for ten times as much", f"{a:.2f} s", f"{b:.2f} s", a / b, "≤", 13)
    peaks = f"{peak_a:.0f} MB", f"{peak_b:.0f} MB"
    row(f"{name}: peak memory for ten times as much", *peaks, peak_a / peak_b, "≤", 11)
