"""Timing, and the rows of the benchmark's table. Import it once QGIS has started."""

from __future__ import annotations

import subprocess
import sys
import time
from collections.abc import Callable
from pathlib import Path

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


def own_process_figures(name: str, given: dict[str, str], runs: int = 2) -> np.ndarray:
    """The least seconds and megabytes of some runs."""
    script = str(Path(__file__).with_name("bench_run.py"))
    command = [sys.executable, script, name, *(f"{k}={v}" for k, v in given.items())]
    outputs = (
        subprocess.run(command, capture_output=True, text=True, check=True).stdout
        for _ in range(runs)
    )
    return np.min([list(map(float, output.split()[-2:])) for output in outputs], axis=0)


def in_own_process(
    name: str, large: str, small: str, folder: Path, timed: bool = True, **parameters: str
) -> None:
    given = {"OUTPUT": str(folder / "output.gpkg"), **parameters}
    (a, peak_a), (b, peak_b) = (
        own_process_figures(name, {"INPUT": path, **given}) for path in (large, small)
    )
    if timed:
        times = f"{a:.2f} s", f"{b:.2f} s"
        row(f"{name}, file to file: time for ten times as much", *times, a / b, "≤", 11)
    row(
        f"{name}, file to file: peak memory for ten times as much",
        f"{peak_a:.0f} MB",
        f"{peak_b:.0f} MB",
        peak_a / peak_b,
        "≤",
        1.3,
    )
