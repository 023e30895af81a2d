"""One message when the grids are missing or a project transforms S-JTSK roughly."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import ExitStack
from itertools import combinations
from typing import Any

import numpy as np
from qgis.core import QgsCoordinateTransform, QgsProject, QgsSettings
from qgis.PyQt.QtCore import QObject, QTimer, pyqtSignal

from ..core.arrays import floats
from ..core.errors import KrovakError
from ..core.geodesy import System, pipelines
from ..core.geodesy.grid_files import GRID_FILES
from ..core.i18n import tr
from ..processing.crs.frames import Frame, crs_key, frame_of
from ..processing.crs.profile import grid_store
from ..processing.crs.proj_leg import transform_arrays
from ..processing.crs.registration.operations import expressible, project_crs_list
from ..processing.crs.registration.restoring import restore_project_grids
from .offer import Offer
from .running import Runner
from .wiring import connect

SILENCED = "krovak_toolbox/advice_silenced"


def grids_are_missing() -> bool:
    """Tell whether a grid is missing, by the files' names alone, so that QGIS's start reads
    none."""
    store = grid_store()
    return not all(store.candidates(grid) for grid in GRID_FILES)


def transforms_roughly(project: QgsProject) -> bool:
    """Tell whether QGIS joins two CRSs of the project by its own route, where ours could serve."""
    context = project.transformContext()
    frames = []
    for crs in {crs_key(crs): crs for crs in project_crs_list(project) if crs.isValid()}.values():
        try:
            frames.append((crs, frame_of(crs, context)))
        except KrovakError:
            continue  # we have no remedy for such a CRS
    return any(
        expressible(first)
        and expressible(second)
        and not pipelines.is_ours(context.calculateCoordinateOperation(a, b))
        and (
            first.system is not second.system
            or _shifts(QgsCoordinateTransform(a, b, context), first, second)
        )
        for (a, first), (b, second) in combinations(frames, 2)
    )


def _shifts(transform: QgsCoordinateTransform, first: Frame, second: Frame) -> bool:
    """Tell whether QGIS moves a place between two definitions of one S-JTSK, by their
    `+towgs84`."""
    if first.system is System.ETRS89:
        return False
    east, north = floats(-550_000), floats(-1_200_000)
    moved = second.inward(*transform_arrays(transform, *first.outward(east, north)))
    return bool(np.hypot(moved[0] - east, moved[1] - north)[0] > 0.01)


class Advisor(QObject):
    """Watches the project, and offers the grids or the official routes once when they lack."""

    silenced = pyqtSignal()

    def __init__(self, iface: Any, runner: Runner, installed: ExitStack) -> None:
        super().__init__()
        self.offer = Offer(iface.messageBar())
        self._runner = runner
        self._said: set[str] = set()
        self._timer = QTimer()
        self._timer.setSingleShot(True)
        self._timer.setInterval(300)  # layers come in bursts
        project = QgsProject.instance()
        connect(installed, self._timer.timeout, self.check)
        connect(installed, project.cleared, self._start_afresh)
        for signal in (project.layersAdded, project.crsChanged, project.transformContextChanged):
            connect(installed, signal, self._check_soon)
        installed.callback(self._timer.stop)
        installed.callback(self.offer.dismiss)
        self._check_soon()

    def check(self) -> None:
        """Show the advice that applies now, unless it is silenced, or take away one that is
        settled."""
        if QgsSettings().value(SILENCED, False, bool):
            return
        if grids_are_missing():
            message = tr(
                "The official grids are missing, and S-JTSK cannot be transformed exactly without "
                "them."
            )
            self._advise(message, tr("Download the grids"), self._install)
        elif transforms_roughly(QgsProject.instance()):
            message = tr(
                "QGIS transforms S-JTSK in this project by a rough route, which can be metres off."
            )
            self._advise(message, tr("Use the official routes"), self._configure)
        elif self._said:
            self._said.clear()
            self.offer.dismiss()

    def alarm(self, message: str) -> None:
        """Say that the project is not as accurate as it was saved. This cannot be silenced."""
        self.offer.show(message, {tr("Download the grids"): self._install})
        self._said.clear()

    def _advise(self, message: str, remedy: str, action: Callable[[], None]) -> None:
        is_alarm_up = self.offer.is_shown and not self._said
        if message not in self._said and not is_alarm_up:
            self._said.add(message)
            self.offer.show(message, {remedy: action, tr("Do not show again"): self._silence})

    def _check_soon(self, *_: object) -> None:
        self._timer.start()

    def _start_afresh(self) -> None:
        self._said.clear()
        self.offer.dismiss()
        self._check_soon()

    def _silence(self) -> None:
        QgsSettings().setValue(SILENCED, True)
        self.silenced.emit()
        self.offer.dismiss()

    def _install(self) -> None:
        self.offer.dismiss()
        self._runner.run("installgrids", self._installed)

    def _installed(self) -> None:
        restore_project_grids(QgsProject.instance(), self.alarm)
        self.check()

    def _configure(self) -> None:
        self.offer.dismiss()
        self._runner.run("configureproject")
