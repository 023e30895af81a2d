"""Coded points, drawn as lines, arcs, slopes and symbols."""

from __future__ import annotations

from math import sin
from pathlib import Path

import processing

from bench_tools import algorithm, best, linear, row

# A block of twenty points: a fence with an arc, a building, a slope and single points.
_BLOCK = (
    *((0, 0, "PL Z"), (8, 0, "PL"), (12, 2, "PL O"), (14, 6, "PL"), (14, 14, "PL K")),
    *((2, 3, "BUD Z"), (9, 3, "BUD"), (9, 9, "BUD R")),
    *((0, 20, "HRA Z"), (0, 17, "PA Z"), (8, 20.5, "HRA"), (8, 17, "PA")),
    *((16, 20, "HRA K"), (16, 16.5, "PA K")),
    *((4, 12, "STR lípa"), (11, 11, "SA"), (17, 3, "LA"), (1, 11, "TER"), (18, 9, "TER")),
    (7, 14, "TER"),
)


def _points(path: Path, count: int) -> object:
    with path.open("w", encoding="utf-8") as file:
        for index in range(count):
            block, (y, x, code) = index // len(_BLOCK), _BLOCK[index % len(_BLOCK)]
            y, x = 742_000 + 20 * (block % 70) + y, 1_042_000 + 25 * (block // 70) + x
            h = 300 + sin(y / 90) + (1.5 if code.startswith("HRA") else 0)
            file.write(f"{index + 1} {y:.2f} {x:.2f} {h:.2f} 3 {code}\n")
    return processing.run("krovak:importpoints", {"INPUT": str(path), "OUTPUT": "memory:"})[
        "OUTPUT"
    ]


def measure(folder: Path) -> None:
    large, small = (
        algorithm(
            "krovak:drawfromcodes",
            INPUT=_points(folder / f"coded-{count}.txt", count),
            SYMBOLS="memory:",
            SLOPES="memory:",
        )
        for count in (100_000, 10_000)
    )
    linear("Drawing, 100 000 coded points", large, small)
    (seconds,) = best(large, runs=1)
    row("Drawing, 100 000 coded points: seconds", f"{seconds:.2f} s", "", seconds, "≤", 10)
