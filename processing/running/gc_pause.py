"""Holds Python's cycle collector back while algorithms run.

A batch of features outlives a young generation, which sets off full collections over all of
QGIS's Python objects: a third of the run time. The features hold no cycles and are freed anyway.
"""

from __future__ import annotations

import gc
import threading
from collections.abc import Iterator
from contextlib import contextmanager

_lock = threading.Lock()
_runs = 0
_was_enabled = True


@contextmanager
def gc_paused() -> Iterator[None]:
    global _runs, _was_enabled
    with _lock:
        _was_enabled = _was_enabled if _runs else gc.isenabled()
        _runs += 1
        gc.disable()
    try:
        yield
    finally:
        with _lock:
            _runs -= 1
            if _was_enabled and not _runs:
                gc.enable()
