"""krovak:balanceareas"""

from __future__ import annotations

from collections import defaultdict
from dataclasses import dataclass
from functools import partial
from typing import Any

from qgis.core import QgsFeature

from ....core.errors import KrovakError, many_errors
from ....core.i18n import decimal, tr
from ....core.survey.balancing import balance
from ....core.survey.shown import rounded
from ...layers.batches import FeatureBatch
from ...layers.fields import as_number, as_text, column, extend_fields
from ...layers.input_layer import InputLayer
from ...reports.document import Report
from ...running import parameters as p
from ...running import routing
from ...running.algorithm import About, Algorithm, Group
from ...running.run import Run
from ...surveying.chosen_rules import (
    ChosenRules,
    map_parameters,
    quality_field,
    quality_field_parameter,
    rule_parameters,
)
from ...surveying.polygon_measures import PolygonMeasurer
from .parcel_areas import name_field, name_field_parameter, parcel_names, style_areas

_COLUMNS = {"area_exact": float, "area_m2": int, "area_share": int, "area_final": int}
_FROM_COORDINATES = 2


@dataclass
class _Part:
    feature: QgsFeature
    name: str
    exact: float
    whole: int
    fault: str
    quality: Any


class BalanceAreas(Algorithm):
    def about(self) -> About:
        return About(
            "balanceareas",
            Group.AREAS,
            tr("Balance the parts of a divided parcel"),
            tr(
                "Gives the parts of a divided parcel whole square metres that add up to its "
                "registered area. The misclosure is shared in proportion to the areas, but not "
                "to parts with the area code 2.\n"
                "A misclosure over the legal limit is refused."
            ),
            "subdivision, misclosure, vyrovnání výměr, dělení, díly, vyrovnanie výmer, delenie",
        )

    def definitions(self) -> list[Any]:
        def field(name: str, label: str, help: str) -> p.Definition:
            return p.field(name, label, help, "INPUT", optional=True)

        return [
            p.source("INPUT", tr("Parts"), tr("Polygons in any CRS."), p.POLYGONS),
            p.number(
                "REGISTERED",
                tr("Registered area of the parcel (m²)"),
                tr("When all parts belong to one parcel."),
                optional=True,
            ),
            field(
                "GROUP_FIELD",
                tr("Original parcel field"),
                tr("Tells the parts of several parcels apart."),
            ),
            field(
                "REGISTERED_FIELD",
                tr("Registered area field"),
                tr("The area of the original parcel, on each part."),
            ),
            field(
                "AREA_CODE_FIELD",
                tr("Area code field"),
                tr("A part with the code 2 keeps its area."),
            ),
            quality_field_parameter(),
            name_field_parameter(),
            *rule_parameters(),
            *p.advanced(*map_parameters()),
            *routing.route_parameters(),
            p.sink(
                "OUTPUT",
                tr("Balanced parts"),
                tr("The same features in the same order."),
                p.POLYGONS,
            ),
            p.report(),
        ]

    def compute(self, run: Run) -> None:
        source, chosen = run.inputs.layer("INPUT"), ChosenRules(run)
        run.values.require_one("REGISTERED", "REGISTERED_FIELD")
        parts, groups = _parts(run, source, chosen), defaultdict(list)
        group_field = run.values.field("GROUP_FIELD", source)
        for part in parts:
            groups["" if group_field is None else as_text(part.feature[group_field])].append(part)
        report, faults = Report(run, tr("Protocol of balanced areas")), []
        report.key_values((tr("Layer"), source.name), (tr("Rules"), chosen.rules.citation))
        for name, members in run.log.each(groups.items(), len(groups)):
            title = tr("Parcel {name}", name=name or source.name)
            try:
                report.heading(title)
                _balance(run, source, chosen, members, report)
            except KrovakError as fault:
                faults.append(f"{title}: {fault}")
        if chosen.rules.area_by_code:
            assumed = sum(any(part.quality is None for part in group) for group in groups.values())
            chosen.warn_of_assumed(report.warning, assumed)
        if faults:
            raise many_errors(faults)
        fields = extend_fields(source.fields, _COLUMNS, run.log.warn)
        style = partial(style_areas, label='"area_final"')
        sink = run.outputs.layer("OUTPUT", fields, source.geometry_type(), source.crs, style)
        sink.add([part.feature for part in parts])
        report.write()


def _parts(run: Run, source: InputLayer, chosen: ChosenRules) -> list[_Part]:
    name, quality = name_field(run, source), quality_field(run, source)
    measurer, parts = (
        PolygonMeasurer(routing.reprojector(run, routing.crs_of(source)), run.log.warn),
        [],
    )
    for features in source.batches():
        measures, whole, reasons = measurer.measure(list(map(QgsFeature.geometry, features)))
        codes = chosen.given_codes(column(features, quality) or ()) or [None] * len(features)
        name_of = parcel_names(FeatureBatch(features), name)
        for index, feature in enumerate(features):
            area = 0 if index in reasons else max(int(whole[index]), chosen.rules.least_area)
            exact, fault = float(measures.area[index]), reasons.get(index, "")
            parts.append(
                _Part(
                    QgsFeature(feature),
                    name_of(index),
                    exact,
                    area,
                    fault,
                    codes[index],
                )
            )
    return parts


def _balance(
    run: Run, source: InputLayer, chosen: ChosenRules, parts: list[_Part], report: Report
) -> None:
    def values(parameter: str, otherwise: Any) -> list[Any]:
        field = run.values.field(parameter, source)
        return [otherwise if field is None else part.feature[field] for part in parts]

    for part in parts:
        if part.fault:
            raise KrovakError(f"{part.name}: {part.fault}")
    totals = set(
        map(as_number, values("REGISTERED_FIELD", run.values.optional_number("REGISTERED")))
    )
    total = totals.pop()
    if totals or total is None or total < 1 or total % 1:
        raise KrovakError(
            tr("The registered area must be a whole number of m², and the same for all parts.")
        )
    code = chosen.rules.worst_code(
        chosen.default_code if part.quality is None else chosen.code_of(part.quality)
        for part in parts
    )
    areas = [part.whole for part in parts]
    a, b = chosen.coefficients(code) or (0, 0)
    limit = float(chosen.rules.area_limit(a, b, sum(areas), total))
    kept = [as_number(value) == _FROM_COORDINATES for value in values("AREA_CODE_FIELD", None)]
    rows = []
    for part, final in zip(parts, balance(areas, int(total), limit, kept)):
        added = [part.exact, part.whole, final - part.whole, final]
        part.feature.setAttributes([*part.feature.attributes(), *added])
        rows.append(
            (part.name, rounded(part.exact, 2), part.whole, f"{final - part.whole:+}", final)
        )
    report.key_values(
        (tr("Registered (m²)"), int(total)),
        (tr("Misclosure (m²)"), f"{int(total) - sum(areas):+}"),
        (tr("Limit (m²)"), f"{decimal(limit, '.1f')} ({chosen.area_formulas([code])})"),
    )
    report.table(
        (tr("Part"), tr("Exact (m²)"), tr("Area (m²)"), tr("Share (m²)"), tr("Balanced (m²)")), rows
    )
