"""The protocol of a comparison with the design, and its sketch of the deviations."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from .....core.documents import FailedRow, Figure, Signatures
from .....core.i18n import tr
from .....core.plane.formatting import metres, rounded
from .....core.rules.checks import verdict
from .....core.survey.staked.deviations import DesignComparison, StakedPoint
from ....layers.styles import BLUE, GREY, RED
from ....reports.document import Report
from ....reports.sketch import Sketch, round_up
from .inputs import SiteInputs

_COLOURS = {False: RED, None: GREY, True: BLUE}  # in the order of the table
_FEW_POINTS = 20  # which leave room for long arrows


def describe(report: Report, inputs: SiteInputs, result: DesignComparison, is_signed: bool) -> None:
    """Add the summary, the deviations with the failures first, the sketch and the coordinates."""
    points = sorted(result.points, key=lambda point: list(_COLOURS).index(point.passed))
    length, furthest, highest = result.length, result.furthest, result.furthest_in_height
    report.key_values(
        (tr("Design points"), inputs.design.origin),
        (tr("Measured points"), inputs.measured.origin),
        (tr("Coordinate system"), inputs.plane.title),
        (tr("Matching of points"), tr("by nearness") if inputs.by_nearness else tr("by number")),
        (tr("Tolerance in position (m)"), length(result.tolerances.position)),
        (tr("Tolerance in height (m)"), length(result.tolerances.height)),
        (tr("Points compared"), len(points)),
        (tr("Points over a tolerance"), len(result.failed)),
        (
            tr("Largest deviation in position (m)"),
            f"{length(abs(furthest.offset))} ({furthest.design.number})",
        ),
        (
            tr("Largest deviation in height (m)"),
            highest and f"{length(highest.dh, True)} ({highest.design.number})",
        ),
    )
    report.heading(tr("Deviations, measured less design"))
    names = (tr("Point"), tr("Measured point"))
    report.table(
        (*names, "dY (m)", "dX (m)", tr("Position difference (m)"), "dH (m)", tr("Verdict")),
        _deviations(points, result),
    )
    report.figure(_sketch(points, result))
    report.heading(tr("Coordinates of the design and as measured"))
    report.table(
        (
            tr("Point"),
            *(tr("Design {axis} (m)", axis=axis) for axis in "YXH"),
            *(tr("Measured {axis} (m)", axis=axis) for axis in "YXH"),
        ),
        (
            (
                point.design.number,
                *(metres(v) for p in (point.design, point.measured) for v in (p.y, p.x, p.h)),
            )
            for point in result.points
        ),
    )
    if is_signed:  # a job's protocol has its own lines
        report.blocks.append(Signatures([tr("Computed by"), tr("Date"), tr("Verified by")]))


def _deviations(points: list[StakedPoint], result: DesignComparison) -> Iterator[tuple[str, ...]]:
    length = result.length
    for point in points:
        number, offset = point.design.number, point.offset
        yield (FailedRow if point.passed is False else tuple)(
            (
                number,
                "" if point.measured.number == number else point.measured.number,
                *(length(offset.imag, True), length(offset.real, True), length(abs(offset))),
                length(point.dh, True),
                _verdict(point),
            )
        )


def _verdict(point: StakedPoint) -> str:
    if point.passed is None:
        return tr("height missing")
    over = ((tr("position"), point.is_off), (tr("height"), point.is_off_in_height))
    causes = ", ".join(name for name, is_over in over if is_over)
    return f"{verdict(False)}: {causes}" if causes else verdict(True)


def _sketch(points: list[StakedPoint], result: DesignComparison) -> Figure:
    """Draw an arrow from each design point. The failures come first, so they keep their labels."""
    places = np.array([point.design.place for point in points])
    size = max(np.ptp(places.real), np.ptp(places.imag), 1.0)
    reach = size / (8 if len(points) <= _FEW_POINTS else 25)
    times = round_up(max(reach / max(abs(result.furthest.offset), result.tolerances.position), 1))
    sketch = Sketch()
    for point in points:
        design, colour = point.design, _COLOURS[point.passed]
        rise = "" if point.dh is None else f" ({rounded(1000 * point.dh, 0, True)})"
        sketch.spots.append((replace(design, number=design.number + rise), colour))
        sketch.arrow(design.place, point.offset * times, size / 50, colour)
    caption = [
        tr(
            "Arrows lead from the design towards the measured points, {times:g} times enlarged. "
            "Points over a tolerance are red.",
            times=times,
        )
    ]
    if result.furthest_in_height:
        caption.append(tr("The deviation in height stands in brackets, in millimetres."))
    return sketch.figure(" ".join(caption))
