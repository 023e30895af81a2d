"""The limits of a levelling's closures: the user's own, and those of decree 31/1995 Sb.

No Slovak limit is known. Under the Slovak rules, the Czech values serve as our own guards.
"""

from __future__ import annotations

from dataclasses import dataclass
from math import sqrt


@dataclass(frozen=True)
class Limit:
    """The limit of a closure in metres: a constant, plus a factor times the root of the km."""

    factor: float
    constant: float = 0.0

    def over(self, length: float | None) -> float | None:
        """Return the limit for a length in metres, or None if the length is not known."""
        return None if length is None else self.constant + self.factor * sqrt(length / 1000)


# Annex 4.8: a checked height difference between two benchmarks, by the order of their network.
OF_BENCHMARKS = {
    "I": Limit(0.0015, 0.002),
    "II": Limit(0.00225, 0.002),
    "III": Limit(0.003, 0.002),
    "IV": Limit(0.005, 0.002),
}
# Annex 4.9: a technical levelling of stabilised points, there and back, by the length of one way.
THERE_AND_BACK = Limit(0.02)
