"""The calculator's way to a job: its points by their numbers, and a result into it."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path

from ...core.errors import KrovakError
from ...core.i18n import tr
from ...core.job.calculator import WorkedCalculation, calculate
from ...core.job.details import JobDetails
from ...core.job.ledger import COMPUTED, GIVEN
from ...core.plane.places import Point
from ...core.survey.calculations import Calculation
from ...core.text import listed, quoted
from . import point_table
from .access import reading
from .step import Step
from .tables import Tables


def worked_out(
    path: Path, details: JobDetails, calculation: Calculation, texts: Sequence[str], number: str
) -> tuple[WorkedCalculation | None, Point | None]:
    """Return the answer to what is typed, and the job's point that has the new number already."""
    with reading(path) as tables:
        working = calculate(calculation, texts, number, partial(_point, tables, details), details)
        taken = point_table.points_named(tables, details.numbering, number) if number else []
    return working, taken[0].point if taken and calculation.gives_a_point else None


def store(
    path: Path,
    working: WorkedCalculation,
    number: str,
    note: str,
    on_duplicate: str,
    version: str,
    warn: Callable[[str], None],
) -> None:
    """Store a calculation as a step of the job, with its new point if it gives one."""
    calculation, place = working.calculation, working.answer.place
    step = Step(path, calculation.name, tr(calculation.title), version, lambda _: None, warn)
    new = (
        [] if place is None else [Point.at(number, place, working.answer.height, note=note or None)]
    )
    if new and len(number.split()) > 1:
        raise KrovakError(tr("A point's number cannot have a space."))
    key = step.details.numbering.key
    if new and (not number or key(number) in (key(point.number) for point in working.given)):
        raise KrovakError(
            tr(
                "The number “{number}” is taken or empty. Give the new point another.",
                number=number,
            )
        )
    step.on_duplicate = on_duplicate
    step.use(working.given)
    origin = GIVEN if calculation.takes_it_as_given else COMPUTED
    step.add(new, origin, listed([point.number for point in working.given]))
    of_the_job = step.new_findings()
    for finding in of_the_job:
        warn(finding.text)
    step.join(working.document(new, of_the_job))
    step.commit()


def _point(tables: Tables, details: JobDetails, number: str) -> Point:
    found = point_table.points_named(tables, details.numbering, number)
    if len(found) > 1:
        raise point_table.twice_error(tables, number)
    if not found:
        raise KrovakError(tr("The job has no point {number}.", number=quoted(number)))
    return found[0].point
