"""Rounds what was drawn to centimetres, and finds the heights that QGIS has left at 0."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator
from itertools import groupby

import numpy as np

from ..cadastre.geometry.edges import SNAP, Edge, place_text
from ..findings import Finding, Location
from ..i18n import tr
from ..plane.places import Point
from ..text import listed, quoted
from . import records as r
from .records import DtmRecord, Spot, in_centimetres, in_metres, place_of
from .rows import row_name

Plan = tuple[int, ...]  # east and north in centimetres

SAME_HEIGHT = 5  # centimetres: two detail points that are nearer draw a warning


class SurveyedSpots:
    """A job's points by their place in plan, to the centimetre."""

    def __init__(self, points: Iterable[Point]) -> None:
        self._at: dict[Plan, list[tuple[str, int | None]]] = defaultdict(list)
        self.numbers: list[str] = []
        for point in points:
            east, north, height = in_centimetres((-point.y, -point.x, point.h or 0.0))
            self._at[east, north].append((point.number, height or None))
            self.numbers.append(point.number)

    def heights_at(self, spot: Spot) -> list[int]:
        """Return the different heights that were surveyed above or below a spot."""
        return list(dict.fromkeys(h for _, h in self._at.get(spot[:2], ()) if h is not None))

    def number_at(self, spot: Spot) -> str:
        """Return the number of the point that is there, or that has its place and no height."""
        there = self._at.get(spot[:2], ())
        same = (number for number, height in there if (height,) == spot[2:])
        return next(same, "") or next((number for number, height in there if not height), "")


class HeightFinder:
    """Gives a vertex without a height that of the surveyed point, the old vertex or the old line
    on which it lies. `faults` names the features for which there is none."""

    def __init__(self, before: Iterable[DtmRecord], surveyed: SurveyedSpots) -> None:
        self._surveyed = surveyed
        self._old: dict[Plan, set[int]] = defaultdict(set)
        sides: dict[int, list[tuple[Spot, Spot]]] = defaultdict(list)
        for record in before:
            spots = [spot for spot in record.spots if len(spot) == 3 and spot[2]]
            for spot in spots if record.suffix != r.DEFINITION_POINT else ():
                self._old[spot[:2]].add(spot[2])
            sides[record.level or 0] += [(a, b) for a, b in zip(spots, spots[1:]) if a[:2] != b[:2]]
        self._sides = {level: np.array(pairs, float) for level, pairs in sides.items() if pairs}
        self.faults: list[str] = []
        self._differing: dict[Plan, None] = {}
        self._carried: dict[Plan, None] = {}
        self._copied: dict[Plan, None] = {}

    def completed(self, record: DtmRecord, old: DtmRecord | None) -> DtmRecord:
        """Return the record in whole centimetres, with all heights and no repeated vertex.

        `old` is the object that it updates, or that it was moved, copied or split from.
        """
        if old and old.code == record.code and old.spots == record.spots:
            return record
        spots = [(*spot, 0)[:3] for spot in record.spots]
        if record.suffix != r.DEFINITION_POINT:
            former = old.spots if old else ()
            plans, heights = {spot[:2] for spot in former}, {spot[2:] for spot in former}
            spots = [
                self._with_height(record, spot, spot[2:] in heights and spot[:2] not in plans)
                for spot in spots
            ]
            if lacking := next((spot for spot in spots if not spot[2]), None):
                cause = tr(
                    "The vertex at {place} has no height, or several points lie there. Snap it to "
                    "a point of the job, or type its Z in the vertex editor.",
                    place=place_text(place_of(in_metres(lacking))),
                )
                self.faults.append(f"{row_name(record)}: {cause}")
        spots = [spot for spot, _ in groupby(spots)]
        if len(spots) < (2 if record.suffix == r.LINE else 1):
            cause = tr("It has no geometry, or no length. Draw it again, or delete it.")
            self.faults.append(f"{row_name(record)}: {cause}")
        return record.through(spots)

    def on_old_line(self, spot: Spot, level: int) -> int | None:
        """Return the height of the one old line of that level which passes a spot, or None."""
        heights = set(self._passing(spot, level))
        return heights.pop() if len(heights) == 1 else None

    def lies_on_old_line(self, spot: Spot, level: int) -> bool:
        """Return whether an old line passes through a spot, to a centimetre in height."""
        return any(abs(height - spot[2]) <= 1 for height in self._passing(spot, level))

    def findings(self) -> Iterator[Finding]:
        """Yield warnings of the vertices whose heights may not be those that were surveyed."""
        if self._differing:
            text = tr(
                "These vertices have another height than the surveyed point at their place, and "
                "keep their own: {places}",
                places=_named(self._differing),
            )
            yield _warning_at(self._differing, text)
        if self._carried:
            text = tr(
                "These vertices were moved or copied, and still have the height of their former "
                "place: {places}. Snap them to points of the job, or type their Z in the vertex "
                "editor.",
                places=_named(self._carried),
            )
            yield _warning_at(self._carried, text)
        if self._copied:
            text = tr(
                "These identical points have the very coordinates and height of the map's own "
                "points, so they test nothing: {places}. Put them where you surveyed them.",
                places=_named(self._copied),
            )
            yield _warning_at(self._copied, text)

    def _with_height(self, record: DtmRecord, spot: Spot, was_dragged: bool) -> Spot:
        """A vertex that is dragged to a point keeps its former height in QGIS."""
        plan, surveyed = spot[:2], self._surveyed.heights_at(spot)
        old, level = self._old.get(plan, set()), record.level or 0
        if record.code == r.IDENTICAL_POINT:  # it tests the map, so the map cannot give its height
            if not spot[2]:
                return (*plan, surveyed[0] if len(surveyed) == 1 else 0)
            if spot[2] in old and spot[2] not in surveyed:
                self._copied[plan] = None
        if spot[2] and was_dragged and not surveyed and spot[2] not in old:
            near = [height for height in old if abs(height - spot[2]) < SAME_HEIGHT]
            if len(near) == 1 and record.code != r.IDENTICAL_POINT:
                return (*plan, near[0])
            if not self.lies_on_old_line(spot, level):
                self._carried[plan] = None
        if spot[2] and (spot[2] in old or spot[2] in surveyed or not surveyed):
            return spot
        if spot[2] and not (was_dragged and len(surveyed) == 1):
            self._differing[plan] = None
            return spot
        heights = surveyed or list(old) or [self.on_old_line(spot, level) or 0]
        return (*plan, heights[0] if len(heights) == 1 else 0)

    def _passing(self, spot: Spot, level: int) -> Iterator[int]:
        if level not in self._sides:
            return
        sides, place = self._sides[level], np.array(spot[:2])
        is_near = (sides[:, :, :2].min(1) - 1 <= place) & (place <= sides[:, :, :2].max(1) + 1)
        for first, last in sides[is_near.all(1)].tolist():
            start, end, here = complex(*first[:2]), complex(*last[:2]), complex(*spot[:2])
            if Edge(start, end).distance(here) <= 100 * SNAP:
                yield round(first[2] + Edge(start, end).share(here) * (last[2] - first[2]))


def _named(plans: Iterable[Plan]) -> str:
    return listed([quoted(place_text(place_of(in_metres(plan)))) for plan in plans], 10)


def _warning_at(plans: Iterable[Plan], text: str) -> Finding:
    return Finding.warning(text, location=Location(place=place_of(in_metres(next(iter(plans))))))
