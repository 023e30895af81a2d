"""A run of krovak:importvfk."""

from __future__ import annotations

from pathlib import Path

from .....core.cadastre.geometry.edges import place_text
from .....core.cadastre.geometry.shapes import inner_place
from .....core.cadastre.office_map import OfficeMap
from .....core.cadastre.parcels import Parcel
from .....core.formats.cadastre.files import read_cadastre
from .....core.formats.cadastre.vfk.contents import Vfk
from .....core.formats.ranges import is_yx
from .....core.gc_pause import gc_paused
from .....core.i18n import tr
from .....core.job.determinations import GIVEN
from .....core.plane.places import Point
from .....core.text import listed
from ....crs.frames import JTSK, Crs
from ....crs.thread_safe import crs_from
from ....plans import geometries
from ....plans.kept_export import keep_export
from ....reports.document import Report
from ....running.algorithm import Results
from ....running.run import Run
from ....surveying.asking import AREA_OF_MAP, RECORD_OF_EXPORT, question_of
from ....surveying.in_job import store_points
from ....surveying.point_layers import write_points
from ....surveying.polygon_measures import measure_polygons
from .. import map_styles
from ..parcel_layers import BATCH, PARCEL_COLUMNS, parcel_row, write_lines, write_polygons

_BUILDING_COLUMNS = {"id": str, "building": str, "house_number": int, "purpose": str, "reason": str}
_LINE_COLUMNS = {"id": str, "line_kind": str, "code": int, "meaning": str, "reason": str}
_POINT_COLUMNS = {"y_surveyed": float, "x_surveyed": float, "is_marked": bool}


@gc_paused()
def import_vfk(run: Run) -> Results:
    """Read a VFK or RÚIAN file, and write those of its layers that are wanted."""
    paths = [run.inputs.file(name) for name in ("INPUT", "SECOND") if run.values.given(name)]
    paths = paths or [run.inputs.file("INPUT")]
    crs = crs_from(JTSK)
    report = Report(run, tr("Cadastral map"))
    contents = read_cadastre(paths, run.findings.add, lambda part: run.log.progress(0.6 * part))
    parcels = contents.parcels() if isinstance(contents, Vfk) else contents
    if isinstance(contents, Vfk) and not contents.has_boundaries:
        _check_system([point.place for point in contents.points.values()], report)
    else:
        _check(run, parcels, report)
    if run.outputs.wanted("PARCELS"):
        rows = [(parcel.shape, parcel_row(parcel)) for parcel in parcels]
        write_polygons(run, "PARCELS", PARCEL_COLUMNS, rows, crs, map_styles.parcels)
    run.log.progress(0.7)
    if run.job:
        run.job.source = paths[0].name
    if isinstance(contents, Vfk):
        _write_map(run, contents, crs, report)
    else:
        report.note(tr("RÚIAN gives parcels alone, without quality codes and area codes."))
    if question := question_of(run):
        return question
    count = sum(bool(parcel.shape) for parcel in parcels)
    report.note(tr("Parcels with an outline: {count}.", count=count))
    report.write()
    results: Results = {"PARCEL_COUNT": count}
    if run.job:
        results[AREA_OF_MAP] = _area_of(parcels)
        if isinstance(contents, Vfk) and contents.has_register and contents.has_boundaries:
            results |= _keep_export(run, paths, contents, parcels)
    return results


def _keep_export(run: Run, paths: list[Path], vfk: Vfk, parcels: list[Parcel]) -> Results:
    """Store the office's export with the step, for the plan, and return its area and record."""
    rows = keep_export(run, paths)
    if rows is None:
        run.log.warn(
            tr(
                "The export is too large for the job to keep. Order a smaller one, or make the "
                "plan with krovak:geometricplan."
            )
        )
        return {}
    office = OfficeMap(rows, parcels, vfk.points, vfk.edges)
    records = office.open_records()
    record = records[0] if len(records) == 1 else None
    area = office.cadastre(record, "")
    own = _area_of([parcel for parcel in parcels if parcel.cadastre == area])
    return {AREA_OF_MAP: own, RECORD_OF_EXPORT: str(record or "")}


def _area_of(parcels: list[Parcel]) -> str:
    """Return the name and the code of the cadastral area, if the outlines lie in just one."""
    areas = {(p.cadastre_name, p.cadastre) for p in parcels if p.cadastre and p.shape}
    return " ".join(areas.pop()).strip() if len(areas) == 1 else ""


def _check(run: Run, parcels: list[Parcel], report: Report) -> None:
    """Give faulty outlines their reason. One that crosses itself keeps its shape, to be seen."""
    closed = [parcel for parcel in parcels if parcel.shape]
    for start in range(0, len(closed), BATCH):
        run.log.progress(0.6 + 0.1 * start / len(closed))
        shapes = [geometries.polygon(parcel.shape) for parcel in closed[start : start + BATCH]]
        for index, reason in measure_polygons(shapes)[1].items():
            closed[start + index].reason = reason
    _check_system([parcel.shape[0][0][0].start for parcel in closed], report)
    if faulty := [parcel for parcel in parcels if parcel.reason and parcel.number]:
        report.warning(
            tr(
                "Parcels with a fault, see the field “reason”: {count}. The first is {name}: "
                "{reason}",
                count=len(faulty),
                name=faulty[0].number,
                reason=faulty[0].reason,
            )
        )
    if count := sum(not (parcel.number or parcel.shape) for parcel in parcels):
        report.note(tr("Neighbours without a number and an outline: {count}.", count=count))


def _check_system(places: list[complex], report: Report) -> None:
    if places and not is_yx(places[0].imag, places[0].real):
        report.warning(
            tr(
                "The map lies at {place}, which is not in S-JTSK. It may be in the system of "
                "the old cadastre, and is then drawn in the wrong place.",
                place=place_text(places[0]),
            )
        )


def _write_map(run: Run, vfk: Vfk, crs: Crs, report: Report) -> None:
    if not vfk.has_register:
        report.note(tr("This is the map alone, without registered areas and title sheets."))
    remarks: list[str] = []
    if run.outputs.wanted("BUILDINGS"):
        buildings = vfk.buildings()
        rows = [(b.shape, [b.id, b.kind, b.house_number, b.use, b.reason]) for b in buildings]
        write_polygons(run, "BUILDINGS", _BUILDING_COLUMNS, rows, crs, map_styles.buildings)
        remarks += [building.reason for building in buildings if building.reason]
    if run.outputs.wanted("LINES"):
        lines = vfk.lines()
        drawn = [
            (line.edges, [line.id, line.kind, line.code, line.meaning, line.reason])
            for line in lines
        ]
        write_lines(run, "LINES", _LINE_COLUMNS, drawn, crs, map_styles.lines)
        remarks += [line.reason for line in lines if line.reason]
    if remarks:
        report.warning(
            tr(
                "Buildings and lines with a remark in the field “reason”: {count}. The first: "
                "{reason}",
                count=len(remarks),
                reason=remarks[0],
            )
        )
    run.log.progress(0.8)
    _write_points(run, vfk, crs)
    run.log.progress(0.9)
    if run.outputs.wanted("SOILS"):
        _write_soils(run, vfk, crs, report)


def _write_points(run: Run, vfk: Vfk, crs: Crs) -> None:
    in_map = list(vfk.points.values())
    points = [
        Point(point.number, point.place.imag, point.place.real, None, point.quality)
        for point in in_map
    ]
    if run.outputs.wanted("POINTS"):
        values = (
            (
                point.surveyed and point.surveyed.imag,
                point.surveyed and point.surveyed.real,
                point.is_marked,
            )
            for point in in_map
        )
        write_points(run, points, crs, _POINT_COLUMNS, values, map_styles.points, "POINTS")
    store_points(run, points, crs, GIVEN)


def _write_soils(run: Run, vfk: Vfk, crs: Crs, report: Report) -> None:
    units = vfk.soils()
    rows = [(unit.shape, [unit.code]) for unit in units]
    write_polygons(run, "SOILS", {"bpej": str}, rows, crs, map_styles.soils)
    for unit in (unit for unit in units if unit.rivals):
        report.warning(
            tr(
                "The soil unit at {place} has the codes {codes}, and so gets none. A line between "
                "them is open.",
                place=place_text(inner_place(unit.shape)),
                codes=listed(list(unit.rivals)),
            )
        )
