"""What a stake-out drawing must name: its coordinate and height systems."""

from __future__ import annotations

from ....core.i18n import tr
from ...running import parameters as p
from ...running.run import Run
from ...surveying.work_plane import WorkPlane


def height_system_parameter() -> p.Definition:
    """Define `HEIGHT_SYSTEM`, which is only a name for the drawing."""
    help = tr("Only names the system in the drawing; no height is converted.")
    return p.choice("HEIGHT_SYSTEM", tr("Height system"), help, ("Bpv", "EVRF2007", "local"), "Bpv")


def systems(run: Run, plane: WorkPlane) -> list[tuple[str, str]]:
    """Return the coordinate system and the height system, as pairs of a title and a name."""
    heights = run.values.choice("HEIGHT_SYSTEM")
    return [
        (tr("Coordinate system"), plane.title),
        (tr("Height system"), tr("local") if heights == "local" else heights),
    ]


def drawing_caption(run: Run, plane: WorkPlane) -> str:
    """Return the caption of a stake-out drawing, with both its systems."""
    return " ".join(
        [tr("Stake-out drawing."), *(f"{name}: {value}." for name, value in systems(run, plane))]
    )
