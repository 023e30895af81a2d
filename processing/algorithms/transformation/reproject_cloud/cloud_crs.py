"""The CRS and the heights that a cloud's file states, and the record that states the new ones."""

from __future__ import annotations

from dataclasses import dataclass

from osgeo import osr

from .....core.errors import KrovakError
from .....core.formats.las import crs_records
from .....core.formats.las.crs_records import CrsModel, StatedCrs
from .....core.formats.las.header import LasHeader
from .....core.geodesy import Height
from .....core.i18n import tr
from ....crs.frames import Crs, crs_label, wkt_of
from ....crs.thread_safe import crs_from

HEIGHT_CODES = {Height.BPV: 8357, Height.EVRF2007: 5621}
_ELLIPSOID_CODES = (5019, 5030)  # GeoTIFF 1.0 names heights above GRS 80 and WGS 84 so


@dataclass(frozen=True)
class CloudCrs:
    """A cloud's CRS in plan, which may be invalid, and what its file says of the heights.

    `height` is set for a system that we convert, and `vertical_code` for any with an EPSG code.
    """

    crs: Crs
    height: Height | None
    vertical_code: int


def crs_in(header: LasHeader) -> CloudCrs:
    """Return what a file states. GDAL parts a compound WKT, whose heights QGIS 3.22 would drop."""
    stated = crs_records.stated_crs(header)
    system = osr.SpatialReference()
    definition = stated.wkt or (f"EPSG:{stated.code}" if stated.code else "")
    code, is_ellipsoidal = stated.vertical_code, stated.vertical_code in _ELLIPSOID_CODES
    crs = Crs()
    if definition and _read(system, stated) and not system.IsLocal():
        if system.IsCompound():
            code = _code(system, "VERT_CS")
        else:
            is_ellipsoidal |= system.GetAxesCount() == 3
        _flatten(system)
        plan = _code(system, None)
        crs = crs_from(f"EPSG:{plan}" if plan else "WKT:" + system.ExportToWkt(["FORMAT=WKT2"]))
    if is_ellipsoidal:
        return CloudCrs(crs, Height.ELLIPSOIDAL, 0)
    return CloudCrs(crs, {known: height for height, known in HEIGHT_CODES.items()}.get(code), code)


def model_of(crs: Crs) -> CrsModel:
    """Return whether a CRS's numbers are degrees, geocentric or those of a plane."""
    if crs.isGeographic():
        return CrsModel.GEOGRAPHIC
    is_geocentric = osr.SpatialReference(wkt_of(crs)).IsGeocentric()
    return CrsModel.GEOCENTRIC if is_geocentric else CrsModel.PROJECTED


def crs_record(header: LasHeader, crs: Crs, vertical_code: int) -> bytes:
    """Return the record that states a CRS and heights in the form that this file needs."""
    system, model = osr.SpatialReference(wkt_of(crs)), model_of(crs)
    _flatten(system)
    vertical = osr.SpatialReference()
    if model is CrsModel.GEOCENTRIC or not _read(vertical, StatedCrs(code=vertical_code)):
        vertical_code = 0
    if crs_records.needs_wkt(header):
        if vertical_code and vertical.IsVertical():
            plan, system = system, osr.SpatialReference()
            system.SetCompoundCS(f"{plan.GetName()} + {vertical.GetName()}", plan, vertical)
        # WKT 1 is the standard's, but cannot describe every CRS.
        wkt = system.ExportToWkt(["FORMAT=WKT1_GDAL"]) or system.ExportToWkt(["FORMAT=WKT2"])
        return crs_records.wkt_record(header, wkt)
    code = _code(system, None)
    if not crs_records.fits_keys(code):
        raise KrovakError(
            tr(
                "{path} is of a LAS format that names its CRS by an EPSG code, and {crs} has none. "
                "Choose a TARGET_CRS that has one, such as EPSG:5514.",
                path=header.path,
                crs=crs_label(crs),
            )
        )
    stated = StatedCrs("", code, vertical_code)
    return crs_records.keys_record(header, stated, model, system.GetLinearUnits() == 1)


def _read(system: osr.SpatialReference, stated: StatedCrs) -> bool:
    if stated.wkt:
        return not system.ImportFromWkt(stated.wkt)
    return bool(stated.code) and not system.ImportFromEPSG(stated.code)


def _flatten(system: osr.SpatialReference) -> None:
    if system.IsCompound():
        system.StripVertical()
    elif system.GetAxesCount() == 3 and not system.IsGeocentric():
        system.DemoteTo2D(None)


def _code(system: osr.SpatialReference, part: str | None) -> int:
    code = system.GetAuthorityCode(part) or ""
    return int(code) if system.GetAuthorityName(part) == "EPSG" and code.isdigit() else 0
