"""Shows what the check of a change file found: as styled points, in the log and in a report."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping
from typing import Any

from qgis.core import QgsExpression, QgsGeometry, QgsPointXY, QgsVectorLayer, QgsWkbTypes

from ...core.cadastre.file_verdict import FileVerdict, number_of_check
from ...core.documents import FailedRow
from ...core.findings import Finding, Severity
from ...core.geodesy.axes import to_east_north
from ...core.i18n import tr
from ..crs.frames import JTSK
from ..crs.thread_safe import crs_from
from ..layers import styles
from ..layers.fields import make_fields, new_feature
from ..layers.point_style import marker
from ..reports.document import Report
from ..running.run import Run

MOST_TOLD = 200  # findings in the log and the report; the layer has all
_ERROR, _WARNING = "error", "warning"
_AMBER = "#e08a00"


def write_findings(
    run: Run, verdict: FileVerdict, columns: dict[str, type], output: str = "OUTPUT"
) -> None:
    """Write the errors and the warnings as points. The `columns` are among severity, check,
    dtm_id, message and line."""
    fields, crs = make_fields(columns), crs_from(JTSK)
    sink = run.outputs.layer(output, fields, QgsWkbTypes.Type.Point, crs, _style_findings)
    features = []
    for found in (*verdict.errors, *verdict.warnings):
        geometry = QgsGeometry()
        if found.place is not None:
            east, north = to_east_north(found.place.imag, found.place.real)
            geometry = QgsGeometry.fromPointXY(QgsPointXY(east, north))
        values = {
            "severity": _ERROR if found.severity is Severity.FAULT else _WARNING,
            "check": found.check.value,
            "dtm_id": found.subject or None,
            "message": found.message,
            "line": found.line or None,
        }
        features.append(new_feature(geometry, [values[name] for name in columns]))
    sink.add(features)


def outcome_of(verdict: FileVerdict) -> Finding:
    """Return the one sentence that counts the errors and the warnings."""
    errors, warnings = len(verdict.errors), len(verdict.warnings)
    if not errors:
        return Finding.passed(tr("No error was found. Warnings: {count}.", count=warnings))
    return Finding.fault(
        tr(
            "Do not hand the file in as it is. Errors: {errors}, warnings: {warnings}.",
            errors=errors,
            warnings=warnings,
        )
    )


def tell_verdict(run: Run, report: Report, verdict: FileVerdict, caveat: str) -> None:
    """Give the log and the report the outcome, the findings, the `caveat` that passing promises
    nothing, and what could not be checked."""
    errors, warnings = verdict.errors, verdict.warnings
    (report.alert if errors else report.passed)(outcome_of(verdict).text)
    run.findings.extend((found.as_finding() for found in (*errors, *warnings)), MOST_TOLD)
    report.note(caveat)
    if verdict.unchecked:
        report.heading(tr("What could not be checked"))
    for found in verdict.unchecked:
        report.note(found.as_finding().text)


def list_checks(report: Report, verdict: FileVerdict, titles: Mapping[Any, str]) -> None:
    """Add a table with the counts of each check. The `titles` are not yet translated."""
    errors, warnings, unchecked = (
        Counter(found.check for found in findings)
        for findings in (verdict.errors, verdict.warnings, verdict.unchecked)
    )
    rows = []
    for check, title in titles.items():
        remark = tr("not checked in full") if unchecked[check] else ""
        row = (number_of_check(check), tr(title), errors[check], warnings[check], remark)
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
    text = f"if(regexp_match(\"check\", '^[0-9]'), {text}, '')"
    labels = styles.label_settings(text, styles.RED, 9)
    labels.dist = 3
    styles.show_labels(layer, labels)
    layer.setDisplayExpression("""\"check" || ': ' || "message\"""")
