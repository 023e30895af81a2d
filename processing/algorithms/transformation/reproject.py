"""krovak:reproject"""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from typing import TYPE_CHECKING, Any

import numpy as np
from qgis.core import (
    QgsGeometry,
    QgsProcessingOutputNumber,
    QgsWkbTypes,
)

from ....core.errors import KrovakError
from ....core.i18n import tr
from ....core.text import listed
from ...crs.frames import JTSK, Crs, frame_of
from ...crs.reprojector import Reprojector
from ...crs.thread_safe import crs_from
from ...crs.unnamed import jtsk_code_of_features
from ...layers.batches import Batch, FeatureBatch, NeedsFeatures
from ...layers.fields import extend_fields
from ...layers.input_layer import InputLayer
from ...layers.point_heights import has_heights
from ...layers.vertices import Vertices
from ...running import parameters as p
from ...running import routing
from ...running.algorithm import About, Algorithm, Group, Results
from ...running.run import Run
from ...surveying.own_fields import OwnFields

if TYPE_CHECKING:
    from ...outputs.row_copy import RowCopy
    from ...outputs.sink import Sink

_DRAWINGS = ("DXF", "DGN", "CAD", "DWG", "DGNv8")


class Reproject(Algorithm):
    """Moves every vertex of a layer by the official routes, and rejects a feature only whole."""

    def about(self) -> About:
        return About(
            "reproject",
            Group.TRANSFORMATION,
            tr("Reproject layer (official routes)"),
            tr(
                "Reprojects a vector layer between ETRS89 and S-JTSK as the Czech and Slovak "
                "state services do, and converts its heights. Use it in place of QGIS's own "
                "reprojection, which is metres off. Any other CRS is reached through ETRS89.\n"
                "A feature that cannot be transformed stops the run, unless you ask for the "
                "rejected features. The log names the route and its accuracy.\n"
                "This program is not approved by ČÚZK for cadastral work."
            ),
            "transform, etrs89, wgs84, itrf, epoch, gnss, gps, bpv, height, transformace, převod, "
            "výšky, epocha, transformácia, prevod",
        )

    def definitions(self) -> list[Any]:
        return [
            p.keeping_design(
                p.source(
                    "INPUT", tr("Input layer"), tr("A vector layer of any geometry type."), p.TABLE
                )
            ),
            *routing.crs_parameters(),
            routing.country_parameter(),
            *routing.height_parameters(),
            routing.epoch_parameter(),
            *p.advanced(
                routing.assumed_height_parameter(),
                routing.approximate_parameter(),
            ),
            p.sink("OUTPUT", tr("Reprojected"), tr("The same features in the same order.")),
            p.sink(
                "REJECTED",
                tr("Rejected features"),
                tr("Takes the features that cannot be transformed, unchanged and with a reason."),
                optional=True,
            ),
            QgsProcessingOutputNumber("TRANSFORMED_COUNT", tr("Transformed features")),
            QgsProcessingOutputNumber("REJECTED_COUNT", tr("Rejected features")),
        ]

    def compute(self, run: Run) -> Results:
        source = run.inputs.layer("INPUT")
        if source.wkb_type == QgsWkbTypes.Type.NoGeometry:
            return _copy_table(run, source)
        fields, wkb_type = source.fields, source.geometry_type()
        reprojector = _reprojector(run, source, wkb_type)
        output = _output(run, source, reprojector.target)
        rejects = None
        if run.outputs.wanted("REJECTED"):
            with_reason = extend_fields(fields, {"reason": str}, run.log.warn)
            rejects = run.outputs.layer("REJECTED", with_reason, wkb_type, reprojector.source)
        total = rejected = 0
        first = ""
        route = reprojector.transformation
        uses_heights = bool(route.source_height) and not reprojector.z_is_optional
        own = OwnFields(run, fields, reprojector.source, reprojector.target, uses_heights)
        zeros = 0
        for batch in output.batches():
            geometries = batch.geometries()
            vertices = Vertices(geometries)
            reasons = dict[int, str]()
            with own.following(batch, vertices, reasons):
                zeros += np.count_nonzero(vertices.z == 0) if uses_heights else 0
                reasons.update(reprojector.move(vertices))
            total += len(batch)
            rejected += len(reasons)
            if reasons and not first:
                index, reason = next(iter(reasons.items()))
                first = tr("The first is feature {id}.", id=batch.id(index)) + " " + reason
            if rejects and reasons:
                batch, geometries = _without_rejected(batch, geometries, reasons, rejects)
            if rejects or not rejected:
                batch.set_geometries(geometries)
                output.add(batch)
        if zeros and route.target_height not in (None, route.source_height):
            run.log.warn(
                tr(
                    "Vertices with Z = 0, which often stands for no height, were converted like "
                    "the rest: {count}.",
                    count=zeros,
                )
            )
        if rejected:
            summary = tr(
                "Features of {layer} that cannot be transformed: {count} of {total}.",
                layer=source.name,
                count=rejected,
                total=total,
            )
            if rejects is None:
                remedy = tr("To go on without them, set the output REJECTED.")
                raise KrovakError(f"{summary} {first} {remedy}")
            run.log.warn(f"{summary} {first}")
        return {"TRANSFORMED_COUNT": total - rejected, "REJECTED_COUNT": rejected}


def _output(run: Run, source: InputLayer, crs: Crs) -> RowCopy:
    """Open the output with the input's design, and tell what of the input's file it leaves out."""
    from ...outputs.kept_design import KeptDesign  # not needed as QGIS starts

    design = run.inputs.designs.get("INPUT")
    if design is None:
        return run.outputs.copy_rows("OUTPUT", source, source.fields, crs)
    if design.other_layers:
        message = tr(
            "Only the layer {layer} was taken. Its file also holds {others}. To reproject all of "
            "them, run krovak:reprojectdataset.",
            layer=design.table,
            others=listed(list(design.other_layers)),
        )
        run.log.at_end(partial(run.log.info if design.is_named else run.log.warn, message))
    if design.storage in _DRAWINGS:
        message = tr(
            "{layer} is a drawing, and loses its look here: texts become points, colours are "
            "lost, and arcs and blocks become plain lines. To keep a DXF whole, run "
            "krovak:reprojectdataset.",
            layer=source.name,
        )
        run.log.at_end(partial(run.log.warn, message))
    kept = KeptDesign(design, run.log.warn)
    return run.outputs.copy_rows("OUTPUT", source, source.fields, crs, design.show_on, kept)


def _copy_table(run: Run, source: InputLayer) -> Results:
    """Copy a plain table, unless the user seems to expect coordinates in it to be converted."""
    from ....core.formats.lists.headings import names_coordinates  # not needed as QGIS starts

    if run.inputs.crs("SOURCE_CRS") or names_coordinates(source.fields.names()):
        raise KrovakError(
            tr(
                "{layer} is a table without geometry. For coordinates in columns, run “Convert "
                "coordinate list” (krovak:convertpoints).",
                layer=source.name,
            )
        )
    output = _output(run, source, Crs())
    if run.outputs.wanted("REJECTED"):
        with_reason = extend_fields(source.fields, {"reason": str}, run.log.warn)
        run.outputs.layer("REJECTED", with_reason, source.wkb_type, Crs())
    total = 0
    for batch in output.batches():
        total += len(batch)
        output.add(batch)
    run.log.warn(
        tr("{layer} is a table without geometry, so it was copied as it is.", layer=source.name)
    )
    return {"TRANSFORMED_COUNT": total, "REJECTED_COUNT": 0}


def _crs_of(source: InputLayer) -> Crs:
    code = "" if source.crs.isValid() else jtsk_code_of_features(source.features())
    return routing.require_crs(source.crs, source.name, routing.jtsk_offer(code))


def _without_rejected(
    batch: Batch, moved: Sequence[QgsGeometry], reasons: dict[int, str], rejects: Sink
) -> tuple[Batch, Sequence[QgsGeometry]]:
    """Send the rejected features unchanged to their own output, and return the others."""
    if not isinstance(batch, FeatureBatch):
        raise NeedsFeatures
    for index, reason in reasons.items():
        batch.features[index].setAttributes([*batch.features[index].attributes(), reason])
    rejects.add([batch.features[index] for index in reasons])
    kept = [index for index in range(len(batch)) if index not in reasons]
    return FeatureBatch([batch.features[index] for index in kept]), [moved[i] for i in kept]


def _reprojector(run: Run, source: InputLayer, wkb_type: Any) -> Reprojector:
    source_crs = run.inputs.crs("SOURCE_CRS") or _crs_of(source)
    target_crs = run.inputs.crs("TARGET_CRS") or crs_from(JTSK)
    given, wanted = (routing.chosen_height(run, f"{end}_HEIGHT") for end in ("SOURCE", "TARGET"))
    ends = [frame_of(crs, run.context.transformContext()) for crs in (source_crs, target_crs)]
    has_z = QgsWkbTypes.hasZ(wkb_type)
    may_have_z = has_z or wkb_type == QgsWkbTypes.Type.Unknown
    lacks_heights = (given or wanted) and not has_heights(source)
    if not may_have_z and (lacks_heights or any(end.geocentric for end in ends)):
        raise KrovakError(
            tr(
                "Heights are needed, but the layer {layer} is 2D: it has no Z. Give it Z values "
                "(“Set Z value”), or leave both height systems at “none”.",
                layer=source.name,
            )
        )
    asked = given or wanted
    if has_z:
        given, wanted = routing.height_systems(run, *ends)
    routing.warn_of_idle_epoch(run, source_crs, target_crs)
    reprojector = routing.reprojector(
        run, source_crs, target_crs, source_height=given, target_height=wanted
    )
    unchanged = wanted in (None, given) and not any(end.geocentric for end in ends)
    reprojector.z_is_optional = unchanged and not asked
    return reprojector
