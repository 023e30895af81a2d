"""What a closure says of the heights that it checks, and what the surveyor is told of it."""

from __future__ import annotations

from collections.abc import Iterator

from ..findings import Finding, Severity, at_lines
from ..i18n import tr, tr_later
from ..rules.levelling import THERE_AND_BACK, Limit
from .closures import RunClosure

_LONGEST_SETUP = 300.0  # metres; no level reads its two staffs from farther
_NOT_FOR_STABILISED = tr_later(
    "Run {run}, {section}: the misclosure of {size:+.2f} mm is within your limit. For "
    "stabilised points levelled there and back, the Czech decree 31/1995 Sb., annex 4.9, "
    "allows only {limit:.2f} mm. To apply that, tick STABILISED."
)
_BEYOND_GUARD = tr_later(
    "Run {run}, {section}: the misclosure of {size:+.2f} mm is within your limit, but beyond this "
    "program's own guard of {limit:.2f} mm for lasting marks. That is no legal limit, but check "
    "the readings."
)


def is_gross(misclosure: float, setups: int, limit: Limit) -> bool:
    """Return whether a misclosure is over the limit, however long the sights were."""
    return abs(misclosure) > (limit.over(setups * _LONGEST_SETUP) or 0)


def judge(closure: RunClosure, limit: Limit, file: str) -> Iterator[Finding]:
    """Give the closure's heights their verdict, and yield a fault if it is over its limit.

    `limit` is the user's, by which a closure of unknown length may still be gross.
    """
    section, other = closure.section, closure.other
    section.judge(closure.ok)
    if other:
        other.judge(closure.ok)
    point, location = section.ends[1].point, at_lines(section.lines, file)
    values = _values(closure)
    if closure.ok is None and is_gross(closure.misclosure, section.last - section.first, limit):
        section.judge(False)
        text = tr(
            "Run {run}, {section}: the misclosure of {size:+.2f} mm is over the limit for "
            "any length of its sights. Check the readings and the known heights.",
            **values,
        )
        yield Finding.fault(text, point, location)
    elif closure.ok is False:
        values["limit"] = 1000 * (closure.limit or 0)
        if other:
            text = tr(
                "Run {run}, {section}: it differs from run {other} by {size:+.2f} mm, over the "
                "limit of {limit:.2f} mm.",
                other=other.levelled.run.number,
                **values,
            )
        else:
            text = tr(
                "Run {run}, {section}: the misclosure of {size:+.2f} mm is over the limit of "
                "{limit:.2f} mm. It was shared out all the same; check the known heights.",
                **values,
            )
        rivals = (at_lines(other.lines, file),) if other else ()
        yield Finding(Severity.FAULT, text, point, location, rivals)


def decree_warnings(closure: RunClosure, file: str) -> Iterator[Finding]:
    """Warn of a closure that passes, but would not do for stabilised points in Czechia."""
    if closure.is_two_way:
        yield from _beyond(closure, THERE_AND_BACK, _NOT_FOR_STABILISED, file)


def guard_warnings(closure: RunClosure, asked: Limit | None, file: str) -> Iterator[Finding]:
    """Warn of a closure that passes, but is beyond the guard of two ways or the one `asked` for."""
    if guard := THERE_AND_BACK if closure.is_two_way else asked:
        yield from _beyond(closure, guard, _BEYOND_GUARD, file)


def _beyond(closure: RunClosure, limit: Limit, message: str, file: str) -> Iterator[Finding]:
    if closure.ok and (strict := closure.tightened(limit)).ok is False:
        section = closure.section
        text = tr(message, limit=1000 * (strict.limit or 0), **_values(closure))
        yield Finding.warning(text, section.ends[1].point, at_lines(section.lines, file))


def _values(closure: RunClosure) -> dict[str, object]:
    return {
        "run": closure.section.levelled.run.number,
        "section": closure.section.title,
        "size": 1000 * closure.misclosure,
    }
