"""How the numbers of a QGIS CRS relate to one of the systems of the official routes.

A CRS is told by its definition, not its code, so a shapefile's unnamed Křovák is ours too.
"""

from __future__ import annotations

import re
from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem as Crs
from qgis.core import QgsCoordinateTransformContext

from ...core.arrays import Floats, Pair, floats
from ...core.errors import KrovakError
from ...core.geodesy import EpochShift, Height, System, krovak, modified_krovak, pipelines, s42
from ...core.geodesy.axes import to_east_north, to_yx
from ...core.geodesy.ellipsoid import BESSEL
from ...core.i18n import decimal, tr
from .dating import itrf_of, own_epoch, shift_note
from .proj_leg import ProjLeg, best_operation
from .thread_safe import crs_from

Convert = Callable[[Floats, Floats], Pair]

JTSK, ETRS89, WGS84 = "EPSG:5514", "EPSG:4258", "EPSG:4326"
FERRO = -(17 + 40 / 60)
_ORIGIN_LONGITUDE = 42.5 + FERRO


@dataclass(frozen=True)
class Leg:
    """One step between a CRS and a system of the official routes.

    `inward` leads from the CRS towards the system, and `steps` say the same to PROJ, if it can.
    `outward_at` also takes ellipsoidal heights, which a foreign datum shift depends on.
    """

    inward: Convert
    outward: Convert
    steps: pipelines.Steps | None
    outward_at: Callable[[Floats, Floats, Floats], Pair] | None = None


@dataclass(frozen=True)
class Frame:
    """A CRS as a system of the official routes, and the legs that lead to that system.

    `height` is the system of Z where the CRS itself fixes it. `guess` marks a datum that PROJ can
    only place to some hundreds of metres. `itrf` names the frame of a datum that drifts against
    ETRS89, and `shift` follows the legs once its epoch is known.
    """

    system: System
    legs: tuple[Leg, ...] = ()
    notes: tuple[str, ...] = ()
    height: Height | None = None
    geocentric: bool = False
    guess: bool = False
    south_west: bool = False
    itrf: str = ""
    needs_epoch: bool = False  # plain WGS 84 does not: receivers call ETRS89 so
    shift: EpochShift | None = None

    @property
    def is_krovak(self) -> bool:
        """Whether its numbers are Y and X, in some order and with some sign."""
        return self.system is not System.ETRS89 and (self.south_west or not self.legs)

    def inward(self, x: Floats, y: Floats) -> Pair:
        """Return the CRS's numbers in its system: east and north, or longitude and latitude."""
        for leg in self.legs:
            x, y = leg.inward(x, y)
        return x, y

    def is_swapped(self, x: float, y: float) -> bool:
        """Return whether south-west numbers are in the wrong order. We take both, but PROJ not."""
        return self.south_west and bool(self.outward(*self.inward(floats(x), floats(y)))[0] != x)

    def outward(self, x: Floats, y: Floats, height: Floats | None = None) -> Pair:
        """Return the system's positions as the CRS's numbers. `height` is ellipsoidal."""
        for leg in reversed(self.legs):
            if leg.outward_at and height is not None:
                x, y = leg.outward_at(x, y, height)
            else:
                x, y = leg.outward(x, y)
        return x, y


def crs_label(crs: Crs) -> str:
    """Return the name of a CRS for a message: its code, or else its description."""
    return str(crs.authid() or crs.description() or tr("a custom CRS"))


def guess_note(crs: Crs) -> str:
    """Return the warning that PROJ knows no datum shift for a CRS."""
    return tr(
        "No datum shift is known for {crs}, and PROJ's guess can be hundreds of metres off.",
        crs=crs_label(crs),
    )


def wkt_of(crs: Crs) -> str:
    """Return the definition in WKT 2, which the patterns of this module expect."""
    return str(crs.toWkt(Crs.WktVariant.WKT_PREFERRED))


def crs_key(crs: Crs) -> str:
    """Return a text from which `crs_from` makes the same CRS on any machine, or "" for none."""
    portable = crs.authid() and not crs.authid().startswith("USER:")
    return str(crs.authid()) if portable or not crs.isValid() else "WKT:" + wkt_of(crs)


def frame_of(crs: Crs, context: QgsCoordinateTransformContext) -> Frame:
    """Return how a CRS reaches S-JTSK or ETRS89.

    It refuses a Křovák projection with other constants, and a CRS that PROJ cannot transform.
    """
    wkt = wkt_of(crs).split("TARGETCRS")[0]
    datum = _first(r'(?:DATUM|ENSEMBLE)\["([^"]*)', wkt)
    height = _height_of(wkt)
    if re.search(r'METHOD\["[^"]*krovak', wkt, re.IGNORECASE):
        return _krovak_frame(crs, wkt, datum, height)
    if re.search("JTSK|Unified Trigonometrical|Jednotn", datum):
        return _bessel_frame(crs, wkt, _realisation(datum), height)
    is_wgs84 = bool(re.search("World Geodetic System 1984|WGS.?(19)?84", datum))
    itrf = itrf_of(datum, is_wgs84)
    if itrf or re.search("ETRS.?(19)?89|European.Terrestrial.*(1989|2000)", datum):
        notes = (_wgs84_note(),) if is_wgs84 else (_same_datum_note(crs),) if itrf else ()
        needs_epoch = bool(itrf) and (not is_wgs84 or bool(re.search(r"G\d{3}", datum)))
        frame = Frame(System.ETRS89, (), notes, height, itrf=itrf, needs_epoch=needs_epoch)
        if "CS[Cartesian,3]" in wkt and "PROJCRS" not in wkt:
            return replace(frame, height=Height.ELLIPSOIDAL, geocentric=True)
        if crs.isGeographic():
            return frame
        base = crs.geographicCrsAuthId() if needs_epoch else ""
        leg = _proj_leg(crs, crs_from(base or (WGS84 if is_wgs84 else ETRS89)))
        return replace(frame, legs=(leg,))
    if re.fullmatch(r"(D.)?Pulkovo.1942(.?\(?83\)?|.Adj.1983)?", datum):
        base = crs_from("EPSG:4178" if "83" in datum else "EPSG:4284")
        projection = () if crs.isGeographic() else (_proj_leg(crs, base),)
        note = tr("S-42 is shifted by (26, -121, -78) m (EPSG:15998), good to a few metres.")
        return Frame(
            System.ETRS89,
            (*projection, Leg(s42.to_etrs89, s42.from_etrs89, pipelines.S42_TO_ETRS89)),
            (note,),
        )
    return _foreign_frame(crs, wkt, context)


def dated_frames(
    source: Crs, target: Crs, context: QgsCoordinateTransformContext, epoch: float | None
) -> tuple[Frame, Frame]:
    """Return both ends of a route. One that drifts takes `epoch`, its own or the other's."""
    ends = [(crs, frame_of(crs, context)) for crs in (source, target)]
    known = [own_epoch(crs) for crs, frame in ends if frame.itrf]

    def dated(crs: Crs, frame: Frame) -> Frame:
        chosen = next((year for year in (epoch, own_epoch(crs), *known) if year is not None), None)
        if not frame.itrf or chosen is None:
            return frame
        shift = EpochShift(frame.itrf, chosen)
        return replace(frame, shift=shift, notes=(shift_note(crs_label(crs), shift),))

    return dated(*ends[0]), dated(*ends[1])


def _first(pattern: str, wkt: str) -> str:
    match = re.search(pattern, wkt)
    return match[1] if match else ""


def _height_of(wkt: str) -> Height | None:
    vertical = _first(r'VERTCRS\["([^"]*)', wkt)
    if vertical:
        return {"Baltic 1957 height": Height.BPV, "EVRF2007 height": Height.EVRF2007}.get(vertical)
    return Height.ELLIPSOIDAL if "ellipsoidal height" in wkt else None


def _realisation(datum: str) -> System:
    if "03" in datum:
        return System.JTSK03
    return System.JTSK05 if "05" in datum else System.JTSK


def _wgs84_note() -> str:
    return tr(
        "WGS 84 is taken as ETRS89. The two have drifted apart by nearly a metre, and the "
        "official routes are defined for ETRS89 (ETRF2000) only."
    )


def _same_datum_note(crs: Crs) -> str:
    return tr("The datum of {crs} is taken as ETRS89.", crs=crs_label(crs))


def _krovak_frame(crs: Crs, wkt: str, datum: str, height: Height | None) -> Frame:
    modified = bool(re.search(r'METHOD\["[^"]*mod', wkt, re.IGNORECASE))
    system = System.JTSK05 if modified else _realisation(datum)
    origin = modified_krovak.FALSE_ORIGIN if modified else 0.0
    offsets = re.findall(r'"False (?:east|north)ing",([^,\]]+)', wkt)
    scale = _first(r'"Scale factor[^"]*",([^,\]]+)', wkt) or krovak.SCALE_0
    units = re.findall(r'LENGTHUNIT\["[^"]*",([^,\]]+)', wkt)
    latitude, longitude, meridian, axis = (
        float(_first(pattern + r'[^"]*",([^,\]]+)', wkt) or 0)
        for pattern in ('"Latitude of proj', '"Longitude of ', r'PRIMEM\["', r'ELLIPSOID\["')
    )
    if (
        max(abs(latitude - 49.5), abs(longitude + meridian - _ORIGIN_LONGITUDE)) > 1e-3
        or abs(axis - BESSEL.a) > 1
        or any(float(offset) != origin for offset in offsets)
        or float(scale) != krovak.SCALE_0
        or any(float(unit) != 1 for unit in units)
        or (system is System.JTSK05) != modified
    ):
        raise KrovakError(
            tr(
                "{crs} is a Křovák projection, but its origin, scale, ellipsoid or unit is not "
                "that of "
                "S-JTSK. If the numbers are plain S-JTSK, assign EPSG:5514 to the layer.",
                crs=crs_label(crs),
            )
        )
    first_axis = _first(r'AXIS\["[^"]*",(\w+)', wkt)
    if first_axis not in ("south", "west"):
        return Frame(system, height=height)

    def inward(first: Floats, second: Floats) -> Pair:
        return to_east_north(np.minimum(first, second), np.maximum(first, second))

    def outward(east: Floats, north: Floats) -> Pair:
        y, x = to_yx(east, north)
        return (x, y) if first_axis == "south" else (y, x)

    swap = "+proj=axisswap +order=" + ("-2,-1" if first_axis == "south" else "-1,-2")
    return Frame(system, (Leg(inward, outward, (swap,)),), height=height, south_west=True)


def _bessel_frame(crs: Crs, wkt: str, system: System, height: Height | None) -> Frame:
    projection = modified_krovak if system is System.JTSK05 else krovak
    meridian = FERRO if 'PRIMEM["Ferro' in wkt else 0.0
    projected: tuple[Leg, ...] = ()
    if not crs.isGeographic():
        codes = {System.JTSK: 4156, System.JTSK03: 8351, System.JTSK05: 5228}
        projected = (_proj_leg(crs, crs_from(f"EPSG:{codes[system]}")),)
        meridian = 0.0

    def inward(lon: Floats, lat: Floats) -> Pair:
        return to_east_north(*projection.forward(np.radians(lon + meridian), np.radians(lat)))

    def outward(east: Floats, north: Floats) -> Pair:
        lon, lat = projection.inverse(*to_yx(east, north))
        return np.degrees(lon) - meridian, np.degrees(lat)

    steps = None if system is System.JTSK05 else pipelines.bessel_to_krovak(meridian)
    return Frame(system, (*projected, Leg(inward, outward, steps)), height=height)


def _foreign_frame(crs: Crs, wkt: str, context: QgsCoordinateTransformContext) -> Frame:
    label = crs_label(crs)
    for base in (crs_from(ETRS89), crs_from(WGS84)):
        chosen = context.calculateCoordinateOperation(crs, base)
        if chosen and context.mustReverseCoordinateOperation(crs, base):
            chosen = pipelines.joined(pipelines.inverted(pipelines.steps_of(chosen) or ()))
        if chosen:
            note = tr("{crs} reaches ETRS89 by the project's own operation.", crs=label)
            return Frame(System.ETRS89, (_proj_leg(crs, base, chosen),), (note,))
    for base in (crs_from(ETRS89), crs_from(WGS84)):
        operation = best_operation(crs, base)
        if operation:
            note = tr(
                "{crs} reaches ETRS89 through PROJ: {operation}, accuracy {accuracy}.",
                crs=label,
                operation=operation.name,
                accuracy=f"{decimal(operation.accuracy)} m"
                if operation.accuracy >= 0
                else tr("unknown"),
            )
            return Frame(System.ETRS89, (_proj_leg(crs, base, operation.proj),), (note,))
    leg = _proj_leg(crs, crs_from(ETRS89))
    if _first(r'ELLIPSOID\["[^"]*",([^,]+)', wkt) == "6378137":
        return Frame(System.ETRS89, (leg,), (_same_datum_note(crs),))
    return Frame(System.ETRS89, (leg,), guess=True)


def _proj_leg(crs: Crs, base: Crs, operation: str = "") -> Leg:
    leg = ProjLeg(crs, base, operation)
    if not leg.usable:
        raise KrovakError(
            tr(
                "PROJ cannot take {crs} to ETRS89. For a local system, fit a local key on "
                "identical points instead.",
                crs=crs_label(crs),
            )
        )
    return Leg(leg.inward, leg.outward, pipelines.steps_of(leg.operation), leg.outward)
