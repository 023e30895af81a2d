"""Takes a rover's measurements from the CRS of its file to the official plane, and from there to
the run's target CRS."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ....core.arrays import Floats
from ....core.errors import KrovakError
from ....core.formats.ranges import LAT_RANGE, LON_RANGE, is_lat_lon, krovak_crs
from ....core.geodesy import Height, System
from ....core.geodesy.area import Box
from ....core.geodesy.axes import to_east_north
from ....core.geodesy.transformation import Result
from ....core.gnss.measurement import Measurement
from ....core.gnss.positions import PLANES, Etrs89Readings, Positions
from ....core.i18n import label, tr
from ...crs.frames import ETRS89, JTSK, WGS84, Crs, crs_label, frame_of
from ...crs.reprojector import Reprojector
from ...crs.thread_safe import crs_from
from ...running import routing
from ...running.run import Run

CRS_CODES = {
    System.ETRS89: ETRS89,
    System.JTSK: JTSK,
    System.JTSK03: "EPSG:8353",
    System.JTSK05: "EPSG:5516",
}
_SYSTEMS: dict[str | None, System] = {code: system for system, code in CRS_CODES.items()}
_NEAR_BOTH_COUNTRIES = Box(LON_RANGE[0], LAT_RANGE[0], LON_RANGE[1], LAT_RANGE[1])


class Placement:
    """The `positions` of the measurements, and their `east` and `north` in the target `crs`.

    `join` is the way from `source`, the CRS of the file's degrees, to ETRS89.
    """

    def __init__(self, run: Run, measurements: Sequence[Measurement], target: Crs) -> None:
        self._run = run
        self._routes: dict[tuple[System, System, bool], Reprojector] = {}
        frame = frame_of(target, run.context.transformContext())
        if frame.geocentric:
            raise KrovakError(tr("{name} cannot be geocentric.", name=label("TARGET_CRS")))
        self.source = _source_crs(run, target)
        self.join = routing.reprojector(run, self.source, ETRS89, source_height=Height.ELLIPSOIDAL)
        self.join.z_is_optional = True
        self.positions = Positions(
            measurements,
            self._in_etrs89(measurements),
            list(map(_own_system, measurements)),
            frame.system if frame.system in PLANES else System.JTSK,
            self._transform,
        )
        if frame.system is System.ETRS89:
            self._place_by_degrees(target)
        else:
            place = to_east_north(self.positions.y, self.positions.x)
            self.east, self.north = frame.outward(*place)
            self.crs = target

    @property
    def routes(self) -> list[Reprojector]:
        """The official routes that have transformed something."""
        return [route for route in self._routes.values() if route.tally.by_country]

    def _place_by_degrees(self, target: Crs) -> None:
        lon, lat = self.positions.lon, self.positions.lat
        last = routing.reprojector(self._run, crs_from(ETRS89), target)
        if last.shifts:
            result = last.apply(lon, lat)
            self.east, self.north = result.east, result.north
        else:  # at the ellipsoid, a place 600 m high is 13 mm off in the Swiss datum
            height = np.nan_to_num(self.positions.ellipsoidal)
            self.east, self.north = last.target_frame.outward(lon, lat, height)
        self.crs = last.target

    def _in_etrs89(self, measurements: Sequence[Measurement]) -> Etrs89Readings:
        lon, lat, height = np.array([(m.lon, m.lat, m.ellipsoidal) for m in measurements], float).T
        result = self.join.apply(lon, lat, height)
        is_near = _NEAR_BOTH_COUNTRIES.contains(result.east, result.north)
        return Etrs89Readings(result.east, result.north, np.asarray(result.z), is_near)

    def _transform(
        self, source: System, target: System, east: Floats, north: Floats, z: Floats | None
    ) -> Result:
        key = source, target, z is not None
        if key not in self._routes:
            heights = {
                name: Height.ELLIPSOIDAL if system is System.ETRS89 else Height.BPV
                for name, system in (("source_height", source), ("target_height", target))
                if z is not None
            }
            self._routes[key] = routing.reprojector(
                self._run, crs_from(CRS_CODES[source]), CRS_CODES[target], **heights
            )
        return self._routes[key].apply(east, north, z)


def _source_crs(run: Run, target: Crs) -> Crs:
    source = run.inputs.crs("SOURCE_CRS") or crs_from(
        WGS84 if run.values.given("EPOCH") else ETRS89
    )
    if not source.isGeographic():
        raise KrovakError(
            tr(
                "SOURCE_CRS is that of the file's latitudes and longitudes, which {crs} has not. "
                "Clear it.",
                crs=crs_label(source),
            )
        )
    routing.warn_of_idle_epoch(run, source, target)
    return source


def _own_system(measurement: Measurement) -> System | None:
    """Recognise the rover's own grid. A foreign one may have numbers like ours."""
    lat, lon = measurement.lat, measurement.lon
    if not measurement.grid or (lat is not None and lon is not None and not is_lat_lon(lat, lon)):
        return None
    return _SYSTEMS.get(krovak_crs(*measurement.grid))
