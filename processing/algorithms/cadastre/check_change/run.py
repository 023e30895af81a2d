"""A run of krovak:checkchange."""

from __future__ import annotations

from collections import Counter

from qgis.core import (
    QgsExpression,
    QgsFillSymbol,
    QgsGeometry,
    QgsPointXY,
    QgsVectorLayer,
    QgsWkbTypes,
)

from .....core.cadastre.change_check.checking import check_change
from .....core.cadastre.change_check.export_index import ExportIndex
from .....core.cadastre.change_check.verdict import (
    NEIGHBOUR,
    RULE_TITLES,
    ChangeVerdict,
    ParcelAfter,
)
from .....core.documents import FailedRow
from .....core.findings import Severity
from .....core.formats.cadastre.vfk.rows import read_change, read_export
from .....core.gc_pause import gc_paused
from .....core.geodesy.axes import to_east_north
from .....core.i18n import tr
from .....core.plane.formatting import rounded
from ....crs.frames import JTSK, Crs
from ....crs.thread_safe import crs_from
from ....layers import styles
from ....layers.fields import make_fields, new_feature
from ....layers.point_style import marker
from ....reports.document import Report
from ....running.algorithm import Results
from ....running.run import Run
from ..parcel_layers import write_polygons

_ERROR, _WARNING = "error", "warning"
_FINDING_COLUMNS = {"severity": str, "check": int, "message": str, "line": int}
_PARCEL_COLUMNS = {
    "parcel": str,
    "cadastre": str,
    "state": str,
    "registered": int,
    "area_exact": float,
    "area_code": int,
    "land_kind": int,
    "bpej": str,
}
_MOST_TOLD = 200  # findings in the log and the report; the layer has all
_AMBER = "#e08a00"


@gc_paused()
def check_change_file(run: Run) -> Results:
    """Read the change file and its export, check the one against the other, and write the
    findings, the parcels and the report."""
    path = run.inputs.file("INPUT")
    paths = [run.inputs.file("EXPORT")]
    if run.values.given("SECOND"):
        paths.append(run.inputs.file("SECOND"))
    rows = read_change(path, run.findings.add)
    export = read_export(paths, run.findings.add, lambda part: run.log.progress(0.7 * part)).rows
    index = ExportIndex(export, run.log.check_cancelled)
    run.log.progress(0.85)
    # From a ZIP, the office imports the file inside.
    name = rows.name.removeprefix(f"{path.name}/") if rows.name != path.name else str(path)
    verdict = check_change(index, rows, name, run.log.check_cancelled)
    crs = crs_from(JTSK)
    _write_findings(run, verdict, crs)
    if run.outputs.wanted("PARCELS"):
        parcels = [(parcel.shape, _values_of(parcel)) for parcel in verdict.parcels]
        write_polygons(run, "PARCELS", _PARCEL_COLUMNS, parcels, crs, _style_parcels)
    report = Report(run, tr("Check of a change file"))
    report.key_values(
        (tr("Change file"), rows.name),
        (tr("The office's export"), export.name),
        (tr("Survey record"), ", ".join(verdict.records)),
    )
    _tell(run, report, verdict)
    _list_parcels(report, verdict)
    _list_checks(report, verdict)
    report.write()
    return {"ERROR_COUNT": len(verdict.errors), "WARNING_COUNT": len(verdict.warnings)}


def _write_findings(run: Run, verdict: ChangeVerdict, crs: Crs) -> None:
    fields = make_fields(_FINDING_COLUMNS)
    sink = run.outputs.layer("OUTPUT", fields, QgsWkbTypes.Type.Point, crs, _style_findings)
    features = []
    for found in (*verdict.errors, *verdict.warnings):
        geometry = QgsGeometry()
        if found.place is not None:
            east, north = to_east_north(found.place.imag, found.place.real)
            geometry = QgsGeometry.fromPointXY(QgsPointXY(east, north))
        severity = _ERROR if found.severity is Severity.FAULT else _WARNING
        values = [severity, int(found.check), found.message, found.line or None]
        features.append(new_feature(geometry, values))
    sink.add(features)


def _shares_text(parcel: ParcelAfter) -> str:
    return ", ".join(f"{code}: {area}" for code, area in sorted(parcel.shares.items()))


def _values_of(parcel: ParcelAfter) -> list[object]:
    return [
        *(parcel.number, parcel.cadastre, parcel.state, parcel.registered, parcel.computed),
        *(parcel.area_code, parcel.land_kind, _shares_text(parcel)),
    ]


def _tell(run: Run, report: Report, verdict: ChangeVerdict) -> None:
    errors, warnings = verdict.errors, verdict.warnings
    if errors:
        report.alert(
            tr(
                "Do not hand the file in as it is. Errors: {errors}, warnings: {warnings}.",
                errors=len(errors),
                warnings=len(warnings),
            )
        )
    else:
        report.passed(tr("No error was found. Warnings: {count}.", count=len(warnings)))
    run.findings.extend((found.as_finding() for found in (*errors, *warnings)), _MOST_TOLD)
    report.note(
        tr(
            "Passing is no promise of acceptance. The office's full list of checks is not "
            "published, and nobody has tried this check against a cadastral office."
        )
    )
    if verdict.unchecked:
        report.heading(tr("What could not be checked"))
    for found in verdict.unchecked:
        report.note(found.as_finding().text)


def _list_parcels(report: Report, verdict: ChangeVerdict) -> None:
    rows: list[list[object]] = [
        [
            *(parcel.number, tr(parcel.state), parcel.registered_before, parcel.registered),
            None if parcel.computed is None else rounded(parcel.computed, 2),
            *(parcel.area_code, _shares_text(parcel)),
        ]
        for parcel in verdict.parcels
        if parcel.state != NEIGHBOUR
    ]
    rows += [
        [number, tr("cancelled"), area, *[None] * 4] for number, area in verdict.cancelled.items()
    ]
    if not rows:
        return
    own = [parcel for parcel in verdict.parcels if parcel.state != NEIGHBOUR]
    before = [*(parcel.registered_before for parcel in own), *verdict.cancelled.values()]
    after = [parcel.registered for parcel in own]
    rows.append(
        [tr("Total"), None, sum(filter(None, before)), sum(filter(None, after)), *[None] * 3]
    )
    report.heading(tr("Parcels after the change"))
    headers = (tr("Parcel"), tr("State"), tr("Area before (m²)"), tr("Area after (m²)"))
    report.table((*headers, tr("Area from coordinates (m²)"), tr("Area code"), "BPEJ"), rows)


def _list_checks(report: Report, verdict: ChangeVerdict) -> None:
    if not verdict.unchecked:  # the file was an export, and no check ran
        return
    errors, warnings, unchecked = (
        Counter(found.check for found in findings)
        for findings in (verdict.errors, verdict.warnings, verdict.unchecked)
    )
    rows = []
    for check, title in RULE_TITLES.items():
        remark = tr("not checked in full") if unchecked[check] else ""
        row = (int(check), tr(title), errors[check], warnings[check], remark)
        rows.append(FailedRow(row) if errors[check] else row)
    report.heading(tr("Checks"))
    report.table((tr("Check"), tr("Subject"), tr("Errors"), tr("Warnings"), tr("Note")), rows)


def _style_findings(layer: QgsVectorLayer) -> None:
    """Errors and warnings differ in shape too, and leave the place under them visible."""
    error = marker(("circle", 5, False), ("cross2", 2.5, True), colour=styles.RED)
    warning = marker(("equilateral_triangle", 6, False), ("circle", 0.8, True), colour=_AMBER)
    for symbol in (error, warning):
        for part in symbol.symbolLayers():
            part.setStrokeWidth(0.5)
    looks = ((tr("Errors"), _ERROR, error), (tr("Warnings"), _WARNING, warning))
    styles.by_rules(layer, [(title, f"\"severity\" = '{s}'", look) for title, s, look in looks])
    # A bare number would pass for a parcel's.
    text = f'{QgsExpression.quotedString(tr("Check") + " ")} || "check"'
    labels = styles.label_settings(text, styles.RED, 9)
    labels.dist = 3
    styles.show_labels(layer, labels)
    layer.setDisplayExpression("""\"check" || ': ' || "message\"""")


def _style_parcels(layer: QgsVectorLayer) -> None:
    def fill(inside: str, colour: str, width: float) -> QgsFillSymbol:
        look = {"color": inside, "outline_color": colour, "outline_width": str(width)}
        return QgsFillSymbol.createSimple(look)

    styles.by_rules(
        layer,
        [
            (tr("Neighbours"), f"\"state\" = '{NEIGHBOUR}'", fill("0,0,0,0", styles.GREY, 0.2)),
            (tr("New and changed parcels"), "ELSE", fill("17,69,126,22", styles.BLUE, 0.4)),
        ],
    )
    text = """"parcel" || coalesce('\\n' || "registered" || ' m²', '')"""
    labels = styles.label_settings(text, styles.BLUE, 8)
    labels.centroidInside = True
    styles.show_labels(layer, labels)
    layer.setDisplayExpression('"parcel"')
