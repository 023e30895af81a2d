"""The levelling book: the closures, the network, and each run's readings and heights."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from math import fsum

from .....core.adjustment.network import MM
from .....core.adjustment.results import Adjustment
from .....core.documents import FailedRow
from .....core.i18n import tr
from .....core.levelling.benchmarks import Levelled
from .....core.levelling.book import LevelRun, StaffSight
from .....core.levelling.closures import RunClosure, kilometre_deviation
from .....core.levelling.heights import LevelledPoint
from .....core.levelling.solution import LevellingSolution, Settings
from .....core.plane.formatting import rounded
from .....core.rules.checks import verdict
from .....core.rules.levelling import OF_BENCHMARKS, THERE_AND_BACK, Limit
from ....reports.document import Report


def write_protocol(
    report: Report, solution: LevellingSolution, adjusted: Adjustment | None
) -> None:
    """Log what was read, and write the book. Heights have as many decimals as the readings."""
    book, settings = solution.book, solution.settings
    report.log(
        tr(
            "Format: {format}. Runs: {runs}. Set-ups: {setups}.",
            format=tr(book.format),
            runs=len(book.runs),
            setups=sum(len(run.setups) for run in book.runs),
        )
    )
    if report.wanted:
        report.key_values(
            (tr("Source"), book.name),
            (tr("Format"), tr(book.format)),
            (tr("Limit of a closure"), _formula(settings.limit)),
            *_decree_limits(settings),
            (tr("Share a misclosure"), tr("by length") if settings.by_length else tr("by set-ups")),
        )
        _closures(report, tr("Closures: levelled less known"), solution.closures)
        _closures(report, tr("Sections levelled again: later less first"), solution.repeats)
        if (deviation := kilometre_deviation(solution.repeats)) is not None:
            report.key_values((tr("Deviation of a kilometre levelled twice (mm)"), _mm(deviation)))
        if adjusted:
            _network(report, adjusted)
        for levelled in solution.runs:
            _run(report, levelled)
    report.write()


def _formula(limit: Limit) -> str:
    return tr("{a:g} √R + {b:g} mm, with R in km", a=limit.factor / MM, b=limit.constant / MM)


def _decree_limits(settings: Settings) -> Iterator[tuple[str, str]]:
    if settings.has_legal_limits:
        of_order = tr("Benchmarks of order {order} (31/1995 Sb., annex 4.8)", order=settings.order)
        of_two_ways = tr("There and back (31/1995 Sb., annex 4.9)")
    else:
        of_order = tr(
            "Benchmarks of order {order} (this program's own guard)", order=settings.order
        )
        of_two_ways = tr("There and back (this program's own guard)")
    if settings.order:
        yield of_order, _formula(OF_BENCHMARKS[settings.order])
    if settings.is_stabilised:
        yield of_two_ways, _formula(THERE_AND_BACK)


def _mm(value: float | None, sign: bool = False) -> str:
    return rounded(None if value is None else value / MM, 2, sign)


def _closures(report: Report, title: str, closures: Sequence[RunClosure]) -> None:
    if closures:
        report.heading(title)
        report.table(
            (
                *(tr("Run no."), tr("Levelled section"), tr("First in run"), tr("Length (m)")),
                *(tr("Height difference (m)"), tr("Misclosure (mm)"), tr("Limit (mm)")),
                tr("Verdict"),
            ),
            (
                (FailedRow if closure.ok is False else tuple)(
                    (
                        closure.section.levelled.run.number,
                        closure.section.title,
                        closure.other and closure.other.levelled.run.number,
                        *(
                            rounded(closure.section.length, 1),
                            rounded(closure.section.rise, 5, True),
                        ),
                        *(_mm(closure.misclosure, True), _mm(closure.limit), verdict(closure.ok)),
                    )
                )
                for closure in closures
            ),
        )


def _network(report: Report, adjusted: Adjustment) -> None:
    network = adjusted.network
    report.heading(tr("Adjusted benchmarks"))
    report.key_values(
        (tr("Degrees of freedom"), adjusted.freedom),
        (tr("m0 a priori (mm)"), rounded(network.sigma0, 2)),
        (tr("m0 a posteriori (mm)"), rounded(adjusted.m0, 2) if adjusted.freedom else None),
    )
    report.table(
        (tr("Point"), "H (m)", tr("Standard deviation (mm)"), tr("Note")),
        (
            (name, rounded(benchmark.z, 5), _mm(benchmark.sigma_z), None)
            if (benchmark := adjusted.points.get(name))
            else (name, rounded(point.z, 5), None, tr("fixed point"))
            for name, point in network.points.items()
        ),
    )
    suspects = {suspect.index for suspect in adjusted.suspects}
    rows = zip(network.measures, adjusted.residuals, adjusted.redundancies, adjusted.standardised)
    report.table(
        (
            *(tr("Observation"), tr("Height difference (m)"), tr("Residual (mm)")),
            *(tr("Redundancy"), tr("Standardised residual")),
        ),
        (
            (FailedRow if at in suspects else tuple)(
                (
                    measure.title,
                    rounded(measure.value, 5, True),
                    _mm(v, True),
                    rounded(r, 2),
                    rounded(w, 1),
                )
            )
            for at, (measure, v, r, w) in enumerate(rows)
        ),
    )


def _run(report: Report, levelled: Levelled) -> None:
    run = levelled.run
    end = levelled.chain[-1]
    decimals = _decimals(run)
    title = tr("Run {number}: {ends}", number=run.number, ends=f"{run.start} → {end.point}")
    report.heading(f"{title} ({run.label})" if run.label else title)
    whole = [(setup.back, setup.fore) for setup in run.setups if setup.fore]
    sums = (fsum(pair[side].reading for pair in whole) for side in (0, 1))
    report.key_values(
        (tr("Set-ups"), end.setups),
        (tr("Length (m)"), rounded(end.length, 2)),
        (tr("Back less fore distances (m)"), rounded(end.balance, 2, True)),
        (tr("Sums of back and fore readings (m)"), "; ".join(rounded(s, decimals) for s in sums)),
        (tr("Height difference (m)"), rounded(end.rise, decimals, True)),
    )
    back, fore = tr("Backsight"), tr("Foresight")
    report.table(
        (
            *(tr("Point"), back, f"{back} 2", tr("Intermediate"), fore, f"{fore} 2"),
            *(tr("Difference (mm)"), tr("Distance back"), tr("Distance fore")),
            *(tr("Measured height"), tr("Correction (mm)"), "H (m)", tr("Known height")),
        ),
        _book_rows(levelled, decimals),
    )


def _decimals(run: LevelRun) -> int:
    """Return as many decimals as the run's readings have, from 3 to 5."""
    sights = (s for setup in run.setups for s in (setup.back, setup.fore, *setup.sides) if s)
    readings = [reading for sight in sights for reading in sight.readings]
    return next((n for n in (3, 4) if all(abs(round(r, n) - r) < 1e-7 for r in readings)), 5)


def _book_rows(levelled: Levelled, decimals: int) -> Iterator[Sequence[str]]:
    """A turning point's row has the foresight that reaches it, and the backsight that leaves it."""
    of_sight = {id(height.sight): height for height in levelled.heights}
    standing = levelled.chain[0]
    arrived, difference = None, None
    for setup in levelled.run.setups:
        yield _book_row(standing, setup.back, arrived, difference, decimals)
        for side in setup.sides:
            yield _book_row(of_sight[id(side)], None, side, None, decimals)
        standing = of_sight[id(setup.fore)] if setup.fore else standing
        arrived, difference = setup.fore, setup.station_difference
    if arrived or not levelled.run.setups:
        yield _book_row(standing, None, arrived, difference, decimals)


def _book_row(
    height: LevelledPoint,
    back: StaffSight | None,
    ahead: StaffSight | None,
    difference: float | None,
    decimals: int,
) -> Sequence[str]:
    def readings(sight: StaffSight | None) -> list[str]:
        return [*(rounded(r, decimals) for r in (sight.readings if sight else ())), "", ""][:2]

    side, fore = (ahead, None) if height.is_side else (None, ahead)
    cells = (
        *(height.point, *readings(back), readings(side)[0], *readings(fore), _mm(difference, True)),
        *(rounded(sight.distance if sight else None, 2) for sight in (back, ahead)),
        rounded(height.measured, decimals),
        _mm(height.balanced - height.measured, True),
        *(rounded(value, decimals) for value in (height.balanced, height.known)),
    )
    return FailedRow(cells) if height.ok is False else cells
