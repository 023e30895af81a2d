"""krovak:repairaxes"""

from __future__ import annotations

from collections import Counter
from typing import Any

import numpy as np
from qgis.core import QgsFeature

from ....core.errors import KrovakError
from ....core.formats.ranges import is_yx
from ....core.geodesy.axes import to_east_north
from ....core.geodesy.axis_forms import changes_form, form_name, forms_of, positive_yx
from ....core.i18n import tr
from ...crs.frames import JTSK, Crs
from ...crs.thread_safe import crs_from
from ...layers.batches import FeatureBatch
from ...layers.fields import set_geometries
from ...layers.vertices import Vertices
from ...running import parameters as p
from ...running.algorithm import About, Algorithm, Group
from ...running.run import Run
from ...surveying.own_fields import OwnFields


class RepairAxes(Algorithm):
    """Turns positive or swapped S-JTSK coordinates into (-Y, -X), whatever the layer's CRS."""

    def about(self) -> About:
        return About(
            "repairaxes",
            Group.POINTS,
            tr("Repair S-JTSK axes"),
            tr(
                "Turns a layer with positive or swapped S-JTSK numbers, as CAD drawings and text "
                "imports come, into proper EPSG:5514. Use it when a layer lands mirrored or far "
                "from home. The layer's own CRS is ignored, and no value changes in size."
            ),
            "cad, dxf, dgn, mirror, swap, quadrant, opravit osy, kladné souřadnice, opraviť osi",
        )

    def definitions(self) -> list[Any]:
        return [
            p.source("INPUT", tr("Input layer"), tr("A vector layer of any geometry type."), p.ANY),
            p.sink("OUTPUT", tr("Repaired"), tr("The same features in the same order.")),
        ]

    def compute(self, run: Run) -> None:
        source = run.inputs.layer("INPUT")
        is_jtsk03 = source.crs.authid() in ("EPSG:8352", "EPSG:8353")
        crs = crs_from("EPSG:8353" if is_jtsk03 else JTSK)
        sink = run.outputs.layer("OUTPUT", source.fields, source.geometry_type(), crs)
        counts = Counter[int]()
        own = OwnFields(run, source.fields, Crs(), crs)
        for features in source.batches():
            geometries = list(map(QgsFeature.geometry, features))
            vertices = Vertices(geometries)
            first, second = vertices.x, vertices.y
            y, x = positive_yx(first, second)
            forms = forms_of(first, second)
            mixed = changes_form(forms, vertices.owner)
            for index in np.flatnonzero(~is_yx(y, x) | mixed)[:1].tolist():
                raise KrovakError(
                    tr(
                        "{feature}: ({first:.12g}, {second:.12g}) is not S-JTSK in any order, or "
                        "is in another order than the rest of the feature. Mend or delete it.",
                        feature=source.label(features[vertices.owner[index]]),
                        first=first[index],
                        second=second[index],
                    )
                )
            distinct, times = np.unique(forms, return_counts=True)
            counts.update(dict(zip(distinct.tolist(), times.tolist())))
            with own.following(FeatureBatch(features), vertices):
                vertices.move_to(*to_east_north(y, x))
            set_geometries(features, geometries)
            sink.add(features)
        tell = run.log.warn if len(counts) > 1 else run.log.info
        for form, count in counts.items():
            tell(tr("Vertices found as {form}: {count}", form=form_name(form), count=count))
