"""The places on an axis where points are set out: at typed chainages, or at an interval."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import Floats, Integers
from ..errors import KrovakError
from ..findings import Finding, Location
from ..i18n import label, tr
from ..plane.formatting import metres
from ..plane.places import Point
from ..text import listed
from .axis import ROUNDING, Axis
from .curves import MOST_DETAIL_POINTS, check_interval


@dataclass(frozen=True)
class CrossSections:
    """The element and the reach of each place on an axis, and its name if it is a main point."""

    index: Integers
    reach: Floats
    names: list[str | None]

    def with_offsets(self, offsets: Floats) -> tuple[CrossSections, Floats]:
        """Repeat each place for every offset, and return the offset of each. Refuse too many."""
        count = len(self.index)
        if count * len(offsets) > MOST_DETAIL_POINTS:
            raise KrovakError(
                tr(
                    "That takes over {limit} points. Set out the axis in parts.",
                    limit=MOST_DETAIL_POINTS,
                )
            )
        rows = np.repeat(np.arange(count), len(offsets))
        names = [self.names[row] for row in rows.tolist()]
        return CrossSections(self.index[rows], self.reach[rows], names), np.tile(offsets, count)


def at_chainages(axis: Axis, chainages: Floats) -> tuple[CrossSections, list[Finding]]:
    """Refuse a chainage that the axis lacks, and warn of one that a break repeats."""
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
    findings = []
    if (times > 1).any():
        text = tr(
            "A break repeats the chainage {chainages}, so each of its places got points.",
            chainages="; ".join(map(metres, chainages[times > 1][:10])),
        )
        first = np.flatnonzero(times[which] > 1)[:1]
        place = complex(axis.elements.places(index[first], reach[first])[0])
        findings.append(Finding.warning(text, location=Location(place=place)))
    return CrossSections(index, reach, [None] * len(index)), findings


def at_interval(
    axis: Axis,
    interval: float,
    with_main_points: bool = True,
    first: float | None = None,
    last: float | None = None,
) -> CrossSections:
    """Return the multiples of the interval from the chainage `first` to `last`, or refuse none."""
    check_interval(axis.length, interval)
    index, reach, is_main = axis.stakes(interval)
    chainages = axis.chainage[index] + reach
    names = np.full(len(index), None)
    names[is_main] = axis.main_names()
    is_round = np.abs(chainages - np.round(chainages / interval) * interval) <= ROUNDING
    kept = is_round | with_main_points
    if first is not None:
        kept &= chainages - first >= -ROUNDING
    if last is not None:
        kept &= last - chainages >= -ROUNDING
    if not kept.any():
        raise KrovakError(
            tr(
                "No point lies between {first} and {last}. The axis has {ranges}.",
                first=label("FROM"),
                last=label("TO"),
                ranges=axis.ranges(),
            )
        )
    return CrossSections(index[kept], reach[kept], names[kept].tolist())


def offset_warnings(
    axis: Axis, sections: CrossSections, offsets: Floats, points: Sequence[Point]
) -> list[Finding]:
    """Name the points whose offset is longer than the radius on that side."""
    is_past = axis.elements.curvatures(sections.index, sections.reach) * offsets >= 1
    past = [points[row] for row in np.flatnonzero(is_past).tolist()]
    if not past:
        return []
    text = tr(
        "These points lie past the centre of their curve: {numbers}. Check OFFSETS.",
        numbers=listed([point.number for point in past]),
    )
    subject = past[0].number if len(past) == 1 else ""
    return [Finding.warning(text, subject, Location(place=past[0].place))]
