"""A layer's features as JSON that a job can store, and as a layer in memory again."""

from __future__ import annotations

import json
from typing import Any

from qgis.core import QgsGeometry, QgsMemoryProviderUtils, QgsVectorLayer, QgsWkbTypes

from .fields import as_text, holds_decimals, is_null, make_fields, new_feature
from .input_layer import InputLayer

_KINDS = {"text": str, "whole": int, "decimal": float}  # these names are stored


def packed(source: InputLayer, most_bytes: int) -> bytes | None:
    """Return all features with their fields and their CRS, or None if they take over `most_bytes`.

    Values that are no numbers, such as dates, become texts.
    """
    kinds = [
        ("decimal" if holds_decimals(source.fields, at) else "whole")
        if field.isNumeric()
        else "text"
        for at, field in enumerate(source.fields)
    ]
    rows, size = [], 0
    for feature in source.features():
        values = (_plain(value, kind) for value, kind in zip(feature.attributes(), kinds))
        rows.append(json.dumps([bytes(feature.geometry().asWkb()).hex(), *values]))
        size += len(rows[-1]) + 1
        if size > most_bytes:
            return None
    head = {
        "crs": source.crs.authid() or source.crs.toWkt(),
        "geometry": QgsWkbTypes.displayString(source.geometry_type()),
        "fields": list(zip(source.fields.names(), kinds)),
    }
    content = f'{json.dumps(head)[:-1]}, "rows": [{",".join(rows)}]}}'.encode()
    return content if len(content) <= most_bytes else None


def unpacked(stored: dict[str, Any], name: str, crs: Any) -> QgsVectorLayer:
    """Return a layer in memory from what `packed` wrote. The caller builds its CRS."""
    columns = {field: _KINDS[kind] for field, kind in stored["fields"]}
    for at, field in enumerate(columns, 1):  # some jobs call their texts decimal
        if any(isinstance(row[at], str) for row in stored["rows"]):
            columns[field] = str
    fields = make_fields(columns)
    kind = QgsWkbTypes.parseType(stored["geometry"])
    layer = QgsMemoryProviderUtils.createMemoryLayer(name, fields, kind, crs)
    layer.setCrs(crs)  # QGIS 3.22 would call local coordinates EPSG:4326
    features = []
    for wkb, *values in stored["rows"]:
        geometry = QgsGeometry()
        if wkb:
            geometry.fromWkb(bytes.fromhex(wkb))
        features.append(new_feature(geometry, values))
    if not layer.dataProvider().addFeatures(features)[0]:
        raise ValueError(name)
    return layer


def _plain(value: Any, kind: str) -> Any:
    if is_null(value):
        return None
    return value if kind != "text" and isinstance(value, (int, float)) else as_text(value)
