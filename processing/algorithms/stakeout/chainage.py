"""krovak:chainage"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Sequence
from functools import cache, partial
from typing import TYPE_CHECKING, Any

import numpy as np
from qgis.core import QgsGeometry

from ....core.alignment.axis import Axis
from ....core.arrays import Floats, floats
from ....core.documents import MOST_ROWS
from ....core.geodesy.axes import to_east_north
from ....core.i18n import tr
from ....core.plane.formatting import metres
from ...crs.frames import Crs
from ...layers.batches import Batch
from ...layers.fields import as_text, extend_fields, with_nulls
from ...layers.vertices import Vertices, points
from ...reports.document import Report
from ...running import parameters as p
from ...running import routing
from ...running.algorithm import About, Algorithm, Group
from ...running.findings import FindingCollector
from ...running.run import Run
from ...surveying.axis_input import axis_parameters, places_of, read_axes
from ...surveying.point_layers import write_points
from ...surveying.work_plane import WorkPlane
from .given_points import NUMBERS, GivenPoints, known_parameters, numbers_parameter

if TYPE_CHECKING:
    from ....core.alignment.feet import Feet

_COLUMNS = {"chainage": float, "offset": float, "alignment": str, "reason": str}
_NOWHERE = complex(np.nan, np.nan)


class Chainage(Algorithm):
    """Gives surveyed points their chainage and offset on the nearest axis."""

    def about(self) -> About:
        return About(
            "chainage",
            Group.STAKEOUT,
            tr("Chainage and offset of points"),
            tr(
                "Gives each point its chainage on the nearest axis, and its offset, positive to "
                "the right. An imported or computed axis serves with its exact elements, and any "
                "other line as it is drawn.\nA point beyond the ends, or as near to two places of "
                "the axis, gets NULL and a reason."
            ),
            "station, linear reference, as built, staničení, kolmice, osa, staničenie, kolmica",
        )

    def definitions(self) -> list[Any]:
        return [
            *known_parameters(makes_points=False),
            numbers_parameter(),
            p.source("INPUT", tr("Points"), tr("Points in any CRS."), p.POINTS, optional=True),
            *axis_parameters(),
            *routing.route_parameters(),
            p.sink(
                "OUTPUT", tr("With chainage"), tr("The same features in the same order."), p.POINTS
            ),
            p.report(),
        ]

    def compute(self, run: Run) -> None:
        run.values.require_one("INPUT", NUMBERS)
        locator = _Locator(*read_axes(run), Report(run, self.about().title))
        if run.values.given(NUMBERS):
            _by_numbers(run, locator)
        else:
            _of_layer(run, locator)
        locator.conclude(run.findings)


def _by_numbers(run: Run, locator: _Locator) -> None:
    given = GivenPoints(run, "INPUT")
    known = given.listed()
    shapes = points(
        *to_east_north(floats([point.y for point in known]), floats([point.x for point in known]))
    )
    columns = locator.columns(
        shapes, given.plane.crs, lambda: [point.number for point in known], []
    )
    write_points(run, known, given.plane.crs, _COLUMNS, zip(*columns))


def _of_layer(run: Run, locator: _Locator) -> None:
    source = run.inputs.layer("INPUT")
    fields = extend_fields(source.fields, _COLUMNS, run.log.warn)
    output = run.outputs.copy_rows("OUTPUT", source, fields, source.crs)
    number, alignment = map(source.fields.lookupField, ("point", "alignment"))
    for batch in output.batches():
        names = cache(partial(_names, batch, number))  # only a protocol or a doubt needs them
        own = batch.column(alignment) if alignment >= 0 and locator.by_name else []
        batch.append(*locator.columns(batch.geometries(), source.crs, names, own))
        output.add(batch)


def _names(batch: Batch, field: int) -> list[Any]:
    return batch.column(field) if field >= 0 else list(map(batch.id, range(len(batch))))


class _Locator:
    """Measures batches of points from the axes, and keeps what the protocol needs."""

    def __init__(self, axes: list[Axis], plane: WorkPlane, report: Report) -> None:
        from ....core.alignment.feet import FootFinder
        from ....core.alignment.misses import MissedPoints

        self._axes, self._plane, self._report = axes, plane, report
        self._finders = {"": FootFinder(axes)}
        self.by_name = {axis.name: at for at, axis in enumerate(axes)} if len(axes) > 1 else {}
        self._misses = MissedPoints()
        self._rows: list[tuple[Any, ...]] = []

    def columns(
        self,
        shapes: Sequence[QgsGeometry],
        crs: Crs,
        names: Callable[[], list[Any]],
        alignments: list[Any],
    ) -> list[list[Any]]:
        """Return the values of the new fields for a batch.

        A point that names one of several `alignments` as its own is measured from that one.
        """
        from ....core.alignment.feet import Miss
        from ....core.alignment.misses import reason_of

        self._plane.move(shapes, crs, lambda row: as_text(names()[row]))
        vertices, places = Vertices(shapes), np.full(len(shapes), _NOWHERE)
        places[vertices.owner] = places_of(vertices)
        places[np.bincount(vertices.owner, minlength=len(shapes)) > 1] = _NOWHERE
        feet = self._feet(places, alignments)
        self._misses.add(feet, places, lambda row: as_text(names()[row]))
        titles = np.array([*(axis.name for axis in self._axes), None], object)
        reasons = np.array([reason_of(miss) if miss else None for miss in Miss], object)
        columns = [with_nulls(feet.chainage), with_nulls(feet.offset)]
        columns += [titles[feet.axis].tolist(), reasons[feet.miss].tolist()]
        if self._report.wanted and len(self._rows) <= MOST_ROWS:
            self._rows += zip(names(), places.tolist(), *columns)
        return columns

    def _feet(self, places: Floats, alignments: list[Any]) -> Feet:
        from ....core.alignment.feet import FootFinder

        feet, rows_of = self._finders[""].feet(places), defaultdict(list)
        for row, name in enumerate(map(as_text, alignments)):
            rows_of[name].append(row)
        for name in rows_of.keys() & self.by_name.keys():
            rows, at = rows_of[name], self.by_name[name]
            if name not in self._finders:
                self._finders[name] = FootFinder([self._axes[at]])
            feet.put(rows, self._finders[name].feet(places[rows]))
            feet.axis[rows] = at
        return feet

    def conclude(self, findings: FindingCollector) -> None:
        report = self._report
        if len(self._finders) > 1:
            report.note(
                tr("Points whose field alignment names an axis were measured from that one.")
            )
        findings.extend(self._misses.warnings())
        report.key_values((tr("Coordinate system"), self._plane.title))
        headers = (tr("Point"), "Y (m)", "X (m)", tr("Chainage (m)"), tr("Offset (m)"))
        report.table(
            (*headers, tr("Alignment"), tr("Reason")),
            (
                (as_text(name), *map(metres, (z.imag, z.real, chainage, offset)), *texts)
                for name, z, chainage, offset, *texts in self._rows
            ),
        )
        report.write()
