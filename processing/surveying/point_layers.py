"""Numbered points: read from any point layer, and written as the plugin's own."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import islice
from math import isfinite
from operator import attrgetter
from typing import TYPE_CHECKING, Any

import numpy as np
from qgis.core import QgsFeature, QgsGeometry, QgsWkbTypes

from ...core.arrays import floats
from ...core.errors import KrovakError
from ...core.geodesy.axes import to_east_north, to_yx
from ...core.i18n import label, tr
from ...core.job.determinations import GIVEN
from ...core.plane.places import Point
from ...core.points.register import PointRegister
from ...core.rules.applied import with_means
from ...core.text import listed
from ..crs.frames import Crs
from ..layers.fields import Columns, as_number, as_text, make_fields
from ..layers.input_layer import InputLayer
from ..layers.point_style import numbered_points
from ..layers.vertices import Vertices, lines, point_shapes
from ..running import parameters as p
from ..running.run import Run
from .chosen_rules import rules_of
from .work_plane import WorkPlane

if TYPE_CHECKING:
    from ..outputs.loading import Style

POINT_COLUMNS = {"point": str, "y": float, "x": float, "h": float, "quality": int, "note": str}


def point_source(name: str, title: str, help: str, optional: bool = False) -> list[p.Definition]:
    """Return the parameters of a point layer, and of the field `<name>_FIELD` with its numbers."""
    field = tr("The field that holds the point numbers.")
    return [
        p.source(name, title, help, p.POINTS, optional=optional),
        p.field(f"{name}_FIELD", tr("Point number field"), field, name, "point", optional=True),
    ]


def known_points(name: str = "CONTROL") -> list[p.Definition]:
    """Return the parameters that `read_known` reads."""
    help = tr("Numbered points in any CRS. Without them, those of the job.")
    return point_source(name, tr("Known points"), help, optional=True)


def keep_known(run: Run, name: str, used: Sequence[Point]) -> None:
    """Tell the job which known points a step rests on. Those from a layer join it."""
    if run.job:
        run.job.use(used)
        if name in run.inputs.layers:
            run.job.known_parameters.add(name)
            run.job.add(used, GIVEN, run.inputs.layer(name).name, keep=True)


class PointReader:
    """Makes numbered points of a layer's features. A height is Z where there is one that is not 0,
    and else the field `h`. Features without a place are named when the run ends."""

    def __init__(self, run: Run, source: InputLayer, number_field: int | None) -> None:
        self._run, self._source = run, source
        others = [source.fields.lookupField(name) for name in ("h", "quality", "note")]
        self._indexes = [-1 if number_field is None else number_field, *others]
        self._empty: list[str] = []
        self._overruled = 0
        run.log.at_end(self._log)

    def read(
        self, features: Sequence[QgsFeature], geometries: Sequence[QgsGeometry]
    ) -> Iterator[Point]:
        """Yield the points of a batch, whose `geometries` are in the plane of the work."""
        return (point for _, point in self.with_features(features, geometries))

    def with_features(
        self, features: Sequence[QgsFeature], geometries: Sequence[QgsGeometry]
    ) -> Iterator[tuple[QgsFeature, Point]]:
        """Yield each point with its feature. A feature that has several points is refused."""
        vertices = Vertices(geometries)
        counts = np.bincount(vertices.owner, minlength=len(features)).tolist()
        z = np.full(len(vertices.x), np.nan) if vertices.z is None else vertices.z
        places = zip(*(axis.tolist() for axis in (*to_yx(vertices.x, vertices.y), z)))
        for feature, count in zip(features, counts):
            attributes = [*feature.attributes(), None]
            number, h, quality, note = (attributes[index] for index in self._indexes)
            number = as_text(number) if self._indexes[0] >= 0 else str(feature.id())
            if count > 1:
                raise KrovakError(
                    f"{self._source.label(feature)}: "
                    + tr("It has several points. Run “Multipart to singleparts”.")
                )
            y, x, height = next(places) if count else (np.nan,) * 3
            if not (isfinite(y) and isfinite(x)):
                self._empty.append(number or str(feature.id()))
                continue
            code = as_number(quality)
            yield (
                feature,
                Point(
                    number,
                    y,
                    x,
                    self._height(height, as_number(h)),
                    int(code) if code is not None and code.is_integer() else None,
                    as_text(note) or None,
                ),
            )

    def _height(self, z: float, attribute: float | None) -> float | None:
        if not isfinite(z) or z == 0:
            return attribute
        self._overruled += attribute is not None and abs(z - attribute) > 0.01
        return z

    def _log(self) -> None:
        layer = self._source.name
        if self._empty:
            self._run.log.warn(
                tr(
                    "Points of {layer} without a geometry or a coordinate, not used: {numbers}",
                    layer=layer,
                    numbers=listed(self._empty),
                )
            )
        if self._overruled:
            self._run.log.warn(
                tr(
                    "Points of {layer} whose Z differs from the field h: {count}. Z was used.",
                    layer=layer,
                    count=self._overruled,
                )
            )


def read_register(
    run: Run, name: str, plane: WorkPlane | None = None
) -> tuple[PointRegister, WorkPlane]:
    """Return the points of a layer, in `plane` or else in the plane that the layer implies."""
    register, plane = _register_of(run, name, plane)
    if register.duplicates():
        run.log.warn(duplicates_note(register))
    return register, plane


def read_known(run: Run, name: str) -> tuple[PointRegister, WorkPlane]:
    """Return the points to compute from: the layer's, or else the job's.

    Those that stand twice are tested and averaged.
    """
    if run.values.given(name):
        register, plane = _register_of(run, name, None)
    elif run.job:
        register, plane = run.job.known(), WorkPlane(run, run.job.crs)
    else:
        raise KrovakError(tr("Set {name}, or a JOB that holds the points.", name=label(name)))
    register = averaged(run, register)
    if register.duplicates():
        run.log.warn(duplicates_note(register))
    return register, plane


def averaged(run: Run, register: PointRegister) -> PointRegister:
    """Return the points with those that stand twice tested by the run's rules and averaged."""
    register, findings = with_means(register, rules_of(run))
    run.findings.extend(findings)
    return register


def _register_of(run: Run, name: str, plane: WorkPlane | None) -> tuple[PointRegister, WorkPlane]:
    source = run.inputs.layer(name)
    plane = plane or WorkPlane(run, source.crs)
    reader = PointReader(run, source, run.values.field(f"{name}_FIELD", source, "point"))
    found = [point for batch in plane.batches(source) for point in reader.read(*batch)]
    unnumbered = sum(not point.number for point in found)
    if unnumbered:
        run.log.warn(
            tr(
                "Points of {layer} without a number, not used: {count}.",
                layer=source.name,
                count=unnumbered,
            )
        )
    numbered = (point for point in found if point.number)
    return PointRegister(numbered, source.name, run.numbering), plane


def duplicates_note(register: PointRegister) -> str:
    """Return the warning that lists the numbers which stand more than once."""
    return tr(
        "Numbers that stand more than once in {layer}: {numbers}",
        layer=register.origin,
        numbers=listed(register.duplicates(), 200),
    )


def write_points(
    run: Run,
    numbered: Sequence[Point],
    crs: Crs,
    extra: Columns | None = None,
    values: Iterable[Sequence[Any]] = (),
    style: Style = numbered_points,
    output: str = "OUTPUT",
) -> None:
    """Write numbered points to a styled layer. `values` has a row of the `extra` columns for
    each."""
    fields = make_fields({**POINT_COLUMNS, **(extra or {})})
    sink = run.outputs.new_rows(output, fields, QgsWkbTypes.Type.Point, crs, style)
    rows = iter(values)
    for start in range(0, len(numbered), 10_000):
        run.log.check_cancelled()
        part = numbered[start : start + 10_000]
        own = [list(map(attrgetter(name), part)) for name in ("number", *list(POINT_COLUMNS)[1:])]
        shapes = point_shapes(*to_east_north(floats(own[1]), floats(own[2])))
        sink.add(shapes, *own, *zip(*islice(rows, len(part))))


def straight_lines(pairs: Sequence[tuple[Point, Point]]) -> list[QgsGeometry]:
    """Return a line on the map for each pair of points."""
    ends = [[to_east_north(point.y, point.x) for point in pair] for pair in pairs]
    return lines(np.array(ends).reshape(-1, 2, 2))


def matched_points(
    first: PointRegister, second: PointRegister, warn: Callable[[str], None]
) -> list[tuple[Point, Point]]:
    """Pair the points of two registers by number. What is left over, or stands for two places, is
    told to `warn`."""
    pairs, unclear = [], []
    for number in filter(second.__contains__, first.numbers()):
        try:
            pairs.append((first[number], second[number]))
        except KrovakError:
            unclear.append(number)
    if unclear:
        warn(
            tr(
                "Numbers that stand for two places, not used: {numbers}",
                numbers=listed(unclear, 200),
            )
        )
    for register, other in ((first, second), (second, first)):
        if alone := [number for number in register.numbers() if number not in other]:
            warn(
                tr(
                    "Numbers that only {layer} has: {numbers}",
                    layer=register.origin,
                    numbers=listed(alone, 200),
                )
            )
    return pairs
