"""The job that the desktop has open. It is the one whose points are a layer of the project."""

from __future__ import annotations

import os
from collections.abc import Callable
from contextlib import ExitStack, suppress
from itertools import count
from pathlib import Path
from typing import Any
from uuid import uuid4

from qgis.core import QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QLockFile, QObject, QStandardPaths, pyqtSignal, pyqtSlot

from ...core.errors import KrovakError
from ...core.i18n import labelled
from ...core.job.details import JobDetails
from ...processing.jobs import job_layers, records
from ...processing.jobs.access import change, check_writable, lock_of, reading, takes_files
from ...processing.jobs.recognition import is_job
from ...processing.jobs.tables import Tables
from ...processing.layers.datasets import is_same
from ...processing.running.algorithm import LABELS
from ...processing.running.notices import notices
from ..wiring import connect


def free_job_path(name: str, near: Path | None) -> Path:
    """Return an unused name for a new job in the first folder that can be written: `near`, the
    project's, or that of documents."""
    documents = QStandardPaths.writableLocation(QStandardPaths.StandardLocation.DocumentsLocation)
    folders = (near, QgsProject.instance().absolutePath(), documents)
    usable = (
        Path(candidate) for candidate in folders if candidate and takes_files(Path(candidate))
    )
    folder = next(usable, Path.home())
    paths = (folder / (f"{name}.gpkg" if n == 1 else f"{name} {n}.gpkg") for n in count(1))
    return next(path for path in paths if not os.path.lexists(path))


class OpenJob(QObject):
    """Follows the project's job, and holds its lock. `trouble` says why it cannot be read or
    changed just now."""

    changed = pyqtSignal()
    selection_changed = pyqtSignal()  # on the map

    def __init__(self, tell: Callable[..., None], installed: ExitStack) -> None:
        super().__init__()
        self._tell, self._project = tell, QgsProject.instance()
        self.path: Path | None = None
        self.details, self.trouble = JobDetails(), ""
        self._lock: QLockFile | None = None
        self._mark = uuid4().hex  # a layer outlives the plugin when that is loaded again
        connect(installed, self._project.layersAdded, self._follow_project)
        connect(installed, self._project.layersRemoved, self._follow_project)
        connect(installed, notices.job_changed, self._reload_if_ours)
        installed.callback(self._release)
        self._follow_project()

    @property
    def layers(self) -> list[QgsVectorLayer]:
        """The project's layers that show a table of the job."""
        return job_layers.layers_of(self._project, self.path) if self.path else []

    @property
    def point_layer(self) -> QgsVectorLayer | None:
        """The layer of the job's points. Of several, it is the first that no filter narrows."""
        places = ((layer, job_layers.place_of(layer)) for layer in self.layers)
        layers = [layer for layer, place in places if place and place[1] == "points"]
        return min(layers, key=lambda layer: bool(layer.subsetString()), default=None)

    def is_at(self, path: Path) -> bool:
        """Return whether this file is the open job, however its path is spelled."""
        return self.path is not None and is_same(self.path, path)

    def attempt(self, action: Callable[[], Any]) -> bool:
        """Run an action, and return whether it succeeded. The user is told of a failure."""
        try:
            with labelled(LABELS, with_names=False):
                action()
        except KrovakError as error:
            self._tell(str(error))
            return False
        return True

    def open(self, path: Path) -> None:
        """Add a job's points to the map. If it cannot be read, raise and leave the present job
        open."""
        if self.is_at(path):
            return
        with reading(path) as tables:
            name = records.title_of_job(records.details_of(tables), path)
        self.close()
        if not job_layers.layers_of(self._project, path):
            layer = QgsVectorLayer(f"{path}|layername=points", name, "ogr")
            self._project.addMapLayer(layer, False)
            self._project.layerTreeRoot().insertLayer(0, layer).setExpanded(False)
        self._adopt(path)
        self._show_drawing()

    def close(self) -> None:
        """Remove the job's layers from the project. Nothing holds the file afterwards."""
        self.check_not_edited()
        ids = [layer.id() for layer in self.layers]
        self._project.removeMapLayers(ids)

    def check_not_edited(self) -> None:
        """Refuse to go on while a layer of the job is in editing mode."""
        if self.path:
            job_layers.refuse_edited(job_layers.edited_layers(self._project, self.path))

    def change(self, action: Callable[[Path], None]) -> None:
        """Let `action` change the file on this thread, and then reload the job and its layers."""
        self.check_not_edited()
        if self.path:
            action(self.path)
            self.refresh()

    def store_details(self, details: JobDetails) -> None:
        """Give the job another area or record, unless two of its points would then be one."""
        from ...processing.jobs.point_table import check_distinct  # not needed as QGIS starts

        def write(tables: Tables) -> None:
            check_distinct(tables, details.numbering)
            records.write_details(tables, details)

        self.change(lambda path: change(path, write, self.warn))

    def warn(self, message: str) -> None:
        """Tell what a change has done besides, such as keeping a copy of a job that it migrated."""
        self._tell(message, True)

    def refresh(self) -> None:
        """Reload the job and its layers, since the file may have changed."""
        if self.path:
            job_layers.refresh(self._project, self.path)
            self.reload()

    def reload(self) -> None:
        """Read the details again, find out whether the job can be changed, and emit `changed`."""
        self.trouble = ""
        try:
            if self.path:
                with labelled(LABELS, with_names=False), reading(self.path) as tables:
                    self.details = records.details_of(tables)
                self.check_not_edited()
                check_writable(self.path)
                self._hold(self.path)
        except KrovakError as error:
            self.trouble = str(error)
        self.changed.emit()

    @pyqtSlot(object)
    def _reload_if_ours(self, path: Path) -> None:
        job_layers.refresh(self._project, path)
        if self.is_at(path):
            self.reload()
            self._show_drawing(after_a_step=True)

    def _show_drawing(self, after_a_step: bool = False) -> None:
        """Add the layers of the drawing and the terrain to a job that is opened, or whose last step
        has made them."""
        if self.path is None:
            return
        with suppress(KrovakError):  # `trouble` tells it
            with reading(self.path) as tables:
                steps = records.steps_of(tables)
            step = records.drawing_step(steps)
            if step and (step is steps[-1] or not after_a_step):
                from .drawing.layers import show_drawing  # most jobs have no drawing

                show_drawing(self.path, self.point_layer, step.facts.settings.get("MAP_SCALE"))
            methods = {step.facts.method for step in (steps[-1:] if after_a_step else steps)}
            if methods & {records.TERRAIN, "contours"}:
                from .drawing.layers import show_terrain

                show_terrain(self.path, self.point_layer)

    def _follow_project(self, *_: object) -> None:
        if self.path and self.layers:
            self._watch_layers()
            return
        places = map(job_layers.place_of, self._project.mapLayers().values())
        paths = (place[0] for place in places if place and place[1] == "points")
        found = next(filter(is_job, paths), None)
        if found or self.path:
            self._adopt(found)

    def _adopt(self, path: Path | None) -> None:
        if path is None or not self.is_at(path):
            self._release()
            self.path, self.details = path, JobDetails()
            self._watch_layers()
            self.reload()

    def _watch_layers(self) -> None:
        for layer in self.layers:
            if layer.property("krovak_watched") != self._mark:
                layer.setProperty("krovak_watched", self._mark)
                job_layers.in_our_language(layer)
                job_layers.lock_coordinates(layer)
                layer.editingStarted.connect(self._reload)
                layer.editingStopped.connect(self._reload)
                layer.afterCommitChanges.connect(self._reload)
                layer.selectionChanged.connect(self.selection_changed)

    @pyqtSlot()
    def _reload(self) -> None:
        self.reload()

    def _hold(self, path: Path) -> None:
        if self._lock is None:
            lock = lock_of(path)
            self._lock = lock if lock.tryLock(0) else None

    def _release(self) -> None:
        if self._lock:
            self._lock.unlock()
        self._lock = None
