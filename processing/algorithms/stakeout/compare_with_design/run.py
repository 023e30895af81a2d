"""The work of krovak:comparewithdesign, with its layer."""

from __future__ import annotations

from functools import partial

from qgis.core import QgsMarkerSymbol, QgsVectorLayer

from .....core.errors import KrovakError
from .....core.i18n import tr
from .....core.survey.staked.deviations import DesignComparison, SiteTolerances
from ....layers import styles
from ....layers.point_style import marker, numbered_points
from ....reports.document import Report
from ....running.algorithm import Results
from ....running.run import Run
from ....surveying.point_layers import write_points
from .inputs import SiteInputs
from .protocol import describe

_COLUMNS = {"measured_point": str, "dy": float, "dx": float, "dh": float}
_COLUMNS |= {"distance": float, "passed": bool}
_LONGEST_ARROW = 0.015  # metres on the screen
_MILLIMETRES = """if("dh" >= 0.0005, '+', '') || to_int(round(1000 * "dh")) || ' mm'"""
_LABEL = f"""("point") || coalesce('\\n' || {_MILLIMETRES}, '')"""


def compare(run: Run, title: str, by_nearness: bool) -> Results:
    """Pair and judge the points, and write the layer and the protocol."""
    if not run.values.given("TOLERANCE"):
        raise KrovakError(tr("A tolerance must be positive. It is in metres, such as 0.02."))
    tolerances = SiteTolerances(
        run.values.number("TOLERANCE"), run.values.optional_number("HEIGHT_TOLERANCE")
    )
    inputs = SiteInputs(run, by_nearness)
    if by_nearness and inputs.radius <= tolerances.position:
        raise KrovakError(tr("RADIUS must be larger than TOLERANCE, or no point could fail."))
    result = DesignComparison(inputs.paired(), tolerances)
    run.findings.extend(result.findings())
    run.findings.extend(result.matched.findings("MEASURED" in inputs.from_job))
    rows = (
        (p.measured.number, p.offset.imag, p.offset.real, p.dh, abs(p.offset), p.passed)
        for p in result.points
    )
    style = partial(_style, max(abs(result.furthest.offset), tolerances.position))
    designed = [point.design for point in result.points]
    write_points(run, designed, inputs.plane.crs, _COLUMNS, rows, style)
    report = Report(run, title)
    if report.wanted:
        describe(report, inputs, result, is_signed=run.job is None)
    report.write()
    return {
        "PASSED": result.passed,
        "OVER_LIMIT_COUNT": len(result.failed),
        "UNMEASURED_COUNT": len(result.matched.unmeasured),
    }


def _style(longest: float, layer: QgsVectorLayer) -> None:
    """Draw dots with arrows in the colour of the verdict, and letter the height's deviation."""

    def symbol(colour: str) -> QgsMarkerSymbol:
        dot = marker(("circle", 2.0, True), colour=colour)
        arrow = styles.arrow(f"{_LONGEST_ARROW / longest} * @map_scale", colour)
        dot.appendSymbolLayer(arrow.symbolLayer(0).clone())
        return dot

    numbered_points(layer)
    styles.by_verdict(layer, "passed", symbol)
    labels = styles.label_settings(_LABEL, size=8)
    labels.dist = 1.5
    styles.show_labels(layer, labels)
