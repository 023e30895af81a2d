"""The log of a run, its progress, and its cancelling."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from typing import TypeVar

from qgis.core import QgsProcessingFeedback

from ...core.errors import Cancelled

Item = TypeVar("Item")


class Log:
    """QGIS's feedback for one run. It also works for a script that gives none."""

    def __init__(self, feedback: QgsProcessingFeedback | None) -> None:
        self.feedback = feedback or QgsProcessingFeedback()
        self._at_end: list[Callable[[], None]] = []
        self._span = 0.0, 1.0

    def info(self, message: str) -> None:
        """Add an ordinary line to the log of the dialog or of qgis_process."""
        self.feedback.pushInfo(message)

    def warn(self, message: str) -> None:
        """Add a highlighted line to the log alone. `run.findings` also reach the protocol."""
        self.feedback.pushWarning(message)

    def at_end(self, action: Callable[[], None]) -> None:
        """Log something when the work has succeeded and its counts are known."""
        self._at_end.append(action)

    def start_again(self, why: str) -> None:
        """Say why the run starts again, and forget what its first attempt left for the end."""
        self._at_end.clear()
        self.info(why)

    def finish(self) -> None:
        """Log what was left for the end, in its order, unless the user has cancelled."""
        self.check_cancelled()
        while self._at_end:
            self._at_end.pop(0)()

    def check_cancelled(self) -> None:
        """Raise Cancelled if the user has cancelled the run."""
        if self.feedback.isCanceled():
            raise Cancelled

    def progress(self, fraction: float) -> None:
        """Report progress, and stop here if the user has cancelled."""
        self.check_cancelled()
        start, end = self._span
        self.feedback.setProgress(min(100.0, 100 * (start + (end - start) * fraction)))

    @contextmanager
    def part(self, start: float, end: float) -> Iterator[None]:
        """Let all progress within the block fill only this part of the bar."""
        low, high = whole = self._span
        self._span = low + (high - low) * start, low + (high - low) * end
        try:
            yield
        finally:
            self._span = whole

    def each(self, items: Iterable[Item], count: int) -> Iterator[Item]:
        """Yield the items, of which there are `count`, with progress and cancelling."""
        every = min(1000, max(1, count // 100))
        for done, item in enumerate(items):
            if done % every == 0:
                self.progress(done / max(count, 1))
            yield item
