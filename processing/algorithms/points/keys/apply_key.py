"""krovak:applykey"""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import QgsFeature, QgsGeometry

from .....core.errors import KrovakError
from .....core.formats import key_file
from .....core.formats.identify import FileKind
from .....core.formats.key_file import StoredKey
from .....core.geodesy.key_parameters import CONVENTIONS, COORDINATE_FRAME, read_key
from .....core.geodesy.local_key import SPATIAL
from .....core.i18n import tr
from .....core.text import listed
from ....crs.frames import JTSK, Crs, crs_key, crs_label
from ....crs.thread_safe import crs_from
from ....layers.batches import FeatureBatch
from ....layers.fields import set_geometries
from ....layers.point_heights import has_heights
from ....layers.vertices import Vertices, lines
from ....running import parameters as p
from ....running.algorithm import About, Algorithm, Group
from ....running.run import Run
from ....surveying.file_kinds import refusing_other_kinds
from ....surveying.own_fields import OwnFields
from .key_space import KeySpace


class ApplyKey(Algorithm):
    """Moves every vertex of a layer by a saved or a typed key."""

    def about(self) -> About:
        return About(
            "applykey",
            Group.POINTS,
            tr("Apply a local key"),
            tr(
                "Transforms any vector layer by a key from “Fit a local key”, or by a published "
                "one that you type. Jung's correction spreads the residuals, so that the "
                "identical points land exactly.\n"
                "Features outside the hull of the identical points get a warning."
            ),
            "helmert, affine, jung, transformační klíč, místní systém, transformačný kľúč",
            "keys",
        )

    def definitions(self) -> list[Any]:
        return [
            p.source("INPUT", tr("Input layer"), tr("A vector layer of any geometry type."), p.ANY),
            p.file("KEY", tr("Key"), tr("A file from “Fit a local key”."), optional=True),
            p.flag(
                "JUNG",
                tr("Jung's correction"),
                tr("Spreads the residuals of the identical points with weights 1/s²."),
            ),
            p.text(
                "PARAMETERS",
                tr("Typed key"),
                tr(
                    "In place of a file. Similarity: ty tx scale rotation (gon). Affine: ty tx a b "
                    "c d, for Y' = ty + aY + bX and X' = tx + cY + dX. Spatial: tx ty tz rx ry rz "
                    "(″) ppm."
                ),
                optional=True,
            ),
            *p.advanced(
                p.choice(
                    "CONVENTION",
                    tr("Convention"),
                    tr("Of the rotations of a typed spatial key."),
                    CONVENTIONS,
                    COORDINATE_FRAME,
                ),
                p.crs(
                    "TARGET_CRS",
                    tr("Target CRS"),
                    tr("Without it, that of the key's file, or EPSG:5514 for a typed key."),
                ),
            ),
            p.sink("OUTPUT", tr("Transformed"), tr("The same features in the same order.")),
        ]

    def compute(self, run: Run) -> None:
        source = run.inputs.layer("INPUT")
        stored = _key(run, source.crs)
        spatial = stored.key.kind == SPATIAL
        target_crs = run.inputs.crs("TARGET_CRS") or crs_from(stored.target_crs)
        fitted = crs_from(stored.target_crs)
        if run.values.given("KEY") and fitted.isValid() and fitted != target_crs:
            raise KrovakError(
                tr(
                    "The key leads to {fitted}, not to {crs}. Clear TARGET_CRS, and reproject the "
                    "result.",
                    fitted=crs_label(fitted),
                    crs=crs_label(target_crs),
                )
            )
        if spatial and not has_heights(source):
            raise KrovakError(tr("A spatial key needs Z. Give the layer Z values (“Set Z value”)."))
        given, wanted = (
            KeySpace(run, crs, spatial) for crs in (crs_from(stored.source_crs), target_crs)
        )
        hull = None if stored.hull is None else lines(stored.hull[None])[0].convexHull()
        hull = hull.buffer(1e-6 * hull.length(), 1) if hull else None
        sink = run.outputs.layer("OUTPUT", source.fields, source.geometry_type(), target_crs)
        outside = []
        own = OwnFields(run, source.fields, source.crs, target_crs, spatial)
        for features in source.batches():
            shapes: list[QgsGeometry] = list(map(QgsFeature.geometry, features))
            if hull:
                outside += [
                    str(feature.id())
                    for feature, shape in zip(features, shapes)
                    if not (shape.isEmpty() or hull.contains(shape))
                ]
            vertices = Vertices(shapes)
            with own.following(FeatureBatch(features), vertices), np.errstate(all="ignore"):
                x, y, z = wanted.outward(
                    stored.key.apply(
                        given.inward(vertices.x, vertices.y, vertices.z), run.values.flag("JUNG")
                    )
                )
                vertices.move_to(x, y, z)
            for owner in vertices.owner[~np.isfinite(x + y)][:1].tolist():
                label = source.label(features[owner])
                raise KrovakError(
                    f"{label}: "
                    + tr("It has no height, or lands beyond the target CRS. Check it and the key.")
                )
            set_geometries(features, shapes)
            sink.add(features)
        if outside:
            run.log.warn(
                tr(
                    "Features outside the hull of the identical points, where the key is "
                    "extrapolated: {count} ({ids}).",
                    count=len(outside),
                    ids=listed(outside),
                )
            )


def _key(run: Run, crs: Crs) -> StoredKey:
    run.values.require_one("KEY", "PARAMETERS")
    if run.values.given("PARAMETERS"):
        key = read_key(run.values.text("PARAMETERS"), run.values.choice("CONVENTION"))
        return StoredKey(key, crs_key(crs), JTSK)
    with refusing_other_kinds(run, ["KEY"], FileKind.KEY):
        stored = key_file.load(run.inputs.file("KEY"))
    fitted = crs_from(stored.source_crs)
    if fitted.isValid() and crs.isValid() and fitted != crs:
        raise KrovakError(
            tr(
                "The key was fitted from {fitted}, but the layer is in {crs}. Reproject the layer "
                "first, or correct its CRS.",
                fitted=crs_label(fitted),
                crs=crs_label(crs),
            )
        )
    if fitted.isValid() != crs.isValid():
        run.log.warn(
            tr(
                "Only one of the key and the layer has a source CRS. The layer's numbers are taken "
                "as they are."
            )
        )
    return stored
