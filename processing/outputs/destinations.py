"""What the value of an output parameter asks for."""

from __future__ import annotations

import re
from dataclasses import dataclass
from typing import Any

from qgis.core import (
    QgsDataSourceUri,
    QgsProcessingContext,
    QgsProcessingOutputLayerDefinition,
    QgsProperty,
)

from ..layers.fields import is_null

TEMPORARY = "TEMPORARY_OUTPUT"


@dataclass(frozen=True)
class Destination:
    """`definition` is what a dialog or a model wraps round the text."""

    text: str
    definition: QgsProcessingOutputLayerDefinition | None = None

    @classmethod
    def of(cls, value: Any, context: QgsProcessingContext) -> Destination:
        definition = value if isinstance(value, QgsProcessingOutputLayerDefinition) else None
        value = value if definition is None else definition.sink
        if isinstance(value, QgsProperty):
            value = value.valueAsString(context.expressionContext())[0]
        return cls("" if is_null(value) else str(value), definition)

    @property
    def appends(self) -> bool:
        return self.definition is not None and bool(self.definition.useRemapping())

    @property
    def provider(self) -> str:
        """Empty for a plain path, whose drive has one letter."""
        if self.text in ("", TEMPORARY):
            return "memory"
        found = re.match(r"([a-z][a-z0-9]{2,}):", self.text)
        return "" if not found else "postgres" if found[1] == "postgis" else found[1]

    @property
    def source(self) -> str:
        return self.text.partition(":")[2] if self.provider else self.text

    @property
    def local_parts(self) -> tuple[str, str, str] | None:
        """A file on this machine, with a table and its geometry column if one is named."""
        if self.provider not in ("", "ogr", "spatialite") or self.source.startswith("/vsi"):
            return None
        uri = QgsDataSourceUri(self.source if self.provider else "")
        if uri.database():
            return uri.database(), uri.table(), uri.geometryColumn() or "geom"
        path, _, table = self.source.partition("|layername=")
        return path, table, "geom"

    def at(self, text: str) -> Any:
        """A value for QGIS with the same encoding, that leads elsewhere and loads nothing."""
        if self.definition is None:
            return text
        moved = QgsProcessingOutputLayerDefinition(self.definition)
        moved.sink, moved.destinationProject = QgsProperty.fromValue(text), None
        return moved
