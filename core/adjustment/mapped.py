"""An adjusted network as its layers and its protocol show it: places on the map, ellipses, and a
graded row for each observation."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from enum import Enum
from math import isnan, tau
from statistics import median
from typing import Any

import numpy as np

from ..arrays import Floats
from ..gc_pause import gc_paused
from ..i18n import tr_later
from ..plane.places import Point
from ..units import GON
from .network import HOLDING, Measure, Role
from .parts import AdjustedNetwork
from .results import AdjustedPoint, Adjustment, Cause
from .suspects import Suspect

_COMPASS = {"s": 1, "w": 1j, "n": -1, "e": -1j}  # as places X + iY
_CORNERS = 48


class Grade(Enum):
    """How a standardised residual stands, from the worst down. The values are stored."""

    SUSPECT = tr_later("suspect")
    LEFT_OUT = tr_later("left out")
    LARGE = tr_later("over the critical value")
    USUAL = tr_later("residual over 1")
    SMALL = tr_later("residual up to 1")
    UNCHECKED = tr_later("not checked")


@dataclass(frozen=True)
class ObservationRow:
    """One measure after the adjustment. Its residual and deviation are in its `unit`."""

    measure: Measure
    residual: float | None
    adjusted_sigma: float | None
    redundancy: float | None
    standardised: float | None
    grade: Grade
    suspect: Suspect | None
    cause: Cause | None

    @property
    def value(self) -> float:
        """The observed value, in gon or in metres."""
        return self.measure.value / GON if self.measure.kind.is_angle else self.measure.value

    @property
    def unit(self) -> str:
        """The name of the unit of its residual and its deviations."""
        return "cc" if self.measure.kind.is_angle else "mm"


class MappedNetwork:
    """An adjusted network on a map, where its +x and +y point as `axes` say.

    `points` are in the network's own axes, with fixed coordinates filled in. `places` are on the
    map, as X + iY. `holding` are the points that hold the network.
    """

    @gc_paused()
    def __init__(self, outcome: AdjustedNetwork, axes: str) -> None:
        self.outcome = outcome
        self.network = outcome.network
        self._axes = axes
        self.points = {name: self._filled(name, point) for name, point in outcome.points.items()}
        self.rows = {title: list(_rows(part)) for title, part in outcome.parts.items()}
        self.suspects = [
            self.rows[title][suspect.index]
            for title, part in outcome.parts.items()
            for suspect in part.suspects
        ]
        self.places = places_on_map(outcome, axes)
        used = {name for rows in self.rows.values() for row in rows for name in row.measure.points}
        self.holding = [
            name
            for name, point in self.network.points.items()
            if name in used and (point.position in HOLDING or point.height in HOLDING)
        ]

    def on_map(self, names: list[str]) -> list[Point]:
        """Return those of the points that have a place, with their heights and notes."""
        return [
            Point.at(name, self.places[name], self.points.get(name, given).z, given.note)
            for name in names
            if name in self.places and (given := self.network.points[name])
        ]

    def sight(self, measure: Measure) -> list[complex]:
        """Return the places of the line that stands for a measure, or none if it has none."""
        names = list(filter(None, (measure.back_sight, measure.station, measure.target)))
        places = [self.places[name] for name in names if name in self.places]
        return places if len(places) == len(names) > 1 else []

    def outlines(self, enlargement: float) -> dict[str, Floats]:
        """Return each point's error ellipse as a closed ring of places, enlarged so many times."""
        turns = np.exp(1j * np.linspace(0, tau, _CORNERS + 1))
        turns[-1] = turns[0]
        sense = self.network.frame.turn
        rings = {}
        for name, point in self.points.items():
            if (ellipse := point.ellipse) and ellipse.major:
                own = (ellipse.major * turns.real + 1j * ellipse.minor * turns.imag) * enlargement
                own *= np.exp(1j * ellipse.direction)
                rings[name] = self.places[name] + on_map(own.real, sense * own.imag, self._axes)
        return rings

    def suitable_enlargement(self) -> float:
        """Return the enlargement at which a usual ellipse spans a fifth of a usual sight, and none
        spans a quarter of the network."""
        majors = [point.ellipse.major for point in self.points.values() if point.ellipse]
        if not any(majors):
            return 1.0
        places = np.array(list(self.places.values()))
        size = max(np.ptp(places.real), np.ptp(places.imag), 1.0)
        sights = (self.sight(row.measure) for rows in self.rows.values() for row in rows)
        usual = median([abs(ends[-1] - ends[-2]) for ends in sights if ends] or [size])
        times = min(usual / 10 / (median(majors) or max(majors)), size / 12 / max(majors))
        return float(min(max(times, 1.0), 1e7))

    def _filled(self, name: str, point: AdjustedPoint) -> AdjustedPoint:
        given = self.network.points[name]
        if given.position is Role.FIXED:
            point = replace(point, x=given.x, y=given.y)
        return replace(point, z=given.z) if given.height is Role.FIXED else point


def places_on_map(outcome: AdjustedNetwork, axes: str) -> dict[str, complex]:
    """Return the places of the held and the adjusted points, if +x and +y point as `axes` say.

    The given value of an adjusted point is only its start, and may be far off, so it never serves.
    """
    held = [(n, p.x, p.y) for n, p in outcome.network.points.items() if p.position in HOLDING]
    adjusted = [(name, point.x, point.y) for name, point in outcome.points.items()]
    return {
        name: on_map(x, y, axes)
        for name, x, y in held + adjusted
        if x is not None and y is not None
    }


def on_map(x: Any, y: Any, axes: str) -> Any:
    """Turn the network's x and y into X + iY. They may be two numbers, or arrays."""
    return x * _COMPASS[axes[0]] + y * _COMPASS[axes[1]]


def from_map(place: complex, axes: str) -> tuple[float, float]:
    """Turn a place X + iY into the network's x and y."""
    return (place / _COMPASS[axes[0]]).real, (place / _COMPASS[axes[1]]).real


def _rows(part: Adjustment) -> Iterator[ObservationRow]:
    measures = part.network.measures
    critical = part.critical_residual or np.inf
    units = np.array([measure.unit for measure in measures])
    figures = part.residuals / units, part.adjusted_sigmas / units, part.redundancies
    suspects = {suspect.index: suspect for suspect in part.suspects}
    for at, values in enumerate(np.column_stack((*figures, part.standardised)).tolist()):
        residual, sigma, redundancy, score = (None if isnan(value) else value for value in values)
        if at in suspects or at in part.left_out:
            grade = Grade.SUSPECT if at in suspects else Grade.LEFT_OUT
        elif score is None:
            grade = Grade.UNCHECKED
        else:
            grade = Grade.LARGE if score > critical else Grade.USUAL if score > 1 else Grade.SMALL
        cause = part.left_out.get(at)
        yield ObservationRow(
            measures[at], residual, sigma, redundancy, score, grade, suspects.get(at), cause
        )
