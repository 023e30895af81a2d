"""Finds which two columns of a coordinate list are the coordinates, by trying every reading."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

from ...errors import KrovakError
from ...i18n import tr
from ...units import SEXAGESIMAL
from ..angles import read_angle
from ..ranges import is_lat_lon, krovak_crs
from ..text.cells import Cutter
from ..text.comments import is_plain_comment
from ..text.headings import TableHeading
from .columns import cutters
from .conversion import AXES, converting, has_units_in_cells, in_step, needs_converting, number_in
from .headings import GEOGRAPHIC, axis_word, heading_of, opening_of
from .trials import DEGREES, FRACTION, KROVAK, LOCAL, Hints, Trial

_MOST_COLUMNS = 24
_SAMPLE_ROWS = 60
_HEADER_LINES = 60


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
    usable = _as_stated(usable, hints)
    best = max([trial for trial in usable if trial.in_range] or usable, key=lambda t: t.rank(hints))
    if best.kind == DEGREES and best.whole_columns:  # in range by chance, beside a foreign place
        best = max(
            usable, key=lambda t: (t.kind == DEGREES, t.rank(hints)[:2], t.in_range, t.rank(hints))
        )
    if best.kind == DEGREES and best.fits_swapped(hints):
        best = replace(best, in_range=False)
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


def _as_stated(trials: list[Trial], hints: Hints) -> list[Trial]:
    """Keep to the columns that the header names. Of two systems in it, a plane comes first."""
    stated = [trial for trial in trials if trial.is_stated]
    named = {column for trial in stated for column in trial.columns}
    is_shifted = any(
        trial.kind == KROVAK and trial.in_range and len(named.intersection(trial.columns)) == 1
        for trial in trials
    )
    if not stated or hints.columns or is_shifted:
        return trials
    if not hints.kind and any(trial.kind != DEGREES for trial in stated):
        return [trial for trial in stated if trial.kind != DEGREES or trial.in_range]
    return stated


def _is_chance(trial: Trial, most: int) -> bool:
    """Small local numbers fall into the range of degrees in some rows, or in later columns."""
    if trial.kind != DEGREES or trial.axis_words == {GEOGRAPHIC}:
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
    places = _places(cutter, rows, heading, hints)
    kinds = [hints.kind] if hints.kind else [KROVAK, DEGREES]
    tried = [(kind, True) for kind in kinds if kind != LOCAL] + [(hints.kind or LOCAL, False)]
    is_geographic = heading and any(
        title.name in AXES and axis_word(title.text) == GEOGRAPHIC for title in heading.titles
    )
    if is_geographic and not hints.kind:  # then the points may lie anywhere on Earth
        tried.append((DEGREES, False))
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
        if (kind, in_range, hints.kind) == (DEGREES, False, None):
            trials = [t for t in trials if t.is_stated and t.axis_words == {GEOGRAPHIC}]
        if trials:
            yield from trials if trials[0].is_sure else [_usual(trials)]


def _places(
    cutter: Cutter, rows: list[list[str]], heading: TableHeading | None, hints: Hints
) -> list[tuple[int, int]]:
    """Return the pairs of columns that could be the coordinates."""
    if hints.columns:
        return [(hints.columns.index("east"), hints.columns.index("north"))]
    if cutter.columns:
        return [cutter.columns]
    width = max(map(len, rows))
    places = {(i, i + 1) for i in range(min(width, _MOST_COLUMNS) - 1)}
    if heading and (not cutter.spaced or heading.unit_columns or len(heading.titles) == width):
        places.update(_named_places(heading))
    return sorted(places)


def _named_places(heading: TableHeading) -> Iterator[tuple[int, int]]:
    """Yield the columns of the first two axes, and of the first two that are named alike."""
    axes = [
        (at, t.name, axis_word(t.text)) for at, t in enumerate(heading.titles) if t.name in AXES
    ]
    for word in {"", *(word for _, _, word in axes)}:
        firsts = {name: at for at, name, own in reversed(axes) if word in ("", own)}
        if len(firsts) == 2:
            yield min(firsts.values()), max(firsts.values())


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
    named = [trial for trial in usable if trial.is_stated or (trial.is_named and is_in_step)]
    return max(
        named or unnamed[:1],
        key=lambda t: (
            t.is_stated,
            t.kind == DEGREES and t.axis_words == {GEOGRAPHIC},
            t.kind == DEGREES and -t.qualifiers,
        ),
    )


def _doubt(trial: Trial, most: int, head: Sequence[str], hints: Hints, origin: str) -> str | None:
    if trial.kind == DEGREES:
        plain = all(FRACTION.fullmatch(cell) for cell in trial.cells(trial.columns[0]))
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
        if _is_rough(trial, 3 + (len(trial.pairs) < most)) and not (
            hints.kind or trial.axis_words == {GEOGRAPHIC}
        ):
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
