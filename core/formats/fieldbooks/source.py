"""What the readers of field books share: lines, units and complaints."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from math import pi, tau
from statistics import median

from ...errors import KrovakError
from ...i18n import tr
from ...survey.observations import Book, Observation, Setup
from ...survey.plane import GON, Point
from ...text import listed, quoted, read_number
from ..decoding import line_error, line_message
from ..ranges import krovak_crs

GONS, DEGREES, SEXAGESIMAL, MILS = ANGLE_UNITS = ("gon", "degrees", "DDD.MMSS", "mil")
FOOT = 0.3048
_RADIANS = {GONS: GON, DEGREES: pi / 180, SEXAGESIMAL: pi / 180, MILS: tau / 6400}
_LONGEST_SIGHT, _LARGEST = 1e5, 1e8


@dataclass(frozen=True)
class Options:
    """`angle_unit` serves where the file has none. `slope` overrules what it says of distances.
    `station` names a set-up that the file leaves unnamed."""

    angle_unit: str | None = None
    slope: bool | None = None
    station: str = ""


class Source:
    """Iterating over it gives the lines that are not blank; errors then name the current one."""

    def __init__(self, name: str, lines: Sequence[str], options: Options) -> None:
        self.book, self.lines, self.options = Book(name), lines, options
        self.line = 0
        self.unit: str | None = None
        self._unmarked: list[float] = []
        self._zeniths: list[float] = []
        self._unreduced: list[str] = []
        self._unnamed = 0
        self._held_lines: list[str] = []
        self.instrument_height: float | None = None
        self.target_height: float | None = None

    def __iter__(self) -> Iterator[str]:
        for self.line, text in enumerate(self.lines, 1):  # noqa: B020
            if text.strip():
                yield text

    def error(self, cause: str) -> KrovakError:
        return line_error(self.book.name, self.line, self.lines[self.line - 1], cause)

    def skip(self, why: str) -> None:
        self.book.skipped.append(
            line_message(self.book.name, self.line, self.lines[self.line - 1], why)
        )

    def number(self, text: str) -> float:
        value = read_number(text)
        if value is None or abs(value) > _LARGEST:
            raise self.error(tr("“{cell}” is not a number.", cell=quoted(text)))
        return value

    def optional(self, text: str, factor: float = 1.0) -> float | None:
        return self.number(text) * factor if text.strip(" -") else None

    def length(self, value: float | None) -> float | None:
        """0 stands for not measured."""
        if value and not 0 < value < _LONGEST_SIGHT:
            raise self.error(tr("A distance must be between 0 and 100 km."))
        return value or None

    def angle(self, value: float | None, is_zenith: bool = False) -> float | None:
        """In radians, from the file's current unit, or else the user's or gon."""
        if value is None:
            return None
        unit = self.book.angle_unit = self.unit or self.options.angle_unit or GONS
        if not self.unit:
            (self._zeniths if is_zenith else self._unmarked).append(value)
        if unit == SEXAGESIMAL:
            degrees, minutes, seconds = _sexagesimal_parts(value)
            if minutes > 59 or seconds > 60:
                raise self.error(
                    tr(
                        "{value:g} has more than 60 minutes or seconds. Check ANGLE_UNIT.",
                        value=value,
                    )
                )
            value = (degrees + minutes / 60 + seconds / 3600) * (-1 if value < 0 else 1)
        if abs(value * _RADIANS[unit]) > tau + 1e-9:
            raise self.error(
                tr("The angle {value:g} is over a full circle in {unit}.", value=value, unit=unit)
            )
        return value * _RADIANS[unit] % tau

    def start(self, station: str, instrument_height: float | None = None) -> Setup:
        self.instrument_height, self.target_height = instrument_height, None
        self.book.setups.append(Setup(self.line, station or self.next_unnamed(), instrument_height))
        return self.book.setups[-1]

    def next_unnamed(self) -> str:
        self._unnamed += 1
        return (
            self.options.station
            if self._unnamed == 1 and self.options.station
            else f"S{self._unnamed}"
        )

    def add(self, observation: Observation) -> None:
        if not observation.target:
            raise self.error(tr("The point number is missing."))
        if not self.book.setups:
            self.book.warnings.append(
                tr(
                    "The book starts without a station, so it is called {name}. STATION can name "
                    "it.",
                    name=self.start("").station,
                )
            )
        if self.options.slope is not None and bool(observation.slope) != bool(
            observation.horizontal
        ):
            length = observation.slope or observation.horizontal
            observation.slope, observation.horizontal = (
                (length, None) if self.options.slope else (None, length)
            )
        if observation.slope and observation.zenith is None and not observation.horizontal:
            observation.slope, observation.horizontal = None, observation.slope
            self._unreduced.append(str(observation.line))
        self.book.setups[-1].observations.append(observation)

    def hold_heights(self, seen: Observation, target_too: bool = True) -> None:
        """An instrument keeps both heights until they are changed. A change of its own height
        within a set-up holds from there on, and is worked into the target's."""
        setup = self.book.setups[-1]
        if seen.target_height is None and target_too and self.target_height is not None:
            seen.target_height = self.target_height
            self._held_lines += [str(seen.line)] * bool(seen.zenith and seen.slope)
        self.target_height = seen.target_height
        if setup.instrument_height is None:
            setup.instrument_height = self.instrument_height
        elif self.instrument_height is not None and seen.target_height is not None:
            seen.target_height -= self.instrument_height - setup.instrument_height

    def finished(self, format: str) -> Book:
        self.book.format, asked = format, self.options.angle_unit
        if asked and self.unit and asked != self.unit:
            self.book.warnings.append(
                tr(
                    "The book says that its angles are in {unit}, so ANGLE_UNIT was not used.",
                    unit=self.unit,
                )
            )
        if self._unreduced:
            self.book.warnings.append(
                tr(
                    "Slope distances without a zenith angle were taken as horizontal, on the lines "
                    "{lines}.",
                    lines=listed(self._unreduced),
                )
            )
        if self._held_lines:
            self.book.warnings.append(
                tr(
                    "The lines {lines} have no target height, so the one before them was taken.",
                    lines=listed(self._held_lines),
                )
            )
        if not asked and self._looks_like_degrees():
            self.book.warnings.append(
                tr(
                    "The book names no unit, so its angles were read as gon, but they look like "
                    "degrees. If so, every result is wrong: set ANGLE_UNIT."
                )
            )
        return self.book

    def _looks_like_degrees(self) -> bool:
        every = self._unmarked + self._zeniths
        if not every or max(every) > 360:
            return False
        level = [min(zenith, 360 - zenith) for zenith in self._zeniths]
        fractions = [_sexagesimal_parts(value)[1:] for value in set(every) if value % 1]
        sexagesimal = len(fractions) >= 12 and all(max(parts) < 60 for parts in fractions)
        return sexagesimal or (bool(level) and abs(median(level) - 90) < 4)


def stored_point(
    number: str, east: float, north: float, height: float | None, note: str | None = None
) -> Point:
    """An instrument's east and north are Y and X, though it may hold S-JTSK negative or swapped."""
    y, x = sorted((abs(east), abs(north))) if krovak_crs(east, north) else (east, north)
    return Point(number, y, x, height, None, note)


def _sexagesimal_parts(value: float) -> tuple[int, int, float]:
    degrees, rest = divmod(round(abs(value) * 10**8), 10**8)
    return degrees, rest // 10**6, rest % 10**6 / 10**4
