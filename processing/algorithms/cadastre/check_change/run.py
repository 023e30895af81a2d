"""A run of krovak:checkchange."""

from __future__ import annotations

from qgis.core import (
    QgsFillSymbol,
    QgsVectorLayer,
)

from .....core.cadastre.change_check.checking import check_change
from .....core.cadastre.change_check.export_index import ExportIndex
from .....core.cadastre.change_check.verdict import (
    NEIGHBOUR,
    RULE_TITLES,
    ChangeVerdict,
    ParcelAfter,
)
from .....core.formats.cadastre.vfk.rows import read_change, read_export
from .....core.gc_pause import gc_paused
from .....core.i18n import tr
from .....core.plane.formatting import rounded
from ....crs.frames import JTSK
from ....crs.thread_safe import crs_from
from ....layers import styles
from ....reports.document import Report
from ....running.algorithm import Results
from ....running.run import Run
from ....surveying.file_verdicts import list_checks, tell_verdict, write_findings
from ..parcel_layers import write_polygons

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
    write_findings(run, verdict, _FINDING_COLUMNS)
    if run.outputs.wanted("PARCELS"):
        parcels = [(parcel.shape, _values_of(parcel)) for parcel in verdict.parcels]
        write_polygons(run, "PARCELS", _PARCEL_COLUMNS, parcels, crs, _style_parcels)
    report = Report(run, tr("Check of a change file"))
    report.key_values(
        (tr("Change file"), rows.name),
        (tr("The office's export"), export.name),
        (tr("Survey record"), ", ".join(verdict.records)),
    )
    caveat = tr(
        "Passing is no promise of acceptance. The office's full list of checks is not "
        "published, and nobody has tried this check against a cadastral office."
    )
    tell_verdict(run, report, verdict, caveat)
    _list_parcels(report, verdict)
    if verdict.unchecked:  # else the file was an export, and no check ran
        list_checks(report, verdict, RULE_TITLES)
    report.write()
    return {"ERROR_COUNT": len(verdict.errors), "WARNING_COUNT": len(verdict.warnings)}


def _shares_text(parcel: ParcelAfter) -> str:
    return ", ".join(f"{code}: {area}" for code, area in sorted(parcel.shares.items()))


def _values_of(parcel: ParcelAfter) -> list[object]:
    return [
        *(parcel.number, parcel.cadastre, parcel.state, parcel.registered, parcel.computed),
        *(parcel.area_code, parcel.land_kind, _shares_text(parcel)),
    ]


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
