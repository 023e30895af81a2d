"""Areas against the register, batch by batch, with a protocol of bounded size."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

from ....core.arrays import Floats
from ....core.documents import MOST_ROWS, FailedRow
from ....core.errors import KrovakError
from ....core.i18n import tr
from ....core.plane.areas import Measures
from ....core.plane.formatting import rounded
from ....core.rules.checks import verdict
from ....core.rules.decrees import AT_THE_LIMIT
from ....core.text import listed, quoted
from ...layers.fields import as_number, as_text, with_nulls
from ...reports.document import Report
from ...surveying.chosen_rules import ChosenRules

AREA_COLUMNS = {"area_exact": float, "area_m2": int, "perimeter": float, "area_sigma": float}
COMPARISON_COLUMNS = {"area_diff": float, "area_limit": float, "area_ok": bool}
_OVER, _FAULTY, _SOUND = range(3)


class AreaVerdicts:
    def __init__(self, chosen: ChosenRules, report: Report) -> None:
        self._chosen, self._report = chosen, report
        self._codes: dict[Any, tuple[float, float, float, str]] = {}
        self._used_codes: set[int] = set()
        self.counts: Counter[int] = Counter()
        self._rows: list[list[Any]] = [[], [], []]
        self._total, self._assumed = 0.0, 0

    @property
    def over_count(self) -> int:
        return self.counts[_OVER]

    def columns(
        self,
        measures: Measures,
        whole: Floats,
        reasons: dict[int, str],
        qualities: Sequence[Any] | None,
        registered: Sequence[Any] | None,
        name: Callable[[int], str],
    ) -> list[list[Any]]:
        """`AREA_COLUMNS`, `COMPARISON_COLUMNS` if there is a register, and the reason. A
        quality of None is the assumed one."""
        rules = self._chosen.rules
        whole = np.maximum(whole, rules.least_area)
        notes = [reasons.get(index, "") for index in range(len(whole))]
        m_xy, a, b = self._by_quality(qualities, notes)
        numbers = [measures.area, whole, measures.perimeter, measures.spread * m_xy]
        unknown: Floats = np.full(len(whole), np.nan)
        register = difference = limit = ok = unknown
        if registered is not None:
            register = _registered(registered, notes)
            difference, limit = whole - register, rules.area_limit(a, b, whole, register)
            limit = np.where(np.isnan(difference), np.nan, limit)
            ok = np.where(np.isnan(limit), np.nan, np.abs(difference) <= limit + AT_THE_LIMIT)
            if rules.area_by_code:
                assumed = True if qualities is None else np.array([q is None for q in qualities])
                self._assumed += np.count_nonzero(~np.isnan(ok) & assumed)
        self._note_down(np.array([*numbers, register, difference, limit, ok]), notes, name)
        kinds = [*AREA_COLUMNS.values(), *COMPARISON_COLUMNS.values()]
        numbers += [] if registered is None else [difference, limit, ok]
        return [*map(with_nulls, numbers, kinds), [note.strip() or None for note in notes]]

    def write(self, compared: bool) -> None:
        report, over, faulty = self._report, self._rows[_OVER], self._rows[_FAULTY]
        if over:
            names = listed([row[0] for row in over])
            report.alert(
                tr(
                    "Parcels over the limit: {count} ({names}).",
                    count=self.counts[_OVER],
                    names=names,
                )
            )
        elif compared and self.counts[_SOUND]:
            report.passed(tr("All parcels that could be judged are within their limit."))
        self._chosen.warn_of_assumed(report.warning, self._assumed)
        if compared and self._chosen.rules.area_by_map:
            report.log(tr("Area limit") + f": {self._chosen.area_formulas(())}")
        if faulty:
            report.warning(
                tr(
                    "Parcels with a fault, see the field “reason”: {count}. The first is {name}: "
                    "{reason}",
                    count=self.counts[_FAULTY],
                    name=faulty[0][0],
                    reason=faulty[0][-1],
                )
            )
        report.key_values(
            (tr("Rules"), self._chosen.rules.citation),
            (tr("Area limit"), (compared and self._chosen.area_formulas(self._used_codes)) or None),
            (tr("Method"), tr("From coordinates in the plane; whole m², a half rounds up.")),
            (tr("Parcels"), sum(self.counts.values())),
            (tr("Sum of the areas"), f"{self._total:.0f} m²"),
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
        report.table(headers, (row for rows in self._rows for row in rows))

    def _by_quality(self, values: Sequence[Any] | None, notes: list[str]) -> Floats:
        """m_xy and the two coefficients of the limit, NaN where the code does not serve."""
        if values is None:
            return np.array(self._of_code(self._chosen.default_code)[:3])
        assumed = self._chosen.default_code
        found = [
            self._of_code(assumed if v is None else v if isinstance(v, int) else as_text(v))
            for v in values
        ]
        for index, (*_, fault) in enumerate(found):
            if fault:
                notes[index] += " " + fault
        return np.array([entry[:3] for entry in found]).T

    def _of_code(self, value: Any) -> tuple[float, float, float, str]:
        if value not in self._codes:
            try:
                code, fault = self._chosen.code_of(value), ""
                self._used_codes.add(code)
            except KrovakError as error:
                code, fault = None, str(error)
            a, b = self._chosen.coefficients(code) or (np.nan, np.nan)
            self._codes[value] = self._chosen.rules.m_xy.get(code or 0, np.nan), a, b, fault
        return self._codes[value]

    def _note_down(self, table: Floats, notes: list[str], name: Callable[[int], str]) -> None:
        kinds = np.where(table[-1] == 0, _OVER, np.where(list(map(bool, notes)), _FAULTY, _SOUND))
        self._total += float(np.nansum(table[1]))
        for kind, rows in enumerate(self._rows):
            indexes = np.flatnonzero(kinds == kind)
            self.counts[kind] += len(indexes)
            room = (MOST_ROWS + 1 if self._report.wanted else 21) - len(rows)
            for index in indexes[:room].tolist():
                *values, ok = table[:, index].tolist()
                cells = [
                    rounded(value, places) for value, places in zip(values, (2, 0, 2, 1, 0, 0, 1))
                ]
                if values[4] % 1 > 0:
                    cells[4:6] = rounded(values[4], 2), rounded(values[5], 2)
                row = (
                    name(index),
                    *cells,
                    verdict(None if ok != ok else bool(ok)),
                    notes[index].strip(),
                )
                rows.append(FailedRow(row) if kind == _OVER else row)


def _registered(values: Sequence[Any], notes: list[str]) -> Floats:
    areas = np.array(list(map(as_number, values)), float)
    for index in np.flatnonzero(~(areas >= 0)).tolist():
        text, areas[index] = as_text(values[index]), np.nan
        fault = tr("The registered area “{value}” is not a number of m².", value=quoted(text))
        notes[index] += " " + (fault if text else tr("The registered area is missing."))
    return areas
