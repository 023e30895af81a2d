"""CRSs that outlive the thread that asks for them.

A CRS belongs to the PROJ context of the thread that first built it, and QGIS's cache hands that
one to everybody. When Qt retires the thread, every copy loses its definition. So a CRS is built on
the main thread, or on one of ours that never ends: the main thread may be waiting for the caller.
"""

from __future__ import annotations

import threading
from collections.abc import Callable
from concurrent.futures import Future
from functools import cache
from queue import SimpleQueue
from typing import Any, TypeVar

from qgis.core import QgsCoordinateReferenceSystem as Crs
from qgis.core import QgsCoordinateTransform, QgsFields, QgsMemoryProviderUtils, QgsWkbTypes
from qgis.PyQt.QtCore import QCoreApplication, QThread

Made = TypeVar("Made")

_UNDEFINED = ('LOCAL_CS["Undefined ', 'GEOGCS["Undefined ')  # which one depends on the writer
_THREAD_NAME = "Křovák CRSs"


def crs_from(definition: str) -> Crs:
    """The only way to make a CRS from a code or other text."""
    return on_lasting_thread(lambda: _build(definition))


def restored(crs: Crs) -> Crs:
    """Itself, unless another tool's thread has taken its definition along.

    A GeoPackage cannot be without a CRS, and has an “undefined” one for a local system.
    """
    if not crs.authid() and crs.toWkt().startswith(_UNDEFINED):
        return Crs()
    return crs_from(crs.authid()) if crs.authid() and _is_lost(crs) else crs


def with_epoch(crs: Crs, epoch: float) -> Crs:
    """Setting an epoch builds the CRS anew."""

    def build() -> Crs:
        dated = Crs(crs)
        dated.setCoordinateEpoch(epoch)
        return dated

    return on_lasting_thread(build)


def prepare_for_output(crs: Crs) -> None:
    """Builds the CRSs that QGIS's memory layers and writers will look up by themselves."""

    def build() -> None:
        for code in filter(None, ("EPSG:4326", crs.authid())):
            _build(code)
        QgsMemoryProviderUtils.createMemoryLayer("", QgsFields(), QgsWkbTypes.Type.Point, crs)

    on_lasting_thread(build)


def is_main_thread() -> bool:
    application = QCoreApplication.instance()
    return application is None or QThread.currentThread() == application.thread()


def on_lasting_thread(action: Callable[[], Made]) -> Made:
    if is_main_thread() or threading.current_thread().name == _THREAD_NAME:
        return action()
    result: Future[Made] = Future()
    _orders().put((action, result))
    return result.result()


@cache
def _orders() -> SimpleQueue[Any]:
    """No executor: that would end its thread when the plugin is unloaded."""
    orders: SimpleQueue[Any] = SimpleQueue()

    def answer(action: Callable[[], Any], result: Future[Any]) -> None:
        try:
            result.set_result(action())
        except Exception as error:
            result.set_exception(error)

    def serve() -> None:
        while True:
            answer(*orders.get())

    threading.Thread(target=serve, name=_THREAD_NAME, daemon=True).start()
    return orders


def _build(definition: str) -> Crs:
    if _is_lost(Crs(definition)):
        Crs.invalidateCache()
        QgsCoordinateTransform.invalidateCache()
    return Crs(definition)


def _is_lost(crs: Crs) -> bool:
    return bool(crs.isValid()) and not crs.toWkt(Crs.WktVariant.WKT_PREFERRED)
