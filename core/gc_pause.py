"""Pauses Python's cycle collector around a loop that makes very many objects.

Objects that outlive a young generation set off full collections over all of QGIS's Python objects,
which can take a third of such a loop's time. Objects without cycles are freed all the same.
The collector belongs to the whole process, so it stays off until the last pause has ended.
"""

from __future__ import annotations

import gc
import threading
from collections.abc import Iterator
from contextlib import contextmanager

_lock = threading.RLock()  # a collection may close a generator while its thread holds the lock
_pauses: dict[object, int] = {}  # each with the thread that began it
_was_enabled = True


@contextmanager
def gc_paused() -> Iterator[None]:
    """Keep the collector off in a block or, as `@gc_paused()`, in a function that is no generator.

    Pauses may nest and overlap, in any threads. A collector that was off before stays off.
    """
    global _was_enabled
    pause = object()
    with _lock:
        if not _pauses:
            _was_enabled = gc.isenabled()
        gc.disable()
        _pauses[pause] = threading.get_ident()
    try:
        yield
    finally:
        _end(pause)


@contextmanager
def gc_pauses_ended() -> Iterator[None]:
    """End, after the block, the pauses that this thread has begun in it and left open.

    A generator that is dropped halfway keeps its pause for as long as a traceback holds it.
    """
    with _lock:
        earlier = _pauses.copy()
    try:
        yield
    finally:
        with _lock:
            for pause, thread in _pauses.copy().items():
                if thread == threading.get_ident() and pause not in earlier:
                    _end(pause)


def _end(pause: object) -> None:
    with _lock:
        if _pauses.pop(pause, None) is not None and _was_enabled and not _pauses:
            gc.enable()
