"""What the surveyor must be told of a GNSS survey."""

from __future__ import annotations

from collections.abc import Iterator, Mapping

import numpy as np

from ..findings import Finding, Location, Severity
from ..geodesy import Country, System
from ..i18n import tr, tr_later
from ..points.determinations import DISTINCT_HEIGHTS
from ..rules.decrees import Rules
from ..text import listed
from .limits import GnssLimits
from .measurement import SolutionType
from .positions import CHECK_LIMIT
from .results import GnssResults, JudgedPoint, left_out
from .verdicts import ODD, Verdict, accurate_share

_SUMMARIES = {
    Verdict.FAILED: (Severity.FAULT, tr_later("Points that failed: {count} ({numbers}).")),
    Verdict.PASSED: (Severity.PASSED, tr_later("Points that passed: {count} ({numbers}).")),
    Verdict.UNKNOWN: (
        Severity.WARNING,
        tr_later("Points of which too little is known for a verdict: {count} ({numbers})."),
    ),
    Verdict.SINGLE: (
        Severity.WARNING,
        tr_later("Points measured once, which need another check: {count} ({numbers})."),
    ),
}


def omissions(results: GnssResults) -> Iterator[Finding]:
    """Yield a fault for each record that could not be read, and for those that have no place."""
    for file in results.files:
        for record in file.left_out:
            yield Finding.fault(left_out(record), location=Location(file.name))
    yield from (finding for finding in results.findings if finding.severity is Severity.FAULT)


def verdict_findings(results: GnssResults, verdict: Verdict) -> Iterator[Finding]:
    """Yield one finding that names the points with this verdict, if there are any."""
    if points := [point for point in results.points if point.judgement.verdict is verdict]:
        severity, message = _SUMMARIES[verdict]
        text = tr(message, count=len(points), numbers=_numbers(points))
        if verdict is Verdict.UNKNOWN:
            reasons = dict.fromkeys(why for point in points for why in point.judgement.reasons)
            text = " ".join([text, *reasons])
        yield Finding(severity, text, _subject(points))


def limit_findings(
    results: GnssResults, limits: GnssLimits, rules_of_country: Mapping[Country, Rules]
) -> Iterator[Finding]:
    """Yield what the limits say of the survey as a whole, and which settings they lack."""
    if results.is_track:
        return
    country = results.positions.country
    if country and rules_of_country[country] is not limits.rules:
        yield Finding.warning(
            tr(
                "The points lie in {country}, but were judged by {rules}. Check RULES.",
                country=country.title,
                rules=limits.rules.name,
            )
        )
    judgements = [point.judgement for point in results.points]
    if any(judgement.verdict is Verdict.UNKNOWN for judgement in judgements):
        if limits.records and any(m.records is None and m.end for m in results.measurements):
            yield Finding.warning(tr("To count the records by the duration, set RECORD_INTERVAL."))
        if not limits.is_czech and limits.own_gap is None:
            yield Finding.warning(tr("To test the gap between the repeats, set MIN_GAP."))
    differences = [judged.difference for judged in judgements if judged.difference is not None]
    if shares := accurate_share(differences, limits):
        share, least = shares
        text = tr(
            "Of the points measured twice, {share:.0f} % have an error under m_xy; at least "
            "{least:.0f} % must.",
            share=float(np.floor(100 * share)),
            least=100 * least,
        )
        yield Finding.passed(text) if share >= least else Finding.fault(text)
    yield from _odd_repeats(results.points, limits)


def solution_findings(results: GnssResults, is_shifted: bool, rules: Rules) -> Iterator[Finding]:
    """Yield warnings of solutions that are not fixed, or are in another frame than was assumed.

    `is_shifted` says that the positions were shifted from their epoch to ETRS89.
    """
    solutions = [measurement.solution for measurement in results.measurements]
    unfixed = (at for at, kind in enumerate(solutions) if kind not in (SolutionType.FIXED, None))
    yield from results.warnings_at(unfixed, tr("The solution is not fixed."))
    if is_shifted and SolutionType.FIXED in solutions:
        yield Finding.warning(
            tr(
                "The positions were shifted by EPOCH. That is a metre wrong if they were fixed on "
                "{networks} or a base in ETRS89.",
                networks="CZEPOS, SKPOS" if rules.is_czech else "SKPOS",
            )
        )
    if SolutionType.PPP in solutions and not is_shifted:
        yield Finding.warning(
            tr("PPP gives ITRF, nearly a metre from ETRS89, and it was not shifted. Set EPOCH.")
        )


def transformation_findings(
    results: GnssResults, crs_codes: Mapping[System, str], rules: Rules
) -> Iterator[Finding]:
    """Yield warnings where the rover's own result is off, unchecked, converted or missing."""
    positions = results.positions
    plan, height = np.hypot(*positions.check[:2]), np.abs(positions.check[2])
    if (off := np.flatnonzero(plan > CHECK_LIMIT)).size:
        cause = tr(
            "The rover's S-JTSK is up to {metres:.3f} m from the official transformation. It is "
            "kept, but check the rover's coordinate system: it may use a rough or a local key.",
            metres=float(plan[off].max()),
        )
        yield from results.warnings_at(off.tolist(), cause)
    if (off := np.flatnonzero(height > CHECK_LIMIT)).size:
        cause = tr(
            "The rover's height is up to {metres:.3f} m from Bpv by the official quasigeoid. It "
            "is kept, but check the rover's geoid model and antenna.",
            metres=float(height[off].max()),
        )
        yield from results.warnings_at(off.tolist(), cause)
    yield from results.warnings_at(
        np.flatnonzero(positions.own_is_ellipsoidal).tolist(),
        tr("The rover's height is ellipsoidal, so Bpv was computed here. Set a geoid model in it."),
    )
    has_own_height = ~np.isnan(positions.check[0] + positions.h)
    yield from results.warnings_at(
        np.flatnonzero(has_own_height & np.isnan(positions.h_etrs89)).tolist(),
        tr(
            "There is no ellipsoidal height, so the rover's height is taken as Bpv unchecked. It "
            "is over 30 m wrong if the rover has no geoid model."
        ),
    )
    for system in positions.own_systems:
        if system is not positions.plane:
            cause = tr(
                "The rover's coordinates are {system}, so this program has converted them. To keep "
                "them, set TARGET_CRS to {code}.",
                system=system.value,
                code=crs_codes[system],
            )
            yield from results.warnings_at(np.flatnonzero(positions.own == system).tolist(), cause)
    if positions.country is Country.SK:
        yield from results.warnings_at(
            np.flatnonzero(positions.is_unchecked).tolist(),
            tr(
                "Without latitudes and longitudes, JTSK03 cannot be told from S-JTSK. The rover's "
                "coordinates are taken as JTSK03 only if TARGET_CRS is EPSG:8353."
            ),
        )
    if rules.is_czech and not results.is_track and positions.country is Country.CZ:
        yield from results.warnings_at(
            np.flatnonzero(~positions.has_own & ~np.isnan(positions.y)).tolist(),
            tr(
                "The file has no S-JTSK of the rover's own, so this program computed it. For the "
                "Czech cadastre, only a program approved by ČÚZK may do that."
            ),
        )


def reading_findings(results: GnssResults) -> Iterator[Finding]:
    """Yield the warnings of reading the files and of pairing their measurements."""
    for file in results.files:
        for text in file.warnings:
            yield Finding.warning(text, location=Location(file.name))
    yield from (finding for finding in results.findings if finding.severity is not Severity.FAULT)


def _odd_repeats(points: list[JudgedPoint], limits: GnssLimits) -> Iterator[Finding]:
    """Yield findings of repeats that no limit rejects, but that differ more than sound ones do."""
    if apart := [
        point
        for point in points
        if (point.judgement.difference or 0) > ODD and not point.judgement.in_doubt
    ]:
        text = tr(
            "Points whose repeats lie over {metres:g} m apart, which is within the limit but "
            "much for a fixed solution: {numbers}",
            metres=ODD,
            numbers=_numbers(apart),
        )
        yield Finding.warning(text, _subject(apart))
    if heightless := [point for point in points if point.judgement.has_no_height]:
        text = tr(
            "Points that get no height, since their heights differ by over {metres:g} m: {numbers}",
            metres=DISTINCT_HEIGHTS,
            numbers=_numbers(heightless),
        )
        yield Finding.fault(text, _subject(heightless))
    odd = [point for point in points if (point.judgement.height_difference or 0) > ODD]
    if odd and not limits.own_height:
        text = tr(
            "Points whose heights differ by over {metres:g} m: {numbers}. No decree limits "
            "that, but check their antenna heights.",
            metres=ODD,
            numbers=_numbers(odd),
        )
        yield Finding.warning(text, _subject(odd))


def _numbers(points: list[JudgedPoint]) -> str:
    return listed([point.number for point in points])


def _subject(points: list[JudgedPoint]) -> str:
    return points[0].number if len(points) == 1 else ""
