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
    """The text of an output parameter, and the `definition` that a dialog wraps round it."""

    text: str
    definition: QgsProcessingOutputLayerDefinition | None = None

    @classmethod
    def of(cls, value: Any, context: QgsProcessingContext) -> Destination:
        """Read a parameter's value, be it a text, a definition or a model's expression."""
        definition = value if isinstance(value, QgsProcessingOutputLayerDefinition) else None
        value = value if definition is None else definition.sink
        if isinstance(value, QgsProperty):
            value = value.valueAsString(context.expressionContext())[0]
        return cls("" if is_null(value) else str(value), definition)

    @property
    def appends(self) -> bool:
        """Whether the features are to be added to an existing layer."""
        return self.definition is not None and bool(self.definition.useRemapping())

    @property
    def provider(self) -> str:
        """The key of QGIS's data provider. It is empty for a plain path, also with a drive."""
        if self.text in ("", TEMPORARY):
            return "memory"
        prefix = re.match(r"([a-z][a-z0-9]{2,}):", self.text)
        return "" if not prefix else "postgres" if prefix[1] == "postgis" else prefix[1]

    @property
    def source(self) -> str:
        """The text without the provider's prefix."""
        return self.text.partition(":")[2] if self.provider else self.text

    @property
    def local_parts(self) -> tuple[str, str, str] | None:
        """The file, its table (or "") and the geometry column. None if it is no local file."""
        if self.provider not in ("", "ogr", "spatialite") or self.source.startswith("/vsi"):
            return None
        uri = QgsDataSourceUri(self.source if self.provider else "")
        if uri.database():
            return uri.database(), uri.table(), uri.geometryColumn() or "geom"
        path, _, table = self.source.partition("|layername=")
        return path, table, "geom"

    def at(self, text: str) -> Any:
        """Return a value for QGIS with the same encoding, that leads to `text` and loads
        nothing."""
        if self.definition is None:
            return text
        moved = QgsProcessingOutputLayerDefinition(self.definition)
        moved.sink, moved.destinationProject = QgsProperty.fromValue(text), None
        return moved
