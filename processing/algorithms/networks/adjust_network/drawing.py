"""How an adjusted network is put on a map: its CRS, the size of its ellipses and its colours."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from .....core.adjustment.mapped import Grade, MappedNetwork, places_on_map
from .....core.adjustment.parts import AdjustedNetwork
from .....core.errors import KrovakError
from .....core.formats.ranges import is_yx
from .....core.i18n import tr
from ....crs.frames import JTSK, Crs
from ....crs.thread_safe import crs_from
from ....layers.styles import BLUE, GREY, RED
from ....reports.sketch import round_up
from ....running.run import Run
from .inputs import NetworkInput

COLOURS = {
    Grade.SUSPECT: RED,
    Grade.LEFT_OUT: "#8e44ad",
    Grade.LARGE: "#f0a000",
    Grade.USUAL: BLUE,
    Grade.SMALL: "#8fbce6",
    Grade.UNCHECKED: GREY,
}


@dataclass(frozen=True)
class NetworkDrawing:
    """A network in the CRS of its layers, whose ellipses are drawn `enlargement` times larger."""

    mapped: MappedNetwork
    crs: Crs
    enlargement: float


def drawing_of(run: Run, survey: NetworkInput, outcome: AdjustedNetwork) -> NetworkDrawing:
    """Place a network in its CRS, and take the user's enlargement or choose a round one."""
    axes, crs = _axes_and_crs(run, survey, outcome)
    mapped = MappedNetwork(outcome, axes)
    chosen = run.values.optional_number("ENLARGEMENT")
    if chosen is not None and not 1 <= chosen <= 1e9:
        raise KrovakError(tr("ENLARGEMENT must be 1 or more."))
    return NetworkDrawing(mapped, crs, chosen or round_up(mapped.suitable_enlargement()))


def _axes_and_crs(run: Run, survey: NetworkInput, outcome: AdjustedNetwork) -> tuple[str, Crs]:
    """A .gkf names no system. Many that are in S-JTSK do not even name its axes."""
    if survey.plane:
        return outcome.network.axes, survey.plane.crs
    for axes in (outcome.network.axes, "sw"):
        places = np.array(list(places_on_map(outcome, axes).values()), complex)
        if len(places) and is_yx(places.imag, places.real).all():
            crs = run.job.crs if run.job and run.job.crs.isValid() else crs_from(JTSK)
            run.log.info(tr("By its coordinates, the network lies in {crs}.", crs=crs.authid()))
            return axes, crs
    run.log.info(tr("The network is in a local system, so its layers have no CRS."))
    return outcome.network.axes, Crs()
