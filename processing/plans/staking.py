"""From an order to a boundary that is set out, for its algorithm and for the job's panel alike."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from ...core.cadastre.office_map import OfficeMap
from ...core.cadastre.plan.corners import in_numbering
from ...core.cadastre.staking.computation import USUAL_RADIUS, StakingTask, set_out
from ...core.cadastre.staking.model import BoundaryStaking
from ...core.findings import Finding
from ...core.job.design_points import is_designed
from ...core.job.determinations import GIVEN, WHOLE, JobPoint
from ...core.plane.places import SAME_PLACE, Point
from ...core.points.numbers import Numbering
from ..jobs import point_table
from ..jobs.access import reading
from ..jobs.step import Step
from .drafting import of_job
from .order import PlanOrder

# The parameters of krovak:stakeboundary that hold typed lines.
STAKING_TEXTS = ("NUMBERS", "PAIRS", "LENGTHS", "MARKS", "STATIONS")


@dataclass(frozen=True)
class StakingChoices:
    """The settings of a setting out that are no typed lines. See `StakingTask` for each."""

    usual_mark: str = ""
    radius: float = USUAL_RADIUS
    from_map: bool = False
    offers_places: bool = False


def draft_staking(
    order: PlanOrder, office: OfficeMap, choices: StakingChoices
) -> tuple[BoundaryStaking, list[Finding]]:
    """Set out what was ordered, and judge it. The order's `new_points` are its checks."""
    numbers, pairs, lengths, marks, stations = map(order.lines_of, STAKING_TEXTS)
    measured = order.new_points or ()
    own = {order.numbering.key(point.number) for point in measured}
    given = [p for p in of_job(order, order.in_job) if order.numbering.key(p.number) not in own]
    task = StakingTask(
        office,
        order.numbering,
        numbers,
        measured,
        given,
        pairs,
        lengths,
        marks,
        stations,
        **vars(choices),
    )
    return set_out(task)


def measured_in_job(job: Step, wanted: Numbering, old: Sequence[Point]) -> list[Point]:
    """Return the job's points that are no copies of the `old` ones, in the `wanted` numbering.

    Where the job has such a copy, a later measurement of that number has not replaced it, or was
    averaged with it. That measurement is returned as it came.
    """
    rows, of_its_own = job.points, job.details.numbering
    numbering = Numbering(of_its_own.area or wanted.area, of_its_own.record or wanted.record)
    places: dict[str, list[complex]] = {}
    for point in old:
        places.setdefault(numbering.key(point.number), []).append(point.place)

    def is_copy(row: JobPoint) -> bool:
        own = places.get(numbering.key(row.point.number), ())
        is_there = any(abs(row.point.place - place) <= SAME_PLACE for place in own)
        is_planned = row.method == "stakeout" or is_designed(row.origin, row.method)
        return is_planned or (row.origin == GIVEN and is_there)

    doubled = [row.point.number for row in rows if numbering.key(row.point.number) in places]
    with reading(job.path) as tables:
        histories = point_table.histories_of(tables, numbering, doubled, [])
    found = []
    for row in rows:
        history = histories.get(numbering.key(row.point.number))
        entries = history.determinations if history else []
        values = [entry.value for entry in entries if entry.aspect == WHOLE]
        candidates = values if any(map(is_copy, values)) else [row]
        found += [value.point for value in candidates if not is_copy(value)][-1:]
    return [in_numbering(point, numbering, wanted) for point in found]


def map_places(office: OfficeMap) -> list[Point]:
    """Return every point of the map, and again at its surveyed place where it has another."""
    surveyed = (Point.at(p.number, p.surveyed) for p in office.points.values() if p.surveyed)
    return [*office.numbered.values(), *surveyed]
