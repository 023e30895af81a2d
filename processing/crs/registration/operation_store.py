"""The operations of a project or of new ones, with a record of those that ours replaced."""

from __future__ import annotations

import json
from dataclasses import replace
from typing import Any

from qgis.core import QgsCoordinateTransformContext, QgsProject, QgsSettings

from ....core.errors import KrovakError
from ....core.geodesy import Country, pipelines
from ....core.i18n import tr
from ..frames import crs_key
from ..thread_safe import crs_from
from .grid_cache import derived_grid
from .operations import Operation, context_with, operations_in

VERSION = 1
_SCOPE, _KEY = "krovak_toolbox", "replaced_operations"


class OperationStore:
    """The operations of `project`, or with None the user's defaults for new projects."""

    def __init__(self, project: QgsProject | None) -> None:
        self._project = project

    @property
    def context(self) -> QgsCoordinateTransformContext:
        """A copy of the operations that are in force there now."""
        if self._project:
            return self._project.transformContext()
        context = QgsCoordinateTransformContext()
        context.readSettings()
        return context

    def register(self, ours: list[Operation]) -> None:
        """Put our operations in, and record those of the user's that they replace."""
        pairs = {operation.pair for operation in ours}
        present = operations_in(self.context)
        theirs = [
            operation
            for operation in present
            if operation.pair in pairs and not pipelines.is_ours(operation.proj)
        ]
        newer = {operation.pair for operation in theirs}
        self._write_record(
            [operation for operation in self._read_record() if operation.pair not in newer] + theirs
        )
        self._store([operation for operation in present if operation.pair not in pairs] + ours)

    def undo(self) -> int:
        """Take ours out, put the user's back, and return how many went. Newer choices stay."""
        present = operations_in(self.context)
        kept = [operation for operation in present if not pipelines.is_ours(operation.proj)]
        taken = {operation.pair for operation in kept}
        self._store(
            kept + [operation for operation in self._read_record() if operation.pair not in taken]
        )
        self._write_record([])
        return len(present) - len(kept)

    def restore_grids(self) -> None:
        """Make sure of the derived grids that our operations name, and point them to this
        profile."""
        present = operations_in(self.context)
        variants = {
            variant for operation in present for variant in pipelines.grid_variants(operation.proj)
        }
        paths = {variant: derived_grid(Country.__members__.get(variant)) for variant in variants}
        local = [
            replace(operation, proj=pipelines.with_grids(operation.proj, paths))
            for operation in present
        ]
        if any(new.proj != old.proj for new, old in zip(local, present)):
            self._store(local)

    def _store(self, operations: list[Operation]) -> None:
        if self._project:
            self._project.setTransformContext(context_with(operations))
            self._project.setDirty(True)
        else:
            context_with(operations).writeSettings()

    def _read_record(self) -> list[Operation]:
        project = self._project
        text = (
            project.readEntry(_SCOPE, _KEY)[0]
            if project
            else QgsSettings().value(f"{_SCOPE}/{_KEY}", "")
        )
        try:
            record: Any = json.loads(text) if text else {"version": VERSION, "operations": []}
            if record["version"] != VERSION:
                raise ValueError(record["version"])
            return [
                Operation(
                    crs_from(entry["source"]),
                    crs_from(entry["target"]),
                    entry["proj"],
                    entry["fallback"],
                )
                for entry in record["operations"]
            ]
        except (ValueError, KeyError, TypeError):
            raise KrovakError(
                tr(
                    "The record of your former transformations is damaged or comes from a newer "
                    "plugin. Update the plugin."
                )
            ) from None

    def _write_record(self, operations: list[Operation]) -> None:
        entries = [
            {
                "source": crs_key(operation.source),
                "target": crs_key(operation.target),
                "proj": operation.proj,
                "fallback": operation.allow_fallback,
            }
            for operation in operations
        ]
        text = json.dumps({"version": VERSION, "operations": entries})
        if self._project and entries:
            self._project.writeEntry(_SCOPE, _KEY, text)
        elif self._project:
            self._project.removeEntry(_SCOPE, _KEY)
        elif entries:
            QgsSettings().setValue(f"{_SCOPE}/{_KEY}", text)
        else:
            QgsSettings().remove(f"{_SCOPE}/{_KEY}")
