"""What the user has set for a coordinate list, and one way to read its columns."""

from __future__ import annotations

import re
from dataclasses import dataclass
from functools import cached_property

from ...geodesy import Height, System
from ...geodesy.area import Box
from ..ranges import ORIGINS, is_lat_lon, krovak_crs
from ..text.cells import Cutter
from ..text.headings import TableHeading
from ..text.unit_names import words_of
from .headings import GEOGRAPHIC, LETTER, axis_word, plane_of

KROVAK, DEGREES, PROJECTED, LOCAL = "krovak", "degrees", "projected", "local"
_WHOLE, FRACTION = re.compile(r"[-+]?\d+"), re.compile(r"[-+]?[\d ]*[.,]\d+")


@dataclass(frozen=True)
class Hints:
    """What the user has set for a list.

    `area` is where a PROJECTED system's coordinates should lie, and `columns` names each column:
    point, east, north, h, quality, note, or - for one to pass over. `plane` and `height` are the
    systems that the user says the list is in.
    """

    kind: str | None = None
    origin: float = 0.0
    area: Box | None = None
    separator: str | None = None
    decimal: str | None = None
    axes: str | None = None
    columns: tuple[str, ...] = ()
    plane: System | None = None
    height: Height | None = None


@dataclass(frozen=True)
class Trial:
    """One way to read the sample, with the `rows` that it reads and their coordinate `pairs`."""

    cutter: Cutter
    columns: tuple[int, int]
    kind: str
    in_range: bool
    heading: TableHeading | None
    rows: list[list[str]]
    pairs: list[tuple[float, float]]

    @cached_property
    def headings(self) -> list[str]:
        """The titles of the columns, as they are written."""
        return [title.text for title in self.heading.titles] if self.heading else []

    @cached_property
    def roles(self) -> list[str | None]:
        """What each column holds by its title, or None where that is not known."""
        return [name or None for name in self.heading.names] if self.heading else []

    @property
    def plane(self) -> System | None:
        """The Křovák plane that its numbers or its headings show, if they show one."""
        if self.kind != KROVAK or not self.in_range:
            return None
        if ORIGINS[krovak_crs(*self.pairs[0]) or ""]:
            return System.JTSK05
        said = {plane_of(self.headings[i]) for i in self.columns} if self.is_named else set()
        return next((plane for plane in (System.JTSK03, System.JTSK) if plane in said), None)

    def cells(self, column: int) -> list[str]:
        """Return what the rows have in one column, without the spaces around it."""
        return [row[column].strip() for row in self.rows if column < len(row)]

    def has_fractions(self, column: int) -> bool:
        """Return whether most rows have a number with decimals in this column."""
        return 2 * sum(map(bool, map(FRACTION.fullmatch, self.cells(column)))) > len(self.rows)

    @property
    def whole_columns(self) -> int:
        """How many of the two coordinates are whole numbers in every row."""
        return sum(all(map(_WHOLE.fullmatch, self.cells(column))) for column in self.columns)

    @property
    def is_named(self) -> bool:
        """Whether the header calls its two columns the two axes."""
        return {role for i, role in enumerate(self.roles) if i in self.columns} == {"east", "north"}

    @cached_property
    def axis_words(self) -> set[str]:
        """How the header names its two columns, if it calls them the two axes."""
        return {axis_word(self.headings[at]) for at in self.columns} if self.is_named else set()

    @property
    def qualifiers(self) -> int:
        """How many words the titles of its axes have, as “lat” is likelier than “mean lat”."""
        return sum(len(words_of(self.headings[at])) for at in self.columns) if self.is_named else 0

    @cached_property
    def is_stated(self) -> bool:
        """Whether the header is in step with the rows, and names these columns as axes of its kind.

        No guess from the ranges of other columns may then overrule it.
        """
        if not (self.is_named and self._is_in_step):
            return False
        if self.kind == DEGREES:
            return all(max(map(abs, pair)) <= 360 for pair in self.pairs)
        is_utm = any("utm" in self.headings[at].lower() for at in self.columns)
        if self.whole_columns == 1 or (is_utm and self.kind != PROJECTED):
            return False
        return GEOGRAPHIC not in self.axis_words or self.is_sure

    @property
    def _is_in_step(self) -> bool:
        """A header may lack the title of the point number, and a note may have several words."""
        spare = len(self.roles) - max(map(len, self.rows))
        if spare >= 0:
            return not (spare and self.cutter.spaced)
        is_led = not self.cutter.spaced or all(self.roles[: self.columns[0]])
        return is_led and not self.whole_columns

    @property
    def stated_order(self) -> bool | None:
        """Whether the header puts north first, or None if its words leave that open."""
        if not self.is_stated or LETTER in self.axis_words:
            return None
        return self.roles[self.columns[0]] == "north"

    def fits_swapped(self, hints: Hints) -> bool:
        """Return whether most rows lie in the system's area only against the header's order."""
        if self.stated_order is None or self.kind not in (DEGREES, PROJECTED):
            return False
        inside = hints.area.contains if self.kind == PROJECTED and hints.area else _is_lon_lat
        places = [pair[::-1] if self.stated_order else pair for pair in self.pairs]
        return 2 * sum(bool(inside(n, e) and not inside(e, n)) for e, n in places) > len(places)

    @property
    def is_sure(self) -> bool:
        """Whether the numbers tell their system. A projected system's area holds small numbers
        too."""
        return self.in_range and self.kind != PROJECTED

    def rank(self, hints: Hints) -> tuple[int, ...]:
        """Return a key by which the likelier trial is the greater.

        A whole number beside an angle is a point number, a count or a part of that angle. Of two
        systems in one list, the one that the user has asked for comes first.
        """
        wanted = hints.plane or System.JTSK
        is_kind = self.kind == (DEGREES if hints.height is Height.ELLIPSOIDAL else KROVAK)
        is_plane = self.plane in (wanted, None)
        uneven = self.whole_columns > 0 if self.kind == DEGREES else self.whole_columns == 1
        return (
            not uneven,
            self.is_named,
            self.is_named and is_kind,  # so that a bad row is named, and changes no system
            is_plane or not (self.is_named or hints.plane),
            hints.plane is System.JTSK03 and self.plane is wanted,
            len(self.pairs),
            self.columns[0] > 0 or not self.whole_columns,  # else a long point number
            self.columns[0] < 3 or not self.cutter.spaced,  # else a number in groups
            is_kind,
            is_plane,
        )


def _is_lon_lat(lon: float, lat: float) -> bool:
    return is_lat_lon(lat, lon)
