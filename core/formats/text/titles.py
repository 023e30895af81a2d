"""The columns that a subject's tables may have, and how the title of one is read."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache

from .unit_names import Quantity, Unit, stated_unit, unit_named, words_of

BRACKETS = re.compile(r"[(\[{]((?:[^()\[\]{}]|\([^()]*\))*)[)\]}]")

_UNIT_WORD = "units?|jednotk[ay]|jedn|mj"
_UNIT_OF = re.compile(f"(?:(.+?) ?)?(?:{_UNIT_WORD})")
_INNER_CAPITAL = re.compile("(?<=[a-z])(?=[A-Z])")
# Without brackets, these count as a unit only where they suit the column.
_SHORTHAND = ("g", "gr", "d", "dd", "st", "in", "mi", "um")


@dataclass(frozen=True)
class TableColumn:
    """A column by our `name`, with its `spellings` as a pattern of words without accents.

    Columns of one `family`, such as Y and X, hardly ever differ in their units.
    """

    name: str
    quantity: Quantity
    spellings: str
    family: str = ""


@dataclass(frozen=True)
class ColumnTitle:
    """One cell of a heading, with the column and the unit that it names.

    A title of the quantity UNIT heads the units of another column. Its `name` is then that
    column's with “_unit” added, or empty where only its place tells the column.
    """

    text: str
    name: str = ""
    quantity: Quantity = Quantity.TEXT
    unit: Unit | None = None
    family: str = ""

    @property
    def is_known(self) -> bool:
        """Whether it names a column of the subject, or a unit."""
        return bool(self.name) or self.quantity is Quantity.UNIT

    @property
    def has_bad_unit(self) -> bool:
        """Whether its unit is unknown, or is not one of its quantity."""
        if self.unit is None or self.quantity in (Quantity.TEXT, Quantity.UNIT):
            return False
        return not self.quantity.takes(self.unit)


@dataclass(frozen=True, eq=False)
class TableSubject:
    """What a kind of table is known by.

    `is_heading` says whether some titles are enough for a table, which they never are without the
    column `key`. `filler` is a pattern of what may stand in a title without changing its meaning.
    An export has spare or repeated columns, and no row of it is shorter than its heading. Between
    spaces, a row must reach the last of the `needed` columns, or by default the last but one of
    all. `is_one_title` may forbid joining some words, and is also given the title before them.
    """

    columns: tuple[TableColumn, ...]
    is_heading: Callable[[Sequence[ColumnTitle]], bool]
    key: str = ""
    filler: str = ""
    is_export: bool = False
    needed: tuple[str, ...] = ()
    is_one_title: Callable[[Sequence[str], str], bool] = lambda _words, _before: True

    @cached_property
    def key_pattern(self) -> re.Pattern[str]:
        """A quick test that spares most lines the search for a heading."""
        return re.compile(next((c.spellings for c in self.columns if c.name == self.key), ""))

    def column_named(self, words: Sequence[str]) -> TableColumn | None:
        """Return the column that these words spell."""
        text = " ".join(word for word in words if word not in "'\"")
        if self.filler:
            text = " ".join(re.sub(self.filler, " ", text).split())
        return next((c for c, pattern in self._patterns if pattern.fullmatch(text)), None)

    @cached_property
    def _patterns(self) -> list[tuple[TableColumn, re.Pattern[str]]]:
        return [(column, re.compile(column.spellings)) for column in self.columns]


@lru_cache(maxsize=4096)
def read_title(text: str, subject: TableSubject) -> ColumnTitle:
    """Read a title such as “hz (deg)”, “Hz [°]”, “hz_deg” or “Délka v metrech”."""
    text = text.strip()
    outside, brackets = BRACKETS.sub(" ", text), BRACKETS.findall(text)
    words = words_of(outside)
    column, suffix = _column_and_unit(words, subject)
    if column is None and _INNER_CAPITAL.search(outside):
        column, suffix = _column_and_unit(words_of(_INNER_CAPITAL.sub(" ", outside)), subject)
    if column is None:
        return _other_title(text, words, brackets, subject)
    units = [suffix]
    for inside in brackets:
        if unit := unit_named(inside):
            units.append(unit)
        elif column.quantity.is_measured:
            # Brackets may also complete the name, as in “Délka (šikmá)”, or repeat it.
            if whole := subject.column_named([*words, *words_of(inside)]):
                is_named = whole is not column
                column = whole
            else:
                is_named = subject.column_named(words_of(inside)) is column
            units.append(None if is_named else stated_unit(inside))
    return ColumnTitle(text, column.name, column.quantity, one_unit(units), column.family)


def one_unit(units: Sequence[Unit | None]) -> Unit | None:
    """Return the unit that all statements agree on. Differing ones make a unit that is not read."""
    stated = list(dict.fromkeys(filter(None, units)))
    if len(stated) > 1:
        return Unit(", ".join(unit.name for unit in stated))
    return stated[0] if stated else None


def _column_and_unit(
    words: list[str], subject: TableSubject
) -> tuple[TableColumn | None, Unit | None]:
    """Find a column's name, and a unit that follows it without brackets."""
    if column := subject.column_named(words):
        return column, None
    for end in range(len(words) - 1, 0, -1):
        rest = " ".join(words[end:])
        unit = unit_named(rest)
        column = subject.column_named(words[:end]) if unit else None
        is_unit = unit and column and column.quantity.is_measured
        if is_unit and unit and column and (rest not in _SHORTHAND or column.quantity.takes(unit)):
            return column, unit
    return None, None


def _other_title(
    text: str, words: list[str], brackets: list[str], subject: TableSubject
) -> ColumnTitle:
    """Read a unit in a cell of its own, the title of a column of units, or an unknown title."""
    plain = " ".join(words)
    if brackets and not words:
        return ColumnTitle(text, "", Quantity.UNIT, one_unit([*map(stated_unit, brackets)]))
    if plain not in _SHORTHAND and (unit := unit_named(plain)):
        return ColumnTitle(text, "", Quantity.UNIT, unit)
    if match := _UNIT_OF.fullmatch(plain):
        column = subject.column_named((match[1] or "").split())
        if not match[1] or (column and column.quantity.is_measured):
            return ColumnTitle(text, f"{column.name}_unit" if column else "", Quantity.UNIT)
    return ColumnTitle(text, unit=one_unit([*map(unit_named, brackets)]))
