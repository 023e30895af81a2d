"""Numbered points on and beside axes, as a layer, in the job and in a protocol."""

from __future__ import annotations

from dataclasses import dataclass
from math import tau

import numpy as np

from ....core.alignment.axis import Axis
from ....core.arrays import Floats, Integers
from ....core.documents import MOST_ROWS, Document
from ....core.gc_pause import gc_paused
from ....core.i18n import tr
from ....core.plane.formatting import gon, metres
from ....core.plane.places import Point
from ....core.units import GON
from ...crs.frames import Crs
from ...reports.sketch import Sketch
from ...running import parameters as p
from ...running.run import Run
from ...surveying.in_job import store_points
from ...surveying.point_layers import write_points

_COLUMNS = {"alignment": str, "chainage": float, "offset": float, "bearing": float}
_SKETCHED_TURN = 0.02  # radians between two chords of the sketch


def interval_parameter() -> p.Definition:
    """Define `INTERVAL`, the step of chainage between detail points."""
    help = tr("Detail points lie at its multiples of the chainage.")
    return p.number("INTERVAL", tr("Interval (m)"), help, 20)


def prefix_parameter() -> p.Definition:
    """Define `PREFIX`, which `DetailNumbers` puts before each new number."""
    help = tr("Stands before each new number, to keep it apart from the job's: with O1-, O1-TK.")
    return p.text("PREFIX", tr("Prefix of the numbers"), help, optional=True)


@dataclass(frozen=True)
class AxisPoints:
    """Numbered points on or beside one axis. `bearings` are those of the axis at their feet."""

    axis: Axis
    points: list[Point]
    chainages: Floats
    offsets: Floats
    bearings: Floats

    @classmethod
    def at(
        cls,
        axis: Axis,
        index: Integers,
        reach: Floats,
        offsets: Floats,
        places: list[complex],
        numbers: list[str],
        notes: list[str | None],
    ) -> AxisPoints:
        """Make points at these places, whose feet are at each `reach` of the element `index`."""
        points = [
            Point(number, z.imag, z.real, None, None, note)
            for number, z, note in zip(numbers, places, notes)
        ]
        bearings = axis.elements.bearings(index, reach) % tau
        return cls(axis, points, axis.chainage[index] + reach, offsets, bearings)

    def describe(self, report: Document) -> None:
        """Add the table of the points to a protocol, with offsets only if any point has one."""
        offsets = self.offsets if self.offsets.any() else np.full(len(self.points), np.nan)
        rows = zip(self.points, self.chainages, offsets, self.bearings)
        headers = (tr("Point"), tr("Chainage (m)"), tr("Offset (m)"), "Y (m)", "X (m)")
        report.table(
            (*headers, tr("Bearing (gon)"), tr("Note")),
            (
                (
                    point.number,
                    *map(metres, (chainage, offset, point.y, point.x)),
                    gon(bearing),
                    point.note,
                )
                for point, chainage, offset, bearing in rows
            ),
        )


@gc_paused()
def write_axis_points(run: Run, staked: list[AxisPoints], crs: Crs) -> None:
    """Write the points of all axes to `OUTPUT`, and store them in the job if there is one."""
    points = [point for of_axis in staked for point in of_axis.points]
    rows = (
        (of_axis.axis.name, *values)
        for of_axis in staked
        for values in np.column_stack(
            (of_axis.chainages, of_axis.offsets, of_axis.bearings / GON)
        ).tolist()
    )
    write_points(run, points, crs, _COLUMNS, rows)
    store_points(run, points, crs)


def sketch_of(axes: list[Axis], points: list[Point]) -> Sketch:
    """Return a sketch of the axes, with as many of the points as a table would show."""
    sketch = Sketch(new=points[:MOST_ROWS])
    for elements in (axis.elements for axis in axes):
        chords = elements.divided(elements.length * elements.sharpest / _SKETCHED_TURN)[0]
        sketch.line([*chords.start.tolist(), complex(elements.ends[-1])])
    return sketch
