"""Expression functions. They give NULL for NULL, and where a value does not exist."""

from __future__ import annotations

import threading
from collections.abc import Callable
from contextlib import ExitStack
from dataclasses import dataclass
from functools import lru_cache, partial
from html import escape
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateTransformContext,
    QgsExpression,
    QgsExpressionFunction,
    QgsGeometry,
    QgsProject,
    QgsWkbTypes,
)

from ..core.arrays import floats
from ..core.errors import KrovakError
from ..core.geodesy import Height, System
from ..core.geodesy.routes import in_plane_area
from ..core.i18n import tr, tr_later
from ..core.rules.decrees import CZ_2013
from ..core.sheets import Series
from ..processing.crs.frames import JTSK, Crs, crs_key
from ..processing.crs.notations import Places, Routes
from ..processing.crs.reprojector import Reprojector
from ..processing.crs.thread_safe import crs_from
from ..processing.layers.fields import as_number, is_null, with_nulls
from ..processing.running.algorithm import NAME
from ..processing.surveying.polygon_measures import PolygonMeasurer
from ..processing.surveying.sheet_catalogue import catalogue
from ..processing.surveying.sheet_finder import SheetFinder
from .wiring import connect

# Rendering threads share the cached routes, which keep counts, so they take turns.
_TURN = threading.RLock()
_context = QgsCoordinateTransformContext()  # a copy of the project's, for its foreign datums


@lru_cache(maxsize=32)
def _crs(key: str) -> Crs:
    crs = crs_from(key)
    if not crs.isValid():
        raise KrovakError(
            tr(
                "The CRS “{crs}” is not known. Give one as the last argument, such as 'EPSG:5514'.",
                crs=key,
            )
        )
    return crs


@lru_cache(maxsize=32)
def _routes(crs: str, height: Height | None = None) -> Routes:
    """Return the cached routes from a CRS. Without a `height`, Z is what the CRS says it is."""
    routes = Routes(_crs(crs), _context, height)
    routes.height = height or routes.frame.height
    return routes


@lru_cache(maxsize=32)
def _finder(series: Series, crs: str) -> SheetFinder:
    return SheetFinder(series, _crs(crs), partial(Reprojector, context=_context))


def _place(geometry: QgsGeometry, crs: str, height: float | None = None) -> Places:
    """Return a geometry's position. A line or a polygon stands for its centroid."""
    is_point = geometry.type() == QgsWkbTypes.GeometryType.PointGeometry
    centre = geometry if is_point and not geometry.isMultipart() else geometry.centroid()
    point = centre.vertexAt(0)  # empty, with NaN, if the geometry is degenerate
    routes = _routes(crs, None if height is None else Height.ELLIPSOIDAL)
    z = point.z() if height is None else height
    return Places(routes, floats(point.x()), floats(point.y()), floats(z))


def _of_place(value: Callable[[Places], Any]) -> Callable[[QgsGeometry, str], Any]:
    return lambda geometry, crs: with_nulls(value(_place(geometry, crs)))[0]


def _transform(geometry: QgsGeometry, target: Any, crs: str) -> QgsGeometry | None:
    moved = QgsGeometry(geometry)
    key = crs_key(target) if isinstance(target, Crs) else str(target)
    _crs(key)
    reprojector = _routes(crs).to(key, with_z=True)
    ends = reprojector.source_frame, reprojector.target_frame
    reprojector.z_is_optional = not any(end.geocentric for end in ends)
    return None if reprojector.geometries([moved]) else moved


def _bpv(geometry: QgsGeometry, height: Any, crs: str) -> float | None:
    if as_number(height) is None:
        return None
    return with_nulls(_place(geometry, crs, as_number(height)).height(Height.BPV))[0]


def _sheet(geometry: QgsGeometry, series: Any, crs: str) -> str | None:
    return _finder(catalogue().series(str(series)), crs).names([QgsGeometry(geometry)])[0][0]


def _area(geometry: QgsGeometry, crs: str) -> int | None:
    measurer = PolygonMeasurer(_routes(crs).to(JTSK), lambda _: None)
    measures, whole, _ = measurer.measure([QgsGeometry(geometry)])
    # Such as degrees under the name of S-JTSK. A drawing's mirrored axes leave the area right.
    if not in_plane_area(System.JTSK, *np.sort(np.abs([measures.y, measures.x]), axis=0))[0]:
        return None
    return with_nulls(np.maximum(whole, CZ_2013.least_area), int)[0]


@dataclass(frozen=True)
class Function:
    """An expression function of a geometry, its `arguments`, and a CRS (by default the layer's)."""

    name: str
    compute: Callable[..., Any]
    help: str
    arguments: tuple[str, ...] = ()
    example: str = ""

    @property
    def syntax(self) -> str:
        """The heading of its help, with the names of all arguments."""
        return f"{self.name}({', '.join(('geometry', *self.arguments))}[, crs])"

    @property
    def call(self) -> str:
        """An example of its use on `$geometry`."""
        return f"{self.name}({', '.join(filter(None, ('$geometry', self.example)))})"


FUNCTIONS = (
    Function(
        "krovak_y",
        _of_place(lambda at: at.jtsk[0]),
        tr_later("Positive S-JTSK Y, by the official route."),
    ),
    Function(
        "krovak_x",
        _of_place(lambda at: at.jtsk[1]),
        tr_later("Positive S-JTSK X, by the official route."),
    ),
    Function(
        "krovak_transform",
        _transform,
        tr_later("The geometry in another CRS, by the official route. Z stays as it is."),
        ("target",),
        "'EPSG:4258'",
    ),
    Function(
        "krovak_bpv",
        _bpv,
        tr_later("The Bpv height for an ellipsoidal (ETRS89) height at this place."),
        ("height",),
        "z($geometry)",
    ),
    Function(
        "krovak_sheet",
        _sheet,
        tr_later("The names of the map sheets that the geometry enters."),
        ("series",),
        "'SM 1:5000'",
    ),
    Function(
        "krovak_area", _area, tr_later("The legal area in whole m². An invalid polygon has none.")
    ),
    Function(
        "krovak_scale",
        _of_place(Places.scale_factor),
        tr_later("The scale factor of the Křovák projection."),
    ),
    Function(
        "krovak_convergence",
        _of_place(Places.convergence),
        tr_later("The meridian convergence in degrees, positive in both countries."),
    ),
    Function(
        "krovak_mgrs",
        lambda geometry, crs: _place(geometry, crs).mgrs()[0],
        tr_later("The MGRS reference to 1 m."),
    ),
)


class _Registered(QgsExpressionFunction):
    def __init__(self, function: Function) -> None:
        parameters = [
            QgsExpressionFunction.Parameter(name) for name in ("geometry", *function.arguments)
        ]
        parameters.append(QgsExpressionFunction.Parameter("crs", True, ""))
        common = tr(
            "Without crs, the geometry is in the layer's CRS. Where one position is needed, a "
            "line or a polygon stands for its centroid. Beyond the route's area the result is NULL."
        )
        paragraphs = (tr(function.help), common)
        help = "".join(
            (
                f"<h3>{function.syntax}</h3>",
                *(f"<p>{escape(text)}</p>" for text in paragraphs),
                f"<pre>{escape(function.call)}</pre>",
            )
        )
        super().__init__(function.name, parameters, NAME, help)
        self._compute = function.compute

    def usesGeometry(self, node: Any) -> bool:
        return False  # only through its argument, which says so itself

    def referencedColumns(self, node: Any) -> set[str]:
        return set()

    def func(self, values: list[Any], context: Any, parent: QgsExpression, node: Any) -> Any:
        geometry, *arguments, crs = values
        if any(map(is_null, values)) or (isinstance(geometry, QgsGeometry) and geometry.isEmpty()):
            return None
        try:
            if not isinstance(geometry, QgsGeometry):
                raise KrovakError(tr("The first argument must be a geometry."))
            if crs == "" and context:
                crs = context.variable("_layer_crs") or context.variable("layer_crs") or ""
            with _TURN:
                return self._compute(
                    geometry, *arguments, crs_key(crs) if isinstance(crs, Crs) else str(crs)
                )
        except KrovakError as error:
            parent.setEvalErrorString(str(error))
            return None


def register_functions(installed: ExitStack) -> None:
    """Add the functions to QGIS's expressions until `installed` is closed."""
    for function in map(_Registered, FUNCTIONS):
        if QgsExpression.registerFunction(function):
            installed.callback(_unregister, function)  # which also keeps it alive until then
    connect(installed, QgsProject.instance().transformContextChanged, _start_afresh)
    installed.callback(_start_afresh)
    _start_afresh()


def _start_afresh() -> None:
    global _context
    with _TURN:
        _context = QgsProject.instance().transformContext()
        for cache in (_crs, _routes, _finder):
            cache.cache_clear()


def _unregister(function: _Registered) -> None:
    QgsExpression.unregisterFunction(function.name())
