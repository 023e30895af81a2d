"""What setting out a boundary and the test of identical points share: points and tables."""

from __future__ import annotations

from collections.abc import Sequence

from ....core.cadastre.geometry.edges import to_centimetres
from ....core.cadastre.plan.model import CheckLength, PointCheck
from ....core.documents import Document, FailedRow
from ....core.errors import KrovakError
from ....core.i18n import tr
from ....core.plane.formatting import metres
from ....core.plane.places import Point
from ....core.rules.checks import verdict
from ...running.run import Run

CHECK_COLUMNS = {"measured_point": str, "dy": float, "dx": float, "error": float, "limit": float}
CHECK_COLUMNS |= {"ok": bool}


def refuse_other_rules(run: Run) -> None:
    """Refuse a job whose rules are not Czech, since the limits are the Czech decree's."""
    if (rules := run.stated_rules) and not rules.is_czech:
        raise KrovakError(
            tr(
                "This tool has no Slovak limits or forms, and the job's rules are {rules}. Use "
                "krovak:stakeout and krovak:comparepoints.",
                rules=rules.name,
            )
        )


def rest_on(run: Run, old: Sequence[Point], others: Sequence[Point]) -> None:
    """Tell the job that the step rests on its points at the places of the `others`.

    It also rests on the numbers of the `old` points, under which a measurement may yet come.
    """
    if run.job:
        places = {to_centimetres(point.place) for point in others}
        run.job.use(r.point for r in run.job.points if to_centimetres(r.point.place) in places)
        run.job.use(old)


def check_values(check: PointCheck | None) -> list[object]:
    """Return the values of `CHECK_COLUMNS`, which are empty for a point without a check."""
    if check is None:
        return [None for _ in CHECK_COLUMNS]
    offset = check.offset
    return [
        check.measured.number,
        offset.imag,
        offset.real,
        check.error,
        check.limit,
        check.is_within,
    ]


def describe_checks(
    report: Document, checks: Sequence[PointCheck], lengths: Sequence[CheckLength]
) -> None:
    """Add the tested points and lengths to a protocol, in the user's language."""

    def judged(is_within: bool, names: Sequence[object], *values: float) -> Sequence[object]:
        return (tuple if is_within else FailedRow)(
            (*names, *map(metres, values), verdict(is_within))
        )

    verdicts = tr("Limit (m)"), tr("Verdict")
    if checks:
        report.heading(tr("Measured points against those of the map"))
        names = tr("Point"), tr("Quality code"), tr("Measured point")
        report.table(
            (*names, "dY (m)", "dX (m)", tr("Tested error (m)"), *verdicts),
            (
                judged(
                    c.is_within,
                    (c.old.number, c.old.quality, c.measured.number),
                    *(c.offset.imag, c.offset.real, c.error, c.limit),
                )
                for c in checks
            ),
        )
    if lengths:
        report.heading(tr("Measured lengths"))
        values = tr("From coordinates (m)"), tr("Measured (m)"), tr("Difference (m)")
        report.table(
            (tr("Start"), tr("End"), *values, *verdicts),
            (
                judged(
                    m.is_within,
                    (m.start.number, m.end.number),
                    *(m.computed, m.measured, m.computed - m.measured, m.limit),
                )
                for m in lengths
            ),
        )
