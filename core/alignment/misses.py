"""Why points have no chainage, or only that of a corner, as findings."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field

import numpy as np

from ..arrays import Flags, Floats
from ..findings import Finding, Location
from ..i18n import tr, tr_later
from ..text import listed
from .feet import Feet, Miss

_MOST_NAMED = 20  # points in one message
_REASONS = {
    Miss.NO_POINT: tr_later("not a single point"),
    Miss.BEFORE_START: tr_later("before the start of the axis"),
    Miss.BEYOND_END: tr_later("beyond the end of the axis"),
    Miss.AT_GAP: tr_later("opposite a gap in the axis"),
    Miss.TWO_PLACES: tr_later("equally near to two places of the axis"),
}


def reason_of(miss: Miss) -> str:
    """Return the translated words for a miss, as they stand in the field “reason”."""
    return tr(_REASONS[miss])


@dataclass
class _NamedPoints:
    """Counts points, and keeps the first one's place and as many numbers as a message shows."""

    count: int = 0
    numbers: list[str] = field(default_factory=list)
    place: complex | None = None

    def add(self, chosen: Flags, places: Floats, number_of: Callable[[int], str]) -> None:
        rows = np.flatnonzero(chosen)
        if len(rows) and not self.count and np.isfinite(places[rows[0]]):
            self.place = complex(places[rows[0]])
        self.count += len(rows)
        self.numbers += map(number_of, rows[: _MOST_NAMED + 1 - len(self.numbers)].tolist())

    def warning(self, text: str) -> Finding:
        subject = self.numbers[0] if self.count == 1 else ""
        return Finding.warning(text, subject, Location(place=self.place))


class MissedPoints:
    """Gathers, batch by batch, the points that lie on no normal of their axis."""

    def __init__(self) -> None:
        self._by_miss = {miss: _NamedPoints() for miss in _REASONS}
        self._at_corners = _NamedPoints()

    def add(self, feet: Feet, places: Floats, number_of: Callable[[int], str]) -> None:
        """Take the feet of these places. `number_of` gives the number of the point in a row."""
        for miss, points in self._by_miss.items():
            points.add(feet.miss == miss, places, number_of)
        self._at_corners.add(feet.at_corner, places, number_of)

    def warnings(self) -> list[Finding]:
        """Return one warning for each kind of miss, and one for the points outside a corner."""
        findings = []
        for miss, points in self._by_miss.items():
            if points.count:
                text = tr(
                    "Points without a chainage, {reason}: {count} ({numbers})",
                    reason=reason_of(miss),
                    count=points.count,
                    numbers=listed(points.numbers, _MOST_NAMED),
                )
                findings.append(points.warning(text))
        if self._at_corners.count:
            text = tr(
                "These lie outside a corner of the axis, on no normal. They have the corner's "
                "chainage and their distance from it: {numbers}",
                numbers=listed(self._at_corners.numbers, _MOST_NAMED),
            )
            findings.append(self._at_corners.warning(text))
        return findings
