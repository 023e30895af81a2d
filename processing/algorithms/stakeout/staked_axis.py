"""Straights and curves with a running chainage, written as points, true arcs and a protocol."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import repeat
from statistics import fmean
from typing import Any

import numpy as np
from qgis.core import QgsGeometry, QgsSingleSymbolRenderer, QgsVectorLayer, QgsWkbTypes

from ....core.arrays import Floats
from ....core.documents import MOST_ROWS
from ....core.geodesy.axes import to_east_north
from ....core.i18n import decimal, tr
from ....core.survey.curves import Curve, round_chainages
from ....core.survey.plane import GON, SAME_PLACE, Point
from ....core.survey.shown import gon, metres
from ...layers import styles
from ...layers.fields import make_fields, new_feature, new_features, with_nulls
from ...layers.point_style import numbered_points
from ...layers.vertices import points
from ...reports.document import Report
from ...reports.sketch import Sketch
from ...running import parameters as p
from ...running import routing
from ...running.run import Run
from ...surveying.in_job import store_points
from ...surveying.point_layers import POINT_COLUMNS
from ...surveying.work_plane import WorkPlane, scale_parameter
from .drawing import drawing_caption, height_system_parameter, systems

_ELEMENTS = [f"{method}_{part}" for method in ("polar", "moved") for part in ("angle", "distance")]
_ELEMENTS += [f"{method}_{part}" for method in ("tangent", "chord") for part in ("along", "across")]
_ARC_NUMBERS = ("chainage", "length", "radius", "central_angle", "tangent", "external")
_CHUNK = 20_000


def prefix_parameter() -> p.Definition:
    help = tr("Stands before each new number, to keep it apart from the job's: with O1-, O1-TK.")
    return p.text("PREFIX", tr("Prefix of the numbers"), help, optional=True)


def axis_definitions() -> list[Any]:
    return [
        p.number(
            "INTERVAL",
            tr("Interval (m)"),
            tr("Detail points lie at its multiples of the chainage."),
            20,
        ),
        *p.advanced(
            prefix_parameter(),
            p.number(
                "CHAINAGE",
                tr("Chainage of the start (m)"),
                tr("Of TK, or of the first point of a tangent polygon."),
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
    def __init__(self, run: Run, plane: WorkPlane, title: str) -> None:
        self._run, self._plane, self.report = run, plane, Report(run, title)
        self._sketch, self._count = Sketch(), 0
        self._prefix, self._for_job = run.values.text("PREFIX"), list[Point]()
        self._height: float | None = None
        self.chainage = run.values.number("CHAINAGE")
        columns = {**POINT_COLUMNS, "chainage": float, **dict.fromkeys(_ELEMENTS, float)}
        self._points = run.outputs.layer(
            "OUTPUT", make_fields(columns), QgsWkbTypes.Type.Point, plane.crs, numbered_points
        )
        self._arcs = None
        if run.outputs.wanted("ARC"):
            fields = make_fields({"name": str, **dict.fromkeys(_ARC_NUMBERS, float)})
            self._arcs = run.outputs.layer(
                "ARC", fields, QgsWkbTypes.Type.CompoundCurve, plane.crs, _style_arcs
            )
        self.report.key_values(*systems(run, plane))

    def given(self, given: Sequence[Point]) -> None:
        self.report.points(tr("Given points"), given)
        heights = [point.h for point in given if point.h is not None]
        self._height = fmean(heights) if heights else None
        self._sketch.given += given
        for first, second in zip(given, given[1:]):
            self._sketch.sight(first, second, dashed=True)

    def straight(self, start: complex, end: complex, ends: tuple[str, str] = ("", "")) -> None:
        """`ends` name those of its ends that no curve has."""
        length = abs(end - start)
        inner = (
            round_chainages(self.chainage, length, self._run.values.number("INTERVAL"))
            - self.chainage
        )
        reach = np.concatenate(([0.0] * bool(ends[0]), inner, [length] * bool(ends[1])))
        numbers = [*filter(None, ends[:1]), *self._numbers(len(inner)), *filter(None, ends[1:])]
        stakes = _Stakes(
            self._named(numbers),
            start + (end - start) * reach / (length or 1),
            self.chainage + reach,
            {},
        )
        self._write(stakes)
        if length > SAME_PLACE:
            self._draw(
                f"({_wkt(start, end)})",
                tr("straight"),
                [self.chainage, length, None, None, None, None],
            )
            self._sketch.line((start, end))
        if numbers:
            self.report.heading(tr("Straight of {length:.3f} m", length=length))
            self._coordinates(stakes)
        self.chainage += length

    def curve(self, curve: Curve, suffix: str = "") -> None:
        inner = (
            round_chainages(self.chainage, curve.length, self._run.values.number("INTERVAL"))
            - self.chainage
        )
        before, after = (
            inner[inner < curve.length / 2 - SAME_PLACE],
            inner[inner > curve.length / 2 + SAME_PLACE],
        )
        arcs = np.concatenate(([0], before, [curve.length / 2], after, [curve.length]))
        numbers = [
            f"TK{suffix}",
            *self._numbers(len(before)),
            f"KK{suffix}",
            *self._numbers(len(after)),
            f"KT{suffix}",
        ]
        scale = (
            self._plane.scale([Point.at("TK", curve.start, self._height)])
            if self._run.values.flag("ON_GROUND") or self._run.values.given("SCALE")
            else 1.0
        )
        stakes = _Stakes(
            self._named(numbers),
            curve.places(arcs),
            self.chainage + arcs,
            curve.elements(arcs, scale),
        )
        self._write(stakes)
        main = curve.places(np.array([0, 0.5, 1]) * curve.length).tolist()
        values = [
            self.chainage,
            curve.length,
            curve.radius,
            abs(curve.turn) / GON,
            curve.tangent,
            curve.external,
        ]
        self._draw(f"CIRCULARSTRING ({_wkt(*main)})", f"TK{suffix} – KT{suffix}", values)
        self._sketch.line(curve.places(np.linspace(0, curve.length, 60)).tolist())
        self._describe(curve, suffix, stakes, scale)
        self.chainage += curve.length

    def finish(self) -> None:
        if self.report.wanted:
            self._sketch.new.sort(
                key=lambda point: point.number.removeprefix(self._prefix).isdigit()
            )  # main points' labels first
            self.report.figure(self._sketch.figure(drawing_caption(self._run, self._plane)))
        store_points(self._run, self._for_job, self._plane.crs)
        self.report.write()

    def _named(self, numbers: list[str]) -> list[str]:
        return [self._prefix + number for number in numbers]

    def _numbers(self, count: int) -> list[str]:
        self._count += count
        return list(map(str, range(self._count - count + 1, self._count + 1)))

    def _write(self, stakes: _Stakes) -> None:
        for start in range(0, len(stakes.numbers), _CHUNK):
            self._run.log.progress(start / len(stakes.numbers))
            part = slice(start, start + _CHUNK)
            y, x = stakes.places[part].imag, stakes.places[part].real
            elements = [
                with_nulls(stakes.elements[name][part] / (GON if name.endswith("angle") else 1))
                if stakes.elements
                else repeat(None)
                for name in _ELEMENTS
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

    def _draw(self, piece: str, name: str, values: list[float | None]) -> None:
        if self._arcs:
            self._arcs.add(
                [new_feature(QgsGeometry.fromWkt(f"COMPOUNDCURVE ({piece})"), [name, *values])]
            )

    def _coordinates(self, stakes: _Stakes) -> None:
        rows = zip(stakes.numbers, stakes.chainages, stakes.places)
        headers = (tr("Point"), tr("Chainage (m)"), "Y (m)", "X (m)")
        self.report.table(
            headers, ((number, *map(metres, (at, z.imag, z.real))) for number, at, z in rows)
        )

    def _describe(self, curve: Curve, suffix: str, stakes: _Stakes, scale: float) -> None:
        report = self.report
        report.heading(tr("Curve {name}", name=f"TK{suffix} – KT{suffix}"))
        report.key_values(
            (tr("Radius (m)"), metres(curve.radius)),
            (tr("Turn"), tr("right") if curve.turn > 0 else tr("left")),
            (tr("Central angle (gon)"), gon(abs(curve.turn))),
            (tr("Tangent length (m)"), metres(curve.tangent)),
            (tr("Arc length (m)"), metres(curve.length)),
            (tr("External distance (m)"), metres(curve.external)),
            (tr("Chord and sagitta (m)"), f"{metres(curve.chord)}; {metres(curve.sagitta)}"),
            (
                tr("Scale taken out of the distances"),
                tr("none: lengths are in the plane") if scale == 1 else decimal(scale, ".8f"),
            ),
        )
        self._coordinates(stakes)
        report.paragraph(
            tr(
                "Angles are clockwise: at TK from the tangent ahead, and with the instrument "
                "moved, "
                "at the point before from the one before that. Offsets are positive to the right, "
                "from TK along the tangent and from the middle of the chord."
            )
        )
        methods = (tr("From TK"), tr("Moved"), tr("Tangent"), tr("Chord"))
        units = ("(gon)", "(m)", "(gon)", "(m)", "x (m)", "y (m)", "x (m)", "y (m)")
        columns = [
            map(gon if name.endswith("angle") else metres, stakes.elements[name])
            for name in _ELEMENTS
        ]
        report.table(
            (tr("Point"), *(f"{methods[i // 2]} {unit}" for i, unit in enumerate(units))),
            zip(stakes.numbers, *columns),
        )


def _wkt(*places: complex) -> str:
    return ", ".join(
        "{!r} {!r}".format(*to_east_north(float(z.imag), float(z.real))) for z in places
    )


def _style_arcs(layer: QgsVectorLayer) -> None:
    layer.setRenderer(QgsSingleSymbolRenderer(styles.stroke(styles.BLUE)))
