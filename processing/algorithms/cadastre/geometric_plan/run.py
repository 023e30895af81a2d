"""A run of krovak:geometricplan."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any

from .....core.cadastre.geometry.edges import to_centimetres
from .....core.cadastre.plan.computation import PlanError
from .....core.cadastre.plan.corners import NEW, in_numbering
from .....core.cadastre.plan.model import Plan
from .....core.errors import KrovakError
from .....core.findings import Finding
from .....core.formats.cadastre.vfk.rows import Export
from .....core.i18n import tr
from .....core.job.determinations import COMPUTED, GIVEN, ORIGIN, JobPoint
from .....core.job.ledger import placeless
from .....core.plane.places import Point
from .....core.text import listed
from ....crs.frames import Crs
from ....jobs.step import Step
from ....plans.caveat import NOT_TRIED
from ....plans.change_files import change_files
from ....plans.drafting import Draft, draft_plan
from ....plans.order import PlanOrder
from ....reports.document import Report
from ....running.algorithm import Results
from ....running.run import Run
from ....surveying.in_job import store_points
from ....surveying.point_layers import keep_known, write_points
from .. import map_styles
from ..parcel_layers import (
    PARCEL_COLUMNS,
    parcel_row,
    write_polygons,
)
from .inputs import plane_of, read_order, read_the_export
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
_BURDENED_COLUMNS = {"parcel": str, "title_sheet": str, "letter": str, "area_exact": float}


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
    export = read_the_export(run)
    plane = plane_of(run, export)
    is_workbook = _is_workbook(run)
    report = Report(run, tr("Geometric plan"), "" if is_workbook else "REPORT")
    order = read_order(run, plane, export)
    try:
        draft = draft_plan(order, run.log.check_cancelled)
    except PlanError as error:
        run.findings.extend(error.findings)
        raise
    plan = draft.plan
    run.findings.extend(draft.findings)
    if areas := [f"{new.parcel.number} ({new.final} m²)" for new in plan.new]:
        report.log(tr("New parcels") + f": {listed(areas, 50)}")
    change = _write_change(run, plan, export)
    _write_layers(run, plan, plane.crs)
    _join_job(run, order, draft, plane.crs)
    papers = Papers(run, plan, export)
    if report.wanted:
        papers.describe(report)
    report.write()
    if is_workbook:
        papers.write_workbook(run.outputs.file("REPORT", ".xlsx"))
    results: dict[str, Any] = {}
    if change is None and run.outputs.wanted("CHANGE_VFK"):
        results["CHANGE_VFK"] = None
    if run.outputs.wanted("PAPERS"):
        results["PAPERS"] = run.values.text("PAPERS")
        papers.write_folder("PAPERS", Path(results["PAPERS"]), change)
    return {**results, "PASSED": draft.has_passed, "DIFFERENCE": plan.difference}


def _write_change(run: Run, plan: Plan, export: Export | None) -> tuple[bytes, bytes] | None:
    """Return the change file and its list if they are wanted, and write the one to CHANGE_VFK."""
    is_named = run.outputs.wanted("CHANGE_VFK")
    if not (is_named or run.outputs.wanted("PAPERS")):
        return None
    if export is None:
        text = tr("A change file is made from the office's own file. Set EXPORT.")
        if is_named and not run.outputs.is_temporary("CHANGE_VFK"):
            raise KrovakError(text)
        run.log.warn(text)
        return None
    author = run.job.details.author if run.job else ""
    files = change_files(plan, export, author, run.log.check_cancelled)
    run.findings.extend(found.as_finding() for found in files.verdict.warnings)
    run.log.info(tr(NOT_TRIED))
    if is_named:
        stage = run.outputs.file("CHANGE_VFK", ".vfk")
        stage.write([files.vfk])
        if " " in stage.path.name:
            run.log.warn(
                tr("The file's name “{name}” has a space. Rename it.", name=stage.path.name)
            )
    return files.vfk, files.listing


def _join_job(run: Run, order: PlanOrder, draft: Draft, crs: Crs) -> None:
    """Store the new points, and tell the job which of its points the plan rests on."""
    if run.job is None:
        return

    def used(points: Iterable[Point]) -> list[Point]:
        return [point for point in points if to_centimetres(point.place) in draft.places]

    fresh = [corner.point for corner in draft.plan.corners if corner.is_fresh]
    store_points(run, fresh, crs)
    run.job.use(fresh)  # the areas rest on these too, and the user may move them
    keep_known(run, "CONTROL", used(order.given))
    if order.new_points:
        numbering = draft.plan.numbering
        own = (in_numbering(point, numbering, run.numbering) for point in order.new_points)
        keep_known(run, "NEW_POINTS", list(own))
    run.job.use(used(order.in_job))
    _mark_new_corners(run.job, draft.plan)
    run.findings.extend(_left_behind(run.job, fresh))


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


def _is_workbook(run: Run) -> bool:
    return run.outputs.wanted("REPORT") and run.values.text("REPORT").lower().endswith(".xlsx")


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
    if run.outputs.wanted("BURDENED"):
        rows = [
            (part.shape, [part.parcel.number, part.parcel.title_sheet, easement.letter, part.area])
            for easement in plan.easements
            for part in easement.parts
        ]
        write_polygons(run, "BURDENED", _BURDENED_COLUMNS, rows, crs, map_styles.burdened)
    if run.outputs.wanted("POINTS"):
        points = [corner.point for corner in plan.corners]
        states = [[corner.state] for corner in plan.corners]
        write_points(run, points, crs, {"state": str}, states, map_styles.corners, "POINTS")
