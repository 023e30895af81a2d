"""The plane in which a survey is computed, and the way of layers and points into it."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from functools import partial

from qgis.core import QgsFeature, QgsGeometry, QgsUnitTypes

from ...core.errors import KrovakError
from ...core.geodesy import System
from ...core.geodesy.axes import to_yx
from ...core.geodesy.diagnosis import mirrored_note
from ...core.i18n import label, tr
from ...core.plane.places import Point
from ...core.plane.reduction import PLAUSIBLE_SCALES, assumed_height_note, scale_near
from ..crs.frames import JTSK, Crs, crs_label, frame_of
from ..crs.reprojector import Reprojector
from ..crs.thread_safe import crs_from
from ..layers.input_layer import InputLayer
from ..layers.vertices import Vertices
from ..running import parameters as p
from ..running import routing
from ..running.run import Run


def scale_parameter() -> p.Definition:
    """Define the optional SCALE, which `WorkPlane.scale` reads."""
    return p.number(
        "SCALE",
        tr("Scale factor"),
        tr(
            "Turns a horizontal distance on the ground into one in the plane. Without it, the "
            "Křovák scale factor times the reduction to sea level is computed."
        ),
        optional=True,
    )


class WorkPlane:
    """The plane in which a run computes. With a job, it is the job's.

    Otherwise it is S-JTSK, unless the first input is in JTSK03, or has no CRS and so is a local
    system.
    """

    def __init__(self, run: Run, first: Crs) -> None:
        first = run.job.crs if run.job else first
        self._run = run
        self.is_local = not first.isValid()
        self._reprojectors: dict[str, Reprojector] = {}
        self._told: set[str] = set()
        if self.is_local:
            self.crs, self.title = Crs(), tr("local")
            (run.log.info if run.job else run.log.warn)(
                tr(
                    "The input has no CRS and is taken as a local system, with Y = -east, X = "
                    "-north."
                )
            )
        else:
            is_jtsk03 = frame_of(first, run.context.transformContext()).system is System.JTSK03
            self.crs = crs_from("EPSG:8353" if is_jtsk03 else JTSK)
            self.title = (System.JTSK03 if is_jtsk03 else System.JTSK).value

    def move(self, geometries: Sequence[QgsGeometry], crs: Crs, name: Callable[[int], str]) -> None:
        """Move geometries from `crs` into the plane, in place.

        A geometry that fails stops the run, and `name` gives the words for it from its index.
        """
        if crs.isValid() and self.is_local:
            raise KrovakError(
                tr("One input has a CRS and another has none. Give both the same kind.")
            )
        if not crs.isValid() and not self.is_local:
            self._tell(tr("An input without a CRS is taken as {system}.", system=self.title))
        if crs.isValid() and crs != self.crs:
            key = crs.toWkt()
            if key not in self._reprojectors:
                self._reprojectors[key] = routing.reprojector(self._run, crs, self.crs)
            for index, reason in self._reprojectors[key].geometries(geometries).items():
                raise KrovakError(f"{name(index)}: {reason}")
        elif not self.is_local:
            vertices = Vertices([geometries[0]] if geometries else [])
            if len(vertices.x) and (
                note := mirrored_note(System.JTSK, vertices.x[0], vertices.y[0])
            ):
                raise KrovakError(f"{name(0)}: {note}")

    def batches(self, source: InputLayer) -> Iterator[tuple[list[QgsFeature], list[QgsGeometry]]]:
        """Yield a layer's features in batches, with their geometries in the plane."""
        for features in source.batches():
            geometries = list(map(QgsFeature.geometry, features))
            self.move(geometries, source.crs, partial(feature_label, source, features))
            yield features, geometries

    def point(self, name: str, number: str | None = None) -> Point:
        """Return a point parameter in the plane, moved by the official route and not by QGIS's."""
        place, crs = self._run.inputs.point(name)
        geometry = QgsGeometry.fromPointXY(place)
        self.move([geometry], crs, lambda _: label(name))
        return Point(number or name, *to_yx(geometry.asPoint().x(), geometry.asPoint().y()))

    def scale(self, near: Sequence[Point], height: float | None = None) -> float:
        """Return the factor from the ground to the plane.

        It is the user's SCALE, or 1 in a local system, or else that in the middle of these points.
        """
        given = self._run.values.optional_number("SCALE")
        if given is not None and not PLAUSIBLE_SCALES[0] <= given <= PLAUSIBLE_SCALES[1]:
            raise KrovakError(
                tr(
                    "SCALE is a factor near 1, such as 0.9999, and cannot be {scale:g}.",
                    scale=given,
                )
            )
        if given is not None or self.is_local:
            return given or 1.0
        if height is None and all(point.h is None for point in near):
            self._tell(assumed_height_note())
        return scale_near(near, height)

    def _tell(self, message: str) -> None:
        if message not in self._told:
            self._told.add(message)
            self._run.log.warn(message)


class DesignPlane(WorkPlane):
    """The plane of a design in any projected CRS, whose radii and lengths hold only there."""

    def __init__(self, run: Run, crs: Crs) -> None:
        super().__init__(run, crs)
        if not self.is_local and crs != self.crs:
            self.crs, self.title = crs, crs_label(crs)


def is_design_plane(run: Run, crs: Crs) -> bool:
    """Return whether the coordinates of a CRS are metres to the east and north."""
    if not crs.isValid() or crs.mapUnits() != QgsUnitTypes.DistanceUnit.DistanceMeters:
        return False
    frame = frame_of(crs, run.context.transformContext())
    return not (frame.south_west or frame.geocentric)


def feature_label(source: InputLayer, features: list[QgsFeature], index: int) -> str:
    """Return the words by which a message names one feature of a batch."""
    return source.label(features[index])
