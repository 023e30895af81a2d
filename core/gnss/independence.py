"""Whether two results saw the satellites in different places: decree 31/1995 Sb., annex points
9.5 and 9.6. The decree names no instant of a measurement, so every instant counts here."""

from __future__ import annotations

from collections.abc import Sequence
from math import ceil

from .measurement import BEIDOU, GALILEO, GLONASS, GPS, Measurement

# Hours after which a system's satellites stand as before.
PERIODS = {GPS: 23.9333, GLONASS: 22.5, BEIDOU: 25.7667, GALILEO: 28.1667}
WINDOW, WIDE_WINDOW, HIGH_DOP = 1.0, 3.0, 7.0
_AT_THE_EDGE = 1e-9  # hours

Gap = tuple[float, float]


def gap_between(first: Measurement, second: Measurement) -> Gap | None:
    """Return the shortest and the longest time between instants of the two, in hours."""
    if not (first.start and second.start):
        return None
    spans = [
        ((second.end or second.start) - first.start).total_seconds() / 3600,
        ((first.end or first.start) - second.start).total_seconds() / 3600,
    ]
    return max(0.0, -min(spans)), max(spans)


def repeating_systems(gap: Gap, systems: Sequence[str], window: float) -> list[str]:
    """Return the systems for which the gap is within `window` hours of whole periods."""
    earliest, latest = gap[0] - window - _AT_THE_EDGE, gap[1] + window + _AT_THE_EDGE
    return [
        system for system in systems if ceil(earliest / PERIODS[system]) * PERIODS[system] <= latest
    ]
