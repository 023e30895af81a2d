"""A list of numbers and heights alone, which krovak:importpoints gives to the job's points."""

from __future__ import annotations

from typing import TYPE_CHECKING

from qgis.core import QgsWkbTypes

from .....core.errors import KrovakError
from .....core.findings import on_lines
from .....core.i18n import tr
from .....core.job.details import LOCAL
from .....core.job.determinations import ENTERED, is_same_height
from .....core.text import listed
from ....crs.frames import Crs
from ....layers.fields import make_fields, new_feature
from ....reports.document import Report
from ....running.algorithm import Results
from ....running.run import Run
from ....surveying.asking import question_of
from ....surveying.point_layers import POINT_COLUMNS

if TYPE_CHECKING:
    from .....core.formats.lists.height_list import HeightList
    from ....jobs.step import Step
    from .inputs import ListLines


def heights_in(run: Run, lines: ListLines) -> HeightList | None:
    """Return the heights if the list has nothing else, and the user has not said that it has."""
    from .....core.formats.lists.height_list import read_heights

    values, (first, head, _) = run.values, lines.first_block
    if values.flag("LOCAL") or values.text("COLUMNS") or values.override("AXES"):
        return None
    if read_heights(head, lines.name, first) is None:
        return None
    whole = [line for _, block, _ in lines.blocks() for line in block]
    if run.job and (heights := read_heights(whole, lines.name, first)):
        return heights
    raise KrovakError(
        tr(
            "{origin} starts as a list of point numbers and heights. Only a job takes such a "
            "list, and only if no row has coordinates. If the rows are Y and X, set LOCAL.",
            origin=lines.name,
        )
    )


def import_heights(run: Run, heights: HeightList, name: str) -> Results:
    """Set the heights in the job as entered ones, and write them as a table without places."""
    from .inputs import RejectedRows

    RejectedRows(run, name).add(heights.faults)
    sink = run.outputs.layer(
        "OUTPUT", make_fields(POINT_COLUMNS), QgsWkbTypes.Type.NoGeometry, Crs()
    )
    rows = ([number, None, None, h, None, note or None] for _, number, h, note in heights.rows)
    sink.add([new_feature(None, row) for row in rows])
    if heights.passed_over:
        cause = tr("It has no height, and was passed over.")
        run.findings.warn(on_lines(name, heights.passed_over, cause))
    if run.job:
        _check_for_job(run.job, heights, name)
        run.job.source = name
        run.job.set_heights(_each_once(run, heights, name), ENTERED)
    if question := question_of(run):
        return question
    report = Report(run, tr("Entered heights"))
    report.note(
        tr("{origin} has numbers and heights alone. No point has changed its place.", origin=name)
    )
    report.write()
    return {"IMPORTED_COUNT": len(heights.rows), "REJECTED_COUNT": len(heights.faults)}


def _check_for_job(job: Step, heights: HeightList, name: str) -> None:
    if heights.system and heights.system.value != job.details.height_system:
        raise KrovakError(
            tr(
                "The header of {origin} says that its heights are {system}, but the job's are "
                "{own}. Convert them first.",
                origin=name,
                system=heights.system.value,
                own=tr(job.details.height_system),
            )
        )
    numbers = [number for _, number, _, _ in heights.rows]
    may_be_places = not heights.is_headed and all(map(str.isdigit, numbers))
    if may_be_places and job.details.system == LOCAL and not all(job.has_places(numbers)):
        raise KrovakError(
            tr(
                "The rows of {origin} could be numbers and heights, or Y and X without numbers. "
                "Write the header “point H” above heights, or give each point its number.",
                origin=name,
            )
        )


def _each_once(run: Run, heights: HeightList, name: str) -> list[tuple[str, float | None]]:
    """Return each number with its height, and refuse one that has two."""
    firsts: dict[str, tuple[str, float | None]] = {}
    doubled = []
    for line, number, h, _ in heights.rows:
        if not is_same_height(firsts.setdefault(run.numbering.key(number), (number, h))[1], h):
            doubled.append(f"{number} ({tr('line {line}', line=line)})")
    if doubled:
        raise KrovakError(
            tr(
                "{origin} gives these points a second, different height. Delete the wrong rows: "
                "{numbers}",
                origin=name,
                numbers=listed(doubled),
            )
        )
    return list(firsts.values())
