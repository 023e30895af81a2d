"""A run of krovak:stakeboundary."""

from __future__ import annotations

from pathlib import Path
from tempfile import TemporaryDirectory

from qgis.core import QgsGeometry, QgsMemoryProviderUtils, QgsPointXY, QgsWkbTypes

from .....core.cadastre.staking.model import BoundaryStaking
from .....core.errors import KrovakError
from .....core.findings import Severity
from .....core.formats.site.writer import check_written
from .....core.geodesy.axes import to_east_north
from .....core.i18n import label, tr
from .....core.plane.formatting import gon, metres
from ....crs.frames import Crs
from ....layers.fields import make_fields, new_feature
from ....plans.kept_export import export_of_run
from ....plans.staking import draft_staking, record_numbering
from ....reports.document import Report
from ....running.algorithm import Results
from ....running.child_run import run_child
from ....running.run import Run
from ....surveying.point_layers import read_register, write_points
from .. import map_styles
from ..geometric_plan.inputs import plane_of
from ..map_checks import (
    CHECK_COLUMNS,
    check_values,
    describe_checks,
    refuse_other_rules,
    rest_on,
)
from .papers import StakingPapers

_COLUMNS = {"parcels": str, "lacks_neighbour": bool, "y_surveyed": float, "x_surveyed": float}


def stake_boundary(run: Run, title: str) -> Results:
    """Choose the corners, judge their checks, and write the layer, the files and the papers."""
    refuse_other_rules(run)
    job, values = run.job, run.values
    export = export_of_run(run)
    if export is None:
        raise KrovakError(
            tr("Set EXPORT to the file from the cadastral office, or a JOB that keeps one.")
        )
    plane = plane_of(run, export)
    numbering = record_numbering(values.text("RECORD"), job, export)
    measured = read_register(run, "MEASURED", plane)[0].points if values.given("MEASURED") else None
    staking, findings = draft_staking(export, numbering, values.settings(), job, measured)
    run.findings.extend(findings)
    rest_on(run, [corner.point for corner in staking.corners], staking.field_points)
    _write_corners(run, staking, plane.crs)
    if run.outputs.wanted("INSTRUMENT"):
        _write_for_instrument(run, staking, plane.crs)
    report = Report(run, title)
    _describe(report, staking)
    report.write()
    if run.outputs.wanted("PAPERS"):
        StakingPapers(run, staking, export).write()
    has_fault = any(finding.severity is Severity.FAULT for finding in findings)
    return {
        "PASSED": not (has_fault or staking.unchecked),
        "OVER_LIMIT_COUNT": staking.over_limit_count,
    }


def _write_corners(run: Run, staking: BoundaryStaking, crs: Crs) -> None:
    rows = [
        [
            ", ".join(corner.names),
            corner.lacks_neighbour,
            *((corner.surveyed.imag, corner.surveyed.real) if corner.surveyed else (None, None)),
            *check_values(staking.worst_check(corner)),
        ]
        for corner in staking.corners
    ]
    points = [corner.point for corner in staking.corners]
    write_points(run, points, crs, _COLUMNS | CHECK_COLUMNS, rows, map_styles.checked_points)


def _write_for_instrument(run: Run, staking: BoundaryStaking, crs: Crs) -> None:
    """The list is written aside, so that it comes with the other outputs or not at all."""
    check_written(Path(run.values.output_path("INSTRUMENT")).name)
    stage = run.outputs.file("INSTRUMENT", ".gsi", ".sdr", ".xml", ".txt", ".csv")
    fields, kind = make_fields({"point": str}), QgsWkbTypes.Type.Point
    layer = QgsMemoryProviderUtils.createMemoryLayer(label("NUMBERS"), fields, kind, crs)
    points = [corner.to_set_out for corner in staking.corners]
    shapes = (QgsGeometry.fromPointXY(QgsPointXY(*to_east_north(p.y, p.x))) for p in points)
    layer.dataProvider().addFeatures([new_feature(s, [p.number]) for s, p in zip(shapes, points)])
    with TemporaryDirectory(prefix="krovak_") as folder:
        path = Path(folder) / stage.path.name
        for warning in run_child(run, "exportpoints", {"INPUT": layer, "OUTPUT": str(path)}):
            run.log.warn(warning)
        stage.write([path.read_bytes()])


def _describe(report: Report, staking: BoundaryStaking) -> None:
    report.heading(tr("Corners to set out"))
    names = tr("Quality code"), tr("Parcels that meet here"), tr("Boundary mark")
    report.table(
        (tr("Point"), "Y (m)", "X (m)", tr("Surveyed Y (m)"), tr("Surveyed X (m)"), *names),
        (
            (
                c.number,
                *map(metres, (c.point.y, c.point.x)),
                *(map(metres, (c.surveyed.imag, c.surveyed.real)) if c.surveyed else ("", "")),
                *(c.point.quality, ", ".join(c.names), c.point.note),
            )
            for c in staking.corners
        ),
    )
    if staking.set_ups:
        report.heading(tr("Stake-out elements"))
        ends = tr("Station"), tr("Orientation"), tr("Point")
        report.table(
            (*ends, tr("Direction (gon)"), tr("Distance (m)")),
            (
                (s.station.number, s.orientation.number, point.number, gon(way), metres(far))
                for s in staking.set_ups
                for point, way, far in s.rays
            ),
        )
    describe_checks(report, staking.checks, staking.lengths)
