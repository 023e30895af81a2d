"""Coordinates and geometries from any QGIS CRS to any other, by the official routes."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np
from qgis.core import QgsCoordinateTransformContext, QgsFeature, QgsGeometry

from ...core.arrays import Floats, Pair, floats
from ...core.errors import KrovakError
from ...core.geodesy import Country, EpochShift, Failure, Height, System, Transformation, rough
from ...core.geodesy.diagnosis import explain, likely_mistake
from ...core.geodesy.ellipsoid import GRS80
from ...core.geodesy.modified_krovak import FALSE_ORIGIN
from ...core.geodesy.steps import CZECH_MEAN_UNDULATION
from ...core.geodesy.transformation import DEFAULT_HEIGHT, HIGHEST, LOWEST, Result
from ...core.i18n import tr
from ..layers.input_layer import InputLayer
from ..layers.vertices import Vertices
from .frames import Crs, Frame, crs_label, dated_frames, guess_note
from .profile import grid_store
from .thread_safe import with_epoch


@dataclass
class Tally:
    """How many vertices took each country's route, and how many deserve a warning."""

    by_country: Counter[Country] = field(default_factory=Counter)
    near_border: int = 0
    abroad: int = 0
    rough: int = 0
    bent_arcs: bool = False
    z_ignored: bool = False

    def add(self, result: Result) -> None:
        """Count the vertices of one more result."""
        self.by_country += result.count_by_country()
        self.near_border += int(np.count_nonzero(result.near_border))
        self.abroad += int(np.count_nonzero(result.abroad & (result.failure == 0)))


class Reprojector:
    """Transforms from one CRS to another. `tally` says afterwards which routes it has used."""

    def __init__(
        self,
        source: Crs,
        target: Crs,
        context: QgsCoordinateTransformContext,
        *,
        country: Country | None = None,
        source_height: Height | None = None,
        target_height: Height | None = None,
        assumed_height: float = DEFAULT_HEIGHT,
        approximate: bool = False,
        epoch: float | None = None,
    ) -> None:
        self.source_frame, self.target_frame = dated_frames(source, target, context, epoch)
        dated = self.target_frame.shift
        self.source = source
        self.target = with_epoch(target, dated.epoch) if dated else target
        self.shifts = self.source_frame.shift != self.target_frame.shift
        self.same_crs = source == target and not self.source_frame.geocentric
        for crs, frame in ((source, self.source_frame), (target, self.target_frame)):
            if frame.guess and not approximate and not self.same_crs:
                raise KrovakError(
                    guess_note(crs)
                    + " "
                    + tr("Fit a local key on identical points, or set APPROXIMATE to accept that.")
                )
        source_height = _agreed_height(source, self.source_frame, source_height)
        target_height = _agreed_height(target, self.target_frame, target_height)
        self.transformation = Transformation(
            self.source_frame.system,
            self.target_frame.system,
            country,
            source_height,
            target_height,
            assumed_height,
            approximate,
            grid_store(),
        )
        self.z_is_optional = False  # the assumed height then serves a vertex without Z
        self.tally = Tally()

    def apply(self, x: Floats, y: Floats, z: Floats | None = None, at_home: bool = False) -> Result:
        """Return positions in the target CRS. `at_home` fails what lies in the other country."""
        if z is None and self.transformation.source_height:
            z = np.full(len(x), np.nan)
        known = z
        if self.z_is_optional and z is not None and self.transformation.source_height:
            assumed = self.transformation.assumed_height
            if self.transformation.source_height is Height.ELLIPSOIDAL:
                assumed += CZECH_MEAN_UNDULATION
            known = np.where(np.isnan(z), assumed, z)
        with np.errstate(all="ignore"):
            result = self.transformation.apply(*self._inward(x, y, known))
            self._outward(result, x, y)
        if known is not z and z is not None:
            result.z = np.where(np.isnan(z) | (result.failure != 0), z, np.asarray(result.z))
        if at_home:
            result.east[result.abroad] = result.north[result.abroad] = np.nan
        result.failure[np.isnan(result.east) & (result.failure == 0)] = Failure.AREA
        self.tally.add(result)
        self.tally.z_ignored |= z is not None and self.transformation.source_height is None
        return result

    def points(self, x: Any, y: Any, name: Callable[[int], str]) -> Pair:
        """Return transformed positions, or refuse the first that fails, calling it by `name`."""
        x, y = floats(x), floats(y)
        result = self.apply(x, y)
        for index in np.flatnonzero(result.failure)[:1].tolist():
            raise KrovakError(f"{name(index)}: {self.reason(result, index, x, y)}")
        return result.east, result.north

    def reaching(self, x: Floats, y: Floats) -> Pair:
        """Return positions by the official route, and roughly beyond it. The log counts those."""
        result = self.apply(x, y)
        beyond = np.flatnonzero(result.failure)
        if len(beyond):
            result.east[beyond], result.north[beyond] = self.roughly(x[beyond], y[beyond])
            self.tally.rough += len(beyond)
        return result.east, result.north

    def roughly(self, x: Floats, y: Floats) -> Pair:
        """Return positions transformed without any grid, which are metres off."""
        source, target = self.source_frame.system, self.target_frame.system
        origin = {System.JTSK05: FALSE_ORIGIN}
        with np.errstate(all="ignore"):
            east, north = np.array(self.source_frame.inward(x, y)) + origin.get(source, 0.0)
            if source is System.ETRS89 and target is not System.ETRS89:
                east, north = rough.to_jtsk(east, north)
            elif target is System.ETRS89 and source is not System.ETRS89:
                east, north = rough.to_etrs89(east, north)
            shift = origin.get(target, 0.0)
            return self.target_frame.outward(east - shift, north - shift)

    def geometries(self, geometries: Sequence[QgsGeometry]) -> dict[int, str]:
        """Transform in place. Those that fail stay as they were; their reasons are returned."""
        return self.move(Vertices(geometries))

    def move(self, vertices: Vertices) -> dict[int, str]:
        """Do as `geometries`, given their vertices, whose Z may have been filled in."""
        x, y, z = vertices.x, vertices.y, vertices.z
        result = self.apply(x, y, z)
        in_degrees = self.source.isGeographic() != self.target.isGeographic()
        self.tally.bent_arcs |= in_degrees and vertices.has_arcs
        reasons = {}
        if result.failure.any():
            failed = np.flatnonzero(result.failure)
            owners, first = np.unique(vertices.owner[failed], return_index=True)
            for owner, index in zip(owners.tolist(), failed[first].tolist()):
                reasons[owner] = self.reason(result, index, x, y)
            kept = np.isin(vertices.owner, owners)
            for new, old in ((result.east, x), (result.north, y), (result.z, z)):
                if new is not None and old is not None:
                    new[kept] = old[kept]
        vertices.move_to(result.east, result.north, result.z)
        return reasons

    def geometries_of(self, features: Sequence[QgsFeature], layer: InputLayer) -> list[QgsGeometry]:
        """Return transformed copies of the features' geometries, or refuse the first that fails."""
        geometries = list(map(QgsFeature.geometry, features))
        for index, reason in self.geometries(geometries).items():
            raise KrovakError(f"{layer.label(features[index])}: {reason}")
        return geometries

    def reason(self, result: Result, index: int, x: Floats, y: Floats) -> str:
        """Return why the position at `index` has failed, naming the likely mistake if there is
        one."""
        given = float(x[index]), float(y[index])
        failure, near = int(result.failure[index]), bool(result.near_border[index])
        why = likely_mistake(self.source_frame.system, *given) if failure == Failure.AREA else ""
        if self.source_frame.south_west:
            why = _negative_note() if max(given) < 0 else ""
        why = why or explain(self.transformation, failure, near)
        place = f"({given[0]:.12g}, {given[1]:.12g})"
        return tr("The position {place} cannot be transformed. {why}", place=place, why=why)

    def _inward(self, x: Floats, y: Floats, z: Floats | None) -> tuple[Floats, Floats, Any]:
        if self.source_frame.geocentric and z is not None:
            lon, lat, z = GRS80.from_geocentric(x, y, z)
            x, y = np.degrees(lon), np.degrees(lat)
        x, y = self.source_frame.inward(x, y)
        if self.shifts and self.source_frame.shift:
            return _shifted(self.source_frame.shift, x, y, z, self.transformation.source_height)
        return x, y, z

    def _outward(self, result: Result, x: Floats, y: Floats) -> None:
        if self.shifts and self.target_frame.shift:
            result.east, result.north, result.z = _shifted(
                replace(self.target_frame.shift, back=True),
                result.east,
                result.north,
                result.z,
                self.transformation.target_height or self.transformation.source_height,
            )
        if self.target_frame.geocentric and result.z is not None:
            lon, lat = np.radians(result.east), np.radians(result.north)
            result.east, result.north, result.z = GRS80.to_geocentric(lon, lat, result.z)
        elif self.same_crs and self.source_frame.system is System.ETRS89:
            result.east, result.north = np.where(result.failure == 0, (x, y), np.nan)
        else:
            result.east, result.north = self.target_frame.outward(result.east, result.north)


def _shifted(
    shift: EpochShift, lon: Floats, lat: Floats, z: Floats | None, system: Height | None
) -> tuple[Floats, Floats, Any]:
    """Move degrees between an ITRF and ETRS89. Of heights, only ellipsoidal ones change."""
    if z is None or system is not Height.ELLIPSOIDAL:
        return (*shift.geographic(lon, lat, DEFAULT_HEIGHT)[:2], z)
    plausible = (z >= LOWEST) & (z <= HIGHEST)
    lon, lat, height = shift.geographic(lon, lat, np.where(plausible, z, DEFAULT_HEIGHT))
    return lon, lat, np.where(plausible, height, z)


def _negative_note() -> str:
    return tr(
        "It looks like negative S-JTSK numbers in a CRS that needs positive ones. Assign an "
        "east-north CRS, such as EPSG:5514."
    )


def _agreed_height(crs: Crs, frame: Frame, asked: Height | None) -> Height | None:
    """Return the height system of one end. A geocentric CRS can have only ellipsoidal heights."""
    if frame.geocentric and asked not in (None, frame.height):
        raise KrovakError(
            tr(
                "{crs} is geocentric and cannot hold {system} heights. Choose ETRS89 heights.",
                crs=crs_label(crs),
                system=asked.value if asked else "",
            )
        )
    return asked or (frame.height if frame.geocentric else None)
