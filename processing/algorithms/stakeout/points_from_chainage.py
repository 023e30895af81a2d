"""krovak:pointsfromchainage"""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ....core.alignment.axis import Axis
from ....core.alignment.typed import read_distances
from ....core.errors import KrovakError
from ....core.gc_pause import gc_paused
from ....core.i18n import tr
from ....core.text import listed
from ...reports.document import Report
from ...running import parameters as p
from ...running import routing
from ...running.algorithm import About, Algorithm, Group
from ...running.run import Run
from ...surveying.axis_input import axis_parameters, read_axes
from ...surveying.in_job import job_parameters
from .axis_points import (
    AxisPoints,
    interval_parameter,
    prefix_parameter,
    sketch_of,
    write_axis_points,
)
from .detail_numbers import DetailNumbers

if TYPE_CHECKING:
    from ....core.alignment.sections import CrossSections


class PointsFromChainage(Algorithm):
    """Makes numbered points on one axis and on its normals."""

    def about(self) -> About:
        return About(
            "pointsfromchainage",
            Group.STAKEOUT,
            tr("Points from chainage and offset"),
            tr(
                "Gives numbered points on an axis and on its normals, ready for stake-out: at the "
                "chainages that you type, or else at an interval and at the main points.\n"
                "An offset is positive to the right."
            ),
            "cross section, station, příčný řez, staničení, kolmice, priečny rez, staničenie",
        )

    def definitions(self) -> list[Any]:
        return [
            *job_parameters(),
            *axis_parameters(),
            p.text(
                "CHAINAGES",
                tr("Chainages (m)"),
                tr("Such as 120 135.5 1+250. Without them, the interval serves."),
                optional=True,
                lines=True,
            ),
            p.text(
                "OFFSETS", tr("Offsets (m)"), tr("Such as -5 0 5. Without them, 0."), optional=True
            ),
            interval_parameter(),
            p.number(
                "FROM", tr("From the chainage (m)"), tr("Limits the interval."), optional=True
            ),
            p.number("TO", tr("To the chainage (m)"), tr("Limits the interval."), optional=True),
            *p.advanced(
                p.flag(
                    "MAIN_POINTS",
                    tr("Main points too"),
                    tr("With the interval: the two ends, and where elements meet."),
                    True,
                ),
                prefix_parameter(),
                p.integer(
                    "FIRST", tr("First number"), tr("The points count on from it."), 1, 0, 10**9
                ),
            ),
            *routing.route_parameters(),
            p.sink("OUTPUT", tr("Points"), tr("With their chainage and offset."), p.POINTS),
            p.report(),
        ]

    @gc_paused()
    def compute(self, run: Run) -> None:
        from ....core.alignment.sections import offset_warnings

        (axis, *others), plane = read_axes(run)
        if others:
            names = listed([axis.name, *(other.name for other in others)], 50)
            raise KrovakError(
                tr("There are several axes. Set ALIGNMENT to one of: {names}.", names=names)
            )
        report = Report(run, self.about().title)
        sections = _sections(run, axis)
        offsets = read_distances(run.values.text("OFFSETS") or "0", "OFFSETS")
        sections, offsets = sections.with_offsets(offsets)
        index, reach = sections.index, sections.reach
        details = DetailNumbers(run, int(run.values.number("FIRST")))
        places = axis.elements.places(index, reach, offsets).tolist()
        numbers = list(map(details.at, places))
        details.tell(report)
        staked = AxisPoints.at(axis, index, reach, offsets, places, numbers, sections.names)
        run.findings.extend(offset_warnings(axis, sections, offsets, staked.points))
        write_axis_points(run, [staked], plane.crs)
        if report.wanted:
            report.key_values((tr("Coordinate system"), plane.title), (tr("Alignment"), axis.name))
            staked.describe(report)
            sketch = sketch_of([axis], staked.points)
            report.figure(sketch.figure(tr("Stake-out drawing.")))
        report.write()


def _sections(run: Run, axis: Axis) -> CrossSections:
    """Return the places of CHAINAGES, or without those the places of INTERVAL."""
    from ....core.alignment.sections import at_chainages, at_interval

    if run.values.given("CHAINAGES"):
        chainages = read_distances(run.values.text("CHAINAGES"), "CHAINAGES")
        sections, findings = at_chainages(axis, chainages)
        run.findings.extend(findings)
        return sections
    return at_interval(
        axis,
        run.values.number("INTERVAL"),
        run.values.flag("MAIN_POINTS"),
        run.values.optional_number("FROM"),
        run.values.optional_number("TO"),
    )
