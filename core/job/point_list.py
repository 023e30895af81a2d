"""A job's points as a list to work in: its texts, its order, its filter and what is typed in it."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Mapping
from operator import attrgetter
from typing import Any, NamedTuple

from ..errors import KrovakError
from ..formats.text.spreadsheet_text import no_formula
from ..i18n import tr
from ..plane.formatting import metres
from ..points.numbers import Numbering
from ..text import fold, quoted, read_number, tidy
from .determinations import GIVEN, height_source_title

COLUMNS = ("point", "y", "x", "h", "h_source", "quality", "note", "origin", "source")
NUMERIC = ("y", "x", "h", "quality")

_DIGITS = re.compile("[0-9]+")
_RANGE = re.compile(r"([0-9-]{1,18})\.\.([0-9-]{1,18})")
_WIDTH = 24  # digits, more than any number has
_LARGEST = 1e8  # metres; beyond it a value is a slip of the hand in any system


class ListedPoint(NamedTuple):
    """A row of the list. `id` is that of the point's feature on the map."""

    id: int
    point: str
    y: float
    x: float
    h: float | None
    h_source: str
    quality: int | None
    note: str
    origin: str
    method: str
    source: str


class PointList:
    """All points by their ids. `methods` has the titles of the methods that gave them."""

    def __init__(
        self, points: Iterable[ListedPoint], numbering: Numbering, methods: Mapping[str, str]
    ) -> None:
        self.points = {point.id: point for point in points}
        self._numbering, self._methods = numbering, methods

    def text(self, point: ListedPoint, column: str) -> str:
        """Return a cell as the user sees it, on one line."""
        value = getattr(point, column)
        if column in ("y", "x", "h"):
            return metres(value)
        if column == "origin":
            return tr("given") if value == GIVEN else tr("new")
        if column == "h_source":
            return height_source_title(value) if value and point.h is not None else ""
        if column == "source":
            value = ": ".join(filter(None, (self._methods.get(point.method, point.method), value)))
        return "" if value is None else " ".join(str(value).split())

    def arranged(self, column: str, descending: bool, wanted: str) -> list[int]:
        """Return the ids of the points that the filter `wanted` lets through, in a column's order.

        Equal values stand in the order of their numbers, and empty cells come last.
        """
        points = list(self.points.values())
        for word in tidy(wanted).split():
            points = list(filter(self._test_for(word), points))
        points.sort(
            key=lambda point: natural_key(point.point), reverse=descending and column == "point"
        )
        if column != "point":
            key = attrgetter(column) if column in NUMERIC else self._made_of(column, natural_key)
            empty = [point for point in points if key(point) in (None, "")]
            filled = (point for point in points if key(point) not in (None, ""))
            points = sorted(filled, key=key, reverse=descending) + empty
        return [point.id for point in points]

    def have(self, numbers: list[str]) -> list[bool]:
        """Return for each number whether a point has it, in any spelling."""
        keys = {self._numbering.key(point.point) for point in self.points.values()}
        return [self._numbering.key(number) in keys for number in numbers]

    def as_text(self, ids: Iterable[int]) -> str:
        """Return these rows with tabs between their cells, as a spreadsheet takes them."""

        def cell(point: ListedPoint, column: str) -> str:
            text = self.text(point, column)
            if text.startswith('"'):  # a spreadsheet would join rows up to the next such mark
                return f"'{text}"
            return text if column in NUMERIC else no_formula(text)

        rows = ((cell(self.points[row], column) for column in COLUMNS) for row in ids)
        return "".join("\t".join(row) + "\n" for row in rows)

    def _made_of(self, column: str, make: Callable[[str], Any]) -> Callable[[ListedPoint], Any]:
        """Return `make` for a point's text. Many points share a text, which is worked on once."""
        made: dict[object, Any] = {}
        stored = attrgetter("method", "source") if column == "source" else attrgetter(column)

        def of_point(point: ListedPoint) -> Any:
            if (value := stored(point)) not in made:
                made[value] = make(self.text(point, column))
            return made[value]

        return of_point

    def _test_for(self, word: str) -> Callable[[ListedPoint], bool]:
        """A word is a range of numbers, a number in any spelling, or a piece of a text.

        Digits are not looked for in the source, which names the points that others came from.
        """
        key = self._numbering.key
        ends = _RANGE.fullmatch(word)
        if ends and all(key(end).isdecimal() for end in ends.groups()):
            low, high = sorted(natural_key(key(end)) for end in ends.groups())
            return lambda point: (
                (own := key(point.point)).isdecimal() and low <= own.zfill(_WIDTH) <= high
            )
        piece, whole = fold(word), key(word)
        is_number = whole.isdecimal()
        ending = whole[-4:].lstrip("0")  # which every spelling has, and is quick to look for
        columns = ("note",) if is_number else ("note", "origin", "h_source", "source")
        tests = [self._made_of(column, lambda text: piece in _folded(text)) for column in columns]

        def passes(point: ListedPoint) -> bool:
            number = point.point
            if piece in _folded(number) or (
                is_number and ending in number and key(number) == whole
            ):
                return True
            return any(test(point) for test in tests)

        return passes


def natural_key(text: str) -> str:
    """Return what sorts texts as people do: 2 before 10, and V2 before v10."""
    if text.isdigit():
        return text.zfill(_WIDTH)
    return _DIGITS.sub(lambda digits: digits[0].zfill(_WIDTH), _folded(text))


def typed_value(column: str, text: str) -> Any:
    """Read what is typed into a cell. An empty one gives None."""
    if column not in NUMERIC or not tidy(text):
        return (text.strip() if column == "note" else tidy(text)) or None
    value = read_number(text)
    if column == "quality":
        if value is None or not value.is_integer():
            raise KrovakError(tr("“{value}” is not a quality code.", value=quoted(text)))
        return int(value)
    if value is None:
        raise KrovakError(tr("“{cell}” is not a number.", cell=quoted(text)))
    if abs(value) >= _LARGEST:
        raise KrovakError(tr("“{cell}” is too large. Check its decimal mark.", cell=quoted(text)))
    return value


def _folded(text: str) -> str:
    return text.lower() if text.isascii() else fold(text)
