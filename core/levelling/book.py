"""What a level records, whatever the format. Lengths are in metres."""

from __future__ import annotations

from dataclasses import dataclass, field
from statistics import fmean


@dataclass
class StaffSight:
    """The one or two readings of a staff from a set-up. Of the point's heights, `stored` is the
    instrument's own result, and `known` one that the surveyor wrote beside it as given."""

    line: int
    point: str
    readings: list[float]
    distances: list[float]
    stored: float | None = None
    stored_line: int = 0
    known: float | None = None

    @property
    def reading(self) -> float:
        return fmean(self.readings)

    @property
    def distance(self) -> float | None:
        return fmean(self.distances) if self.distances else None


@dataclass
class LevelSetup:
    """`sides` are its intermediate sights. One that has only those does not move the run on."""

    back: StaffSight
    fore: StaffSight | None = None
    sides: list[StaffSight] = field(default_factory=list)

    @property
    def station_difference(self) -> float | None:
        """Between the two height differences of double readings."""
        if self.fore is None or not len(self.back.readings) == len(self.fore.readings) == 2:
            return None
        first, second = (b - f for b, f in zip(self.back.readings, self.fore.readings))
        return first - second


@dataclass
class LevelRun:
    """`number` is its place in the file, and `label` what the file calls it. The two heights were
    keyed into the instrument. `last_digit` is the unit to which the file rounds."""

    number: int
    line: int
    start: str
    label: str = ""
    start_height: float | None = None
    end_height: float | None = None
    last_digit: float = 0.0
    setups: list[LevelSetup] = field(default_factory=list)


@dataclass
class LevelBook:
    name: str
    format: str
    runs: list[LevelRun]
    warnings: list[str]
