"""A run of krovak:geometricplan."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from .....core.cadastre.geometry.shapes import rounded_area
from .....core.cadastre.plan.computation import Plan, Task, make_plan
from .....core.errors import KrovakError
from .....core.i18n import tr
from .....core.text import listed
from ....crs.frames import Crs
from ....reports.document import Report
from ....running.algorithm import Results
from ....running.run import Run
from ....surveying.in_job import store_points
from ....surveying.point_layers import keep_known, read_register, write_points
from ....surveying.polygon_measures import measure_polygons
from ....surveying.work_plane import WorkPlane
from .. import geometries, map_styles
from ..parcel_layers import PARCEL_COLUMNS, parcel_row, read_parcels, write_polygons
from .inputs import read_lines, read_record, read_wishes, share_soils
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
    source, is_workbook = run.inputs.layer("PARCELS"), _is_workbook(run)
    plane = WorkPlane(run, source.crs)
    report = Report(run, tr("Geometric plan"), "" if is_workbook else "REPORT")
    given = read_register(run, "CONTROL", plane)[0].points if run.values.given("CONTROL") else []
    in_job = [one.point for one in run.job.points] if run.job else []
    task = Task(
        read_parcels(source, plane),
        read_lines(run, plane, report.warning),
        [*in_job, *given],
        int(run.values.number("QUALITY")),
        run.values.choice("CHANGE"),
        read_wishes(run, plane),
        read_record(run),
    )
    plan = make_plan(task, report.warning, run.log.check_cancelled)
    _check_shapes(plan)
    share_soils(run, plane, plan, report.warning)
    passed = _judge(plan, report)
    _write_layers(run, plan, plane.crs)
    store_points(run, [one.point for one in plan.corners if one.is_fresh], plane.crs)
    used = {one.point.number for one in plan.corners if not one.is_fresh}
    keep_known(run, "CONTROL", [point for point in given if point.number in used])
    if run.job:
        run.job.use(point for point in in_job if point.number in used)
    papers, results = Papers(run, plan), dict[str, Any]()
    if report.wanted:
        papers.describe(report)
    report.write()
    if is_workbook:
        papers.write_workbook(run.outputs.file("REPORT", ".xlsx"))
    if run.outputs.wanted("PAPERS"):
        results["PAPERS"] = run.values.text("PAPERS")
        papers.write_folder("PAPERS", Path(results["PAPERS"]))
    return {**results, "PASSED": passed, "DIFFERENCE": plan.difference}


def _is_workbook(run: Run) -> bool:
    return run.outputs.wanted("REPORT") and run.values.text("REPORT").lower().endswith(".xlsx")


def _check_shapes(plan: Plan) -> None:
    """Arcs that graze other lines within the rounding can leave an outline that crosses itself."""
    shapes = [geometries.polygon(one.parcel.shape) for one in plan.new]
    for index, reason in measure_polygons(shapes)[1].items():
        raise KrovakError(f"{tr('Parcel {name}', name=plan.new[index].parcel.number)}: {reason}")


def _judge(plan: Plan, report: Report) -> bool:
    """What is over a limit is not balanced. The user must mend it, or ask for a correction."""
    alerts = [f"{one.parcel.number}: {one.obstacle}" for one in plan.new if one.obstacle]
    for group in plan.groups:
        takers = [part for part in group.parts if not (part.balanced.is_fixed or part.is_whole)]
        if group.closure.is_over or (group.closure.left and takers):
            names = listed([one.parcel.number for one in group.old])
            alerts.append(f"{names}: {group.closure.obstacle}")
    alerts += [
        tr(
            "Parcel {name} has {registered} m² in the register and {computed} m² in the map, which "
            "is over the limit. Check its area.",
            name=part.old.parcel.number,
            registered=part.old.area,
            computed=rounded_area(part.edges),
        )
        for part in plan.parts
        if part.is_whole and part.old.is_over
    ]
    for alert in alerts:
        report.alert(alert)
    if plan.difference:
        report.warning(
            tr(
                "The new total differs from the old by {difference:+} m². The papers say why.",
                difference=plan.difference,
            )
        )
    elif not alerts and all(one.parcel.registered for one in plan.old):
        report.passed(tr("The old and the new total agree."))
    areas = [f"{one.parcel.number} ({one.final} m²)" for one in plan.new]
    report.log(tr("New parcels") + f": {listed(areas, 50)}")
    return not alerts


def _write_layers(run: Run, plan: Plan, crs: Crs) -> None:
    columns = {**PARCEL_COLUMNS, "area_exact": float, "area_final": int}
    rows = [(one.parcel.shape, [*parcel_row(one.parcel), one.exact, one.final]) for one in plan.new]
    write_polygons(run, "OUTPUT", columns, rows, crs, map_styles.new_parcels)
    if run.outputs.wanted("PARTS"):
        rows = []
        for new, part in ((one.parcel, part) for one in plan.new for part in one.parts):
            old = part.old.parcel
            names = [new.number, part.letter, new.land_kind, new.land_use, old.number]
            areas = [part.area_code, part.exact, part.balanced.share, float(part.final)]
            rows.append((part.shape, [*names, old.title_sheet, part.is_whole, *areas]))
        write_polygons(run, "PARTS", _PART_COLUMNS, rows, crs, map_styles.parts)
    if run.outputs.wanted("POINTS"):
        points, states = [one.point for one in plan.corners], [[one.state] for one in plan.corners]
        write_points(run, points, crs, {"state": str}, states, map_styles.corners, "POINTS")
