"""How many vertices took which route, and how many deserve a warning."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass, field

import numpy as np

from ...core.geodesy import Country
from ...core.geodesy.transformation import Result


@dataclass
class Tally:
    by_country: Counter[Country] = field(default_factory=Counter)
    near_border: int = 0
    abroad: int = 0
    rough: int = 0
    bent_arcs: bool = False
    z_ignored: bool = False

    def add(self, result: Result) -> None:
        self.by_country += result.count_by_country()
        self.near_border += int(np.count_nonzero(result.near_border))
        self.abroad += int(np.count_nonzero(result.abroad & (result.failure == 0)))
