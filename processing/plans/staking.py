"""From an order to a boundary that is set out, for its algorithm and for the job's panel alike."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from ...core.cadastre.office_map import OfficeMap
from ...core.cadastre.papers.details import fault_of_detail, read_details
from ...core.cadastre.plan.corners import in_numbering
from ...core.cadastre.staking.computation import USUAL_RADIUS, StakingTask, set_out
from ...core.cadastre.staking.model import BoundaryStaking
from ...core.errors import KrovakError
from ...core.findings import Finding
from ...core.formats.cadastre.vfk.rows import Export
from ...core.i18n import label, tr
from ...core.job.design_points import is_designed
from ...core.job.determinations import GIVEN, WHOLE, JobPoint
from ...core.plane.places import SAME_PLACE, Point
from ...core.points.numbers import Numbering
from ...core.text import listed
from ..jobs import point_table
from ..jobs.access import reading
from ..jobs.step import Step
from .order import PlanOrder, numbering_of

STAKING = "stakeboundary"
_TYPED, _FREE = ("NUMBERS", "PAIRS", "LENGTHS", "MARKS", "STATIONS"), ("CLIENT", "METHOD")


def record_numbering(
    record: str, job: Step | None, export: Export | None, area: str = ""
) -> Numbering:
    """Return the numbering of a step, which replaces the job's like one of the same record."""
    numbering = numbering_of(record, (job.details.cadastral_area if job else "") or area, export)
    if job:
        job.replace_earlier([f"record {numbering.record or 0}"])
    return numbering


def draft_staking(
    export: Export,
    numbering: Numbering,
    settings: Mapping[str, Any],
    job: Step | None,
    measured: Sequence[Point] | None = None,
) -> tuple[BoundaryStaking, list[Finding]]:
    """Set out what the `settings` of krovak:stakeboundary ask for, and judge it.

    Without `measured`, the check measurement is among the job's points.
    """
    texts = {name: str(settings.get(name, "")) for name in (*_TYPED, "DETAILS", *_FREE)}
    for name in _FREE:  # a job would store them
        if cause := fault_of_detail("", texts[name]):
            raise KrovakError(f"{label(name)}: {cause}")
    radius = float(settings.get("RADIUS", USUAL_RADIUS))
    if not (radius == 0 or radius >= 0.01):
        raise KrovakError(tr("RADIUS must be 0, or at least 0.01 m."))
    order = PlanOrder(numbering, texts, export)
    in_job = (
        [in_numbering(r.point, job.details.numbering, numbering) for r in job.points] if job else []
    )
    old, copies = map_places(export.office), set[str]()
    if measured is None:
        measured = measured_in_job(job, numbering, old) if job else []
    else:
        of_map = {(numbering.key(point.number), point.place) for point in old}
        same = {p for p in measured if (numbering.key(p.number), p.place) in of_map}
        copies = {numbering.key(point.number) for point in same}
        measured = [point for point in measured if point not in same]
    own = {numbering.key(point.number) for point in measured}
    numbers, pairs, lengths, marks, stations = map(order.lines_of, _TYPED)
    task = StakingTask(
        export.office,
        numbering,
        numbers,
        measured,
        [point for point in in_job if numbering.key(point.number) not in own],
        pairs,
        lengths,
        marks,
        stations,
        read_details(texts["DETAILS"].splitlines(), label("DETAILS")).get("marks", ""),
        radius,
        bool(settings.get("FROM_MAP")),
        bool(settings.get("NEW_PLACES")),
    )
    staking, findings = set_out(task)
    if copied := [c.number for c in staking.unchecked if numbering.key(c.number) in copies]:
        text = tr(
            "These points have exactly the numbers and the coordinates of the map, so they are "
            "taken for copies. If you measured them, give them numbers of their own: {numbers}",
            numbers=listed(copied),
        )
        findings.append(Finding.warning(text))
    return staking, findings


def preview_staking(
    path: Path, export: Export, settings: Mapping[str, Any]
) -> tuple[BoundaryStaking, list[Finding]]:
    """Return what a run in this job would give. A step that is never stored sees it just so."""
    job = Step(path, STAKING, "", "", lambda _: None, lambda _: None)
    record = str(settings.get("RECORD", "")).strip() or job.details.record
    return draft_staking(export, record_numbering(record, job, export), settings, job)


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
