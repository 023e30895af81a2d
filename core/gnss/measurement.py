"""What a rover's file records. None stands for not recorded."""

from __future__ import annotations

from dataclasses import dataclass, field
from datetime import datetime
from enum import Enum

from ..i18n import tr_later

GPS, GLONASS, BEIDOU, GALILEO = SYSTEMS = ("GPS", "GLONASS", "BeiDou", "Galileo")


class SolutionType(Enum):
    """How the receiver found a position. Only a fixed solution is good to centimetres."""

    FIXED = tr_later("fixed")
    FLOAT = tr_later("float")
    DGPS = tr_later("DGPS")
    SINGLE = tr_later("single")
    PPP = tr_later("PPP")
    OTHER = tr_later("other")


class ProtocolItem(Enum):
    """What a file may say for the protocol."""

    JOB = tr_later("Job in the controller")
    CONTRACTOR = tr_later("Contractor")
    OPERATOR = tr_later("Measured by")
    RECEIVER = tr_later("Receiver")
    ANTENNA = tr_later("Antenna")
    ANTENNA_REFERENCE = tr_later("Antenna height measured to")
    METHOD = tr_later("Method")
    NETWORK = tr_later("Station or network")
    MASK = tr_later("Elevation mask (°)")
    PROGRAM = tr_later("Program and version")
    SYSTEM = tr_later("Rover's coordinate system")
    GEOID = tr_later("Rover's geoid model")
    LOCAL_KEY = tr_later("Rover's local key")


@dataclass
class Measurement:
    """One stored position, in degrees and metres.

    `ellipsoidal` is the height of a place `above_mark` over the mark. `grid` and `grid_height` are
    the rover's own result, with the order and signs of its file.
    """

    origin: str
    line: int
    name: str = ""
    code: str = ""
    lat: float | None = None
    lon: float | None = None
    ellipsoidal: float | None = None
    above_mark: float | None = 0.0
    antenna_height: float | None = None
    grid: tuple[float, float] | None = None
    grid_height: float | None = None
    solution: SolutionType | None = None
    start: datetime | None = None
    end: datetime | None = None
    time_doubt: float = 0.0  # seconds by which both may be off
    records: int | None = None
    pdop: float | None = None
    gdop: float | None = None
    hdop: float | None = None
    satellites: int | None = None
    systems: tuple[str, ...] = ()
    sigma_plan: float | None = None
    sigma_h: float | None = None
    mount_point: str = ""

    @property
    def mark_height(self) -> float | None:
        """The ellipsoidal height of the mark, if the antenna's height over it is known."""
        if self.ellipsoidal is None or self.above_mark is None:
            return None
        return self.ellipsoidal - self.above_mark

    @property
    def dop(self) -> float | None:
        """The worse of PDOP and GDOP."""
        return max(filter(None, (self.pdop, self.gdop)), default=None)

    @property
    def seconds(self) -> float | None:
        """How long the measurement took, if both its start and its end are recorded."""
        return (self.end - self.start).total_seconds() if self.start and self.end else None


@dataclass
class RoverFile:
    """What was read from one file. A track has epochs, numbered from 1, and no points."""

    name: str
    format: str = ""
    is_track: bool = False
    measurements: list[Measurement] = field(default_factory=list)
    details: dict[ProtocolItem, list[str]] = field(default_factory=dict)
    notes: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    left_out: list[str] = field(default_factory=list)
