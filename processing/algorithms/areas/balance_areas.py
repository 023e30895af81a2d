"""krovak:balanceareas"""

from __future__ import annotations

from functools import partial
from typing import Any

from qgis.core import QgsFeature

from ....core.cadastre.balancing import PartArea
from ....core.i18n import tr
from ...layers.batches import FeatureBatch
from ...layers.fields import column, extend_fields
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
from ...surveying.in_job import job_file
from ...surveying.polygon_measures import PolygonMeasurer
from .balancer import Balancer, PartFeature, grouped
from .parcel_areas import name_field, name_field_parameter, parcel_names, style_areas

_COLUMNS = {"area_exact": float, "area_m2": int, "area_share": int, "area_final": int}
_FIELDS = ("GROUP", "REGISTERED", "AREA_CODE", "OWNER", "NEW_PARCEL", "OLD_CODE")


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
            *p.advanced(
                name_field_parameter(),
                field(
                    "OWNER_FIELD",
                    tr("Group field"),
                    tr("Adjoining original parcels of one owner share a value, and a misclosure."),
                ),
                field(
                    "NEW_PARCEL_FIELD",
                    tr("New parcel field"),
                    tr("The parts of a new parcel with the area code 2 are first balanced to it."),
                ),
                field(
                    "OLD_CODE_FIELD",
                    tr("Original area code field"),
                    tr("The area code of the original parcel. Without it, 0."),
                ),
            ),
            job_file(tr("The report joins its protocol.")),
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
        parts, report = _parts(run, source, chosen), Report(run, tr("Protocol of balanced areas"))
        report.key_values((tr("Layer"), source.name), (tr("Rules"), chosen.rules.citation))
        parcels = grouped(parts, lambda part: part.text("GROUP_FIELD"))
        groups = grouped(
            parts, lambda part: part.text("OWNER_FIELD") or (part.text("GROUP_FIELD"),)
        )
        balancer = Balancer(run, chosen, report, source.name)
        balancer.each(parcels, balancer.prepare)
        new = grouped(parts, lambda part: part.text("NEW_PARCEL_FIELD"))
        balancer.each([one for one in new if one[0].text("NEW_PARCEL_FIELD")], balancer.fit)
        balancer.each(groups, balancer.balance)
        if chosen.rules.area_by_code:
            assumed = sum(any(part.quality is None for part in group) for group in groups)
            chosen.warn_of_assumed(report.warning, assumed)
        for part in parts:
            added = [part.exact, part.whole, part.area.final - part.whole, part.area.final]
            part.feature.setAttributes([*part.feature.attributes(), *added])
        fields = extend_fields(source.fields, _COLUMNS, run.log.warn)
        style = partial(style_areas, label='"area_final"')
        sink = run.outputs.layer("OUTPUT", fields, source.geometry_type(), source.crs, style)
        sink.add([part.feature for part in parts])
        report.write()


def _parts(run: Run, source: InputLayer, chosen: ChosenRules) -> list[PartFeature]:
    name, quality = name_field(run, source), quality_field(run, source)
    measurer, parts = (
        PolygonMeasurer(routing.reprojector(run, routing.crs_of(source)), run.log.warn),
        [],
    )
    fields = {f"{one}_FIELD": run.values.field(f"{one}_FIELD", source) for one in _FIELDS}
    for features in source.batches():
        measures, whole, reasons = measurer.measure(list(map(QgsFeature.geometry, features)))
        codes = chosen.given_codes(column(features, quality) or ()) or [None] * len(features)
        name_of = parcel_names(FeatureBatch(features), name)
        for index, feature in enumerate(features):
            area = 0 if index in reasons else max(int(whole[index]), chosen.rules.least_area)
            exact, fault = float(measures.area[index]), reasons.get(index, "")
            given = {key: feature[at] for key, at in fields.items() if at is not None}
            balanced = PartArea(name_of(index), area, None)
            parts.append(
                PartFeature(QgsFeature(feature), exact, area, fault, codes[index], given, balanced)
            )
    return parts
