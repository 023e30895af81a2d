"""What the top of the protocol and the log say about a run."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator

import numpy as np

from ....core.geodesy import Country
from ....core.gnss.measurement import SolutionType
from ....core.gnss.verdicts import FOREIGN_HEIGHT, ODD, Verdict, accurate_share
from ....core.i18n import tr, tr_later
from ....core.text import listed
from ...reports.document import Report
from ...surveying.chosen_rules import RULES_OF_COUNTRY
from .positions import CHECK_LIMIT, PLANES
from .results import GnssResults


def report_findings(report: Report, results: GnssResults) -> None:
    """The gravest first, since a message bar shows only the first."""
    for file in results.files:
        report.log(
            tr(
                "{origin}: {format}, measurements: {count}",
                origin=file.name,
                format=file.format,
                count=len(file.measurements),
            )
        )
        for message in file.left_out:
            report.alert(tr("Left out: {record}", record=message))
    if not results.is_track:
        _of_verdicts(report, results)
        _of_limits(report, results)
    _of_solutions(report, results)
    of_files = (message for file in results.files for message in file.warnings)
    for message in (*_of_transformation(results), *of_files, *results.warnings):
        report.warning(message)


def solution_counts(results: GnssResults) -> str:
    counts = Counter(one.solution for one in results.measurements)
    return ", ".join(
        f"{tr(kind.value) if kind else tr('not known')} {count}"
        for kind, count in counts.most_common()
    )


def _of_solutions(report: Report, results: GnssResults) -> None:
    solutions = [one.solution for one in results.measurements]
    unfixed = (at for at, kind in enumerate(solutions) if kind not in (SolutionType.FIXED, None))
    report.log(tr("Solutions: {counts}", counts=solution_counts(results)))
    for message in results.on_lines(unfixed, tr("The solution is not fixed.")):
        report.warning(message)
    frame = results.positions.join.source_frame
    if frame.shift and SolutionType.FIXED in solutions:
        report.warning(
            tr(
                "The positions were shifted by EPOCH. That is a metre wrong if they were fixed on "
                "CZEPOS, SKPOS or a base in ETRS89."
            )
        )
    if SolutionType.PPP in solutions and not frame.shift:
        report.warning(
            tr("PPP gives ITRF, nearly a metre from ETRS89, and it was not shifted. Set EPOCH.")
        )


def _of_transformation(results: GnssResults) -> Iterator[str]:
    at = results.positions
    plan, height = np.hypot(*at.check[:2]), np.abs(at.check[2])
    if (off := np.flatnonzero(plan > CHECK_LIMIT)).size:
        cause = tr(
            "The rover's S-JTSK is up to {metres:.3f} m from the official transformation. It is "
            "kept, but check the rover's coordinate system: it may use a rough or a local key.",
            metres=float(plan[off].max()),
        )
        yield from results.on_lines(off.tolist(), cause)
    if (off := np.flatnonzero(height > CHECK_LIMIT)).size:
        cause = tr(
            "The rover's height is up to {metres:.3f} m from Bpv by the official quasigeoid. It "
            "is kept, but check the rover's geoid model and antenna.",
            metres=float(height[off].max()),
        )
        yield from results.on_lines(off.tolist(), cause)
    yield from results.on_lines(
        np.flatnonzero(at.own_is_ellipsoidal).tolist(),
        tr("The rover's height is ellipsoidal, so Bpv was computed here. Set a geoid model in it."),
    )
    yield from results.on_lines(
        np.flatnonzero(~np.isnan(at.check[0] + at.h) & np.isnan(at.h_etrs89)).tolist(),
        tr(
            "There is no ellipsoidal height, so the rover's height is taken as Bpv unchecked. It "
            "is over 30 m wrong if the rover has no geoid model."
        ),
    )
    for system, code in PLANES.items():
        cause = tr(
            "The rover's coordinates are {system}, so this program has converted them. To keep "
            "them, set TARGET_CRS to {code}.",
            system=system.value,
            code=code,
        )
        converted = (at.own == code) & (code != at.plane)
        yield from results.on_lines(np.flatnonzero(converted).tolist(), cause)
    if at.country is Country.SK:
        yield from results.on_lines(
            np.flatnonzero(at.is_unchecked).tolist(),
            tr(
                "Without latitudes and longitudes, JTSK03 cannot be told from S-JTSK. The rover's "
                "coordinates are taken as JTSK03 only if TARGET_CRS is EPSG:8353."
            ),
        )
    if not results.is_track and at.country is Country.CZ:
        yield from results.on_lines(
            np.flatnonzero((at.own == "") & ~np.isnan(at.y)).tolist(),
            tr(
                "The file has no S-JTSK of the rover's own, so this program computed it. For the "
                "Czech cadastre, only a program approved by ČÚZK may do that."
            ),
        )


def _of_verdicts(report: Report, results: GnssResults) -> None:
    tell = {
        Verdict.FAILED: (report.alert, tr_later("Points that failed: {count} ({numbers}).")),
        Verdict.PASSED: (report.passed, tr_later("Points that passed: {count} ({numbers}).")),
        Verdict.UNKNOWN: (
            report.warning,
            tr_later("Points of which too little is known for a verdict: {count} ({numbers})."),
        ),
        Verdict.SINGLE: (
            report.warning,
            tr_later("Points measured once, which need another check: {count} ({numbers})."),
        ),
    }
    for verdict, (say, message) in tell.items():
        if found := [point for point in results.points if point.judgement.verdict is verdict]:
            text = tr(message, count=len(found), numbers=listed([one.number for one in found]))
            reasons = dict.fromkeys(why for one in found for why in one.judgement.reasons)
            say(" ".join([text, *reasons]) if verdict is Verdict.UNKNOWN else text)
            for one in found[:20] if verdict is Verdict.FAILED else ():
                report.log(f"  {one.number}: " + " ".join(one.judgement.reasons[:5]))


def _of_limits(report: Report, results: GnssResults) -> None:
    limits, country = results.limits, results.positions.country
    judged = [(point.number, point.judgement) for point in results.points]
    if country and RULES_OF_COUNTRY[country] is not limits.rules:
        report.warning(
            tr(
                "The points lie in {country}, but were judged by {rules}. Check RULES.",
                country=country.title,
                rules=limits.rules.name,
            )
        )
    if any(one.verdict is Verdict.UNKNOWN for _, one in judged):
        if limits.records and any(m.records is None and m.end for m in results.measurements):
            report.warning(tr("To count the records by the duration, set RECORD_INTERVAL."))
        if not limits.is_czech and limits.own_gap is None:
            report.warning(tr("To test the gap between the repeats, set MIN_GAP."))
    differences = [one.difference for _, one in judged if one.difference is not None]
    if share := accurate_share(differences, limits):
        (report.passed if share[0] >= share[1] else report.alert)(
            tr(
                "Of the points measured twice, {share:.0f} % have an error under m_xy; at least "
                "{least:.0f} % must.",
                share=float(np.floor(100 * share[0])),
                least=100 * share[1],
            )
        )
    apart = [n for n, one in judged if (one.difference or 0) > ODD and not one.in_doubt]
    if apart:
        report.warning(
            tr(
                "Points whose repeats lie over {metres:g} m apart, which is within the limit but "
                "much for a fixed solution: {numbers}",
                metres=ODD,
                numbers=listed(apart),
            )
        )
    if heightless := [number for number, one in judged if one.has_no_height]:
        report.alert(
            tr(
                "Points that get no height, since their heights differ by over {metres:g} m: "
                "{numbers}",
                metres=FOREIGN_HEIGHT,
                numbers=listed(heightless),
            )
        )
    odd = [number for number, one in judged if (one.height_difference or 0) > ODD]
    if odd and not limits.own_height:
        report.warning(
            tr(
                "Points whose heights differ by over {metres:g} m: {numbers}. No decree limits "
                "that, but check their antenna heights.",
                metres=ODD,
                numbers=listed(odd),
            )
        )
