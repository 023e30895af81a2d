"""The tables and the drawing of a network's protocol."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from math import sqrt

from .....core.adjustment.epochs import EpochMove
from .....core.adjustment.findings import accuracy_checks, blunder_text
from .....core.adjustment.mapped import Grade, MappedNetwork, ObservationRow
from .....core.adjustment.network import CC, MM, Role
from .....core.adjustment.results import Adjustment
from .....core.documents import FailedRow
from .....core.i18n import decimal, tr
from .....core.plane.formatting import gon, rounded
from .....core.rules.checks import failures_of
from .....core.units import GON
from ....crs.frames import Crs, crs_label
from ....layers.styles import INK
from ....reports.document import Report
from ....reports.measures import write_measures
from ....reports.sketch import Sketch
from ....running.run import Run
from .drawing import COLOURS, NetworkDrawing
from .inputs import NetworkInput
from .parameters import A_POSTERIORI, A_PRIORI, ACCURACIES

_MOST_DRAWN = 2000  # sights, and ellipses; with half as many detail rays, a sketch is full
_MOST_ALERTS = 20


def write_protocol(run: Run, report: Report, survey: NetworkInput, drawing: NetworkDrawing) -> None:
    """Check the points against LIMIT, and write the protocol with its tables and its sketch."""
    mapped = drawing.mapped
    limit = run.values.optional_number("LIMIT")
    checks = [] if limit is None else accuracy_checks(mapped.outcome, limit)
    run.findings.extend(failures_of(checks)[:_MOST_ALERTS])
    if report.wanted:
        _suspects(report, mapped)
        _setting(run, report, survey, drawing.crs)
        _sketch(report, mapped, drawing.enlargement)
        for title, part in mapped.outcome.parts.items():
            _statistics(report, tr(title), part, mapped.rows[title])
        _given(report, mapped, survey)
        _moves(report, survey.moves)
        details = mapped.outcome.details
        _points(
            report, mapped, tr("Adjusted points"), [n for n in mapped.points if n not in details]
        )
        _points(report, mapped, tr("Detail points"), [n for n in mapped.points if n in details])
        report.check_table(checks)
        _orientations(report, mapped.outcome.main)
        for title, rows in mapped.rows.items():
            run.log.check_cancelled()
            _observations(report, tr(title), rows)
        for book in survey.books:
            write_measures(report, book)
    report.write()


def _mm(value: float | None, sign: bool = False) -> str:
    return rounded(None if value is None else value / MM, 1, sign)


def _suspects(report: Report, mapped: MappedNetwork) -> None:
    if mapped.suspects:
        report.heading(tr("Suspects"))
        report.table(
            (tr("Observation"), tr("Estimated error"), tr("Test statistic")),
            (
                FailedRow(
                    (
                        row.measure.title,
                        blunder_text(row.measure, suspect.blunder),
                        rounded(suspect.score, 1),
                    )
                )
                for row in mapped.suspects
                if (suspect := row.suspect)
            ),
        )
        report.paragraph(
            tr(
                "Each was tested as if those above it were gone. Correct or untick the first, and "
                "adjust again. Several that meet at a fixed point suggest that it has moved."
            )
        )


def _setting(run: Run, report: Report, survey: NetworkInput, crs: Crs) -> None:
    network, plane = survey.network, survey.plane
    report.heading(tr("Input"))
    report.key_values(
        (tr("Source"), network.name),
        (tr("Description"), network.description),
        (tr("Coordinate system"), crs_label(crs) if crs.isValid() else tr("local")),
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


def _sketch(report: Report, mapped: MappedNetwork, enlargement: float) -> None:
    held = set(mapped.holding)
    sketch = Sketch(
        mapped.on_map(mapped.holding), mapped.on_map([n for n in mapped.points if n not in held])
    )
    if len({point.place for point in (*sketch.given, *sketch.new)}) < 2:
        return
    for name, station in list(mapped.outcome.details.items())[: _MOST_DRAWN // 2]:
        sketch.sight(mapped.places[station], mapped.places[name])
    order = list(Grade)
    worst: dict[frozenset[complex], tuple[list[complex], str]] = {}
    rows = (row for part in mapped.rows.values() for row in part)
    for row in sorted(rows, key=lambda row: order.index(row.grade)):
        if ends := mapped.sight(row.measure):
            worst.setdefault(frozenset(ends), (ends, COLOURS[row.grade]))
    for ends, colour in reversed(list(worst.values())[:_MOST_DRAWN]):
        sketch.line(ends, colour)
    outlines = mapped.outlines(enlargement)
    for outline in list(outlines.values())[:_MOST_DRAWN]:
        sketch.line(outline[::2].tolist(), INK)
    notes = [
        tr(
            "A sight has the colour of its worst standardised residual: light blue up to 1, dark "
            "blue above, orange over the critical value, red for a suspect, violet if left out, "
            "and grey if nothing checks it. Triangles hold the network."
        ),
    ]
    if outlines:
        notes.append(tr("Standard ellipses are enlarged {times:.0f} times.", times=enlargement))
    if max(len(worst), len(outlines)) > _MOST_DRAWN:
        notes.append(tr("The layers have the sights and ellipses that would crowd the drawing."))
    report.figure(sketch.figure(" ".join(notes)))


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


def _given(report: Report, mapped: MappedNetwork, survey: NetworkInput) -> None:
    """List the given points, with the moves of those that were not fixed."""
    words = {Role.FIXED: tr("fixed point"), Role.DATUM: tr("datum"), Role.ADJUSTED: tr("adjusted")}
    rows = []
    for name in dict.fromkeys([*mapped.holding, *survey.given]):
        given, now = mapped.network.points[name], mapped.outcome.points.get(name)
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


def _moves(report: Report, moves: list[EpochMove]) -> None:
    if moves:
        report.heading(tr("Moves since the earlier epoch"))
        report.table(
            (tr("Point"), "", tr("Move (mm)"), tr("Limit (mm)"), tr("Verdict")),
            (
                (FailedRow if move.is_proven else tuple)(
                    (
                        move.point,
                        tr("Height") if move.is_height else tr("Position"),
                        *(_mm(move.size, move.is_height), _mm(move.limit)),
                        tr("moved") if move.is_proven else tr("no move is proven"),
                    )
                )
                for move in moves
            ),
        )
        report.paragraph(
            tr(
                "The limit follows from the point's accuracy, with the earlier epoch taken to be "
                "as accurate as this one. The points that hold the network are marked in the "
                "table above."
            )
        )


def _points(report: Report, mapped: MappedNetwork, title: str, names: list[str]) -> None:
    def rows() -> Iterator[Sequence[str]]:
        for name in names:
            point = mapped.points[name]
            ellipse = point.ellipse
            yield (
                name,
                *(rounded(value, 4) for value in (point.y, point.x, point.z)),
                *map(_mm, (point.sigma_y, point.sigma_x, point.sigma_z, point.sigma_xy)),
                *((_mm(ellipse.major), _mm(ellipse.minor)) if ellipse else ("", "")),
                rounded(ellipse.direction / GON, 1) if ellipse else "",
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
                    circle.station,
                    gon(circle.orientation),
                    rounded(sqrt(abs(circle.covariance[2, 2])) / CC, 1),
                )
                for circle in part.circles.values()
            ),
        )


def _observations(report: Report, title: str, rows: list[ObservationRow]) -> None:
    def cells(row: ObservationRow) -> Sequence[str]:
        measure = row.measure
        return (FailedRow if row.suspect else tuple)(
            (
                *(
                    tr(measure.kind.label),
                    measure.station,
                    measure.back_sight,
                    measure.target,
                    measure.whereabouts,
                ),
                rounded(row.value, 5 if measure.kind.is_angle else 4),
                *(rounded(measure.sigma / measure.unit, 1), rounded(row.residual, 1, True)),
                *(rounded(row.adjusted_sigma, 1), row.unit, rounded(row.redundancy, 2)),
                *(rounded(row.standardised, 2), "!" if row.grade is Grade.LARGE else ""),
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
