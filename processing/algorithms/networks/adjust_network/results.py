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

from .....core.adjustment.network import Measure, Role
from .....core.adjustment.parts import AdjustedNetwork
from .....core.adjustment.results import AdjustedPoint, Adjustment, Cause
from .....core.adjustment.suspects import Suspect
from .....core.arrays import Floats
from .....core.errors import KrovakError
from .....core.formats.ranges import is_yx
from .....core.i18n import tr, tr_later
from .....core.plane.places import Point
from .....core.units import GON
from ....crs.frames import JTSK, Crs
from ....crs.thread_safe import crs_from
from ....layers.styles import BLUE, GREY, RED
from ....reports.sketch import round_up
from ....running.run import Run
from .inputs import NetworkInput

_COMPASS = {"s": 1, "w": 1j, "n": -1, "e": -1j}  # as places X + iY
_CORNERS = 48
_HOLDING = (Role.FIXED, Role.DATUM)


class Grade(Enum):
    """Of a standardised residual, from the worst down, with its colour."""

    SUSPECT = tr_later("suspect"), RED
    LEFT_OUT = tr_later("left out"), "#8e44ad"
    LARGE = tr_later("over the critical value"), "#f0a000"
    USUAL = tr_later("residual over 1"), BLUE
    SMALL = tr_later("residual up to 1"), "#8fbce6"
    UNCHECKED = tr_later("not checked"), GREY

    def __init__(self, word: str, colour: str) -> None:
        self.word, self.colour = word, colour


@dataclass(frozen=True)
class ObservationRow:
    """The residual and the adjusted deviation are in the measure's unit."""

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
        return self.measure.value / GON if self.measure.kind.is_angle else self.measure.value

    @property
    def unit(self) -> str:
        return "cc" if self.measure.kind.is_angle else "mm"


class NetworkResults:
    """`points` are in the network's own axes, with fixed coordinates filled in. `places` are on
    the map, as X + iY."""

    def __init__(self, run: Run, survey: NetworkInput, outcome: AdjustedNetwork) -> None:
        self.survey, self.outcome, self.network = survey, outcome, outcome.network
        self.points = {name: self._filled(name, one) for name, one in outcome.points.items()}
        self.rows = {title: list(_rows(part)) for title, part in outcome.parts.items()}
        self.suspects = [
            self.rows[title][suspect.index]
            for title, part in outcome.parts.items()
            for suspect in part.suspects
        ]
        # The given value of an adjusted point is only its start, and may be far off.
        held = [(n, p.x, p.y) for n, p in self.network.points.items() if p.position in _HOLDING]
        found = [(name, point.x, point.y) for name, point in self.points.items()]
        own = {name: (x, y) for name, x, y in held + found if x is not None and y is not None}
        self._axes, self.crs = self._placing(run, np.array(list(own.values())).reshape(-1, 2))
        self.places = {name: self._on_map(x, y) for name, (x, y) in own.items()}
        used = {name for rows in self.rows.values() for row in rows for name in row.measure.points}
        self.holding = [
            name
            for name, one in self.network.points.items()
            if name in used and (one.position in _HOLDING or one.height in _HOLDING)
        ]
        self.enlargement = self._enlargement(run)

    def on_map(self, names: list[str]) -> list[Point]:
        """Those that have a place."""
        return [
            Point.at(name, self.places[name], self.points.get(name, given).z, given.note)
            for name in names
            if name in self.places and (given := self.network.points[name])
        ]

    def sight(self, measure: Measure) -> list[complex]:
        """The line that stands for it, if it has one."""
        names = list(filter(None, (measure.back_sight, measure.station, measure.target)))
        places = [self.places[name] for name in names if name in self.places]
        return places if len(places) == len(names) > 1 else []

    def outlines(self) -> dict[str, Floats]:
        """Of the ellipses, enlarged."""
        turns = np.exp(1j * np.linspace(0, tau, _CORNERS + 1))
        turns[-1], found, sense = turns[0], {}, self.network.frame.turn
        for name, point in self.points.items():
            if (one := point.ellipse) and one.major:
                own = (one.major * turns.real + 1j * one.minor * turns.imag) * self.enlargement
                own *= np.exp(1j * one.direction)
                found[name] = self.places[name] + self._on_map(own.real, sense * own.imag)
        return found

    def _filled(self, name: str, point: AdjustedPoint) -> AdjustedPoint:
        given = self.network.points[name]
        if given.position is Role.FIXED:
            point = replace(point, x=given.x, y=given.y)
        return replace(point, z=given.z) if given.height is Role.FIXED else point

    def _on_map(self, x: Any, y: Any) -> Any:
        """Of two numbers, or of arrays."""
        return x * _COMPASS[self._axes[0]] + y * _COMPASS[self._axes[1]]

    def _placing(self, run: Run, own: Floats) -> tuple[str, Crs]:
        """A .gkf names no system. Many that are in S-JTSK do not even name its axes."""
        if self.survey.plane:
            return self.network.axes, self.survey.plane.crs
        for axes in (self.network.axes, "sw"):
            places = own @ np.array([_COMPASS[axis] for axis in axes], complex)
            if len(places) and is_yx(places.imag, places.real).all():
                crs = run.job.crs if run.job and run.job.crs.isValid() else crs_from(JTSK)
                run.log.info(tr("By its coordinates, the network lies in {crs}.", crs=crs.authid()))
                return axes, crs
        run.log.info(tr("The network is in a local system, so its layers have no CRS."))
        return self.network.axes, Crs()

    def _enlargement(self, run: Run) -> float:
        """A usual ellipse spans a fifth of a usual sight, and none a quarter of the network."""
        chosen = run.values.optional_number("ENLARGEMENT")
        if chosen is not None and not 1 <= chosen <= 1e9:
            raise KrovakError(tr("ENLARGEMENT must be 1 or more."))
        majors = [one.ellipse.major for one in self.points.values() if one.ellipse]
        if chosen or not any(majors):
            return chosen or 1.0
        places = np.array(list(self.places.values()))
        size = max(np.ptp(places.real), np.ptp(places.imag), 1.0)
        sights = (self.sight(row.measure) for rows in self.rows.values() for row in rows)
        usual = median([abs(ends[-1] - ends[-2]) for ends in sights if ends] or [size])
        times = min(usual / 10 / (median(majors) or max(majors)), size / 12 / max(majors))
        return round_up(min(max(times, 1.0), 1e7))


def _rows(part: Adjustment) -> Iterator[ObservationRow]:
    measures, critical = part.network.measures, part.critical_residual or np.inf
    units = np.array([measure.unit for measure in measures])
    figures = part.residuals / units, part.adjusted_sigmas / units, part.redundancies
    suspects = {suspect.index: suspect for suspect in part.suspects}
    for at, values in enumerate(np.column_stack((*figures, part.standardised)).tolist()):
        residual, sigma, redundancy, score = (None if isnan(one) else one for one in values)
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
