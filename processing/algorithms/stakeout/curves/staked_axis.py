"""Straights and curves with a running chainage, written as points, true arcs and a protocol."""

from __future__ import annotations

from cmath import phase
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import repeat
from typing import Any

import numpy as np
from qgis.core import QgsWkbTypes

from .....core.alignment.axis import round_reaches
from .....core.alignment.curves import Curve
from .....core.alignment.elements import ARC, CLOTHOID, Element
from .....core.arrays import Floats, floats
from .....core.documents import MOST_ROWS
from .....core.geodesy.axes import to_east_north
from .....core.i18n import tr
from .....core.plane.formatting import metres
from .....core.plane.places import SAME_PLACE, Point
from .....core.units import GON
from ....layers import styles
from ....layers.fields import make_fields, new_feature, new_features, with_nulls
from ....layers.point_style import numbered_points
from ....layers.vertices import points
from ....reports.document import Report
from ....reports.sketch import Sketch
from ....running import parameters as p
from ....running import routing
from ....running.run import Run
from ....surveying.axis_layer import ELEMENT_COLUMNS, drawn, element_values, style_axis
from ....surveying.in_job import store_points
from ....surveying.point_layers import POINT_COLUMNS
from ....surveying.work_plane import WorkPlane, scale_parameter
from ..axis_points import interval_parameter, prefix_parameter
from ..detail_numbers import DetailNumbers
from ..drawing import drawing_caption, height_system_parameter, systems
from .protocol import FROM_END, FROM_START, describe_curve, describe_setting_out

_ARC_NUMBERS = ("chainage", "length", "radius", "central_angle", "tangent", "external")
_COLOURS = {ARC: styles.BLUE, CLOTHOID: styles.RED}
_CHUNK = 20_000


def axis_definitions() -> list[Any]:
    """Define the interval, the advanced settings and the outputs that `StakedAxis` uses."""
    return [
        interval_parameter(),
        *p.advanced(
            prefix_parameter(),
            p.number(
                "CHAINAGE",
                tr("Chainage of the start (m)"),
                tr("Of the curve's start, or of the first point of a tangent polygon."),
                0,
            ),
            p.flag(
                "ON_GROUND",
                tr("Elements on the ground"),
                tr("Takes the scale out of the elements' lengths: up to 3 cm in 100 m."),
            ),
            scale_parameter(),
            height_system_parameter(),
        ),
        *routing.route_parameters(),
        p.sink(
            "OUTPUT",
            tr("Curve points"),
            tr("Main and detail points, with the elements of four methods."),
            p.POINTS,
        ),
        p.sink("ARC", tr("Arc"), tr("As a true curve."), p.LINES, optional=True, by_default=True),
        p.report(),
    ]


@dataclass(frozen=True)
class _Stakes:
    numbers: list[str]
    places: Floats
    chainages: Floats
    elements: dict[str, Floats]


class StakedAxis:
    """Writes axes as they are laid out: `begin` each, add straights and curves, then `finish`."""

    def __init__(self, run: Run, plane: WorkPlane, title: str, curves: Sequence[Curve]) -> None:
        self._run, self._plane = run, plane
        self.report = Report(run, title)
        self._sketch = Sketch()
        self._details = DetailNumbers(run)
        self._for_job = list[Point]()
        self._height: float | None = None
        has_transitions = any(any(curve.lengths) for curve in curves)
        self._methods = FROM_START + FROM_END if has_transitions else FROM_START
        self._lines = self._elements = 0
        self._chainage = 0.0
        columns = {**POINT_COLUMNS, "chainage": float, **dict.fromkeys(self._methods, float)}
        self._points = run.outputs.layer(
            "OUTPUT", make_fields(columns), QgsWkbTypes.Type.Point, plane.crs, numbered_points
        )
        self._arcs = None
        if run.outputs.wanted("ARC"):
            columns = {"name": str, **dict.fromkeys(_ARC_NUMBERS, float), **ELEMENT_COLUMNS}
            self._arcs = run.outputs.layer(
                "ARC", make_fields(columns), QgsWkbTypes.Type.CompoundCurve, plane.crs, style_axis
            )
        self.report.key_values(*systems(run, plane))

    def begin(self, given: Sequence[Point]) -> None:
        """Start an axis at `CHAINAGE`, and list the points that fix it."""
        self._lines += 1
        self._elements = 0
        self._chainage = self._run.values.number("CHAINAGE")
        self.report.points(tr("Given points"), given)
        heights = [point.h for point in given if point.h is not None]
        self._height = sum(heights) / len(heights) if heights else None
        self._sketch.given += given
        for first, second in zip(given, given[1:]):
            self._sketch.sight(first, second, dashed=True)

    def straight(self, start: complex, end: complex, ends: tuple[str, str] = ("", "")) -> None:
        """Add a straight with its detail points. `ends` name those of its ends that no curve
        has."""
        length = abs(end - start)
        numbers, reach, places = self._stakes(
            [(ends[0], 0.0), (ends[1], length)],
            lambda reach: start + (end - start) * reach / (length or 1),
        )
        self._write(stakes := _Stakes(numbers, places, self._chainage + reach, {}))
        if length > SAME_PLACE:
            self._draw(Element(start, phase(end - start), length), tr("straight"), self._chainage)
            self._sketch.line((start, end))
        if numbers:
            self.report.heading(tr("Straight of {length:.3f} m", length=length))
            self._coordinates(stakes)
        self._chainage += length

    def curve(self, curve: Curve, suffix: str = "") -> None:
        """Add a curve with its points and tables. `suffix` follows the names of its main points."""
        main = [(name + suffix, at) for name, at in curve.main_points().items()]
        numbers, arcs, places = self._stakes(main, curve.places)
        scale = (
            self._plane.scale([Point.at(numbers[0], curve.start, self._height)])
            if self._run.values.flag("ON_GROUND") or self._run.values.given("SCALE")
            else 1.0
        )
        elements = curve.setting_out(arcs, scale)
        self._write(stakes := _Stakes(numbers, places, self._chainage + arcs, elements))
        names = [name + suffix for name in curve.joints()]
        parts = zip(curve.elements.each(), zip(names, names[1:]), curve.joints().values())
        for element, ends, arc in parts:
            self._draw(element, " – ".join(ends), self._chainage + arc, curve.radius)
            along = np.linspace(arc, arc + element.length, 60)
            self._sketch.line(curve.places(along).tolist(), _COLOURS[element.kind])
        if self.report.wanted:
            self.report.heading(tr("Curve {name}", name=f"{names[0]} – {names[-1]}"))
            describe_curve(self.report, curve, scale)
            self._coordinates(stakes)
            describe_setting_out(self.report, curve, numbers, elements)
        self._chainage += curve.length

    def finish(self) -> None:
        """Add the drawing, store the points in the job, and write the protocol."""
        self._details.tell(self.report)
        if self.report.wanted:
            self._sketch.new.sort(
                key=lambda point: point.number.removeprefix(self._details.prefix).isdigit()
            )  # main points' labels first
            self.report.figure(self._sketch.figure(drawing_caption(self._run, self._plane)))
        store_points(self._run, self._for_job, self._plane.crs)
        self.report.write()

    def _stakes(
        self, main: list[tuple[str, float]], places_at: Callable[[Floats], Any]
    ) -> tuple[list[str], Floats, Any]:
        """Return the numbers, reaches and places of the named main points, and of those between."""
        names, reaches = [name for name, _ in main], floats([reach for _, reach in main])
        interval = self._run.values.number("INTERVAL")
        index, inner = round_reaches(self._chainage + reaches[:-1], np.diff(reaches), interval)
        all_reaches = np.append(reaches[index] + inner, reaches[-1])
        places = places_at(all_reaches)
        names = [name and self._details.prefix + name for name in names]
        numbers = [
            self._details.at(place) if reach else names[at]
            for at, reach, place in zip(index.tolist(), inner.tolist(), places.tolist())
        ] + names[-1:]
        is_named = list(map(bool, numbers))
        return list(filter(None, numbers)), all_reaches[is_named], places[is_named]

    def _write(self, stakes: _Stakes) -> None:
        for start in range(0, len(stakes.numbers), _CHUNK):
            self._run.log.progress(start / len(stakes.numbers))
            part = slice(start, start + _CHUNK)
            y, x = stakes.places[part].imag, stakes.places[part].real
            elements = [
                with_nulls(stakes.elements[name][part] / (GON if name.endswith("angle") else 1))
                if stakes.elements
                else repeat(None)
                for name in self._methods
            ]
            unknown = [repeat(None)] * 3
            columns = [
                stakes.numbers[part],
                y.tolist(),
                x.tolist(),
                *unknown,
                stakes.chainages[part].tolist(),
                *elements,
            ]
            self._points.add(new_features(points(*to_east_north(y, x)), *columns))
        if self._run.job:
            self._for_job += map(Point.at, stakes.numbers, stakes.places.tolist())
        if self.report.wanted:
            self._sketch.new += map(
                Point.at, stakes.numbers[:MOST_ROWS], stakes.places[:MOST_ROWS].tolist()
            )

    def _draw(
        self, element: Element, name: str, chainage: float, radius: float | None = None
    ) -> None:
        self._elements += 1
        if self._arcs:
            circle = (
                Curve(0j, 0.0, radius, element.turn) if radius and element.kind == ARC else None
            )
            values = [name, chainage, element.length, radius, radius and abs(element.turn) / GON]
            values += [circle and circle.tangent, circle and circle.external]
            values += element_values(str(self._lines), self._elements, element)
            self._arcs.add([new_feature(drawn(element), values)])

    def _coordinates(self, stakes: _Stakes) -> None:
        rows = zip(stakes.numbers, stakes.chainages, stakes.places)
        headers = (tr("Point"), tr("Chainage (m)"), "Y (m)", "X (m)")
        self.report.table(
            headers, ((number, *map(metres, (at, z.imag, z.real))) for number, at, z in rows)
        )
