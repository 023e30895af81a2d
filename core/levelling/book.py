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
        """The mean of its one or two readings."""
        return fmean(self.readings)

    @property
    def distance(self) -> float | None:
        """The mean of its distances, or None if it has none."""
        return fmean(self.distances) if self.distances else None


@dataclass
class LevelSetup:
    """One position of the level, with its backsight, its foresight and its `sides`.

    `sides` are the intermediate sights. A set-up without a foresight does not move the run on.
    """

    back: StaffSight
    fore: StaffSight | None = None
    sides: list[StaffSight] = field(default_factory=list)

    @property
    def station_difference(self) -> float | None:
        """The first height difference of double readings less the second, if there are two."""
        if self.fore is None or not len(self.back.readings) == len(self.fore.readings) == 2:
            return None
        first, second = (b - f for b, f in zip(self.back.readings, self.fore.readings))
        return first - second


@dataclass
class LevelRun:
    """One line of levelling. `number` is its place in the file, and `label` its name there.

    The two heights were keyed into the instrument. `last_digit` is the unit to which the file
    rounds.
    """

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
    """The runs of one file, with the reader's messages about records that it did not use."""

    name: str
    format: str
    runs: list[LevelRun]
    warnings: list[str]
