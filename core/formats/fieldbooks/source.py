"""What the readers of field books share: angles in their unit, set-ups and heights."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from math import pi, tau

from ...findings import Severity
from ...i18n import tr, tr_later
from ...plane.places import Point
from ...points.numbers import number_key
from ...survey.observations import BackSight, Book, Observation, Setup
from ...survey.sights import in_face_one
from ...text import listed
from ...units import GONS, RADIANS, SEXAGESIMAL, unpacked_degrees
from ..ranges import krovak_crs
from ..text.lines import RecordReader
from .moves import InstrumentHeights, new_zeros, shows_same_station
from .reorientation import by_zero, is_reoriented

ANGLE_UNITS = tuple(RADIANS)


@dataclass(frozen=True)
class BookOptions:
    """What the user has set for reading a book.

    `angle_unit` serves where the file has none. `slope` overrules what it says of distances.
    `station` names a set-up that the file leaves unnamed.
    """

    angle_unit: str | None = None
    slope: bool | None = None
    station: str = ""


class BookSource(RecordReader):
    """The lines of a field book, and the `book` that a format's reader builds from them."""

    def __init__(self, name: str, lines: Sequence[str], options: BookOptions) -> None:
        super().__init__(name, lines)
        self.book = Book(name, skipped=self.skipped)
        self.options = options
        self.unit: str | None = None
        self._unmarked: list[float] = []
        self._zeniths: list[float] = []
        self._unreduced: list[str] = []
        self._unnamed = 0
        self._held_lines: list[str] = []
        self._set_height: float | None = None
        self._heights = InstrumentHeights()
        self.turn = 0.0  # from an azimuth in the instrument to a bearing
        self.says_zenith = False  # whether the file tells where its vertical angles start
        self.set_circles: set[int] = set()  # the lines of pointings that may have set the circle
        self.instrument_height: float | None = None
        self.target_height: float | None = None

    def require(self, fields: Sequence[str], count: int) -> None:
        """Refuse a record that has fewer than `count` fields."""
        if len(fields) < count:
            raise self.error(
                tr(
                    "The record has {count} fields and needs {least}. The file may be cut short.",
                    count=len(fields),
                    least=count,
                )
            )

    def reject(self, seen: Observation, why: str) -> None:
        """Keep a pointing in the book but out of use, with a warning. `why` comes from
        `tr_later`."""
        seen.is_rejected = True
        self.warn(why, seen.line)

    def angle(self, value: float | None, is_zenith: bool = False) -> float | None:
        """Convert an angle to radians from the file's current unit, or else from the user's or
        gon."""
        if value is None:
            return None
        unit = self.book.angle_unit = self.unit or self.options.angle_unit or GONS
        if not self.unit:
            (self._zeniths if is_zenith else self._unmarked).append(value)
        if unit == SEXAGESIMAL:
            degrees = unpacked_degrees(value)
            if degrees is None:
                raise self.error(
                    tr(
                        "{value:g} has more than 60 minutes or seconds. Check ANGLE_UNIT.",
                        value=value,
                    )
                )
            value = degrees
        if abs(value * RADIANS[unit]) > tau + 1e-9:
            raise self.error(
                tr(
                    "The angle {value:g} is over a full circle in {unit}.",
                    value=value,
                    unit=tr(unit),
                )
            )
        return value * RADIANS[unit] % tau

    def start(self, station: str, instrument_height: float | None = None) -> Setup:
        """Begin a set-up on the current line. A station without a number is given one."""
        self.instrument_height = instrument_height
        self.target_height = None
        self.book.setups.append(Setup(self.line, station or self.next_unnamed(), instrument_height))
        return self.book.setups[-1]

    def stand_on(self, station: str) -> None:
        """Begin a set-up unless the last is on this station, for formats whose pointings name
        it."""
        if not self.book.setups or self.book.setups[-1].station != station:
            self.start(station)

    def restart(self) -> None:
        """Begin a new set-up on the same station, as its circle has another zero."""
        last = self.book.setups[-1]
        height = self.instrument_height
        self.book.setups.append(
            Setup(self.line, last.station, height, code=last.code, stored=last.stored)
        )
        self.note(tr_later("The station was oriented anew, which starts a new set-up."))

    def move_on(self) -> None:
        """Begin a set-up on the current line, on a station that the book does not name."""
        self._warn_of_move(self.start(""))

    def orient(self, target: str, reading: float, azimuth: float | None) -> None:
        """Take the instrument's back-sight, which holds for what follows."""
        back = BackSight(target, reading, None if azimuth is None else (azimuth + self.turn) % tau)
        if is_reoriented(self.book.setups[-1], back):
            self.restart()
        self.book.setups[-1].back_sight = self.book.setups[-1].back_sight or back

    def key_azimuth(self, seen: Observation, azimuth: float) -> None:
        """Take the azimuth of a pointing that is not marked as the back-sight, and so changes no
        zero."""
        reading = in_face_one(seen).direction or 0.0
        self.book.setups[-1].back_sight = BackSight(
            seen.target, reading, (azimuth + self.turn) % tau
        )

    def point(
        self, number: str, east: float, north: float, height: float | None, note: str | None = None
    ) -> Point:
        """Make a point from an instrument's east and north, which may be S-JTSK negative or
        swapped.

        In negative numbers, the instrument's azimuths are 200 gon from the bearings.
        """
        if not krovak_crs(east, north):
            return Point(number, east, north, height, None, note)
        self.turn = pi if east < 0 and north < 0 else 0.0
        y, x = sorted((abs(east), abs(north)))
        return Point(number, y, x, height, None, note)

    def set_target_height(self, height: float) -> None:
        """Take a height from a record that is there to set it, so that holding it needs no
        warning."""
        self.target_height = self._set_height = height

    def next_unnamed(self) -> str:
        """Return a name for a station without one: the user's for the first, and else S1, S2 and so
        on. A name that stands in the book is not given."""
        self._unnamed += 1
        if self._unnamed == 1 and self.options.station:
            return self.options.station
        while f"S{self._unnamed}" in self._taken_names:
            self._unnamed += 1
        return f"S{self._unnamed}"

    @cached_property
    def _taken_names(self) -> set[str]:
        return set(re.findall(r"(?<![A-Z])S[0-9]+", "\n".join(self.lines).upper()))

    def add(self, observation: Observation) -> None:
        """Add a pointing to the last set-up. A slope distance without a zenith angle becomes
        horizontal."""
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
        """Give a pointing the heights that the instrument keeps until they are changed.

        A change of the instrument's height within a set-up holds from there on, and is worked into
        the target's when the book is finished.
        """
        setup = self.book.setups[-1]
        if seen.target_height is None and target_too and self.target_height is not None:
            seen.target_height = self.target_height
            is_held = seen.zenith and seen.slope and self.target_height != self._set_height
            if is_held:
                self._held_lines.append(str(seen.line))
        self.target_height = seen.target_height
        if setup.instrument_height is None:
            setup.instrument_height = self.instrument_height
        if self.instrument_height is not None:
            self._heights.put(seen, self.instrument_height)

    def part_by_height(self, is_placed: Callable[[Observation], bool] = lambda _: False) -> None:
        """Take a new instrument height for a move, in a format that may have no other sign of one.

        It is none if a point is measured again with the same result, or if the record of the
        pointing tells its station, which `is_placed` says.
        """
        parts = []
        for setup in self.book.setups:
            first, *later = self._heights.runs(setup)
            parts.append(replace(setup, observations=first))
            for run in later:
                if is_placed(run[0]) or shows_same_station(parts[-1].observations, run):
                    parts[-1].observations += run
                else:
                    height = self._heights.at(run[0])
                    parts.append(Setup(run[0].line, self.next_unnamed(), height, run))
                    self._warn_of_move(parts[-1])
        self.book.setups = parts

    def doubt_zeros(self) -> None:
        """Warn of the lines amid a set-up at which its circle seems to have been set anew."""
        for setup in self.book.setups:
            amid = sorted({seen.line for seen in setup.observations})[1:-1]
            for line in self.set_circles.intersection(amid).union(new_zeros(setup)):
                self.warn(
                    tr_later(
                        "The circle seems to have been set here without a station record. If it "
                        "was, or if the instrument was moved, the points from here on are wrong."
                    ),
                    line,
                )

    def _warn_of_move(self, setup: Setup) -> None:
        self.book.warnings.append(
            tr(
                "A new set-up seems to start on line {line}, but the book does not name its "
                "station. It is called {name}. Give it its number in the table of the book.",
                line=setup.line,
                name=setup.station,
            )
        )

    def finished(self, format: str) -> Book:
        """Return the book, with warnings of all that was assumed in reading it."""
        from .angle_habits import look_like_degrees

        self.book.format = format
        asked = self.options.angle_unit
        if asked and self.unit and asked != self.unit:
            self.book.warnings.append(
                tr(
                    "The book says that its angles are in {unit}, so ANGLE_UNIT was not used.",
                    unit=tr(self.unit),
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
        for (severity, what), lines in self.remarks.items():
            texts = self.book.notes if severity is Severity.NOTE else self.book.warnings
            numbers = listed([str(line) for line in sorted(lines)])
            texts.append(tr("Lines {lines}: {what}", lines=numbers, what=tr(what)))
        self._settle_heights()
        self._settle_vertical_angles()
        self._part_by_zero()
        self._place_stations()
        if not asked and look_like_degrees(self._unmarked, self._zeniths):
            self.book.warnings.append(
                tr(
                    "The book names no unit, so its angles were read as gon, but they look like "
                    "degrees. If so, every result is wrong: set ANGLE_UNIT."
                )
            )
        return self.book

    def _settle_heights(self) -> None:
        for setup in self.book.setups:
            for before, run in zip(runs := self._heights.runs(setup), runs[1:]):
                text = tr(
                    "The instrument height changes within a set-up on line {line}.",
                    line=run[0].line,
                )
                if not shows_same_station(before, run):
                    doubt = tr("If the instrument was moved, the points from there on are wrong.")
                    text = f"{text} {doubt}"
                self.book.warnings.append(text)
            self._heights.work_into_targets(setup)

    def _settle_vertical_angles(self) -> None:
        from .angle_habits import look_like_elevations

        every = [seen for setup in self.book.setups for seen in setup.observations]
        aimed = [(seen, seen.zenith) for seen in every if seen.zenith is not None]
        if not look_like_elevations([angle for _, angle in aimed]):
            return
        if self.says_zenith:
            self.book.warnings.append(
                tr(
                    "Most sights point nearly straight up or down. If the vertical angles are not "
                    "what the book says of them, every result is wrong."
                )
            )
            return
        for seen, angle in aimed:
            seen.zenith = zenith_of(angle)
        self.book.warnings.append(
            tr(
                "The vertical angles lie near 0, so they were read as elevation angles from the "
                "horizon, not as zenith angles."
            )
        )

    def _part_by_zero(self) -> None:
        parted = [by_zero(setup) for setup in self.book.setups]
        self.book.setups = [part for parts in parted for part in parts]
        if lines := [str(part.line) for parts in parted for part in parts[1:]]:
            self.book.warnings.append(
                tr(
                    "On the lines {lines}, a station's first target has another direction than "
                    "before. The circle was taken as set anew there.",
                    lines=listed(lines),
                )
            )

    def _place_stations(self) -> None:
        """A station's coordinates may stand in a record of their own."""
        latest = {number_key(point.number): point for point in self.book.points}
        for setup in self.book.setups:
            setup.stored = setup.stored or latest.get(number_key(setup.station))


def zenith_of(elevation: float) -> float:
    """Convert an angle above the horizon to a zenith angle, both in radians."""
    return (pi / 2 - elevation) % tau


def code_in(fields: Sequence[str]) -> str | None:
    """Return the code that ends a record of comma-separated fields. It may hold commas itself."""
    return ",".join(fields).strip(",") or None
