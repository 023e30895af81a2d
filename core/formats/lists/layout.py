"""The layout of a coordinate list: the order and signs of its axes, and its other columns."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass, replace

from ...errors import KrovakError
from ...geodesy import Height, System
from ...i18n import tr
from ...text import fold, listed, read_number
from ..angles import read_angle
from ..ranges import ORIGINS, is_lat_lon, krovak_crs
from ..text.cells import Cutter
from ..text.headings import TableHeading, bad_unit, unmatched_units
from .conversion import LENGTHS, needs_converting
from .headings import LETTER, end_of_table, opening_of, starts_a_table, table_heading
from .heights import ANY_HEIGHT, chosen_height, height_columns, whole_heights
from .observations import check_not_observed, has_labelled_values, not_a_list, without_observations
from .search import best_trial
from .trials import DEGREES, KROVAK, PROJECTED, Hints, Trial

EAST_FIRST, NORTH_FIRST = "Y X", "X Y"


@dataclass(frozen=True)
class Layout:
    """Where each value stands in the rows of a list, and what system the list is in.

    `east` and `north` are the columns of Y or longitude and of X or latitude. A KROVAK list has the
    `signs` of those two, and is `checked` against the range of S-JTSK. Cells parted by spaces have
    an `h` only if the header allows nothing else there. `plane` and `height` are the systems that
    the list itself shows. `headings` are the titles, if they are in step with the columns. A list
    `may_be_swapped` if its header was followed, but the other order would suit its system better.
    """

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
    other_heights: tuple[int, ...] = ()
    headings: tuple[str, ...] = ()
    plane: System | None = None
    height: Height | None = None
    whole_heights: tuple[float, float] = ANY_HEIGHT
    heading: TableHeading | None = None
    may_be_swapped: bool = False


def detect(lines: Sequence[str], hints: Hints, origin: str) -> Layout:
    """Find the layout of a list's first table. A list without two coordinates is refused.

    Rows above the first heading are a table of their own, if they are in the same kind of system.
    """
    layout, written = None, lines
    lines = without_observations(lines)
    if not any(map(starts_a_table, opening_of(lines))) and (end := end_of_table(lines)) < len(
        lines
    ):
        layout = table_layout(lines[end:], hints, origin)
        # Numbers above a heading may be a part of the title, and then need not make sense.
        with suppress(KrovakError):
            above = table_layout(lines[:end], hints, origin)
            if layout and above and (above.kind, above.checked) == (layout.kind, layout.checked):
                layout = replace(above, plane=layout.plane, height=layout.height)
            elif above and above.checked:
                layout = above
    layout = layout or table_layout(lines, hints, origin)
    if layout is None and (lines is not written or has_labelled_values(lines)):
        raise not_a_list(origin)
    if layout is None:
        raise KrovakError(
            tr(
                "{origin} has no line with two coordinates. Check the file, SEPARATOR and COLUMNS.",
                origin=origin,
            )
        )
    return layout


def table_layout(lines: Sequence[str], hints: Hints, origin: str) -> Layout | None:
    """Find the layout of the table that the lines open with, or None if it has no coordinates."""
    with named_in(origin):
        stated = table_heading(lines)
        end = end_of_table(lines)
    trial = best_trial(lines[:end], hints, origin)
    if trial:
        check_not_observed(trial, lines[:end], hints, origin)
    layout = _layout_of(trial, hints, origin) if trial else None
    with named_in(origin):
        if layout and layout.heading and layout.headings:
            _check_used_units(layout.heading, layout)
        if stated and stated.unit_columns and not layout:
            for line in lines[len(opening_of(lines)) :][:1]:
                stated.checked_units_in(stated.cutter.cut(line))
        if stated:
            _check_stated_units(stated, layout)
    return layout


@contextmanager
def named_in(origin: str) -> Iterator[None]:
    """Put the file's name before a refusal of its heading."""
    try:
        yield
    except KrovakError as error:
        raise KrovakError(f"{origin}: {error}") from None


def _check_used_units(heading: TableHeading, layout: Layout) -> None:
    """Refuse a unit that does not fit what its column turned out to hold."""
    after = max(layout.east, layout.north) + 1
    h = after if layout.h is None and layout.cutter.spaced else layout.h
    for column, title in enumerate(heading.titles):
        if title.unit and column in (layout.east, layout.north, h, layout.point):
            in_degrees = layout.kind == DEGREES and column != h
            is_angle = in_degrees or fold(title.text).startswith(("lat", "lon"))
            fits = title.unit.is_degrees if is_angle else title.unit.is_length
            if title.has_bad_unit or not fits:
                raise bad_unit(title)
    heading.lacks_a_unit()


def _check_stated_units(stated: TableHeading, layout: Layout | None) -> None:
    """Refuse the units of a heading that could not be matched to the rows."""
    used = layout.heading if layout and layout.headings else None
    if used and (needs_converting(used) or not needs_converting(stated)):
        return
    for title in stated.titles:
        if title.name in LENGTHS and title.has_bad_unit:
            raise bad_unit(title)
    if layout and needs_converting(stated):
        raise unmatched_units()


def _layout_of(trial: Trial, hints: Hints, origin: str) -> Layout:
    layout = replace(_oriented(trial, hints, origin), plane=trial.plane, heading=trial.heading)
    if hints.plane is System.JTSK and trial.plane is System.JTSK03:
        raise KrovakError(
            tr(
                "CRS is S-JTSK, but the header of {origin} says JTSK03. Its columns: {columns}. "
                "Clear CRS, or set it to EPSG:8353.",
                origin=origin,
                columns=listed(trial.headings),
            )
        )
    # Names of several words, parted by spaces, may be out of step with the columns.
    roles = trial.roles if trial.is_named or not layout.cutter.spaced else []
    heights = height_columns(trial, roles)
    if hints.columns:
        layout = _as_set(layout, hints.columns)
        heights = {column: heights[column] for column in heights if column == layout.h}
    h = chosen_height(trial, heights, hints.height, origin)
    system = None if h is None else heights[h]
    layout = replace(
        layout,
        headings=tuple(trial.headings[: len(roles)]),
        height=system,
        other_heights=tuple(i for i in heights if i != h and heights[i] is system),
    )
    return layout if hints.columns else _with_other_columns(layout, trial, roles, h)


def _oriented(trial: Trial, hints: Hints, name: str) -> Layout:
    """Settle the order of the axes and their signs, by the user's word or else by most of the
    rows."""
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
    if (stated := trial.stated_order) is not None and trial.kind in (DEGREES, PROJECTED):
        swapped = stated
    elif trial.is_named and not trial.in_range:
        is_gis = trial.kind == DEGREES and trial.axis_words == {LETTER}  # where X is the longitude
        swapped = trial.roles[trial.columns[0]] == ("east" if is_gis else "north")
    is_krovak = trial.kind == KROVAK and trial.in_range
    if is_krovak and hints.axes and swapped != (hints.axes == NORTH_FIRST) and not hints.columns:
        raise KrovakError(
            tr(
                "The numbers in {origin} are S-JTSK in the other order than AXES says. Clear AXES.",
                origin=name,
            )
        )
    if hints.columns or hints.axes:
        swapped = not hints.columns and hints.axes == NORTH_FIRST
    east, north = trial.columns[::-1] if swapped else trial.columns
    layout = Layout(trial.cutter, trial.kind, east, north, origin, signs, trial.in_range)
    is_set = bool(hints.columns or hints.axes)
    return replace(
        layout, decimal=hints.decimal, may_be_swapped=not is_set and trial.fits_swapped(hints)
    )


def _as_set(layout: Layout, roles: Sequence[str]) -> Layout:
    named = {role: index for index, role in reversed(list(enumerate(roles)))}
    return replace(
        layout,
        cutter=replace(layout.cutter, spaced=False),
        point=named.get("point"),
        h=named.get("h"),
        quality=named.get("quality"),
        ignored=frozenset(index for index, role in enumerate(roles) if role == "-"),
    )


def _with_other_columns(
    layout: Layout, trial: Trial, roles: Sequence[str | None], h: int | None
) -> Layout:
    """Find the number, the height and the quality code. `h` is the height's column by the
    header."""
    first, after = min(trial.columns), max(trial.columns) + 1
    named = {role: i for i, role in reversed(list(enumerate(roles))) if i not in trial.columns}
    measured = {at for at, role in enumerate(roles) if role in ("h", "quality", "east", "north")}
    free = (column for column in range(first) if column not in measured)
    filled = next((column for column in free if any(trial.cells(column))), None)
    point = named.get("point", named.get("id", filled))
    if layout.cutter.spaced:
        starts_with_height = roles[after : after + 1] in ([], ["h"])
        if starts_with_height and h in (None, after) and (point or 0) < after:
            is_converted = h == after and trial.heading and needs_converting(trial.heading)
            h = after if roles[after:] == ["h"] or is_converted else None
            whole = whole_heights(trial) if h is None else ANY_HEIGHT
            return replace(layout, point=point, h=h, whole_heights=whole)
        layout = replace(layout, cutter=replace(layout.cutter, spaced=False))
    quality = named.get("quality")
    if layout.cutter.separator == "tab" and not any(trial.cells(after)) and not roles:
        after += trial.has_fractions(after + 1)  # two tabs, to align the column
    if h is None and after >= len(roles) and _holds(trial, after, "h"):
        h = after
    following = after + (h == after)
    is_unnamed = following >= len(roles) or not roles[following]
    if quality is None and is_unnamed and _holds(trial, following, "quality"):
        quality = following
    return replace(layout, point=point, h=h, quality=quality)


def is_quality(cell: str) -> bool:
    """Return whether a cell is one of the quality codes 1 to 8."""
    return len(cell) == 1 and cell in "12345678"


def _holds(trial: Trial, column: int, role: str) -> bool:
    cells = [cell for cell in trial.cells(column) if cell not in ("", "-")]
    codes = bool(cells) and all(map(is_quality, cells))
    if role == "quality":
        return codes
    last = all(
        len(row) <= column + 1 or not is_quality(row[column + 1].strip()) for row in trial.rows
    )
    return not (codes and last and (trial.in_range or not trial.whole_columns)) and 2 * sum(
        read_number(cell) is not None for cell in cells
    ) >= len(cells)
