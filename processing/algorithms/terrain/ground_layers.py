"""The layers of points, breaklines and boundaries as the ground that a model is built from."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import numpy as np
from qgis.core import QgsAbstractGeometry, QgsFeature, QgsGeometry, QgsWkbTypes

from ....core.arrays import Floats
from ....core.errors import KrovakError
from ....core.formats.ranges import far_rows
from ....core.i18n import tr
from ....core.mapping.codes import NO_TERRAIN
from ....core.mapping.layers import LINE_FIELDS
from ....core.terrain.arcs import chords
from ....core.terrain.triangulation.ground import GroundLine
from ....core.text import listed, quoted
from ...layers.batches import FeatureBatch
from ...layers.fields import as_text, column
from ...layers.input_layer import InputLayer
from ...layers.point_heights import HEIGHT_FIELD, vertex_heights
from ...layers.vertices import CIRCULAR, Vertices
from ...running.run import Run
from ...surveying.terrain_input import FARTHEST, tell_of_empty
from ...surveying.work_plane import WorkPlane

NameOf = Callable[[int], str]


def read_points(run: Run, source: InputLayer, plane: WorkPlane) -> tuple[Floats, NameOf]:
    """Return east, north and height of every vertex of a layer, and the words for each row."""
    height_field, number_field = map(source.fields.lookupField, (HEIGHT_FIELD, "point"))
    blocks, id_blocks = [np.zeros((0, 3))], [np.zeros(0, int)]
    numbers: list[Any] = []
    empty: list[str] = []
    for features, shapes in plane.batches(source):
        vertices = Vertices(shapes)
        heights = vertex_heights(FeatureBatch(features), vertices, height_field)
        blocks.append(_valid(source, features, vertices, heights))
        own_ids = np.array(list(map(QgsFeature.id, features)))
        id_blocks.append(own_ids[vertices.owner])
        empty += map(str, np.delete(own_ids, vertices.owner))
        if number_field >= 0:
            numbers += map((column(features, number_field) or []).__getitem__, vertices.owner)
    tell_of_empty(run, source, empty)
    ids = np.concatenate(id_blocks)

    def name_of(row: int) -> str:
        number = as_text(numbers[row]) if numbers else ""
        return number or tr("{layer}, feature {id}", layer=source.name, id=ids[row])

    return with_heights(run, np.concatenate(blocks), name_of)


def with_heights(run: Run, points: Floats, name_of: NameOf) -> tuple[Floats, NameOf]:
    """Leave out the points without a height, and warn of them, of zeros and of stray places."""

    def warn(is_meant: Any, words: Callable[[int, str], str]) -> None:
        if len(rows := np.flatnonzero(is_meant)):
            run.findings.warn(words(len(rows), listed(list(map(name_of, rows[:21].tolist())))))

    is_known = ~np.isnan(points[:, 2])
    warn(
        ~is_known,
        lambda count, names: tr(
            "Points without a height, which were left out ({count}): {names}",
            count=count,
            names=names,
        ),
    )
    warn(
        points[:, 2] == 0,
        lambda count, names: tr(
            "Points with a height of exactly 0, which often means none, were used ({count}). "
            "Check them: {names}",
            count=count,
            names=names,
        ),
    )
    warn(
        len(points) and far_rows(points[:, 0], points[:, 1]) & is_known,
        lambda count, names: tr(
            "Points far from the rest were used ({count}). Check them: {names}",
            count=count,
            names=names,
        ),
    )
    kept = np.flatnonzero(is_known)
    return points[kept], lambda row: name_of(int(kept[row]))


def read_lines(run: Run, name: str, plane: WorkPlane, are_rings: bool = False) -> list[GroundLine]:
    """Return the lines or the rings of an optional layer, with arcs cut into chords."""
    if not run.values.given(name):
        return []
    source = run.inputs.layer(name)
    lines: list[GroundLine] = []
    empty: list[str] = []
    off_ground: list[str] = []
    is_drawing = not are_rings and set(LINE_FIELDS) <= set(source.fields.names())
    for features, shapes in plane.batches(source):
        vertices = Vertices(shapes)
        z = np.full(len(vertices.x), np.nan) if vertices.z is None else vertices.z
        _valid(source, features, vertices, z)
        for feature, shape in zip(features, shapes):
            if is_drawing and feature["terrain"] == NO_TERRAIN:
                off_ground.append(quoted(f"{feature['code']}: {feature['points']}", 30))
                continue
            own = lines_of(source.label(feature), shape, are_rings)
            lines += own
            empty += [] if own else [str(feature.id())]
    tell_of_empty(run, source, empty)
    if off_ground:
        run.findings.warn(
            tr(
                "These lines have “no” in the field terrain, so they are no breaklines: {names}",
                names=listed(off_ground),
            )
        )
    if are_rings and not lines:
        raise KrovakError(
            tr("{layer} has no polygon. Draw the boundary, or clear BOUNDARY.", layer=source.name)
        )
    return lines


def lines_of(name: str, shape: QgsGeometry, are_rings: bool = False) -> list[GroundLine]:
    """Return the lines or the rings of one geometry. A boundary that crosses itself is refused."""
    lines = []
    for part in () if shape.isEmpty() else shape.constParts():
        is_polygon = (
            QgsWkbTypes.geometryType(part.wkbType()) == QgsWkbTypes.GeometryType.PolygonGeometry
        )
        if are_rings and not (is_polygon and QgsGeometry(part.clone()).isGeosValid()):
            raise KrovakError(
                tr(
                    "{feature} is not a valid polygon. Mend it, as with “Fix geometries”.",
                    feature=name,
                )
            )
        holes = map(part.interiorRing, range(part.numInteriorRings())) if is_polygon else ()
        for index, curve in enumerate([part.exteriorRing(), *holes] if is_polygon else [part]):
            if curve is not None and curve.length() > 0:
                lines.append(GroundLine(name, _places(curve), index > 0))
    return lines


def _places(curve: QgsAbstractGeometry) -> Floats:
    vertices = Vertices([QgsGeometry(curve.clone())])
    z = np.full(len(vertices.x), np.nan) if vertices.z is None else vertices.z
    runs = np.split(np.column_stack((vertices.x, vertices.y, z)), vertices.run_start[1:])
    kinds = vertices.run_kind.tolist()
    return np.vstack([chords(run) if kind == CIRCULAR else run for run, kind in zip(runs, kinds)])


def _valid(
    source: InputLayer, features: list[QgsFeature], vertices: Vertices, heights: Floats
) -> Floats:
    places = np.column_stack((vertices.x, vertices.y, heights))
    is_sound = (np.abs(places[:, :2]) < FARTHEST).all(axis=1) & ~(np.abs(heights) >= FARTHEST)
    for row in vertices.owner[~is_sound][:1]:
        raise KrovakError(f"{source.label(features[row])}: " + tr("A coordinate is not valid."))
    return places
