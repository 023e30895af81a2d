"""Tests how a new survey fits the old map, on the points that were surveyed again (§ 5(4)).

The formulas and the limits are those of the model submission. Unlike in the cadastre, heights are
tested too, and every condition must hold.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from math import dist, hypot, sqrt
from typing import NamedTuple

from ...findings import Finding, Location
from ...i18n import tr
from ...rules.decrees import AT_THE_LIMIT
from ...text import listed
from .. import records as r
from ..records import DtmRecord

MOST_SXY, MOST_SH = 0.14, 0.12  # metres, as for the accuracy class 3
MOST_DISTANCE, MOST_HEIGHT = 0.239, 0.34
REACH = 1.0  # our own: how far in plan the map's point is looked for


class ResurveyedPoint(NamedTuple):
    """An identical point, and the map's detail point that it stands for."""

    new: DtmRecord
    old: DtmRecord

    @property
    def differences(self) -> tuple[float, float, float]:
        """The new Y, X and height less the old ones, in metres."""
        east, north, up = (a - b for a, b in zip(self.new.spots[0], self.old.spots[0]))
        return -east / 100, -north / 100, up / 100

    @property
    def distance(self) -> float:
        """How far apart the two are in plan."""
        return hypot(*self.differences[:2])

    @property
    def is_within(self) -> bool:
        """Whether it meets both limits of a single point."""
        excess = max(self.distance - MOST_DISTANCE, abs(self.differences[2]) - MOST_HEIGHT)
        return excess <= AT_THE_LIMIT


@dataclass(frozen=True)
class SurveyFit:
    """The test of all identical points. The map has nothing near the `unmatched` ones."""

    pairs: Sequence[ResurveyedPoint]
    unmatched: Sequence[DtmRecord]

    @property
    def deviations(self) -> tuple[float, float, float, float]:
        """Sy, Sx, Sxy and Sh in metres, for two equally good determinations. It needs a pair."""
        axes = zip(*(pair.differences for pair in self.pairs))
        s_y, s_x, s_h = (sqrt(sum(d * d for d in axis) / (2 * len(self.pairs))) for axis in axes)
        return s_y, s_x, sqrt((s_y**2 + s_x**2) / 2), s_h

    @property
    def passed(self) -> bool | None:
        """Whether all limits are met. It is None without a pair, and if an unmatched point, which
        may be a blunder, is all that speaks against it."""
        if not self.pairs:
            return None
        *_, s_xy, s_h = self.deviations
        is_fine = max(s_xy - MOST_SXY, s_h - MOST_SH) <= AT_THE_LIMIT
        if not (is_fine and all(pair.is_within for pair in self.pairs)):
            return False
        return None if self.unmatched else True

    def findings(self) -> list[Finding]:
        """Return the outcome, and the points that are over a limit or could not be tested."""
        found = []
        if self.unmatched:
            text = tr(
                "The downloaded map has no detail point within {reach} m of these identical "
                "points, so they are not tested: {numbers}. Check them, and the download.",
                reach=REACH,
                numbers=listed(list(map(number_of, self.unmatched))),
            )
            place = r.place_of(self.unmatched[0].parts[0][0])
            found.append(Finding.fault(text, location=Location(place=place)))
        if over := [number_of(pair.new) for pair in self.pairs if not pair.is_within]:
            text = tr(
                "These identical points differ from the map by more than the limit: {numbers}.",
                numbers=listed(over),
            )
            found.append(Finding.fault(text))
        if self.pairs:
            *_, s_xy, s_h = self.deviations
            text = tr(
                "Identical points: {count}. Sxy is {s_xy} m (limit {most_xy} m), and Sh is {s_h} m "
                "(limit {most_h} m).",
                count=len(self.pairs),
                s_xy=round(s_xy, 3),
                most_xy=MOST_SXY,
                s_h=round(s_h, 3),
                most_h=MOST_SH,
            )
            found.append(Finding.fault(text) if self.passed is False else Finding.note(text))
        elif not self.unmatched:
            text = tr(
                "The change has no identical points, so the technical report cannot assess how the "
                "survey fits the map, as the decree demands. Add points of the type “identický "
                "bod” where you surveyed the map's points again."
            )
            found.append(Finding.warning(text))
        return found


def fit_of(changes: Iterable[DtmRecord], state: Iterable[DtmRecord]) -> SurveyFit:
    """Pair each new identical point with the nearest detail point of the state. Nearest is meant
    in space, which tells the top of a wall from its foot."""
    old = [(rec.parts[0][0], rec) for rec in state if _is_point(rec, r.DETAIL_POINT)]
    pairs, unmatched = [], []
    for record in changes:
        if record.operation != r.DELETE and _is_point(record, r.IDENTICAL_POINT):
            vertex = record.parts[0][0]
            near = [it for it in old if dist(it[0][:2], vertex[:2]) <= REACH + AT_THE_LIMIT]
            if near:
                _, nearest = min(near, key=lambda it: dist(it[0], vertex))
                pairs.append(ResurveyedPoint(record, nearest))
            else:
                unmatched.append(record)
    return SurveyFit(pairs, unmatched)


def number_of(record: DtmRecord) -> str:
    """Return a point's number as one word. One without a number goes by its ID."""
    return "_".join(record.attributes.get(r.NUMBER, "").split()) or record.dtm_id or "-"


def _is_point(record: DtmRecord, code: str) -> bool:
    return record.code == code and bool(record.parts) and len(record.parts[0][0]) == 3
