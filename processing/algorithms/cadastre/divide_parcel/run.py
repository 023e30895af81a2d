"""A run of krovak:divideparcel."""

from __future__ import annotations

from .....core.cadastre.dividing import Divider, Division, division_warnings
from .....core.cadastre.geometry.edges import SNAP, Edge
from .....core.cadastre.parcels import Parcel
from .....core.errors import KrovakError, many_errors
from .....core.i18n import tr
from .....core.plane.formatting import rounded
from ....plans import geometries
from ....reports.document import Report
from ....running.algorithm import Results
from ....running.run import Run
from ....surveying.work_plane import WorkPlane
from .. import map_styles
from ..parcel_layers import placed, read_parcels, write_lines

_COLUMNS = {"parcel": str, "area_cut": float, "area_left": float, "area_diff": float}


def divide_parcels(run: Run) -> Results:
    """Write the dividing line of every parcel, or refuse in one error all that cannot be
    divided."""
    run.values.require_one("PARALLEL_TO", "THROUGH")
    source = run.inputs.layer("INPUT")
    area = run.values.number("AREA")
    plane = WorkPlane(run, source.crs)
    report = Report(run, tr("Protocol of a cut-off area"))
    guide = plane.point("THROUGH").place if run.values.given("THROUGH") else _guide(run, plane)
    parcels = read_parcels(source, plane)
    rows, faults, divisions = [], [], []
    for parcel in run.log.each(parcels, len(parcels)):
        try:
            divisions.append(division := _divide(run, parcel, guide, report))
        except KrovakError as fault:
            faults.append(f"{tr('Parcel {name}', name=parcel.number)}: {fault}")
            continue
        values = [parcel.number, division.area, division.remainder, division.area - area]
        rows += [([edge], values) for edge in division.lines]
    if faults:
        raise many_errors(faults)
    write_lines(run, "OUTPUT", _COLUMNS, rows, plane.crs, map_styles.dividing_line)
    report.write()
    return {
        "AREA_CUT": sum(division.area for division in divisions),
        "AREA_LEFT": sum(division.remainder for division in divisions),
    }


def _guide(run: Run, plane: WorkPlane) -> Edge:
    """Return the one straight line of `PARALLEL_TO`, and refuse anything else."""
    source = run.inputs.layer("PARALLEL_TO")
    shapes = (shape for _, batch in placed(source, plane) for shape in batch)
    lines = [line for shape in shapes for line in geometries.lines_from(shape)]
    if len(lines) == 1 and lines[0][0].start != lines[0][-1].end:
        chord = Edge(lines[0][0].start, lines[0][-1].end)
        if all(chord.distance(z) <= 2 * SNAP for edge in lines[0] for z in edge if z is not None):
            return chord
    raise KrovakError(
        tr(
            "{layer} must hold one straight line. Select one, or draw it with two points.",
            layer=source.name,
        )
    )


def _divide(run: Run, parcel: Parcel, guide: Edge | complex, report: Report) -> Division:
    """Return the chosen solution for one parcel, and add it to the report."""
    if parcel.reason:
        raise KrovakError(parcel.reason)
    if len(parcel.shape) > 1:
        raise KrovakError(tr("It has several parts. Run “Multipart to singleparts”."))
    area, chosen = run.values.number("AREA"), int(run.values.number("SOLUTION"))
    divider = Divider(parcel.shape[0], area, run.values.flag("ONE_PIECE"), run.log.check_cancelled)
    solutions = (
        divider.parallel_to(*guide[:2]) if isinstance(guide, Edge) else divider.through(guide)
    )
    if chosen > len(solutions):
        raise KrovakError(tr("SOLUTION can be at most {count} here.", count=len(solutions)))
    division = solutions[chosen - 1]
    report.heading(tr("Parcel {name}", name=parcel.number))
    report.note(
        tr(
            "Solution {number} of {count}. With the ends in centimetres, {cut:.2f} m² are cut off "
            "({difference:+.2f} m² against the given area), and {left:.2f} m² remain.",
            number=chosen,
            count=len(solutions),
            cut=division.area,
            difference=round(division.area - area, 2) + 0.0,
            left=division.remainder,
        )
    )
    report.table(
        (tr("Dividing line"), "Y₁ (m)", "X₁ (m)", "Y₂ (m)", "X₂ (m)", tr("Distance (m)")),
        (
            (number, *(rounded(v, 2) for v in (a.imag, a.real, b.imag, b.real, abs(b - a))))
            for number, (a, b, _) in enumerate(division.lines, 1)
        ),
    )
    run.findings.extend(division_warnings(parcel, division))
    return division
