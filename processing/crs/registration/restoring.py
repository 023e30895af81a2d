"""Keeps a configured project accurate on a machine that lacks its derived grid."""

from __future__ import annotations

from collections.abc import Callable

from qgis.core import QgsProject

from ....core.errors import KrovakError
from ....core.i18n import tr
from .operation_store import OperationStore


def restore_project_grids(project: QgsProject, warn: Callable[[str], None]) -> None:
    """Derive the grids that the project names, or warn. The project does not become modified."""
    was_dirty = project.isDirty()
    try:
        OperationStore(project).restore_grids()
    except (KrovakError, OSError) as error:
        warn(
            tr(
                "This project uses the official routes, but their grid cannot be restored, so "
                "QGIS may draw S-JTSK metres off. {cause}",
                cause=error,
            )
        )
    project.setDirty(was_dirty)
