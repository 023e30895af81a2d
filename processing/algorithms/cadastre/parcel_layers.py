"""Layers of parcels: what the import writes, a plan reads, and writes again."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from itertools import islice
from typing import Any

import numpy as np
from qgis.core import QgsFeature, QgsGeometry, QgsRectangle, QgsWkbTypes

from ....core.cadastre.geometry.edges import Edge
from ....core.cadastre.geometry.shapes import Shape, edges_of
from ....core.cadastre.parcels import WORST_CODE, Parcel, tidy_number
from ....core.errors import KrovakError
from ....core.i18n import label, tr
from ....core.text import quoted
from ...crs.frames import Crs
from ...layers.fields import Columns, as_number, as_text, make_fields, new_feature
from ...layers.input_layer import InputLayer
from ...layers.vertices import Vertices
from ...outputs import formats
from ...outputs.loading import Style
from ...plans import geometries
from ...running.run import Run
from ...surveying.polygon_measures import measure_polygons
from ...surveying.work_plane import WorkPlane

# Each but the first is named as in `Parcel`.
PARCEL_COLUMNS = {
    "parcel": str,
    "cadastre": str,
    "registered": int,
    "area_code": int,
    "quality": int,
    "land_kind": int,
    "land_use": int,
    "title_sheet": str,
    "building": str,
    "bpej": str,
    "cadastre_name": str,
    "last_subdivision": int,
    "id": str,
    "reason": str,
    "reserved": str,
    "ownership": str,
}
_HIGHEST = {"area_code": 2, "quality": WORST_CODE}
_FARTHEST = 1e8  # metres
_WITH_ARCS = (formats.MEMORY, formats.GEOPACKAGE, formats.AS_IT_IS)
BATCH = 500


def parcel_row(parcel: Parcel) -> list[Any]:
    """Return a parcel's values in the order of `PARCEL_COLUMNS`."""
    return [parcel.number, *(getattr(parcel, name) for name in list(PARCEL_COLUMNS)[1:])]


def write_polygons(
    run: Run,
    name: str,
    columns: Columns,
    rows: Sequence[tuple[Shape, list[Any]]],
    crs: Crs,
    style: Style,
) -> None:
    """Write shapes with their values to the output `name`. It is of a curved type only if it has
    an arc."""
    is_curved = any(geometries.has_arcs(edges_of(shape)) for shape, _ in rows)
    made = ((geometries.polygon(shape, is_curved), values) for shape, values in rows)
    _write(run, name, columns, geometries.polygon_type(is_curved), made, crs, style)


def write_lines(
    run: Run,
    name: str,
    columns: Columns,
    rows: Sequence[tuple[list[Edge], list[Any]]],
    crs: Crs,
    style: Style,
) -> None:
    """Write lines with their values to the output `name`. It is of a curved type only if it has
    an arc."""
    is_curved = any(geometries.has_arcs(edges) for edges, _ in rows)
    made = ((geometries.line(edges, is_curved), values) for edges, values in rows)
    _write(run, name, columns, geometries.line_type(is_curved), made, crs, style)


def _write(
    run: Run,
    name: str,
    columns: Columns,
    kind: Any,
    rows: Iterator[tuple[QgsGeometry, list[Any]]],
    crs: Crs,
    style: Style,
) -> None:
    sink = run.outputs.layer(name, make_fields(columns), kind, crs, style)
    if QgsWkbTypes.isCurvedType(kind) and sink.format.kind not in _WITH_ARCS:
        run.log.warn(
            tr(
                "{name} has arcs, which its format may cut into chords, and that changes areas. A "
                "GeoPackage keeps them.",
                name=label(name),
            )
        )
    while batch := list(islice(rows, BATCH)):
        run.log.check_cancelled()
        sink.add(
            [
                new_feature(geometry, [None if value == "" else value for value in values])
                for geometry, values in batch
            ]
        )


class Attributes:
    """A layer's fields by our names, also where a shapefile has cut those to ten letters."""

    def __init__(self, source: InputLayer) -> None:
        self._source, self._indexes = source, dict[str, int]()

    def has(self, name: str) -> bool:
        """Return whether the layer has the field, under its full or its cut name."""
        if name not in self._indexes:
            self._indexes[name] = max(map(self._source.fields.lookupField, (name, name[:10])))
        return self._indexes[name] >= 0

    def text(self, feature: QgsFeature, name: str) -> str:
        """Return a value as text, which is empty for NULL and for a missing field."""
        return as_text(feature[self._indexes[name]]) if self.has(name) else ""

    def whole(self, feature: QgsFeature, name: str) -> int | None:
        """Return a whole number, or None for an empty field. Refuse a value that it cannot have."""
        text = self.text(feature, name)
        number = as_number(text)
        if text and (number is None or number % 1 or not 0 <= number <= _HIGHEST.get(name, 1e12)):
            cause = tr("{column} cannot be “{value}”.", column=name, value=quoted(text, 30))
            remedy = tr("Mend that field, or empty it.")
            raise KrovakError(f"{self._source.label(feature)}: {cause} {remedy}")
        return None if number is None else int(number)


def placed(
    source: InputLayer, plane: WorkPlane
) -> Iterator[tuple[list[QgsFeature], list[QgsGeometry]]]:
    """Yield batches in the plane, and refuse a feature with a coordinate that is no number."""
    for features, shapes in plane.batches(source):
        vertices = Vertices(shapes)
        is_sound = (np.abs(vertices.x) < _FARTHEST) & (np.abs(vertices.y) < _FARTHEST)
        for index in vertices.owner[~is_sound].tolist():
            cause = tr("A vertex has a coordinate that is no number. Mend its boundary.")
            raise KrovakError(f"{source.label(features[index])}: {cause}")
        yield features, shapes


def read_parcels(source: InputLayer, plane: WorkPlane) -> list[Parcel]:
    """Return a layer's parcels, and refuse a layer without any.

    One without a number is called by its id. Its `reason` says what is wrong with its polygon.
    """
    attributes = Attributes(source)
    parcels = []
    kinds = {name: PARCEL_COLUMNS[name] for name in list(PARCEL_COLUMNS)[1:] if name != "reason"}
    for features, shapes in placed(source, plane):
        reasons = measure_polygons(shapes)[1]
        for index, (feature, geometry) in enumerate(zip(features, shapes)):
            facts: dict[str, Any] = {
                name: (attributes.text if kind is str else attributes.whole)(feature, name)
                for name, kind in kinds.items()
            }
            area = facts["cadastre"]
            facts["cadastre"] = _cadastre_code(area)
            if area and not facts["cadastre"]:
                facts["cadastre_name"] = area
            number = _number(attributes, feature) or f"#{feature.id()}"
            shape = geometries.shape_from(geometry)
            parcels.append(Parcel(number, shape, reason=reasons.get(index, ""), **facts))
    if not parcels:
        raise KrovakError(tr("{layer} has no parcel, or none is selected.", layer=source.name))
    return parcels


def read_unselected(whole: InputLayer, selection: InputLayer, plane: WorkPlane) -> list[Parcel]:
    """Return the numbers of a layer's other parcels, with shapes for those near the selection."""
    selected, reach = set(), QgsRectangle()
    for feature in selection.features():
        selected.add(feature.id())
        if feature.hasGeometry():
            reach.combineExtentWith(feature.geometry().boundingBox())
    attributes = Attributes(whole)
    parcels = []
    for feature in (feature for feature in whole.features() if feature.id() not in selected):
        geometry, shape = feature.geometry(), []
        if geometry.boundingBoxIntersects(reach) and geometry.isGeosValid():
            moved = [geometry]
            plane.move(moved, whole.crs, lambda _: whole.name)
            shape = geometries.shape_from(moved[0])
        cadastre = _cadastre_code(attributes.text(feature, "cadastre"))
        reserved = attributes.text(feature, "reserved")
        parcels.append(Parcel(_number(attributes, feature), shape, cadastre, reserved=reserved))
    return parcels


def _number(attributes: Attributes, feature: QgsFeature) -> str:
    return tidy_number(attributes.text(feature, "parcel") or attributes.text(feature, "parcela"))


def _cadastre_code(text: str) -> str:
    """A name gives no code: it cannot number points, nor go into the names of files."""
    return text.zfill(6) if re.fullmatch("[0-9]{1,6}", text) else ""
