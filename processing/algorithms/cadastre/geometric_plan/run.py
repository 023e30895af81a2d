"""A run of krovak:geometricplan."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path
from typing import Any

from .....core.cadastre.geometry.edges import place_text, to_centimetres
from .....core.cadastre.plan.computation import PlanError, Task, make_plan
from .....core.cadastre.plan.corners import NEW
from .....core.cadastre.plan.model import Plan
from .....core.cadastre.plan.verdicts import judge_plan
from .....core.errors import KrovakError
from .....core.findings import Finding, Severity
from .....core.i18n import tr
from .....core.job.determinations import COMPUTED, GIVEN, ORIGIN, JobPoint
from .....core.job.ledger import placeless
from .....core.plane.places import Point
from .....core.text import listed
from ....crs.frames import Crs
from ....jobs.step import Step
from ....reports.document import Report
from ....running.algorithm import Results
from ....running.run import Run
from ....surveying.in_job import store_points
from ....surveying.point_layers import keep_known, read_register, write_points
from ....surveying.polygon_measures import measure_polygons
from ....surveying.work_plane import WorkPlane
from .. import geometries, map_styles
from ..parcel_layers import (
    PARCEL_COLUMNS,
    parcel_row,
    read_parcels,
    read_unselected,
    write_polygons,
)
from .inputs import read_buildings, read_lines, read_numbering, read_requests, read_soils
from .papers import Papers

_PART_COLUMNS = {
    "parcel": str,
    "letter": str,
    "land_kind": int,
    "land_use": int,
    "old_parcel": str,
    "title_sheet": str,
    "is_whole": bool,
    "area_code": int,
    "area_exact": float,
    "area_share": int,
    "area_final": float,
}


def compute_plan(run: Run) -> Results:
    """Read the inputs, make the plan, and write its layers, its papers and its new points."""
    if (rules := run.stated_rules) and not rules.is_czech:
        raise KrovakError(
            tr(
                "This tool has no Slovak form of a geometric plan, and the job's rules are "
                "{rules}. For the new parcels and their areas, use krovak:divideparcel, "
                "krovak:parcelsfrompoints and krovak:balanceareas.",
                rules=rules.name,
            )
        )
    plane = WorkPlane(run, run.inputs.layer("PARCELS").crs)
    is_workbook = _is_workbook(run)
    report = Report(run, tr("Geometric plan"), "" if is_workbook else "REPORT")
    if run.job:
        run.job.replace_earlier([f"record {read_numbering(run).record or 0}"])
    given = read_register(run, "CONTROL", plane)[0].points if run.values.given("CONTROL") else []
    in_job = [row.point for row in run.job.points] if run.job else []
    plan = _make_plan(run, plane, [*in_job, *given])
    _check_shapes(plan)
    read_soils(run, plane, plan)
    verdicts = judge_plan(plan)
    run.findings.extend(verdicts)
    areas = [f"{new.parcel.number} ({new.final} m²)" for new in plan.new]
    report.log(tr("New parcels") + f": {listed(areas, 50)}")
    _write_layers(run, plan, plane.crs)
    fresh = [corner.point for corner in plan.corners if corner.is_fresh]
    store_points(run, fresh, plane.crs)
    if run.job:
        run.job.use(fresh)  # the areas rest on these too, and the user may move them
        key = run.numbering.key
        used = {key(corner.point.number) for corner in plan.corners if not corner.is_fresh}
        keep_known(run, "CONTROL", [point for point in given if key(point.number) in used])
        run.job.use(point for point in in_job if key(point.number) in used)
        _mark_new_corners(run.job, plan)
        run.findings.extend(_left_behind(run.job, fresh))
    papers = Papers(run, plan, None)
    if report.wanted:
        papers.describe(report)
    report.write()
    if is_workbook:
        papers.write_workbook(run.outputs.file("REPORT", ".xlsx"))
    results: dict[str, Any] = {}
    if run.outputs.wanted("PAPERS"):
        results["PAPERS"] = run.values.text("PAPERS")
        papers.write_folder("PAPERS", Path(results["PAPERS"]), None)
    passed = all(verdict.severity is not Severity.FAULT for verdict in verdicts)
    return {**results, "PASSED": passed, "DIFFERENCE": plan.difference}


def _left_behind(job: Step, fresh: list[Point]) -> Iterator[Finding]:
    """Name each new point that stands where a point of the replaced plan was before its move."""
    moved = {to_centimetres(place): key for place, key in job.moved_from.items()}
    for point in fresh:
        if key := moved.get(to_centimetres(point.place)):
            text = tr(
                "The new point {number} lies where the point {moved} was before it was changed. "
                "If they are meant to be one, snap the line to {moved} and make the plan again.",
                number=point.number,
                moved=key,
            )
            yield Finding.warning(text, point.number)


def _mark_new_corners(job: Step, plan: Plan) -> None:
    """A typed or imported point that the plan lists as new is a new point of the job too."""
    numbering = job.details.numbering
    numbers = [
        corner.point.number
        for corner in plan.corners
        if corner.state == NEW and not corner.is_fresh and numbering.is_own(corner.point.number)
    ]
    rows = zip(numbers, job.standing(numbers))
    given = [number for number, row in rows if row and row.origin == GIVEN]
    job.state(ORIGIN, [JobPoint(placeless(number), COMPUTED) for number in given])


def _make_plan(run: Run, plane: WorkPlane, known: list[Point]) -> Plan:
    """Make the plan and pass on its findings, also those that came before a refusal."""
    source, whole = run.inputs.layer("PARCELS"), run.inputs.behind_selections.get("PARCELS")
    first_point = int(run.values.number("FIRST_POINT"))
    task = Task(
        parcels=read_parcels(source, plane),
        unselected=read_unselected(whole, source, plane) if whole else (),
        buildings=read_buildings(run),
        lines=read_lines(run, plane),
        known=known,
        quality=int(run.values.number("QUALITY")),
        change=run.values.choice("CHANGE"),
        requests=read_requests(run, plane),
        numbering=read_numbering(run),
        first_point=first_point,
        known_numbering=run.numbering,
        earlier=run.job.former_results("FIRST_POINT", first_point, 1) if run.job else (),
    )
    try:
        plan = make_plan(task, run.log.check_cancelled)
    except PlanError as error:
        run.findings.extend(error.findings)
        raise
    run.findings.extend(plan.findings)
    return plan


def _is_workbook(run: Run) -> bool:
    return run.outputs.wanted("REPORT") and run.values.text("REPORT").lower().endswith(".xlsx")


def _check_shapes(plan: Plan) -> None:
    """Refuse a new outline that crosses itself, as arcs that graze other lines can leave."""
    shapes = [geometries.polygon(new.parcel.shape) for new in plan.new]
    for index in measure_polygons(shapes)[1]:
        faults = [error for error in shapes[index].validateGeometry() if error.hasWhere()]
        new = plan.new[index]
        place = geometries.place_from(faults[0].where()) if faults else new.edges[0].start
        raise KrovakError(
            tr(
                "A new line grazes another boundary of {name} near {place}, so that no sound "
                "parcel is left between them. End the line where they touch, or move it away.",
                name=new.parts[0].old.parcel.number,
                place=place_text(place),
            )
        )


def _write_layers(run: Run, plan: Plan, crs: Crs) -> None:
    columns = {**PARCEL_COLUMNS, "area_exact": float, "area_final": int}
    rows = [(new.parcel.shape, [*parcel_row(new.parcel), new.exact, new.final]) for new in plan.new]
    write_polygons(run, "OUTPUT", columns, rows, crs, map_styles.new_parcels)
    if run.outputs.wanted("PARTS"):
        rows = []
        for parcel, part in ((new.parcel, part) for new in plan.new for part in new.parts):
            old = part.old.parcel
            names = [parcel.number, part.letter, parcel.land_kind, parcel.land_use, old.number]
            areas = [part.area_code, part.exact, part.balanced.share, float(part.final)]
            rows.append((part.shape, [*names, old.title_sheet, part.is_whole, *areas]))
        write_polygons(run, "PARTS", _PART_COLUMNS, rows, crs, map_styles.parts)
    if run.outputs.wanted("POINTS"):
        points = [corner.point for corner in plan.corners]
        states = [[corner.state] for corner in plan.corners]
        write_points(run, points, crs, {"state": str}, states, map_styles.corners, "POINTS")
