"""From what is typed into the calculator to its answer, and to its part of the protocol."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

from ..documents import Document, paragraphs_of
from ..errors import KrovakError
from ..findings import Finding
from ..formats.ranges import is_yx
from ..i18n import tr, with_mark
from ..plane.formatting import rounded
from ..plane.places import Point
from ..rules.checks import failures_of, under_rules
from ..survey.calculations import ANGLE, LENGTH, POINT, POINTS, SIDE, Answer, Calculation, Entry
from ..text import quoted, read_number, tidy
from ..units import GON
from .details import LOCAL, JobDetails

_MOST_CORNERS, _LONGEST = 200, 1e5
NO_NUMBER = "–"  # of a place that was typed or clicked

Find = Callable[[str], Point]


@dataclass(frozen=True)
class WorkedCalculation:
    """A calculation with the texts that were typed, the points that they name, and its answer."""

    calculation: Calculation
    texts: Sequence[str]
    given: list[Point]
    answer: Answer

    def document(self, new: Sequence[Point], findings: Sequence[Finding] = ()) -> Document:
        """Return the protocol of the calculation, with its own findings and these at the top."""
        answer = self.answer
        own = [*failures_of(answer.checks), *answer.findings]
        document = Document(tr(self.calculation.title), paragraphs_of([*findings, *own]))
        typed = map(_as_written, self.calculation.entries, self.texts)
        document.key_values(*typed, *answer.values[2 * len(new) :])
        document.points(tr("Given points"), self.given)
        document.check_table(answer.checks)
        document.points(tr("New points"), new)
        return document


def place_text(y: float, x: float) -> str:
    """Return the text that stands for a clicked place which has no point number."""
    return f"{rounded(y, 3)};{rounded(x, 3)}"


def calculate(
    calculation: Calculation, texts: Sequence[str], number: str, find: Find, details: JobDetails
) -> WorkedCalculation | None:
    """Read the typed texts and solve the task. While something is still to be typed, check what is
    there and return None."""
    values: list[Any] = []
    given: list[Point] = []
    is_whole = True
    for entry, text in zip(calculation.entries, map(tidy, texts)):
        try:
            values.append(_value(entry, text, find, details) if text else None)
        except KrovakError as fault:
            raise KrovakError(f"{tr(entry.title)}: {fault}") from None
        is_whole &= bool(text) or entry.is_optional
        if text and entry.kind in (POINT, POINTS):
            given += values[-1] if isinstance(values[-1], list) else [values[-1]]
    if not is_whole:
        return None
    answer = Answer(details.limits, details.system == LOCAL, details.applied_rules.rules)
    calculation.solve(answer, number, *values)
    answer.checks = under_rules(answer.checks, answer.rules)
    answer.values = [pair for pair in answer.values if pair[1]]
    return WorkedCalculation(calculation, texts, list(dict.fromkeys(given)), answer)


def _value(entry: Entry, text: str, find: Find, details: JobDetails) -> object:
    if entry.kind == SIDE:
        return text == "right"
    if entry.kind == POINT:
        return _point(text, find, details)
    if entry.kind == POINTS:
        words = re.split(",? ", text.rstrip(","))  # only a place has decimal commas
        names = [name for w in words for name in ([w] if ";" in w else w.split(",")) if name]
        if not 0 < len(names) <= _MOST_CORNERS:
            raise KrovakError(tr("Give up to {count} points.", count=_MOST_CORNERS))
        return [_point(name, find, details) for name in names]
    value = read_number(text)
    if value is None or abs(value) > _LONGEST:
        raise KrovakError(tr("“{cell}” is not a number.", cell=quoted(text)))
    if entry.kind == ANGLE and abs(value) > 400:
        raise KrovakError(tr("An angle must be from 0 to 400 gon."))
    if entry.kind == LENGTH and value <= 0:
        raise KrovakError(tr("A distance must be positive."))
    return value * GON if entry.kind == ANGLE else value


def _point(text: str, find: Find, details: JobDetails) -> Point:
    parts = [read_number(part) for part in re.split("; ?|,? ", text)]
    if len(parts) != 2 or parts[0] is None or parts[1] is None:
        return find(text)
    if details.system != LOCAL and not is_yx(parts[0], parts[1]):
        raise KrovakError(tr("A place is its positive Y and then its X."))
    return Point(NO_NUMBER, parts[0], parts[1])


def _as_written(entry: Entry, text: str) -> tuple[str, str]:
    if entry.kind == SIDE:
        return tr(entry.title), tr(text)
    is_name = entry.kind in (POINT, POINTS)
    return tr(entry.title), tidy(text) if is_name else with_mark(tidy(text).replace(",", "."))
