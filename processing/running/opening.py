"""How an algorithm opens a file that is dropped on the QGIS window."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import Optional


@dataclass(frozen=True)
class Opening:
    """How an algorithm opens a dropped file: as the value of `parameter`.

    With a `system`, it goes into the open job, or into a new one in that system. Without, its
    `outputs` become layers. Of several algorithms that know a file, the one of the highest `turn`
    gets it. Several files open from the lowest turn up, and those that `need_points` last. A
    `second` parameter takes another file of the same drop.
    """

    parameter: str
    turn: int
    system: str = ""
    outputs: tuple[str, ...] = ("OUTPUT",)
    need_points: bool = False
    second: str = ""


Opener = Callable[[Path], Optional[Opening]]
