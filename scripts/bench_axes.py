"""Chainage and offset of many points along a long axis."""

from __future__ import annotations

from pathlib import Path

import numpy as np
import processing
from qgis.core import QgsGeometry, QgsPointXY, QgsVectorLayer

from bench_tools import MEMORY, algorithm, linear
from krovak_toolbox.processing.layers.fields import new_feature


def measure(folder: Path) -> None:
    corners = [QgsPointXY(-745000 + 490 * i, -1045000 + 140 * (i % 2)) for i in range(41)]
    polygon = QgsVectorLayer("LineString?crs=EPSG:5514", "polygon", "memory")
    polygon.dataProvider().addFeatures([new_feature(QgsGeometry.fromPolylineXY(corners), [])])
    curves = {"INPUT": polygon, "RADIUS": 500, "TRANSITION": 120, "ARC": "TEMPORARY_OUTPUT"}
    made = processing.run("krovak:alignment", {**MEMORY, **curves})
    offsets = " ".join(map(str, np.linspace(-30, 30, 10)))

    def beside(count: int) -> object:
        interval = made["LENGTH"] / (count // 10 - 0.5)
        given = {"OFFSETS": offsets, "INTERVAL": interval, "MAIN_POINTS": False}
        return algorithm("krovak:pointsfromchainage", AXIS=made["ARC"], **given)

    large, small = beside(100_000), beside(10_000)
    axis = f"{made['LENGTH'] / 1000:.0f} km"
    linear(
        f"Chainage of 100 000 points on {axis}",
        algorithm("krovak:chainage", INPUT=large()["OUTPUT"], AXIS=made["ARC"]),
        algorithm("krovak:chainage", INPUT=small()["OUTPUT"], AXIS=made["ARC"]),
    )
    linear(f"100 000 points from chainages on {axis}", large, small)
