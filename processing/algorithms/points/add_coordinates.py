"""krovak:addcoordinates"""

from __future__ import annotations

from collections import Counter
from typing import Any

import numpy as np
from qgis.core import QgsFeature, QgsWkbTypes

from ....core.arrays import Floats
from ....core.errors import KrovakError
from ....core.geodesy.diagnosis import likely_mistake
from ....core.i18n import tr
from ...crs.frames import frame_of
from ...crs.notations import NOTATIONS, Notation, Places, Routes, egm96_grid
from ...crs.route_log import log_routes
from ...layers.batches import FeatureBatch
from ...layers.fields import append_columns, extend_fields, with_nulls
from ...layers.point_heights import HEIGHT_FIELD, vertex_heights
from ...layers.vertices import Vertices
from ...running import parameters as p
from ...running import routing
from ...running.algorithm import About, Algorithm, Group
from ...running.run import Run

_USUAL = ["S-JTSK", "ETRS89", "MGRS", "scale factor", "convergence"]


class AddCoordinates(Algorithm):
    """Copies a point layer, and adds fields with its coordinates in the chosen notations."""

    def about(self) -> About:
        return About(
            "addcoordinates",
            Group.POINTS,
            tr("Add coordinates in other systems"),
            tr(
                "Adds fields with each point's coordinates in the systems that you choose, by "
                "the official routes: S-JTSK, ETRS89, UTM, MGRS, S-42, heights and more.\n"
                "The convergence is in degrees, positive where true north lies clockwise of grid "
                "north. The distance correction is in cm/km. What does not exist for a point is "
                "NULL, and the log counts those."
            ),
            "xy, utm, mgrs, dms, scale factor, přidat souřadnice, konvergence, pridať súradnice",
        )

    def definitions(self) -> list[Any]:
        return [
            p.source(
                "INPUT",
                tr("Points"),
                tr("Points in any CRS. A height is Z, or else the field h."),
                p.POINTS,
            ),
            p.choices(
                "COORDINATES",
                tr("What to add"),
                tr("Each choice adds one to three fields."),
                NOTATIONS,
                _USUAL,
            ),
            routing.height_parameters()[0],
            *p.advanced(routing.assumed_height_parameter(), routing.epoch_parameter()),
            *routing.route_parameters(),
            p.sink(
                "OUTPUT",
                tr("With coordinates"),
                tr("The same features in the same order."),
                p.POINTS,
            ),
        ]

    def compute(self, run: Run) -> None:
        source = run.inputs.layer("INPUT")
        context = run.context.transformContext()
        frame = frame_of(routing.crs_of(source), context)
        height = routing.chosen_height(run, "SOURCE_HEIGHT") or frame.height
        h_field = source.fields.lookupField(HEIGHT_FIELD)
        notations = _notations(run)
        has_heights = QgsWkbTypes.hasZ(source.wkb_type) or h_field >= 0
        if any(notation.needs_heights for notation in notations) and not (height and has_heights):
            raise KrovakError(
                tr(
                    "These coordinates need heights. Give the layer Z or a field h, and set "
                    "SOURCE_HEIGHT."
                )
            )
        routing.warn_of_idle_epoch(run, source.crs)
        routes = Routes(source.crs, context, height, **routing.route_options(run))
        columns = {name: kind for notation in notations for name, kind in notation.columns.items()}
        fields = extend_fields(source.fields, columns, run.log.warn)
        sink = run.outputs.layer("OUTPUT", fields, source.geometry_type(), source.crs)
        nulls = Counter[str]()
        hint = ""
        for features in source.batches():
            x, y, z = _positions(features, h_field)
            places = Places(routes, x, y, z)
            values = [
                with_nulls(column) if isinstance(column, np.ndarray) else column
                for notation in notations
                for column in notation.values(places)
            ]
            nulls.update({name: column.count(None) for name, column in zip(columns, values)})
            if not hint and any(column[0] is None for column in values):
                hint = likely_mistake(frame.system, x[0], y[0])
            append_columns(features, *values)
            sink.add(features)
        _log(run, routes, +nulls, hint)


def _notations(run: Run) -> list[Notation]:
    names = run.values.choices("COORDINATES")
    if "EGM96" in names and egm96_grid() is None:
        raise KrovakError(
            tr(
                "This QGIS has no EGM96 grid. Put us_nga_egm96_15.tif among PROJ's files, or leave "
                "EGM96 out."
            )
        )
    return [notation for name, notation in NOTATIONS.items() if name in names]


def _positions(features: list[QgsFeature], h_field: int) -> Floats:
    """Return x, y and the height of each feature, or NaN for one that is not exactly one point."""
    vertices = Vertices(list(map(QgsFeature.geometry, features)))
    positions = np.full((3, len(features)), np.nan)
    positions[:2, vertices.owner] = vertices.x, vertices.y
    positions[2, vertices.owner] = vertex_heights(FeatureBatch(features), vertices, h_field)
    positions[:, np.bincount(vertices.owner, minlength=len(features)) > 1] = np.nan
    return positions


def _log(run: Run, routes: Routes, nulls: Counter[str], hint: str) -> None:
    notes: dict[str, None] = {}
    warnings: dict[str, None] = {}
    for reprojector in routes.made.values():
        lines: list[str] = []
        log_routes(reprojector, lines.append, warnings.setdefault)
        notes["\n".join(lines)] = None
    run.log.info("\n".join(filter(None, notes)))
    for warning in warnings:
        run.log.warn(warning)
    if nulls:
        counts = ", ".join(f"{name} {count}" for name, count in nulls.items())
        message = tr(
            "NULL values, for points beyond a route, without a height or not single: {counts}.",
            counts=counts,
        )
        run.log.warn(f"{message} {hint}".strip())
