"""The stages in which the parts of a layer are balanced."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Any

from qgis.core import QgsFeature

from ....core.arrays import floats
from ....core.cadastre.balancing import AreaClosure, PartArea, balance_group, fit_to_parcel
from ....core.cadastre.parcels import FROM_COORDINATES
from ....core.errors import KrovakError, many_errors
from ....core.i18n import decimal, tr
from ....core.plane.formatting import rounded
from ....core.plane.rounding import round_half_up
from ....core.rules.decrees import CZ_2013
from ....core.text import listed
from ...layers.fields import as_number, as_text
from ...reports.document import Report
from ...running.run import Run
from ...surveying.chosen_rules import (
    ChosenRules,
)

_NOISE = 1e-6  # m² by which a sum of areas may miss a half


@dataclass
class PartFeature:
    feature: QgsFeature
    exact: float
    whole: int
    fault: str
    quality: Any
    given: dict[str, Any]  # its attributes, by the parameters that name their fields
    area: PartArea

    def text(self, parameter: str) -> str:
        return as_text(self.given.get(parameter))


def grouped(
    parts: Iterable[PartFeature], key: Callable[[PartFeature], Any]
) -> list[list[PartFeature]]:
    groups = defaultdict(list)
    for part in parts:
        groups[key(part)].append(part)
    return list(groups.values())


class Balancer:
    """A part's own limit and the doubled one of a group are rules of the present Czech decree."""

    def __init__(self, run: Run, chosen: ChosenRules, report: Report, layer: str) -> None:
        self._run, self._chosen, self._report, self._layer = run, chosen, report, layer
        self._is_czech = chosen.rules is CZ_2013
        self._merges = run.values.given("OWNER_FIELD") or run.values.given("NEW_PARCEL_FIELD")

    def each(
        self, groups: list[list[PartFeature]], step: Callable[[list[PartFeature]], None]
    ) -> None:
        faults = []
        for parts in self._run.log.each(groups, len(groups)):
            try:
                step(parts)
            except KrovakError as fault:
                faults.append(f"{self._title(parts)}: {fault}")
        if faults:
            raise many_errors(faults)

    def prepare(self, parts: list[PartFeature]) -> None:
        """Those of one original parcel. One that merges whole keeps its registered area."""
        for part in parts:
            if part.fault:
                raise KrovakError(f"{part.area.name}: {part.fault}")
            if self._is_czech:
                part.area.own_limit = self._chosen.coefficients(self._code(part))
            part.area.is_from_map = not as_number(part.given.get("OLD_CODE_FIELD"))
        if len({part.text("OWNER_FIELD") for part in parts}) > 1:
            raise KrovakError(tr("Its parts must be in one group. Check OWNER_FIELD."))
        self._registered(parts)
        if self._merges and len(parts) == 1:
            self._close(parts)
            parts[0].area.is_whole = True
        for part in parts:
            part.area.is_fixed = as_number(part.given.get("AREA_CODE_FIELD")) == FROM_COORDINATES

    def fit(self, parts: list[PartFeature]) -> None:
        """Those of one new parcel."""
        if not all(part.area.is_fixed for part in parts):
            return
        rules, areas = self._chosen.rules, [part.area for part in parts]
        area = max(int(round_half_up(floats(sum(p.exact for p in parts)), 0, _NOISE)[0]), 1)
        if obstacle := fit_to_parcel(areas, area, rules):
            raise KrovakError(obstacle)
        if difference := area - sum(one.final for one in areas):
            self._report.warning(
                tr(
                    "The new parcel {name} has {area} m², which is {difference:+} m² against its "
                    "parts. Note that in the plan.",
                    name=parts[0].text("NEW_PARCEL_FIELD"),
                    area=area,
                    difference=difference,
                )
            )

    def balance(self, parts: list[PartFeature]) -> None:
        """Those of one group."""
        total, closure, code = self._close(parts)
        formula = self._chosen.area_formulas([code])
        formula = f"2 × ({formula})" if closure.is_doubled else formula
        self._report.heading(self._title(parts))
        self._report.key_values(
            (tr("Registered (m²)"), total),
            (tr("Misclosure (m²)"), f"{closure.misclosure:+}"),
            (tr("Limit (m²)"), f"{decimal(closure.limit, '.1f')} ({formula})"),
        )
        self._report.table(
            (tr("Part"), tr("Exact (m²)"), tr("Area (m²)"), tr("Share (m²)"), tr("Balanced (m²)")),
            (
                (
                    p.area.name,
                    rounded(p.exact, 2),
                    p.whole,
                    f"{p.area.final - p.whole:+}",
                    p.area.final,
                )
                for p in parts
            ),
        )

    def _close(self, parts: list[PartFeature]) -> tuple[int, AreaClosure, int]:
        parcels, rules = grouped(parts, lambda part: part.text("GROUP_FIELD")), self._chosen.rules
        total, code = sum(map(self._registered, parcels)), rules.worst_code(map(self._code, parts))
        graphic = sum(one[0].area.is_from_map for one in parcels) * self._is_czech
        coefficients = self._chosen.coefficients(code) or (0, 0)
        closure = balance_group([part.area for part in parts], total, coefficients, graphic, rules)
        if closure.obstacle:
            raise KrovakError(closure.obstacle)
        return total, closure, code

    def _registered(self, parts: list[PartFeature]) -> int:
        typed = self._run.values.optional_number("REGISTERED")
        totals = {as_number(part.given.get("REGISTERED_FIELD", typed)) for part in parts}
        total = totals.pop()
        if totals or total is None or total < 1 or total % 1:
            raise KrovakError(
                tr("The registered area must be a whole number of m², and the same for all parts.")
            )
        return int(total)

    def _code(self, part: PartFeature) -> int:
        chosen = self._chosen
        return chosen.default_code if part.quality is None else chosen.code_of(part.quality)

    def _title(self, parts: list[PartFeature]) -> str:
        names = listed(list(dict.fromkeys(part.text("GROUP_FIELD") for part in parts)))
        return tr("Parcel {name}", name=names or self._layer)
