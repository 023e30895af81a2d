"""The judged areas of parcels, as the fields of a layer and as a protocol."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from math import isnan
from typing import TYPE_CHECKING, Any

import numpy as np

from ....core.arrays import Floats
from ....core.documents import MOST_ROWS, FailedRow
from ....core.i18n import tr
from ....core.plane.formatting import rounded
from ....core.rules.checks import verdict
from ...layers.fields import as_number, as_text, with_nulls
from ...reports.document import Report
from ...running.run import Run
from ...surveying.chosen_rules import ChosenRules

if TYPE_CHECKING:
    from ....core.cadastre.area_verdicts import JudgedArea
    from ....core.plane.areas import Measures

AREA_COLUMNS = {"area_exact": float, "area_m2": int, "perimeter": float, "area_sigma": float}
COMPARISON_COLUMNS = {"area_diff": float, "area_limit": float, "area_ok": bool}
_MOST_NAMED = 20  # parcels in one message


class AreaProtocol:
    """Passes batches of parcels to `verdicts`, and at the end writes those into the report."""

    def __init__(self, run: Run, chosen: ChosenRules, report: Report) -> None:
        from ....core.cadastre.area_verdicts import AreaVerdicts

        self._run, self._chosen, self._report = run, chosen, report
        # One row more than is shown tells the table and the message that they are cut short.
        self.verdicts = AreaVerdicts(chosen, (MOST_ROWS if report.wanted else _MOST_NAMED) + 1)

    def columns(
        self,
        measures: Measures,
        whole: Floats,
        reasons: dict[int, str],
        qualities: Sequence[Any] | None,
        registered: Sequence[Any] | None,
        name_of: Callable[[int], str],
    ) -> list[list[Any]]:
        """Return the values of `AREA_COLUMNS`, of `COMPARISON_COLUMNS` if there is a register, and
        the reason. `qualities` and `registered` are attributes; a quality of None is assumed."""
        if qualities is not None:
            qualities = [v if v is None or isinstance(v, int) else as_text(v) for v in qualities]
        attributes = registered or ()
        areas = None if registered is None else np.array(list(map(as_number, attributes)), float)
        judged = self.verdicts.judge(
            measures, whole, reasons, qualities, areas, name_of, lambda i: as_text(attributes[i])
        )
        numbers = [measures.area, judged.rounded, measures.perimeter, judged.sigma]
        if registered is not None:
            numbers += [judged.difference, judged.limit, judged.ok]
        kinds = [*AREA_COLUMNS.values(), *COMPARISON_COLUMNS.values()]
        return [*map(with_nulls, numbers, kinds), [note or None for note in judged.notes]]

    def write(self, compared: bool) -> None:
        """Pass on the findings, and add the summary and the table of parcels to the report."""
        chosen, report, verdicts = self._chosen, self._report, self.verdicts
        self._run.findings.extend(verdicts.limit_findings())
        chosen.warn_of_assumed(report.warning, verdicts.assumed_count)
        if compared and chosen.rules.area_by_map:
            report.log(tr("Area limit") + f": {chosen.area_formulas(())}")
        self._run.findings.extend(verdicts.input_warnings())
        report.key_values(
            (tr("Rules"), chosen.rules.citation),
            (tr("Area limit"), chosen.area_formulas(verdicts.used_codes) if compared else None),
            (tr("Method"), tr("From coordinates in the plane; whole m², a half rounds up.")),
            (tr("Parcels"), verdicts.count),
            (tr("Sum of the areas"), f"{verdicts.total_area:.0f} m²"),
        )
        headers = (
            tr("Parcel"),
            tr("Exact (m²)"),
            tr("Area (m²)"),
            tr("Perimeter (m)"),
            tr("Std. error (m²)"),
            tr("Registered (m²)"),
            tr("Difference (m²)"),
            tr("Limit (m²)"),
            tr("Verdict"),
            tr("Note"),
        )
        report.table(headers, map(_table_row, verdicts.rows))


def _table_row(area: JudgedArea) -> tuple[str, ...]:
    decimals = 2 if area.registered % 1 > 0 else 0
    cells = (
        area.name,
        rounded(area.exact, 2),
        rounded(area.rounded, 0),
        rounded(area.perimeter, 2),
        rounded(area.sigma, 1),
        rounded(area.registered, decimals),
        rounded(area.difference, decimals),
        rounded(area.limit, 1),
        verdict(None if isnan(area.ok) else bool(area.ok)),
        area.note,
    )
    return FailedRow(cells) if area.ok == 0 else cells
