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
    """Return the CRS of a code or another definition. Never make one from a text in another way."""
    return on_permanent_thread(lambda: _build(definition))


def restored(crs: Crs) -> Crs:
    """Return the CRS, built anew if another tool's thread has taken its definition along.

    A GeoPackage cannot be without a CRS, and has an “undefined” one for a local system. That one is
    returned as an invalid CRS.
    """
    if not crs.authid() and crs.toWkt().startswith(_UNDEFINED):
        return Crs()
    return crs_from(crs.authid()) if crs.authid() and _is_lost(crs) else crs


def with_epoch(crs: Crs, epoch: float) -> Crs:
    """Return a copy with this coordinate epoch. Setting an epoch builds the CRS anew."""

    def build() -> Crs:
        dated = Crs(crs)
        dated.setCoordinateEpoch(epoch)
        return dated

    return on_permanent_thread(build)


def prepare_for_output(crs: Crs) -> None:
    """Build the CRSs that QGIS's memory layers and writers will look up by themselves."""

    def build() -> None:
        for code in filter(None, ("EPSG:4326", crs.authid())):
            _build(code)
        QgsMemoryProviderUtils.createMemoryLayer("", QgsFields(), QgsWkbTypes.Type.Point, crs)

    on_permanent_thread(build)


def is_main_thread() -> bool:
    """Return whether this is the thread of the application, or there is no application."""
    application = QCoreApplication.instance()
    return application is None or QThread.currentThread() == application.thread()


def on_permanent_thread(action: Callable[[], Made]) -> Made:
    """Run `action` on a thread that Qt never retires, and wait for its result or its error."""
    if is_main_thread() or threading.current_thread().name == _THREAD_NAME:
        return action()
    result: Future[Made] = Future()
    _requests().put((action, result))
    return result.result()


@cache
def _requests() -> SimpleQueue[Any]:
    """Start our thread and return its queue. An executor's would end with the plugin's
    unloading."""
    waiting: SimpleQueue[Any] = SimpleQueue()

    def answer(action: Callable[[], Any], result: Future[Any]) -> None:
        try:
            result.set_result(action())
        except Exception as error:
            result.set_exception(error)

    def serve() -> None:
        while True:
            answer(*waiting.get())

    threading.Thread(target=serve, name=_THREAD_NAME, daemon=True).start()
    return waiting


def _build(definition: str) -> Crs:
    if _is_lost(Crs(definition)):
        Crs.invalidateCache()
        QgsCoordinateTransform.invalidateCache()
    return Crs(definition)


def _is_lost(crs: Crs) -> bool:
    return bool(crs.isValid()) and not crs.toWkt(Crs.WktVariant.WKT_PREFERRED)
