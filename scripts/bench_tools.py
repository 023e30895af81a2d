"""Timing, and the rows of the benchmark's table. Import it once QGIS has started."""

from __future__ import annotations

import time
from collections.abc import Callable

import numpy as np
import processing

MEMORY = {"OUTPUT": "TEMPORARY_OUTPUT"}


def best(*actions: Callable[[], object], runs: int = 3) -> list[float]:
    times = np.empty((runs, len(actions)))
    for run in range(runs):
        for index, action in enumerate(actions):
            start = time.perf_counter()
            result = action()
            times[run, index] = time.perf_counter() - start
            del result  # freeing a layer is not the algorithm's time
    return times.min(axis=0).tolist()


def algorithm(name: str, **parameters: object) -> Callable[[], object]:
    return lambda: processing.run(name, {**MEMORY, **parameters})


def row(name: str, ours: str, theirs: str, figure: float, relation: str, target: float) -> None:
    met = figure >= target if relation == "≥" else figure <= target
    print(
        f"| {name} | {ours} | {theirs} | {figure:.2f} | {relation} "
        f"{target:g}{'' if met else ' MISSED'} |",
        flush=True,
    )


def faster(name: str, ours: Callable, theirs: Callable, target: float, runs: int = 3) -> None:
    a, b = best(ours, theirs, runs=runs)
    row(f"{name}: times as fast", f"{a:.3f} s", f"{b:.3f} s", b / a, "≥", target)


def linear(name: str, large: Callable, small: Callable, most: float = 11) -> None:
    (b,), (a,) = best(small), best(large)  # a small run after a large one pays for its heap
    row(f"{name}: time for ten times as much", f"{a:.3f} s", f"{b:.3f} s", a / b, "≤", most)
