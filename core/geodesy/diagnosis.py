"""Why a point could not be transformed, in words."""

from __future__ import annotations

from math import radians

import numpy as np

from ..arrays import Floats
from ..i18n import tr
from . import rough
from .axes import to_east_north, to_yx
from .modified_krovak import FALSE_ORIGIN
from .routes import AREAS, in_plane_area
from .systems import System
from .transformation import HIGHEST, LOWEST, Failure, Transformation


def explain(transformation: Transformation, failure: int, near_border: bool) -> str:
    """Return the cause of a `Failure` and its remedy, as sentences about the point."""
    if failure == Failure.HEIGHT:
        return tr(
            "It has no Z, or one outside {lowest:g} to {highest:g} m. Mend the height, or "
            "transform without heights.",
            lowest=LOWEST,
            highest=HIGHEST,
        )
    if failure == Failure.EVRF2007_IN_CZECHIA:
        return tr("It is not in Slovakia, and EVRF2007 is available only there. Use Bpv.")
    if failure == Failure.HEIGHT_GRID:
        return tr("It is beyond the quasigeoid. Transform it without heights.")
    if failure == Failure.SHIFT_GRID and near_border:
        return tr("It is beyond the shift grid, and near the Czech-Slovak border. Set COUNTRY.")
    if failure == Failure.SHIFT_GRID:
        return tr("It is beyond the shift grid. APPROXIMATE reaches further, less accurately.")
    if transformation.only_country:
        return tr(
            "It is beyond the area of the route for {country}. Check the CRS and COUNTRY.",
            country=transformation.only_country.title,
        )
    return tr(
        "It is beyond the area of the Czech and Slovak routes. Check the CRS; APPROXIMATE "
        "reaches about 100 km past the borders."
    )


def likely_mistake(system: System, east: float, north: float) -> str:
    """Return what a position looks like, if it would lie in either country when read otherwise.

    `east` and `north` are as `Transformation.apply` takes them. Without a guess the text is empty.
    """
    if system is System.ETRS89:
        if _in_countries(north, east):
            return tr(
                "It looks like latitude and longitude swapped. Swap them, so that X is the "
                "longitude."
            )
        if _in_plane(System.JTSK, *sorted((abs(east), abs(north)))):
            return tr(
                "It looks like S-JTSK metres under another CRS. Assign EPSG:5514 to the layer."
            )
        return ""
    if _in_plane(system, *to_yx(east, north)):
        return ""
    y, x = sorted((abs(east), abs(north)))
    if note := mirrored_note(system, east, north):
        return note
    if _in_plane(System.JTSK05, y, x):
        return tr("It looks like S-JTSK/05. Assign EPSG:5516 to the layer.")
    if _in_plane(System.JTSK, y, x):
        return tr("It looks like S-JTSK metres of another realisation. Assign EPSG:5514.")
    if _in_countries(east, north) or _in_countries(north, east):
        return tr("It looks like degrees, not S-JTSK metres. Assign EPSG:4258 to the layer.")
    return ""


def mirrored_note(system: System, east: float, north: float) -> str:
    """Return advice if a position is S-JTSK with wrong signs or order, and else an empty text."""
    if _in_plane(system, *to_yx(east, north)) or not _in_plane(
        system, *sorted((abs(east), abs(north)))
    ):
        return ""
    return tr(
        "It looks like S-JTSK with positive or swapped numbers, as CAD drawings have them, "
        "while this CRS needs (-Y, -X). Run “Repair S-JTSK axes” (krovak:repairaxes)."
    )


def jtsk_code(first: Floats, second: Floats) -> str:
    """Return the EPSG code under which all these positions are S-JTSK within the two countries.

    No other system of the region has such numbers. For any others the text is empty.
    """
    small, large = np.sort(np.abs([first, second]), axis=0)
    readings = {
        "EPSG:5514": (first, second),
        "EPSG:5516": (first + FALSE_ORIGIN, second + FALSE_ORIGIN),
        "EPSG:5513": to_east_north(small, large) if np.all((first > 0) & (second > 0)) else None,
    }
    for code, plane in readings.items():
        if plane is not None and len(first):
            with np.errstate(all="ignore"):
                lon, lat = rough.to_etrs89(*plane)
            if all(map(_in_countries, lon, lat)):
                return code
    return ""


def _in_countries(lon: float, lat: float) -> bool:
    position = np.array(radians(lon)), np.array(radians(lat))
    return any(area.contains(*position) for area in AREAS.values())


def _in_plane(system: System, y: float, x: float) -> bool:
    return bool(in_plane_area(system, np.array(y), np.array(x)))
