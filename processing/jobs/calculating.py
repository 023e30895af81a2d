"""The calculator's way to a job: its points by their numbers, and a result into it."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path

from ...core.errors import KrovakError
from ...core.i18n import tr
from ...core.job.calculator import NO_NUMBER, WorkedCalculation, calculate
from ...core.job.details import JobDetails
from ...core.job.determinations import COMPUTED, ENTERED, GIVEN, LISTED, REPLACE
from ...core.plane.places import Point
from ...core.survey.calculations import CALCULATIONS, POINT, POINTS, Calculation
from ...core.text import listed, quoted, tidy
from . import point_table
from .access import reading
from .step import Rerun, Step
from .tables import Tables

Tell = Callable[[str], None]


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
    warn: Tell,
    is_new: bool = False,
) -> None:
    """Store a calculation as a step of the job, with its new point if it gives one.

    A typed point is a given one, unless it `is_new`. If the point is to replace itself from the
    same known points, the step replaces the earlier calculation.
    """
    calculation = working.calculation
    step = Step(path, calculation.name, tr(calculation.title), version, lambda _: None, warn)
    step.on_duplicate = on_duplicate
    if calculation.gives_a_point and not calculation.takes_it_as_given:
        key = step.details.numbering.key
        entries = zip(calculation.entries, map(tidy, working.texts))
        named = [key(text) for entry, text in entries if entry.kind in (POINT, POINTS)]
        subjects = [" ".join((key(number), *named))]
        step.facts.subjects = subjects
        if on_duplicate == REPLACE:
            step.replace_earlier(subjects)
    _commit(step, working, number, note, warn, is_new)


def calculate_again(path: Path, rerun: Rerun, version: str, warn: Tell) -> None:
    """Repeat a stored calculation with the points as they are now."""
    facts = rerun.former.facts if rerun.former else None
    calculation = next((task for task in CALCULATIONS if facts and task.name == facts.method), None)
    if facts is None or calculation is None:
        raise KrovakError(tr("A newer release has computed this step. Update the plugin."))
    step = Step(path, calculation.name, tr(calculation.title), version, lambda _: None, warn, rerun)
    step.on_duplicate = facts.settings["ON_DUPLICATE"]
    number, known = facts.settings["NUMBER"], step.known()
    working = calculate(calculation, facts.texts or (), number, known.__getitem__, step.details)
    if working is None:
        raise KrovakError(tr("A newer release has computed this step. Update the plugin."))
    _commit(step, working, number, facts.settings["NOTE"], warn, facts.settings["IS_NEW"])


def _commit(
    step: Step, working: WorkedCalculation, number: str, note: str, warn: Tell, is_new: bool
) -> None:
    answer, key = working.answer, step.details.numbering.key
    is_typed = working.calculation.takes_it_as_given
    given = [point for point in working.given if point.number != NO_NUMBER]
    new = (
        []
        if answer.place is None
        else [Point.at(number, answer.place, answer.height, note or None)]
    )
    is_its_own = any(key(number) == key(point.number) for point in given)
    if new and len(number.split()) > 1:
        raise KrovakError(tr("A point's number cannot have a space."))
    if is_typed and is_its_own and tidy(working.texts[-1]):  # “4001” with a height sets that
        step.set_heights([(number, answer.height)], ENTERED)
        new = []
    elif new and (not number or is_its_own):
        raise KrovakError(
            tr(
                "The number “{number}” is taken or empty. Give the new point another.",
                number=number,
            )
        )
    else:
        step.use(() if is_typed else given)  # a typed point is a copy, and follows nothing
        origin = GIVEN if is_typed and not is_new else COMPUTED
        source = listed([point.number for point in working.given])
        step.add(new, origin, source, height_source=LISTED if is_typed and is_new else "")
        step.facts.texts = list(working.texts)
        step.facts.settings = {"NUMBER": number, "NOTE": note, "IS_NEW": is_new}
        step.facts.settings["ON_DUPLICATE"] = step.on_duplicate
        step.facts.can_run_again = not is_typed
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
