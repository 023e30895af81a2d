"""Finds which two columns of a coordinate list are the coordinates, by trying every reading."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from ...errors import KrovakError
from ...geodesy import Height, System
from ...geodesy.area import Box
from ...i18n import tr
from ...units import SEXAGESIMAL
from ..angles import read_angle
from ..ranges import ORIGINS, is_lat_lon, krovak_crs
from ..text.cells import Cutter
from ..text.comments import is_plain_comment
from ..text.headings import TableHeading
from .columns import cutters
from .conversion import AXES, converting, has_units_in_cells, in_step, needs_converting, number_in
from .headings import heading_of, opening_of, plane_of

KROVAK, DEGREES, PROJECTED, LOCAL = "krovak", "degrees", "projected", "local"
_MOST_COLUMNS = 24
_SAMPLE_ROWS = 60
_HEADER_LINES = 60
_WHOLE, _FRACTION = re.compile(r"[-+]?\d+"), re.compile(r"[-+]?[\d ]*[.,]\d+")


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
        return 2 * sum(map(bool, map(_FRACTION.fullmatch, self.cells(column)))) > len(self.rows)

    @property
    def whole_columns(self) -> int:
        """How many of the two coordinates are whole numbers in every row."""
        return sum(all(map(_WHOLE.fullmatch, self.cells(column))) for column in self.columns)

    @property
    def is_named(self) -> bool:
        """Whether the header calls its two columns the two axes."""
        return {role for i, role in enumerate(self.roles) if i in self.columns} == {"east", "north"}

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


def best_trial(lines: Sequence[str], hints: Hints, origin: str) -> Trial | None:
    """Return the likeliest reading of the lines, or None if none gives two coordinates.

    A list that can be read in two ways is refused, with the setting that would decide.
    """
    filled = [line for line in lines if sum(map(str.isdigit, line)) > 1]
    sample = filled[:: len(filled) // _SAMPLE_ROWS + 1]
    head = lines[: max(_HEADER_LINES, len(opening_of(lines)))]
    trials = [
        trial
        for cutter in cutters(sample, hints.separator)
        for trial in _trials(cutter, sample, head, hints)
    ]
    if not trials:
        return None
    # A system that a third of the rows lie in is the list's, and the other rows are bad.
    most = max(len(trial.pairs) for trial in trials)
    usable = [trial for trial in trials if 3 * len(trial.pairs) >= most]
    if not hints.kind:
        usable = [trial for trial in usable if not _is_chance(trial, most)] or usable
    best = max([trial for trial in usable if trial.in_range] or usable, key=lambda t: t.rank(hints))
    if best.kind == DEGREES and best.whole_columns:  # in range by chance, beside a foreign place
        best = max(
            usable, key=lambda t: (t.kind == DEGREES, t.rank(hints)[:2], t.in_range, t.rank(hints))
        )
    if doubt := _doubt(best, most, head, hints, origin):
        raise KrovakError(doubt)
    if (
        best.heading
        and best.cutter.spaced
        and not best.is_named
        and not needs_converting(best.heading)
    ):
        return replace(best, heading=in_step(best.heading, best.columns[0]))
    return best


def _is_chance(trial: Trial, most: int) -> bool:
    """Small local numbers fall into the range of degrees in some rows, or in later columns."""
    if trial.kind != DEGREES:
        return False
    late = not trial.is_named and any(map(trial.has_fractions, range(trial.columns[0])))
    return (late or 2 * len(trial.pairs) <= most) and _is_rough(trial, 4)


def _is_rough(trial: Trial, decimals: int) -> bool:
    rough = re.compile(rf"\d+([.,]\d{{0,{decimals}}})?")
    return any(all(map(rough.fullmatch, trial.cells(column))) for column in trial.columns)


def _pair(
    row: list[str], columns: tuple[int, int], kind: str, decimal: str | None
) -> tuple[float, float] | None:
    if max(columns) >= len(row):
        return None
    if kind == DEGREES:
        a, b = (read_angle(row[column]) for column in columns)
        return (a[0], b[0]) if a and b else None
    first, second = (number_in(row[column], decimal) for column in columns)
    return None if first is None or second is None else (first, second)


def _fits(pair: tuple[float, float], kind: str, hints: Hints) -> bool:
    if kind == KROVAK:
        return krovak_crs(*pair) is not None
    if kind == DEGREES:
        return is_lat_lon(*pair) or is_lat_lon(*pair[::-1])
    return hints.area is not None and any(
        hints.area.contains(*order) for order in (pair, pair[::-1])
    )


def _heading_above(
    rows: list[list[str]], head: Sequence[str], cutter: Cutter
) -> TableHeading | None:
    """Return the heading. One whose units are converted must be in step before any row is read."""
    heading = heading_of(head, cutter, rows)
    if not (heading and rows and cutter.spaced and needs_converting(heading)):
        return heading
    if cutter.columns:
        return in_step(heading, cutter.columns[0])
    lacks_number = heading.names[0] in AXES and "point" not in heading.names
    is_wider = min(map(len, rows)) > len(heading.names) and heading.names[-1] != "note"
    return in_step(heading, 1) if lacks_number and is_wider else heading


def _trials(
    cutter: Cutter, sample: list[str], head: Sequence[str], hints: Hints
) -> Iterator[Trial]:
    lines = [
        line for line in sample if cutter.separator == "semicolon" or not is_plain_comment(line)
    ]
    rows = list(map(cutter.cut, lines))
    if max(map(len, rows), default=0) < 2:
        return
    try:
        heading = _heading_above(rows, head, cutter)
    except KrovakError:  # a row of units that this cut cannot match; the layout's check tells
        heading = None
    if heading and (
        needs_converting(heading) or (not cutter.spaced and has_units_in_cells(heading, rows))
    ):
        cutter = converting(cutter, heading, hints.columns, hints.decimal)
        rows = list(map(cutter.cut, lines))
    roles = heading.names if heading else []
    places = [(i, i + 1) for i in range(min(max(map(len, rows), default=0), _MOST_COLUMNS) - 1)]
    if hints.columns:
        places = [(hints.columns.index("east"), hints.columns.index("north"))]
    elif cutter.columns:
        places = [cutter.columns]
    elif {"east", "north"} <= set(roles) and (
        not cutter.spaced or (heading and heading.unit_columns)
    ):
        first, second = sorted((roles.index("east"), roles.index("north")))
        places = sorted({*places, (first, second)})
    kinds = [hints.kind] if hints.kind else [KROVAK, DEGREES]
    tried = [(kind, True) for kind in kinds if kind != LOCAL] + [(hints.kind or LOCAL, False)]
    for kind, in_range in tried:
        if cutter.of_angles and kind != DEGREES:
            continue
        trials = []
        for columns in places:
            read = [(row, _pair(row, columns, kind, hints.decimal)) for row in rows]
            kept = [
                (r, pair) for r, pair in read if pair and (not in_range or _fits(pair, kind, hints))
            ]
            if kept:
                cells, pairs = map(list, zip(*kept))
                trials.append(Trial(cutter, columns, kind, in_range, heading, cells, pairs))
        if trials:
            yield from trials if trials[0].is_sure else [_usual(trials)]


def _usual(trials: list[Trial]) -> Trial:
    """Choose the named columns, or the first after the point number, where the numbers tell
    nothing.

    One bad row must not move the choice on to X and H.
    """
    most = max(len(trial.pairs) for trial in trials)
    usable = [trial for trial in trials if 2 * len(trial.pairs) >= most]
    first = usable[0]
    is_coordinate = (
        first.has_fractions(0)
        and any(re.search(r"[.,]\d\d", cell) for cell in first.cells(0))
        and not all(map(first.has_fractions, range(4)))
    )
    unnamed = [trial for trial in usable if trial.columns[0] or is_coordinate] or usable
    is_in_step = not first.cutter.spaced or len(first.roles) == max(map(len, first.rows))
    return next((trial for trial in usable if trial.is_named and is_in_step), unnamed[0])


def _doubt(trial: Trial, most: int, head: Sequence[str], hints: Hints, origin: str) -> str | None:
    if trial.kind == DEGREES:
        plain = all(_FRACTION.fullmatch(cell) for cell in trial.cells(trial.columns[0]))
        titles = trial.heading.titles if trial.heading else ()
        units = {
            title.unit.name for at, title in enumerate(titles) if at in trial.columns and title.unit
        }
        if plain and (SEXAGESIMAL in units or re.search(r"(?i)\bd+[.,]?mmss", "\n".join(head))):
            return tr(
                "{origin} has its angles packed as DD.MMSS, which is not read. Export them as "
                "decimal degrees, or with spaces or marks.",
                origin=origin,
            )
        if _is_rough(trial, 3 + (len(trial.pairs) < most)) and not hints.kind:
            return tr(
                "{origin} could hold degrees or local coordinates. Set CRS to EPSG:4258 for "
                "degrees, or set LOCAL.",
                origin=origin,
            )
    joined = (",".join(row) for row in trial.rows if len(row) >= 5)
    whole = not trial.is_named and sum("." not in row and ", " not in row for row in joined) == len(
        trial.rows
    )
    if trial.kind == LOCAL and trial.cutter.separator == "comma" and whole and not hints.separator:
        return tr(
            "In {origin} a comma could part columns or mark decimals. Set SEPARATOR if it only "
            "parts columns, or else save the list with semicolons.",
            origin=origin,
        )
    first, second = trial.columns
    shifted = trial.whole_columns == 1 and all(map(trial.has_fractions, (second, second + 1)))
    if shifted and not (trial.is_sure or trial.is_named or hints.columns):
        return tr(
            "In {origin} the coordinates could start in column {first} or {second}. Set COLUMNS.",
            origin=origin,
            first=first + 1,
            second=second + 1,
        )
    return None
