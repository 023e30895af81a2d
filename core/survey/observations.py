"""One model for the field books of every instrument. Metres and radians."""

from __future__ import annotations

from dataclasses import dataclass, field

from .plane import Point

TALLEST_TARGET = 10.0  # metres; more than any prism pole


@dataclass
class Observation:
    """One pointing, in either face.

    `along` lengthens the horizontal distance, and `across` moves the point to the right.
    `is_orientation` is None where the format does not say. `stored` is the instrument's result.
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


@dataclass
class Setup:
    """`stored` is where the instrument held itself to be, and `stored_shift` its orientation."""

    line: int
    station: str
    instrument_height: float | None = None
    observations: list[Observation] = field(default_factory=list)
    code: str | None = None
    stored: Point | None = None
    stored_shift: float | None = None


@dataclass
class Book:
    """`points` are the coordinates that it holds by themselves. `skipped` lists every record
    that was not understood, with the reason. Some formats write a target height of 0 for a
    point whose height is not wanted."""

    name: str
    format: str = ""
    angle_unit: str = ""
    setups: list[Setup] = field(default_factory=list)
    points: list[Point] = field(default_factory=list)
    skipped: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    zero_is_no_height: bool = False

    @property
    def observation_count(self) -> int:
        return sum(len(setup.observations) for setup in self.setups)
