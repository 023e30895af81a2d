"""Finds the layout of a coordinate list from its first lines."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from ..errors import KrovakError
from ..geodesy.area import Box
from ..i18n import tr
from ..text import read_number
from .angles import read_angle
from .list_columns import Cutter, cutters, role_of
from .ranges import ORIGINS, is_lat_lon, krovak_crs

KROVAK, DEGREES, PROJECTED, LOCAL = "krovak", "degrees", "projected", "local"
EAST_FIRST, NORTH_FIRST = "Y X", "X Y"
COMMENT = re.compile(r"\s*(?:[#;*!%]|//)")
_MOST_COLUMNS, _SAMPLE_ROWS = 12, 60


@dataclass(frozen=True)
class Hints:
    """What the user has set. `area` is where a PROJECTED system's coordinates should lie, and
    `columns` names each column: point, y, x, h, quality, note, or - for one to pass over."""

    kind: str | None = None
    origin: float = 0.0
    area: Box | None = None
    separator: str | None = None
    decimal: str | None = None
    axes: str | None = None
    columns: tuple[str, ...] = ()


@dataclass(frozen=True)
class Layout:
    """`east` and `north` are the columns of Y or longitude and of X or latitude. A KROVAK list
    has the `signs` of those two, and is `checked` against the range of S-JTSK."""

    cutter: Cutter
    kind: str
    east: int
    north: int
    origin: float = 0.0
    signs: tuple[int, int] = (1, 1)
    checked: bool = True
    point: int | None = None
    h: int | None = None
    quality: int | None = None
    ignored: frozenset[int] = frozenset()
    decimal: str | None = None


def number_in(cell: str, decimal: str | None) -> float | None:
    """With a `decimal` mark set, the other mark groups thousands."""
    return read_number(cell.replace("." if decimal == "," else ",", "") if decimal else cell)


def detect(lines: Sequence[str], hints: Hints, origin: str) -> Layout:
    filled = [line for line in lines if sum(map(str.isdigit, line)) > 1]
    sample = filled[:: len(filled) // _SAMPLE_ROWS + 1]
    trials = [
        trial for cutter in cutters(hints.separator) for trial in _trials(cutter, sample, hints)
    ]
    if not trials:
        raise KrovakError(
            tr(
                "{origin} has no line with two coordinates. Check the file, SEPARATOR and COLUMNS.",
                origin=origin,
            )
        )
    # A system that a third of the rows lie in is the list's, and the other rows are bad.
    most = max(len(trial.pairs) for trial in trials)
    placed = [trial for trial in trials if trial.in_range and 3 * len(trial.pairs) >= most]
    best = max(placed or trials, key=lambda trial: trial.rank)
    headings = _header(lines, best)
    if not best.in_range and not hints.columns and {"east", "north"} <= set(headings):
        columns = headings.index("east"), headings.index("north")
        named = _Trial.of(best.cutter, best.all_rows, columns, best.kind, False, hints)
        best = named if named.pairs else best
    _refuse_doubt(best, hints, origin)
    return _with_other_columns(_oriented(best, hints), best, hints.columns or headings, hints)


@dataclass(frozen=True)
class _Trial:
    """One way to read the sample, with the `rows` that it reads and their coordinate `pairs`."""

    cutter: Cutter
    columns: tuple[int, int]
    kind: str
    in_range: bool
    all_rows: list[list[str]]
    rows: list[list[str]]
    pairs: list[tuple[float, float]]

    @classmethod
    def of(
        cls,
        cutter: Cutter,
        rows: list[list[str]],
        columns: tuple[int, int],
        kind: str,
        in_range: bool,
        hints: Hints,
    ) -> _Trial:
        read = [(row, _pair(row, columns, kind, hints.decimal)) for row in rows]
        kept = [
            (row, pair) for row, pair in read if pair and (not in_range or _fits(pair, kind, hints))
        ]
        return cls(
            cutter,
            columns,
            kind,
            in_range,
            rows,
            [row for row, _ in kept],
            [pair for _, pair in kept],
        )

    @property
    def rank(self) -> tuple[int, bool, bool]:
        """Most rows first. A first column of fractions is a coordinate, not a point number."""
        first_are_fractions = all(
            re.fullmatch(r"\s*[-+]?\d*[.,]\d\d+\s*", row[0]) for row in self.rows
        )
        expected = (0, 1) if first_are_fractions else (1, 2)
        fractions = sum(value % 1 != 0 for pair in self.pairs for value in pair)
        if self.in_range and self.kind != PROJECTED:  # whose area holds small numbers too
            usual = self.columns[0] < 3 or not self.cutter.spaced  # else a number in groups
        else:
            usual = self.columns == expected
        return len(self.pairs), usual, fractions > 0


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


def _trials(cutter: Cutter, sample: list[str], hints: Hints) -> Iterator[_Trial]:
    rows = [
        cutter.cut(line)
        for line in sample
        if cutter.separator == "semicolon" or not COMMENT.match(line)
    ]
    places = [(i, i + 1) for i in range(min(max(map(len, rows), default=0), _MOST_COLUMNS) - 1)]
    if hints.columns:
        places = [(hints.columns.index("east"), hints.columns.index("north"))]
    for columns in [cutter.columns] if cutter.columns and not hints.columns else places:
        kinds = [
            (kind, True)
            for kind in ([hints.kind] if hints.kind else [KROVAK, DEGREES])
            if kind != LOCAL
        ]
        for kind, in_range in (*kinds, (hints.kind or LOCAL, False)):
            trial = _Trial.of(cutter, rows, columns, kind, in_range, hints)
            if trial.pairs:
                yield trial


def _header(lines: Sequence[str], trial: _Trial) -> list[str | None]:
    """The roles of the columns, from the last line of names above the first point."""
    roles: list[str | None] = []
    for line in lines:
        cells = trial.cutter.cut(line)
        if _pair(cells, trial.columns, trial.kind, None):
            break
        if trial.cutter.spaced:
            cells = re.sub(
                r"(?i)\b(\w+\.?) (bodu|kvality)\b|[(\[].*?[)\]]", r"\2", line.lstrip(";#/ ")
            ).split()
        named = [role_of(cell) for cell in cells]
        roles = named if sum(map(bool, named)) >= 2 else roles
    return roles


def _refuse_doubt(trial: _Trial, hints: Hints, origin: str) -> None:
    cells = [row[column].strip() for row in trial.rows for column in trial.columns]
    if (
        trial.kind == DEGREES
        and not hints.kind
        and all(re.fullmatch(r"\d+([.,]\d{0,3})?", cell) for cell in cells)
    ):
        raise KrovakError(
            tr(
                "{origin} could hold degrees or local coordinates. Set CRS to EPSG:4258 for "
                "degrees, or set LOCAL.",
                origin=origin,
            )
        )
    whole = all(len(row) >= 5 and "." not in "".join(row) for row in trial.rows)
    if trial.kind == LOCAL and trial.cutter.separator == "comma" and whole and not hints.separator:
        raise KrovakError(
            tr(
                "In {origin} a comma could part columns or mark decimals. Set SEPARATOR.",
                origin=origin,
            )
        )


def _oriented(trial: _Trial, hints: Hints) -> Layout:
    """The order of the axes and their signs: by the user's word, else by most of the rows."""
    votes: Counter[tuple[bool, float, tuple[int, int]]] = Counter()
    for row, (a, b) in zip(trial.rows, trial.pairs):
        swapped, origin, signs = False, hints.origin, (1, 1)
        if trial.kind == KROVAK and trial.in_range:
            swapped = abs(a) > abs(b)
            origin = origin if hints.kind else ORIGINS[krovak_crs(a, b) or ""]
            signs = (-1 if (b if swapped else a) < 0 else 1, -1 if (a if swapped else b) < 0 else 1)
        elif trial.kind == DEGREES:
            first, second = ((read_angle(row[column]) or (0, None))[1] for column in trial.columns)
            lettered = first is not None or second is not None
            swapped = (
                first == 0 or second == 1 if lettered else not is_lat_lon(b, a) and abs(a) <= 90
            )
        elif trial.in_range and hints.area:
            swapped = not hints.area.contains(a, b)
        votes[swapped, origin, signs] += 1
    swapped, origin, signs = votes.most_common(1)[0][0]
    if hints.columns or hints.axes:
        swapped = not hints.columns and hints.axes == NORTH_FIRST
    east, north = trial.columns[::-1] if swapped else trial.columns
    return Layout(
        trial.cutter, trial.kind, east, north, origin, signs, trial.in_range, decimal=hints.decimal
    )


def _with_other_columns(
    layout: Layout, trial: _Trial, roles: Sequence[str | None], hints: Hints
) -> Layout:
    axes = {layout.east, layout.north}
    named = {role: index for index, role in reversed(list(enumerate(roles))) if index not in axes}
    if hints.columns:
        ignored = frozenset(index for index, role in enumerate(roles) if role == "-")
        cutter = replace(layout.cutter, spaced=False)
        return replace(
            layout,
            cutter=cutter,
            point=named.get("point"),
            h=named.get("h"),
            quality=named.get("quality"),
            ignored=ignored,
        )
    first, after = min(axes), max(axes) + 1
    if layout.cutter.spaced:
        return replace(layout, point=0 if first else None)
    point = named.get("point", named.get("id", 0 if first else None))
    h, quality = named.get("h"), named.get("quality")
    unnamed = [column for column in (after, after + 1) if column >= len(roles) or not roles[column]]
    if (
        h is None
        and after in unnamed
        and not (roles and after < len(roles))
        and _holds(trial, after, "h")
    ):
        h = after
    following = after + (h == after)
    if quality is None and following in unnamed and _holds(trial, following, "quality"):
        quality = following
    return replace(layout, point=point, h=h, quality=quality)


def is_quality(cell: str) -> bool:
    return len(cell) == 1 and cell in "12345678"


def _holds(trial: _Trial, column: int, role: str) -> bool:
    cells = [
        row[column].strip()
        for row in trial.rows
        if column < len(row) and row[column].strip() not in ("", "-")
    ]
    codes = bool(cells) and all(map(is_quality, cells))
    if role == "quality":
        return codes
    last = all(
        len(row) <= column + 1 or not is_quality(row[column + 1].strip()) for row in trial.rows
    )
    return not (codes and last and trial.in_range) and 2 * sum(
        read_number(cell) is not None for cell in cells
    ) >= len(cells)
