"""The adjustment of grids, with all standard deviations, against one dense inverse."""

from __future__ import annotations

import tracemalloc
from pathlib import Path

import numpy as np

from bench_tools import algorithm, best, row
from krovak_toolbox.core.adjustment.adjusting import adjust
from krovak_toolbox.core.formats.gkf.writer import write_gkf
from made_networks import grid


def measure(folder: Path) -> None:
    small, large = grid(3000)[0], grid(10_000)[0]
    dense = np.random.default_rng(0).normal(size=(4000, 4000))
    ours, inverse = best(lambda: adjust(small), lambda: np.linalg.inv(dense))
    name = "adjustment, 3000 points"
    times = f"{ours:.3f} s", f"{inverse:.3f} s"
    row(f"{name}: share of a dense inverse of 4000 unknowns", *times, ours / inverse, "≤", 1)
    tracemalloc.start()
    adjust(grid(3000)[0])
    row(f"{name}: GB allocated at most", "", "", tracemalloc.get_traced_memory()[1] / 1e9, "≤", 0.5)
    tracemalloc.stop()
    ours, larger = best(lambda: adjust(small), lambda: adjust(large))
    times = f"{larger:.3f} s", f"{ours:.3f} s"
    row("adjustment, 10 000 points: times as long as 3000", *times, larger / ours, "≤", 6)
    (folder / "grid.gkf").write_text(write_gkf(small), encoding="utf-8")
    outputs = dict.fromkeys(("RESIDUALS", "ELLIPSES", "REPORT"), "TEMPORARY_OUTPUT")
    (whole,) = best(
        algorithm("krovak:adjustnetwork", FIELD_BOOK=str(folder / "grid.gkf"), **outputs)
    )
    name = "adjustnetwork, 3000 points from a .gkf to layers and a report: seconds"
    row(name, f"{whole:.3f} s", "", whole, "≤", 10)
