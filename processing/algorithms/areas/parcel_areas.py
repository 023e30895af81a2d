"""krovak:parcelareas"""

from __future__ import annotations

from collections.abc import Callable
from functools import cache, partial
from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingOutputNumber, QgsSingleSymbolRenderer, QgsVectorLayer

from ....core.arrays import Floats
from ....core.errors import KrovakError
from ....core.geodesy.transformation import DEFAULT_HEIGHT
from ....core.i18n import decimal, tr
from ....core.plane.reduction import ground_to_plane
from ...layers import styles
from ...layers.batches import Batch
from ...layers.fields import as_number, as_text, extend_fields, with_nulls
from ...layers.input_layer import InputLayer
from ...reports.document import Report
from ...running import parameters as p
from ...running import routing
from ...running.algorithm import About, Algorithm, Group, Results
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
from .area_protocol import AREA_COLUMNS, COMPARISON_COLUMNS, AreaProtocol

if TYPE_CHECKING:
    from ....core.plane.areas import Measures
    from ....core.plane.shrinkage import Shrinkage

_MOST_SHRINKAGE = 10  # per cent


class ParcelAreas(Algorithm):
    """Adds each polygon's legal area, and judges it against the registered one."""

    def about(self) -> About:
        return About(
            "parcelareas",
            Group.AREAS,
            tr("Legal parcel areas"),
            tr(
                "Computes each parcel's area in the Křovák plane, with exact arcs, and rounds it "
                "as the decree does. Use it in place of $area, which is ellipsoidal and 4 m² too "
                "large on a hectare in Prague.\n"
                "With a registered area, the difference is judged against the legal limit. A "
                "self-crossing or empty polygon gets no area, and a reason."
            ),
            "area, cadastre, parcel, tolerance, výměra, parcela, katastr, odchylka, výmera, "
            "kataster",
        )

    def definitions(self) -> list[Any]:
        shrinkage = tr(
            "For parcels digitised from a shrunk paper map that was not fitted to its frame."
        )
        return [
            p.parcels("INPUT", tr("Parcels"), tr("Polygons in any CRS.")),
            p.field(
                "REGISTERED_FIELD",
                tr("Registered area field"),
                tr(
                    "The area in the register, in m², as a number or as text. Without it, a field "
                    "“registered” serves."
                ),
                "INPUT",
                optional=True,
            ),
            quality_field_parameter(),
            name_field_parameter(),
            job_file(tr("The report joins its protocol.")),
            *rule_parameters(),
            *p.advanced(
                *map_parameters(),
                p.flag(
                    "GROUND_AREA",
                    tr("Add the area on the ground"),
                    tr(
                        "The horizontal area at the assumed height, without the projection's scale."
                    ),
                ),
                p.number(
                    "ASSUMED_HEIGHT",
                    tr("Assumed height (m, Bpv)"),
                    tr("Of the area on the ground: 100 m change a hectare by 0.3 m²."),
                    DEFAULT_HEIGHT,
                ),
                p.flag(
                    "OTHER_UNITS",
                    tr("Add hectares and the old units"),
                    tr("Hectares, jitro, korec, měřice and square fathoms."),
                ),
                p.number("SHRINKAGE_Y", tr("Paper shrinkage, west-east (%)"), shrinkage, 0),
                p.number("SHRINKAGE_X", tr("Paper shrinkage, north-south (%)"), shrinkage, 0),
            ),
            *routing.route_parameters(),
            p.sink("OUTPUT", tr("Areas"), tr("The same features in the same order."), p.POLYGONS),
            p.report(),
            QgsProcessingOutputNumber("OVER_LIMIT_COUNT", tr("Parcels over the limit")),
        ]

    def compute(self, run: Run) -> Results:
        source = run.inputs.layer("INPUT")
        report = Report(run, tr("Protocol of parcel areas"))
        register, quality = _register_field(run, source), quality_field(run, source)
        name = name_field(run, source)
        chosen = ChosenRules(run)
        measurer = PolygonMeasurer(routing.reprojector(run, routing.crs_of(source)), run.log.warn)
        protocol = AreaProtocol(run, chosen, report)
        shrinkage = _shrinkage(run)
        compared = register is not None
        columns = {**AREA_COLUMNS, **(COMPARISON_COLUMNS if compared else {}), "reason": str}
        columns.update(dict.fromkeys(_extra_names(run), float))
        fields = extend_fields(source.fields, columns, run.log.warn)
        style = partial(style_areas, compared=compared)
        output = run.outputs.copy_rows("OUTPUT", source, fields, source.crs, style)
        for batch in output.batches():
            measures, whole, reasons = measurer.measure(batch.geometries(), shrinkage)
            codes = None if quality is None else chosen.given_codes(batch.column(quality))
            areas = None if register is None else batch.column(register)
            values = protocol.columns(
                measures, whole, reasons, codes, areas, parcel_names(batch, name)
            )
            batch.append(*values, *map(with_nulls, _extra_values(run, measures)))
            output.add(batch)
        report.key_values(
            (tr("Layer"), source.name),
            (
                tr("Paper shrinkage"),
                shrinkage and f"{decimal(100 * shrinkage.q)} %; {decimal(100 * shrinkage.r)} %",
            ),
        )
        protocol.write(compared)
        report.write()
        return {"OVER_LIMIT_COUNT": protocol.verdicts.over_count}


def _register_field(run: Run, source: InputLayer) -> int | None:
    """Return the field of registered areas. The free map has the usual one empty, which is none."""
    if run.values.given("REGISTERED_FIELD"):
        return run.values.field("REGISTERED_FIELD", source)
    if all(as_number(value) is None for value in source.values("registered")):
        return None
    run.log.info(tr("Registered areas: the field “{name}”", name="registered"))
    return run.values.field("REGISTERED_FIELD", source, "registered")


def name_field_parameter() -> p.Definition:
    """Define `NAME_FIELD`, which names the parcels in a protocol."""
    return p.field(
        "NAME_FIELD",
        tr("Parcel number field"),
        tr("Names the parcels in the report. Without it, a field “parcel” or the feature's id."),
        "INPUT",
        optional=True,
    )


def name_field(run: Run, source: InputLayer) -> int | None:
    """Return the index of `NAME_FIELD`, or else of any field “parcel” or “parcela”."""
    return run.values.field_or_first("NAME_FIELD", source, "parcel", "parcela")


def parcel_names(batch: Batch, field: int | None) -> Callable[[int], str]:
    """Return a function from a row to its parcel's name. It reads the field only when first
    asked."""
    column = cache(batch.column)

    def name(row: int) -> str:
        text = "" if field is None else as_text(column(field)[row])
        return text or tr("feature {id}", id=batch.id(row))

    return name


def style_areas(layer: QgsVectorLayer, compared: bool = False, label: str = '"area_m2"') -> None:
    """Label each parcel with its area, and colour it by its verdict if it was `compared`."""
    if compared:
        styles.by_verdict(layer, "area_ok", styles.fill)
    else:
        layer.setRenderer(QgsSingleSymbolRenderer(styles.fill(styles.BLUE)))
    labels = styles.label_settings(f"{label} || ' m²'", size=8)
    labels.fitInPolygonOnly = True
    styles.show_labels(layer, labels)


def _shrinkage(run: Run) -> Shrinkage | None:
    from ....core.plane.shrinkage import Shrinkage

    along_y, along_x = run.values.number("SHRINKAGE_Y"), run.values.number("SHRINKAGE_X")
    if max(abs(along_y), abs(along_x)) > _MOST_SHRINKAGE:
        raise KrovakError(
            tr("Paper shrinkage is in per cent, and at most {limit}.", limit=_MOST_SHRINKAGE)
        )
    return Shrinkage(along_y / 100, along_x / 100) if along_y or along_x else None


def _extra_names(run: Run) -> list[str]:
    from ....core.plane.areas import SQUARE_METRES

    units = SQUARE_METRES if run.values.flag("OTHER_UNITS") else ()
    names = ["area_ground"] if run.values.flag("GROUND_AREA") else []
    return names + [f"area_{unit}" for unit in units]


def _extra_values(run: Run, measures: Measures) -> list[Floats]:
    from ....core.plane.areas import SQUARE_METRES

    values = []
    if run.values.flag("GROUND_AREA"):
        scale = ground_to_plane(measures.y, measures.x, run.values.number("ASSUMED_HEIGHT"))
        values.append(measures.area / scale**2)
    units = SQUARE_METRES.values() if run.values.flag("OTHER_UNITS") else ()
    return values + [measures.area / size for size in units]
