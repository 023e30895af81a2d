"""Features that are drawn or split but not yet saved, whose keys and defaults are still words."""

from __future__ import annotations

from itertools import count
from typing import Any

from qgis.core import QgsVectorLayer

Patches = dict[int, dict[int, Any]]


def as_if_saved(layer: QgsVectorLayer | None) -> Patches:
    """Return the values that new features would get on saving, by feature id and field index.

    They are the next free key, and NULL for what only the database can compute.
    """
    added = layer.editBuffer().addedFeatures() if layer is not None and layer.editBuffer() else {}
    if layer is None or not added:
        return {}
    provider, fields = layer.dataProvider(), layer.fields()
    stored = {index: provider.fieldNameIndex(name) for index, name in enumerate(fields.names())}
    clauses = {index: provider.defaultValueClause(at) for index, at in stored.items() if at >= 0}
    patches: Patches = {
        id: {
            index: None
            for index, value in enumerate(feature.attributes())
            if _is_unset(value, clauses.get(index, ""))
        }
        for id, feature in added.items()
    }
    keys = layer.primaryKeyAttributes()
    if len(keys) == 1 and fields[keys[0]].isNumeric():
        taken = set(provider.uniqueValues(stored[keys[0]]))
        typed = {id: added[id][keys[0]] for id in sorted(added, reverse=True)}  # ids count down
        free = count(int(max((k for k in (*taken, *typed.values()) if _is_key(k)), default=0)) + 1)
        for id, key in typed.items():
            patches[id][keys[0]] = key if _is_key(key) and key not in taken else next(free)
            taken.add(patches[id][keys[0]])
    return patches


def _is_unset(value: Any, clause: str) -> bool:
    # Newer QGIS has a class for it, and older the clause itself, such as “Autogenerate”.
    is_clause = bool(clause) and isinstance(value, str) and value == clause
    return is_clause or type(value).__name__ == "QgsUnsetAttributeValue"


def _is_key(value: Any) -> bool:
    return isinstance(value, (int, float))
