"""The CRS of a designer's file, from the user, from the file's head or from its numbers."""

from __future__ import annotations

from ...core.errors import KrovakError
from ...core.geodesy import System
from ...core.i18n import label, tr
from ..crs.frames import JTSK, Crs, crs_label, frame_of
from ..crs.thread_safe import crs_from
from ..running import parameters as p
from ..running.run import Run
from .work_plane import is_design_plane

_EAST_NORTH = {System.JTSK: JTSK, System.JTSK03: "EPSG:8353", System.JTSK05: "EPSG:5516"}


def design_crs_parameter() -> p.Definition:
    """Define the optional `CRS`, which `design_crs` reads."""
    help = tr("S-JTSK is told by its ranges, with any signs and in either order.")
    return p.crs("CRS", tr("CRS of the file"), help)


def may_be_krovak(run: Run) -> bool:
    """Return whether the user has left it open that the file is in S-JTSK."""
    given = run.inputs.crs("CRS")
    return given is None or frame_of(given, run.context.transformContext()).is_krovak


def design_crs(run: Run, krovak: str | None, named: str | None) -> Crs:
    """Return the user's CRS, or else the one that the file has `named`, the `krovak` one that
    its ranges tell, or none."""
    given, context = run.inputs.crs("CRS"), run.context.transformContext()
    declared = crs_from(named) if named else Crs()
    if given is None and declared.isValid():
        is_belied = bool(krovak) != frame_of(declared, context).is_krovak
        if is_belied:
            text = tr(
                "The file names {crs}, but its numbers say otherwise.", crs=crs_label(declared)
            )
            run.findings.warn(text + " " + tr("Set {name} if it is right.", name=label("CRS")))
        given = None if is_belied else declared
    if given is None:
        if krovak == JTSK and run.job and run.job.crs.isValid():
            return run.job.crs
        if not krovak:
            text = tr("The coordinates are not S-JTSK, so the result has no CRS.")
            run.findings.warn(text + " " + tr("Set {name} if it has one.", name=label("CRS")))
        return crs_from(krovak) if krovak else Crs()
    frame = frame_of(given, context)
    if frame.is_krovak:
        if krovak != _EAST_NORTH[frame.system].replace("EPSG:8353", JTSK):
            text = tr("The coordinates lie outside {crs}. Check the CRS.", crs=crs_label(given))
            run.findings.warn(text)
        return crs_from(_EAST_NORTH[frame.system])
    if not is_design_plane(run, given):
        raise KrovakError(
            tr("A design needs a projected CRS in metres, and {crs} is none.", crs=crs_label(given))
        )
    return given
