"""One model for the field books of every instrument. Lengths are in metres, and angles in
radians."""

from __future__ import annotations

from dataclasses import dataclass, field
from math import pi

from ..plane.places import Point
from ..rules.checks import USUAL_LIMITS, FieldLimits

TALLEST_TARGET = 10.0  # metres; more than any prism pole


@dataclass
class Observation:
    """One pointing, in either face.

    `along` lengthens the horizontal distance, and `across` moves the point to the right.
    `is_orientation` is None where the format does not say. `stored` is the instrument's result,
    or its coordinates of a back-sight. A rejected pointing stays in the book, but is not used.
    """

    line: int
    target: str
    direction: float | None = None
    zenith: float | None = None
    slope: float | None = None
    horizontal: float | None = None
    rise: float | None = None
    target_height: float | None = None
    along: float = 0.0
    across: float = 0.0
    is_orientation: bool | None = None
    code: str | None = None
    stored: Point | None = None
    is_rejected: bool = False


@dataclass(frozen=True)
class BackSight:
    """What the instrument was oriented by: its reading, and the azimuth that it was given.
    The target may have no number."""

    target: str
    reading: float
    azimuth: float | None = None

    @property
    def is_unset(self) -> bool:
        """Whether no azimuth was given. The instrument then writes 0, which is 200 gon once it is
        turned."""
        return self.azimuth in (None, 0, pi)


@dataclass
class Setup:
    """The pointings from one station with one zero of the circle. `stored` is where the
    instrument held itself to be, and `stored_shift` its orientation."""

    line: int
    station: str
    instrument_height: float | None = None
    observations: list[Observation] = field(default_factory=list)
    code: str | None = None
    stored: Point | None = None
    stored_shift: float | None = None
    back_sight: BackSight | None = None
    limits: FieldLimits = USUAL_LIMITS


@dataclass
class Book:
    """A field book as it was read. `points` are the coordinates that it holds by themselves.

    `skipped` lists every record that was not understood, with the reason, and `notes` what is told
    without need of a warning. Some formats write a target height of 0 for a point whose height is
    not wanted, which `zero_is_no_height` says.
    """

    name: str
    format: str = ""
    angle_unit: str = ""
    setups: list[Setup] = field(default_factory=list)
    points: list[Point] = field(default_factory=list)
    skipped: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    zero_is_no_height: bool = False

    @property
    def observation_count(self) -> int:
        """The number of pointings in all set-ups, the rejected ones included."""
        return sum(len(setup.observations) for setup in self.setups)
