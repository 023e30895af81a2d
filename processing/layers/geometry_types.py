"""One layer type for the features of a file that mixes geometry types."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from qgis.core import QgsWkbTypes

from ...core.i18n import tr


def common_type(found: set[Any], layer: str, warn: Callable[[str], None]) -> Any:
    singles = {QgsWkbTypes.singleType(QgsWkbTypes.flatType(kind)) for kind in found}
    common = QgsWkbTypes.Type.Unknown
    if len(set(map(QgsWkbTypes.geometryType, found))) == 1:
        common = max(singles, key=QgsWkbTypes.isCurvedType)
        common = QgsWkbTypes.curveType(common) if len(singles) > 1 else common
        if any(map(QgsWkbTypes.isMultiType, found)):
            common = QgsWkbTypes.multiType(common)
    has_z = set(map(QgsWkbTypes.hasZ, found))
    if common == QgsWkbTypes.Type.Unknown or len(has_z) > 1:
        warn(
            tr(
                "{layer} mixes geometry types: {types}. A file may drop Z or make it 0, and "
                "QGIS may not draw them all. Split the layer by type to be safe.",
                layer=layer,
                types=", ".join(sorted(map(QgsWkbTypes.displayString, found))),
            )
        )
    common = QgsWkbTypes.addZ(common) if any(has_z) else common
    return QgsWkbTypes.addM(common) if any(map(QgsWkbTypes.hasM, found)) else common
