"""The tables and the drawing of a network's protocol."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from math import sqrt

from .....core.adjustment.network import CC, MM, Role
from .....core.adjustment.results import Adjustment
from .....core.documents import FailedRow
from .....core.i18n import decimal, tr
from .....core.plane.formatting import gon, rounded
from .....core.rules.checks import Check, exceeded
from .....core.units import GON
from ....crs.frames import crs_label
from ....layers.styles import INK
from ....reports.document import Report
from ....reports.measures import write_measures
from ....reports.sketch import Sketch
from ....running.run import Run
from ..network_findings import size_of
from .parameters import A_POSTERIORI, A_PRIORI, ACCURACIES
from .results import Grade, NetworkResults, ObservationRow

_MOST_DRAWN = 2000  # sights, and ellipses; with half as many detail rays, a sketch is full
_MOST_ALERTS = 20


def write_protocol(run: Run, report: Report, view: NetworkResults) -> None:
    checks = _limit_checks(run, view)
    for check in [check for check in checks if not check.ok][:_MOST_ALERTS]:
        report.alert(exceeded(check))
    if report.wanted:
        _suspects(report, view)
        _setting(run, report, view)
        _drawing(report, view)
        for title, part in view.outcome.parts.items():
            _statistics(report, tr(title), part, view.rows[title])
        _given(report, view)
        details = view.outcome.details
        _points(report, view, tr("Adjusted points"), [n for n in view.points if n not in details])
        _points(report, view, tr("Detail points"), [n for n in view.points if n in details])
        report.check_table(checks)
        _orientations(report, view.outcome.main)
        for title, rows in view.rows.items():
            run.log.check_cancelled()
            _observations(report, tr(title), rows)
        for book in view.survey.books:
            write_measures(report, book)
    report.write()


def _mm(value: float | None, sign: bool = False) -> str:
    return rounded(None if value is None else value / MM, 1, sign)


def _limit_checks(run: Run, view: NetworkResults) -> list[Check]:
    limit = run.values.optional_number("LIMIT")
    return [
        Check(tr("Point {number}: mean coordinate error", number=name), point.sigma_xy, limit)
        for name, point in view.points.items()
        if limit is not None and point.sigma_xy is not None
    ]


def _suspects(report: Report, view: NetworkResults) -> None:
    if view.suspects:
        report.heading(tr("Suspects"))
        report.table(
            (tr("Observation"), tr("Estimated error"), tr("Test statistic")),
            (
                FailedRow(
                    (row.measure.title, size_of(row.measure, one.blunder), rounded(one.score, 1))
                )
                for row in view.suspects
                if (one := row.suspect)
            ),
        )
        report.paragraph(
            tr(
                "Each was tested as if those above it were gone. Correct or untick the first, and "
                "adjust again. Several that meet at a fixed point suggest that it has moved."
            )
        )


def _setting(run: Run, report: Report, view: NetworkResults) -> None:
    network, plane = view.network, view.survey.plane
    report.heading(tr("Input"))
    report.key_values(
        (tr("Source"), network.name),
        (tr("Description"), network.description),
        (tr("Coordinate system"), crs_label(view.crs) if view.crs.isValid() else tr("local")),
        (tr("Axes of x and y"), None if plane else network.axes),
    )
    if plane is None:
        return
    has_observed = any(not measure.station for measure in network.measures)
    names = [name for name in ACCURACIES if has_observed or "GNSS" not in name]
    report.key_values(*((tr(ACCURACIES[n][-1]), decimal(run.values.number(n))) for n in names))
    if plane.is_local or run.values.given("SCALE"):
        report.paragraph(tr("Distances are multiplied by {scale:.8f}.", scale=plane.scale([])))
    else:
        report.paragraph(
            tr(
                "Each distance is reduced to sea level and to the Křovák plane, and each "
                "direction from the arc to the chord."
            )
        )
    report.paragraph(
        tr(
            "Position and heights are adjusted apart. Detail points, seen once, are computed "
            "afterwards, and nothing checks them."
        )
    )


def _drawing(report: Report, view: NetworkResults) -> None:
    held = set(view.holding)
    sketch = Sketch(
        view.on_map(view.holding), view.on_map([n for n in view.points if n not in held])
    )
    if len({point.place for point in (*sketch.given, *sketch.new)}) < 2:
        return
    for name, station in list(view.outcome.details.items())[: _MOST_DRAWN // 2]:
        sketch.sight(view.places[station], view.places[name])
    order = list(Grade)
    worst: dict[frozenset[complex], tuple[list[complex], str]] = {}
    rows = (row for part in view.rows.values() for row in part)
    for row in sorted(rows, key=lambda row: order.index(row.grade)):
        if ends := view.sight(row.measure):
            worst.setdefault(frozenset(ends), (ends, row.grade.colour))
    for ends, colour in reversed(list(worst.values())[:_MOST_DRAWN]):
        sketch.line(ends, colour)
    outlines = view.outlines()
    for outline in list(outlines.values())[:_MOST_DRAWN]:
        sketch.line(outline[::2].tolist(), INK)
    notes = [
        tr(
            "A sight has the colour of its worst standardised residual: light blue up to 1, dark "
            "blue above, orange over the critical value, red for a suspect, violet if left out, "
            "and grey if nothing checks it. Triangles hold the network."
        ),
        tr("Standard ellipses are enlarged {times:.0f} times.", times=view.enlargement)
        * bool(outlines),
        tr("The layers have the sights and ellipses that would crowd the drawing.")
        * (max(len(worst), len(outlines)) > _MOST_DRAWN),
    ]
    report.figure(sketch.figure(" ".join(filter(None, notes))))


def _statistics(report: Report, title: str, part: Adjustment, rows: list[ObservationRow]) -> None:
    limits = " – ".join(rounded(limit, 3) for limit in part.ratio_limits or ())
    worst = max(rows, key=lambda row: row.standardised or 0)
    largest = worst.standardised and f"{rounded(worst.standardised, 2)}; {worst.measure.title}"
    report.heading(title)
    report.key_values(
        (tr("Observations"), part.observations),
        (tr("Unknowns"), part.unknowns),
        (tr("Datum defect"), part.defect),
        (tr("Degrees of freedom"), part.freedom),
        ("[pvv]", decimal(part.squares * part.network.sigma0**2, ".6g")),
        (f"m0 {tr(A_PRIORI)}", decimal(part.network.sigma0)),
        (f"m0 {tr(A_POSTERIORI)}", rounded(part.m0, 3) if part.freedom else None),
        (tr("Limits of their ratio"), limits),
        (tr("Probability"), decimal(part.network.probability)),
        (tr("Standard deviations"), tr(A_PRIORI if part.is_a_priori else A_POSTERIORI)),
        (tr("Factor of a confidence interval"), rounded(part.confidence_factor, 2)),
        (tr("Largest standardised residual"), largest or None),
        (tr("Its critical value"), rounded(part.critical_residual, 2)),
    )


def _given(report: Report, view: NetworkResults) -> None:
    """With the moves of those that were not fixed."""
    words = {Role.FIXED: tr("fixed point"), Role.DATUM: tr("datum"), Role.ADJUSTED: tr("adjusted")}
    rows = []
    for name in dict.fromkeys([*view.holding, *view.survey.given]):
        given, now = view.network.points[name], view.outcome.points.get(name)
        before = given.y, given.x, given.z
        after = (now.y, now.x, now.z) if now else (None,) * 3
        moves = (None if a is None or b is None else b - a for a, b in zip(before, after))
        roles = words.get(given.position), None if given.z is None else words.get(given.height)
        rows.append(
            (name, *(rounded(v, 4) for v in before), *roles, *(_mm(m, True) for m in moves))
        )
    if rows:
        report.heading(tr("Given points"))
        places, roles = ("Y (m)", "X (m)", "H (m)"), (tr("Position"), tr("Height"))
        report.table((tr("Point"), *places, *roles, "dY (mm)", "dX (mm)", "dH (mm)"), rows)


def _points(report: Report, view: NetworkResults, title: str, names: list[str]) -> None:
    def rows() -> Iterator[Sequence[str]]:
        for name in names:
            point = view.points[name]
            one = point.ellipse
            yield (
                name,
                *(rounded(value, 4) for value in (point.y, point.x, point.z)),
                *map(_mm, (point.sigma_y, point.sigma_x, point.sigma_z, point.sigma_xy)),
                *((_mm(one.major), _mm(one.minor)) if one else ("", "")),
                rounded(one.direction / GON, 1) if one else "",
            )

    if names:
        sigmas = (f"{name} (mm)" for name in ("mY", "mX", "mH", "mXY", "a", "b"))
        report.heading(title)
        report.table((tr("Point"), "Y (m)", "X (m)", "H (m)", *sigmas, "α (gon)"), rows())


def _orientations(report: Report, part: Adjustment) -> None:
    if part.circles:
        report.heading(tr("Orientations"))
        report.table(
            (tr("Station"), tr("Orientation shift (gon)"), "m (cc)"),
            (
                (
                    one.station,
                    gon(one.orientation),
                    rounded(sqrt(abs(one.covariance[2, 2])) / CC, 1),
                )
                for one in part.circles.values()
            ),
        )


def _observations(report: Report, title: str, rows: list[ObservationRow]) -> None:
    def cells(row: ObservationRow) -> Sequence[str]:
        one = row.measure
        return (FailedRow if row.suspect else tuple)(
            (
                *(tr(one.kind.label), one.station, one.back_sight, one.target, one.whereabouts),
                rounded(row.value, 5 if one.kind.is_angle else 4),
                *(rounded(one.sigma / one.unit, 1), rounded(row.residual, 1, True)),
                *(rounded(row.adjusted_sigma, 1), row.unit, rounded(row.redundancy, 2)),
                *(rounded(row.standardised, 2), "!" * (row.grade is Grade.LARGE)),
                tr(row.cause.value) if row.cause else "",
            )
        )

    ends = tr("Station"), tr("Back-sight"), tr("Target"), tr("Line")
    figures = tr("Value (m, gon)"), "σ", "v", "m", tr("Unit"), "r", "|v|/σv", ""
    report.heading(tr("{part}: observations", part=title))
    report.paragraph(
        tr(
            "σ is the stated deviation, v the residual, m the deviation after the adjustment and r "
            "the redundancy. “!” marks a standardised residual over the critical value, as some "
            "will be by chance."
        )
    )
    ordered = sorted(rows, key=lambda row: (not row.suspect, not row.cause))
    report.table((tr("Observation"), *ends, *figures, tr("Left out")), map(cells, ordered))
