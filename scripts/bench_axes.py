"""Chainage and offset of many points along a long axis, and the memory for a large LandXML."""

from __future__ import annotations

import subprocess
import sys
from pathlib import Path

import numpy as np
import processing
from qgis.core import QgsGeometry, QgsPointXY, QgsVectorLayer

from bench_tools import MEMORY, algorithm, linear, row
from krovak_toolbox.processing.layers.fields import new_feature

ROAD = Path(__file__).parents[1] / "examples" / "road.xml"


def peak_megabytes(path: Path) -> float:
    runner = str(Path(__file__).with_name("bench_run.py"))
    command = [sys.executable, runner, "krovak:importalignment", f"INPUT={path}", "OUTPUT=memory:"]
    output = subprocess.run(command, capture_output=True, text=True, check=True).stdout
    return float(output.split()[-1])


def terrain(folder: Path) -> None:
    before, after = ROAD.read_text(encoding="utf-8").split("<Alignments>")
    path, count = folder / "terrain.xml", 1_000_000
    with path.open("w", encoding="utf-8") as file:
        file.write(f'{before}<Surfaces><Surface name="T"><Definition surfType="TIN"><Pnts>\n')
        file.writelines(
            f'<P id="{i}">-{1042000 + i // 1000}.123 -{742000 + i % 1000}.456 250.789</P>\n'
            for i in range(count)
        )
        file.write("</Pnts><Faces>\n")
        file.writelines(f"<F>{i // 2} {i // 2 + 1} {i // 2 + 1000}</F>\n" for i in range(2 * count))
        file.write(f"</Faces></Definition></Surface></Surfaces><Alignments>{after}")
    size = path.stat().st_size / 2**20
    large, idle = peak_megabytes(path), peak_megabytes(ROAD)
    name = f"LandXML of {size:.0f} MB with a terrain: added peak memory over its size"
    row(name, f"{large:.0f} MB", f"{idle:.0f} MB", max(large - idle, 0) / size, "≤", 3)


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
    terrain(folder)
