"""krovak:pointsfromchainage"""

from __future__ import annotations

from typing import Any

import numpy as np

from ....core.alignment.axis import ROUNDING, Axis
from ....core.alignment.curves import MOST_DETAIL_POINTS, check_interval
from ....core.alignment.typed import read_distances
from ....core.arrays import Floats, Integers
from ....core.errors import KrovakError
from ....core.i18n import label, tr
from ....core.plane.formatting import metres
from ....core.text import listed
from ...reports.document import Report
from ...running import parameters as p
from ...running import routing
from ...running.algorithm import About, Algorithm, Group
from ...running.run import Run
from ...surveying.in_job import job_parameters
from .axis_input import axis_parameters, read_axes
from .axis_points import (
    AxisPoints,
    interval_parameter,
    prefix_parameter,
    sketch_of,
    write_axis_points,
)
from .detail_numbers import DetailNumbers

Places = tuple[Integers, Floats, list[Any]]  # each one's element, reach and note


class PointsFromChainage(Algorithm):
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

    def compute(self, run: Run) -> None:
        (axis, *others), plane = read_axes(run)
        if others:
            names = listed([one.name for one in (axis, *others)], 50)
            raise KrovakError(
                tr("There are several axes. Set ALIGNMENT to one of: {names}.", names=names)
            )
        report = Report(run, self.about().title)
        is_typed = run.values.given("CHAINAGES")
        index, reach, notes = _typed(run, axis, report) if is_typed else _at_interval(run, axis)
        offsets = read_distances(run.values.text("OFFSETS") or "0", "OFFSETS")
        if len(index) * len(offsets) > MOST_DETAIL_POINTS:
            raise KrovakError(
                tr(
                    "That takes over {limit} points. Set out the axis in parts.",
                    limit=MOST_DETAIL_POINTS,
                )
            )
        row, offsets = np.repeat(np.arange(len(index)), len(offsets)), np.tile(offsets, len(index))
        details = DetailNumbers(run, int(run.values.number("FIRST")))
        places = axis.elements.places(index[row], reach[row], offsets).tolist()
        numbers = list(map(details.at, places))
        details.tell(report)
        notes = [notes[at] for at in row.tolist()]
        staked = AxisPoints.at(axis, index[row], reach[row], offsets, places, numbers, notes)
        is_across = axis.elements.curvatures(index[row], reach[row]) * offsets >= 1
        if is_across.any():
            report.warning(
                tr(
                    "These points lie past the centre of their curve: {numbers}. Check OFFSETS.",
                    numbers=listed([numbers[at] for at in np.flatnonzero(is_across)]),
                )
            )
        write_axis_points(run, [staked], plane.crs)
        if report.wanted:
            report.key_values((tr("Coordinate system"), plane.title), (tr("Alignment"), axis.name))
            staked.describe(report)
            sketch = sketch_of([axis], staked.points)
            report.figure(sketch.figure(tr("Stake-out drawing.")))
        report.write()


def _typed(run: Run, axis: Axis, report: Report) -> Places:
    chainages = read_distances(run.values.text("CHAINAGES"), "CHAINAGES")
    which, index, reach = axis.find(chainages)
    times = np.bincount(which, minlength=len(chainages))
    if not times.all():
        raise KrovakError(
            tr(
                "The axis has no chainage {chainages}. It has {ranges}.",
                chainages="; ".join(map(metres, chainages[times == 0][:10])),
                ranges=axis.ranges(),
            )
        )
    if (times > 1).any():
        report.warning(
            tr(
                "A break repeats the chainage {chainages}, so each of its places got points.",
                chainages="; ".join(map(metres, chainages[times > 1][:10])),
            )
        )
    return index, reach, [None] * len(index)


def _at_interval(run: Run, axis: Axis) -> Places:
    interval = run.values.number("INTERVAL")
    check_interval(axis.length, interval)
    index, reach, is_main = axis.stakes(interval)
    chainages, notes = axis.chainage[index] + reach, np.full(len(index), None)
    notes[is_main] = axis.main_names()
    is_round = np.abs(chainages - np.round(chainages / interval) * interval) <= ROUNDING
    kept = is_round | run.values.flag("MAIN_POINTS")
    for name, sign in (("FROM", 1), ("TO", -1)):
        if (bound := run.values.optional_number(name)) is not None:
            kept &= sign * (chainages - bound) >= -ROUNDING
    if not kept.any():
        raise KrovakError(
            tr(
                "No point lies between {first} and {last}. The axis has {ranges}.",
                first=label("FROM"),
                last=label("TO"),
                ranges=axis.ranges(),
            )
        )
    return index[kept], reach[kept], notes[kept].tolist()
