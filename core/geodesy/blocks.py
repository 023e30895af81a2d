"""Long arrays a block at a time, and very long ones on several threads."""

from __future__ import annotations

import os
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor

BLOCK = 16384  # points: the temporary arrays then stay in the processor's cache
# Threads take turns at Python's lock after each numpy call, so they need longer ones.
SHARED_BLOCK = 6 * BLOCK
_MOST_THREADS = 4


def in_blocks(count: int, work: Callable[[slice], None]) -> None:
    """Call `work` with slices that together cover `count` points, perhaps from several threads.

    The first block runs alone, so that grids and tables are loaded once.
    """
    threads = min(_cores(), _MOST_THREADS, count // (2 * SHARED_BLOCK))
    if threads < 2:
        for start in range(0, count, BLOCK):
            work(slice(start, start + BLOCK))
        return
    work(slice(0, BLOCK))
    blocks = (slice(start, start + SHARED_BLOCK) for start in range(BLOCK, count, SHARED_BLOCK))
    with ThreadPoolExecutor(threads, "krovak") as pool:
        list(pool.map(work, blocks))


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
