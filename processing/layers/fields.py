"""Attribute fields, across the QGIS versions."""

from __future__ import annotations

from collections import deque
from collections.abc import Callable, Iterable, Mapping, Sequence
from itertools import repeat, starmap
from math import isfinite
from operator import itemgetter
from typing import Any

import numpy as np
from qgis.core import Qgis, QgsFeature, QgsField, QgsFields
from qgis.PyQt.QtCore import QMetaType, QVariant

from ...core.arrays import Floats
from ...core.gc_pause import gc_paused
from ...core.i18n import tr
from ...core.text import read_number

Columns = Mapping[str, type]

if Qgis.QGIS_VERSION_INT >= 33800:
    _types = QMetaType.Type
    _TYPES = {str: _types.QString, float: _types.Double, int: _types.LongLong, bool: _types.Bool}
else:
    _types = QVariant
    _TYPES = {str: _types.String, float: _types.Double, int: _types.LongLong, bool: _types.Bool}
JSON_OBJECT = _types.QVariantMap if Qgis.QGIS_VERSION_INT >= 33800 else _types.Map


def holds_decimals(fields: QgsFields, index: int) -> bool:
    """Return whether a field is a real number or a text. A negative index means no field."""
    return index >= 0 and fields.at(index).type() in (_TYPES[float], _TYPES[str])


def is_text(field: QgsField) -> bool:
    """Return whether a field holds texts, by the name that this QGIS has for that type."""
    return bool(field.type() == _TYPES[str])


def is_short_integer(field: QgsField) -> bool:
    """Return whether a field holds integers of at most 32 bits."""
    return bool(field.type() == _types.Int)


def widen(field: QgsField) -> None:
    """Make a field one of 64-bit integers, and keep its name, alias and constraints."""
    field.setType(_TYPES[int])
    field.setTypeName("")
    field.setLength(0)


def is_null(value: Any) -> bool:
    """Return whether a value is NULL, which is a QVariant in QGIS 3 and None in QGIS 4."""
    return value is None or (isinstance(value, QVariant) and value.isNull())


def as_text(value: Any) -> str:
    """Return an attribute as a name or a point number: NULL is empty and 4001.0 is "4001"."""
    if is_null(value):
        return ""
    if isinstance(value, float) and value.is_integer():
        return str(int(value))
    return str(value).strip()


def as_number(value: Any) -> float | None:
    """Return an attribute as a finite number, also from a text such as “1 234,5”, or else None."""
    if isinstance(value, str):
        return read_number(value)
    is_number = isinstance(value, (int, float)) and not isinstance(value, bool)
    return float(value) if is_number and isfinite(value) else None


def with_nulls(values: Floats, kind: type = float) -> list[Any]:
    """Return numbers as attribute values of this kind, with NULL for NaN."""
    missing = np.isnan(values)
    wide = np.int64 if kind is int else kind  # numpy 1 has 32 bits for int on Windows
    if not missing.any():
        return values.astype(wide).tolist()  # type: ignore[no-any-return]
    cells = np.where(missing, 0, values).astype(wide).astype(object)
    cells[missing] = None
    return list(cells.tolist())


def make_fields(columns: Columns) -> QgsFields:
    """Return QGIS's fields for these names and types, which are str, float, int or bool."""
    return extend_fields(QgsFields(), columns, lambda _: None)


def extend_fields(given: QgsFields, columns: Columns, warn: Callable[[str], None]) -> QgsFields:
    """Return the `given` fields and then `columns`.

    Ours keep their documented names. A given field of the same name gets `_old`, with a warning.
    """
    fields = renamed_fields(given, columns, warn)
    for name, kind in columns.items():
        fields.append(QgsField(name, _TYPES[kind]))
    return fields


def renamed_fields(
    given: QgsFields, reserved: Iterable[str], warn: Callable[[str], None], by_case: bool = True
) -> QgsFields:
    """Return the fields with `_old` added to a `reserved` name, and warn of each.

    Without `by_case`, as in a database, a name is also taken by an earlier one in another case.
    """
    ours = {name.lower() for name in reserved}
    taken = ours | {name.lower() for name in given.names()}
    fields = QgsFields()
    for original in given:
        field = QgsField(original)
        if field.name().lower() in ours:
            name = field.name()
            while name.lower() in taken:
                name += "_old"
            taken.add(name.lower())
            warn(
                tr(
                    "The input's field “{field}” is kept as “{name}”.",
                    field=field.name(),
                    name=name,
                )
            )
            field.setName(name)
        if not by_case:
            ours.add(field.name().lower())
        fields.append(field)
    return fields


def new_feature(geometry: Any, attributes: list[Any]) -> QgsFeature:
    """Return a feature that has values but no fields. Its geometry may be None."""
    feature = QgsFeature()
    if geometry is not None:
        feature.setGeometry(geometry)
    feature.setAttributes(attributes)
    return feature


@gc_paused()
def new_features(geometries: Sequence[Any], *columns: Iterable[Any]) -> list[QgsFeature]:
    """Return a feature for each geometry, with one value from each column. It is fast for many."""
    features = list(starmap(QgsFeature, repeat((), len(geometries))))
    set_geometries(features, geometries)
    deque(map(QgsFeature.setAttributes, features, map(list, zip(*columns))), maxlen=0)
    return features


def set_geometries(features: Sequence[QgsFeature], geometries: Sequence[Any]) -> None:
    """Give each feature the geometry at its own position, without a loop in Python."""
    deque(map(QgsFeature.setGeometry, features, geometries), maxlen=0)


def append_columns(features: Sequence[QgsFeature], *columns: Sequence[Any]) -> None:
    """Add values after the features' own attributes, which are spared a trip through Python."""
    first = features[0].attributeCount()
    deque(map(QgsFeature.resizeAttributes, features, repeat(first + len(columns))), maxlen=0)
    for index, values in enumerate(columns, first):
        if values.count(None) < len(values):
            deque(map(QgsFeature.setAttribute, features, repeat(index), values), maxlen=0)


def column(features: Sequence[QgsFeature], index: int | None) -> list[Any] | None:
    """Return the values of one field, or None if no field was chosen."""
    return None if index is None else list(map(itemgetter(index), features))
