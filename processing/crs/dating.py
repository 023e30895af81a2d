"""Which CRSs drift against ETRS89, and the epoch that ties each end of a route to it."""

from __future__ import annotations

import re
from datetime import date
from math import isfinite

from qgis.core import QgsCoordinateReferenceSystem as Crs

from ...core.geodesy.epochs import LATEST_ITRF, EpochShift, decimal_year
from ...core.i18n import tr

# EPSG 7670, 7669, 7666 and 9757. The latest ITRF serves for every other WGS 84.
_OF_WGS84 = {"G1150": "ITRF2000", "G1674": "ITRF2008", "G1762": "ITRF2008", "G2139": "ITRF2014"}
_ITRF = re.compile(
    r"(?:International.Terrestrial.Reference.Frame|ITRF|^(?:D_)?IG[Sb]).?(?:19|20)??(\d\d)$"
)


def itrf_of(datum: str, is_wgs84: bool) -> str:
    """Return the ITRF that a datum is or equals, or "" for one that is fixed to a plate."""
    if is_wgs84:
        return next((itrf for week, itrf in _OF_WGS84.items() if week in datum), LATEST_ITRF)
    match = _ITRF.search(datum)
    return "" if not match else f"ITRF{'' if match[1] >= '88' else '20'}{match[1]}"


def own_epoch(crs: Crs) -> float | None:
    """Return the coordinate epoch that a CRS carries, as a decimal year, or None."""
    epoch = float(crs.coordinateEpoch())
    return epoch if isfinite(epoch) and epoch else None


def shift_note(label: str, shift: EpochShift) -> str:
    """Return the log's sentence on which frame and epoch a CRS is taken in, and how far it
    moves."""
    return tr(
        "{crs} is taken as {frame} at the epoch {epoch:.2f}, about {metres:.2f} m from ETRS89 "
        "(ETRF2000), and is shifted by EUREF Technical Note 1.",
        crs=label,
        frame=shift.frame,
        epoch=shift.epoch,
        metres=shift.size,
    )


def undated_warning(label: str) -> str:
    """Return the warning that a drifting CRS has no epoch, with today's error in metres."""
    today = EpochShift(LATEST_ITRF, decimal_year(date.today()))
    return tr(
        "{crs} has no epoch, so it is taken as ETRS89. Positions measured today are then "
        "{metres:.2f} m off, and older ones 26 mm less for each year. Set EPOCH, or the coordinate "
        "epoch of the layer's CRS.",
        crs=label,
        metres=today.size,
    )
