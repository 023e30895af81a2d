"""The plane in which a survey is computed, and the way of layers and points into it."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from functools import partial
from math import isfinite

import numpy as np
from qgis.core import QgsFeature, QgsGeometry

from ...core.arrays import floats
from ...core.errors import KrovakError
from ...core.geodesy import System
from ...core.geodesy.axes import to_yx
from ...core.geodesy.diagnosis import mirrored_note
from ...core.geodesy.transformation import DEFAULT_HEIGHT
from ...core.i18n import tr
from ...core.survey.plane import Point
from ...core.survey.reduction import ground_to_plane
from ...core.text import listed
from ..crs.frames import JTSK, Crs, frame_of
from ..crs.lasting import crs_from
from ..crs.reprojector import Reprojector
from ..layers.input_layer import InputLayer
from ..layers.vertices import Vertices
from ..running import parameters as p
from ..running import routing
from ..running.run import Run

_PLAUSIBLE_SCALES = (0.99, 1.01)


def scale_parameter() -> p.Definition:
    return p.number(
        "SCALE",
        tr("Scale"),
        tr(
            "Turns a horizontal distance on the ground into one in the plane. Without it, the "
            "Křovák scale factor times the reduction to sea level is computed."
        ),
        optional=True,
    )


class WorkPlane:
    """S-JTSK, unless the first input is in JTSK03, or has no CRS and so is a local system."""

    def __init__(self, run: Run, first: Crs) -> None:
        self._run, self.is_local = run, not first.isValid()
        self._reprojectors: dict[str, Reprojector] = {}
        self._told: set[str] = set()
        if self.is_local:
            self.crs, self.title = Crs(), tr("local")
            run.log.warn(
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
        """Into the plane, in place. `name` names the one that fails."""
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
            vertices = Vertices(geometries[:1])
            if len(vertices.x) and (
                note := mirrored_note(System.JTSK, vertices.x[0], vertices.y[0])
            ):
                raise KrovakError(f"{name(0)}: {note}")

    def batches(self, source: InputLayer) -> Iterator[tuple[list[QgsFeature], list[QgsGeometry]]]:
        """Features, and their geometries in the plane."""
        for features in source.batches():
            geometries = list(map(QgsFeature.geometry, features))
            self.move(geometries, source.crs, partial(_label, source, features))
            yield features, geometries

    def point(self, name: str, number: str | None = None) -> Point:
        """A point parameter, by our own route and not by QGIS's."""
        place, crs = self._run.inputs.point(name)
        geometry = QgsGeometry.fromPointXY(place)
        self.move([geometry], crs, lambda _: name)
        return Point(number or name, *to_yx(geometry.asPoint().x(), geometry.asPoint().y()))

    def scale(self, near: Sequence[Point], height: float | None = None) -> float:
        """The user's SCALE, or else that in the middle of these points at their height."""
        given = self._run.values.optional_number("SCALE")
        if given is not None and not _PLAUSIBLE_SCALES[0] <= given <= _PLAUSIBLE_SCALES[1]:
            raise KrovakError(
                tr(
                    "SCALE is a factor near 1, such as 0.9999, and cannot be {scale:g}.",
                    scale=given,
                )
            )
        if given is not None or self.is_local:
            return given or 1.0
        heights = [point.h for point in near if point.h is not None]
        if height is None and heights:
            height = sum(heights) / len(heights)
        if height is None:
            height = DEFAULT_HEIGHT
            self._tell(
                tr(
                    "No height is known, so the scale assumes {height:g} m. Each 100 m changes a "
                    "distance by 1.6 mm in 100 m; set SCALE if that matters.",
                    height=height,
                )
            )
        middle = sum(point.z for point in near) / len(near)
        with np.errstate(all="ignore"):
            scale = float(ground_to_plane(floats(middle.imag), floats(middle.real), height)[0])
        if not isfinite(scale) or not _PLAUSIBLE_SCALES[0] <= scale <= _PLAUSIBLE_SCALES[1]:
            raise KrovakError(
                tr(
                    "No scale can be computed: the place or the height of {points} is not one in "
                    "S-JTSK. For a local system, set SCALE to 1.",
                    points=listed([point.number for point in near], 3),
                )
            )
        return scale

    def _tell(self, message: str) -> None:
        if message not in self._told:
            self._told.add(message)
            self._run.log.warn(message)


def _label(source: InputLayer, features: list[QgsFeature], index: int) -> str:
    return source.label(features[index])
