"""Work that a widget leaves to a thread, so that the window stays alive."""

from __future__ import annotations

from collections.abc import Callable
from threading import Event, Thread
from typing import Any

from qgis.PyQt.QtCore import QObject, Qt, pyqtSignal, pyqtSlot

from ....core.errors import Cancelled, KrovakError
from ....core.i18n import labelled
from ....processing.layers.gdal_calls import without_exceptions
from ....processing.running.algorithm import LABELS

Progress = Callable[[float], None]


class Background(QObject):
    """Does one piece of work at a time, and a newer one cancels the one before.

    `done` has the result, or the `KrovakError` that refused it. `labels` name parameters in its
    messages.
    """

    done = pyqtSignal(object)
    advanced = pyqtSignal(int)
    _ended = pyqtSignal(object)

    def __init__(self, parent: QObject, labels: dict[str, str] | None = None) -> None:
        super().__init__(parent)
        self._labels = {**LABELS, **(labels or {})}
        self._thread: Thread | None = None
        self._waiting: Callable[[Progress], Any] | None = None
        self._cancelled = Event()
        self._ended.connect(self._end, Qt.ConnectionType.QueuedConnection)

    @property
    def is_busy(self) -> bool:
        """Whether a result is still to come."""
        return self._thread is not None

    def start(self, work: Callable[[Progress], Any]) -> None:
        """Do `work`, which gets a function for its progress that raises once it is cancelled."""
        self.cancel()
        if self._thread:
            self._waiting = work
            return
        self._cancelled.clear()
        self._thread = Thread(target=self._run, args=(work,), daemon=True)
        self._thread.start()

    def cancel(self) -> None:
        """Give up the work, whose result then never comes."""
        self._waiting = None
        self._cancelled.set()

    def stop(self) -> None:
        """Cancel the work and wait for its thread."""
        self.cancel()
        if self._thread:
            self._thread.join()

    def _run(self, work: Callable[[Progress], Any]) -> None:
        try:
            with without_exceptions(), labelled(self._labels, with_names=False):
                result = work(self._advance)
        except Exception as error:  # the main thread raises one that is a fault of ours
            result = error
        self._ended.emit(result)

    def _advance(self, part: float) -> None:
        if self._cancelled.is_set():
            raise Cancelled
        if part:
            self.advanced.emit(round(100 * part))

    @pyqtSlot(object)
    def _end(self, result: object) -> None:
        self._thread = None
        if self._waiting:
            self.start(self._waiting)
        elif not self._cancelled.is_set():
            if isinstance(result, Exception) and not isinstance(result, KrovakError):
                raise result
            self.done.emit(result)
