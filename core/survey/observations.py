"""One model for the field books of every instrument. Metres and radians."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from math import pi

from ..plane.places import Point
from ..points.numbers import NO_NUMBERING, Numbering, number_key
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
        """An instrument that was given no azimuth writes 0, which is 200 gon once it is turned."""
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
    """`points` are the coordinates that it holds by themselves. `skipped` lists every record
    that was not understood, with the reason, and `notes` what is told without need of a warning.
    Some formats write a target height of 0 for a point whose height is not wanted."""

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
        return sum(len(setup.observations) for setup in self.setups)


def use_one_spelling(books: Iterable[Book], numbering: Numbering) -> None:
    """Where books write a point both as 15 and as 002470015, give it its first number throughout.

    Their computation can then tell points apart without knowing the survey record.
    """
    if numbering == NO_NUMBERING:
        return
    first: dict[str, str] = {}

    def spelled(number: str) -> str:
        earliest = first.setdefault(numbering.key(number), number)
        return number if number_key(earliest) == number_key(number) else earliest

    for setup in (setup for book in books for setup in book.setups):
        setup.station = spelled(setup.station)
        for seen in setup.observations:
            seen.target = spelled(seen.target)
        if setup.back_sight:
            setup.back_sight = replace(setup.back_sight, target=spelled(setup.back_sight.target))
