"""krovak:balanceareas"""

from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING, Any

from qgis.core import QgsFeature

from ....core.i18n import decimal, tr
from ....core.plane.formatting import rounded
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
from ...surveying.in_job import job_file
from ...surveying.polygon_measures import PolygonMeasurer
from .parcel_areas import name_field, name_field_parameter, parcel_names, style_areas

if TYPE_CHECKING:
    from ....core.cadastre.part_balancing import BalancedGroup, DrawnPart

_COLUMNS = {"area_exact": float, "area_m2": int, "area_share": int, "area_final": int}
_FIELDS = ("GROUP", "REGISTERED", "AREA_CODE", "OWNER", "NEW_PARCEL", "OLD_CODE")


class BalanceAreas(Algorithm):
    """Makes the areas of drawn parts add up to those of their original parcels."""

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
        from ....core.cadastre.part_balancing import PartBalancer

        source, chosen = run.inputs.layer("INPUT"), ChosenRules(run)
        run.values.require_one("REGISTERED", "REGISTERED_FIELD")
        features, parts = _read_parts(run, source, chosen)
        may_merge = run.values.given("OWNER_FIELD") or run.values.given("NEW_PARCEL_FIELD")
        balancer = PartBalancer(chosen, source.name, may_merge, run.log.progress)
        groups, findings = balancer.balance(parts)
        run.findings.extend(findings)
        report = Report(run, tr("Protocol of balanced areas"))
        chosen.warn_of_assumed(report.warning, balancer.count_assumed(groups))
        report.key_values((tr("Layer"), source.name), (tr("Rules"), chosen.rules.citation))
        for group in run.log.each(groups, len(groups)):
            _describe(report, group, chosen.area_formulas([group.quality]))
        for feature, part in zip(features, parts):
            added = [part.exact, part.rounded, part.share, part.balanced.final]
            feature.setAttributes([*feature.attributes(), *added])
        fields = extend_fields(source.fields, _COLUMNS, run.log.warn)
        style = partial(style_areas, label='"area_final"')
        run.outputs.layer("OUTPUT", fields, source.geometry_type(), source.crs, style).add(features)
        report.write()


def _read_parts(
    run: Run, source: InputLayer, chosen: ChosenRules
) -> tuple[list[QgsFeature], list[DrawnPart]]:
    """Return a copy of each feature, and the part that it stands for."""
    from ....core.cadastre.part_balancing import DrawnPart

    name, quality = name_field(run, source), quality_field(run, source)
    measurer = PolygonMeasurer(routing.reprojector(run, routing.crs_of(source)), run.log.warn)
    fields = {key: run.values.field(f"{key}_FIELD", source) for key in _FIELDS}
    typed_area = run.values.optional_number("REGISTERED")
    copies, parts = [], []
    for features in source.batches():
        measures, whole, reasons = measurer.measure(list(map(QgsFeature.geometry, features)))
        codes = chosen.given_codes(column(features, quality) or ()) or [None] * len(features)
        name_of = parcel_names(FeatureBatch(features), name)
        for index, feature in enumerate(features):
            area = 0 if index in reasons else max(int(whole[index]), chosen.rules.least_area)
            given = {key: feature[at] for key, at in fields.items() if at is not None}
            part = DrawnPart(
                name_of(index),
                exact=float(measures.area[index]),
                rounded=area,
                registered=as_number(given.get("REGISTERED", typed_area)),
                old_parcel=as_text(given.get("GROUP")),
                new_parcel=as_text(given.get("NEW_PARCEL")),
                owner=as_text(given.get("OWNER")),
                area_code=as_number(given.get("AREA_CODE")),
                old_area_code=as_number(given.get("OLD_CODE")),
                quality=codes[index],
                fault=reasons.get(index, ""),
                place=complex(measures.x[index], measures.y[index]),
            )
            parts.append(part)
            copies.append(QgsFeature(feature))
    return copies, parts


def _describe(report: Report, group: BalancedGroup, formula: str) -> None:
    """Add a group's misclosure, its limit with the `formula`, and the table of its parts."""
    closure = group.closure
    formula = f"2 × ({formula})" if closure.is_doubled else formula
    report.heading(group.title)
    report.key_values(
        (tr("Registered (m²)"), group.registered),
        (tr("Misclosure (m²)"), f"{closure.misclosure:+}"),
        (tr("Limit (m²)"), f"{decimal(closure.limit, '.1f')} ({formula})"),
    )
    report.table(
        (tr("Part"), tr("Exact (m²)"), tr("Area (m²)"), tr("Share (m²)"), tr("Balanced (m²)")),
        (
            (
                part.name,
                rounded(part.exact, 2),
                part.rounded,
                f"{part.share:+}",
                part.balanced.final,
            )
            for part in group.parts
        ),
    )
