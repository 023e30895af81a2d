"""The head of every LandXML file that we write, and a model of the ground as a surface."""

from __future__ import annotations

from collections.abc import Iterator
from datetime import datetime
from html import escape
from typing import TYPE_CHECKING

import numpy as np

if TYPE_CHECKING:
    from ...terrain.model import Progress, TerrainModel

_BLOCK = 20_000


def opening_lines(epsg: str, time: datetime) -> Iterator[str]:
    """Yield the root's opening, the metric units, and the system if `epsg` has its code."""
    yield '<?xml version="1.0" encoding="UTF-8"?>'
    yield (
        '<LandXML xmlns="http://www.landxml.org/schema/LandXML-1.2" version="1.2" '
        f'date="{time:%Y-%m-%d}" time="{time:%H:%M:%S}">'
    )
    yield (
        '  <Units><Metric areaUnit="squareMeter" linearUnit="meter" volumeUnit="cubicMeter" '
        'temperatureUnit="celsius" pressureUnit="HPA"/></Units>'
    )
    if epsg:
        yield f'  <CoordinateSystem epsgCode="{epsg}"/>'


def surface_text(
    model: TerrainModel, name: str, epsg: str, time: datetime, progress: Progress = lambda _: None
) -> Iterator[str]:
    """Yield a LandXML file of one surface in pieces. A point has its northing, its easting and its
    height, as the model has them. `epsg` is the code of their system, or empty."""
    name = escape("".join(letter if letter.isprintable() else " " for letter in name))
    head = [
        *opening_lines(epsg, time),
        "  <Surfaces>",
        f'    <Surface name="{name}">',
        f'      <Definition surfType="TIN" area2DSurf="{model.areas.sum():.6f}" '
        f'area3DSurf="{model.slope_areas().sum():.6f}" elevMax="{model.h.max():.6f}" '
        f'elevMin="{model.h.min():.6f}">',
        "        <Pnts>",
    ]
    yield "".join(f"{line}\r\n" for line in head)
    points = np.column_stack((np.arange(len(model.h)) + 1, model.north, model.east, model.h))
    point, face = '          <P id="%d">%.6f %.6f %.6f</P>\r\n', "          <F>%d %d %d</F>\r\n"
    ends = "        </Pnts>\r\n        <Faces>\r\n", "        </Faces>\r\n      </Definition>\r\n"
    for part, (rows, pattern) in enumerate(((points, point), (model.triangles + 1, face))):
        for first in range(0, len(rows), _BLOCK):
            progress((part + first / len(rows)) / 2)
            block = rows[first : first + _BLOCK]
            yield pattern * len(block) % tuple(block.ravel().tolist())
        yield ends[part]
    yield "    </Surface>\r\n  </Surfaces>\r\n</LandXML>\r\n"
