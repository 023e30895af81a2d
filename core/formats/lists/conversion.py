"""Brings the lengths of a coordinate list to metres, by the units that its heading names.

The cells are converted as a line is cut. The ranges that tell a list's system, and every check of
a row, then see only metres.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

from ...text import read_number
from ..text.cells import Cutter
from ..text.headings import TableHeading
from ..text.titles import ColumnTitle
from ..text.unit_names import split_unit

AXES = ("east", "north")
LENGTHS = (*AXES, "h")


def number_in(cell: str, decimal: str | None) -> float | None:
    """Read a number. With a `decimal` mark set, the other mark groups thousands."""
    return read_number(cell.replace("." if decimal == "," else ",", "") if decimal else cell)


def needs_converting(heading: TableHeading) -> bool:
    """Return whether a coordinate or a height is, or may be, in another unit than metres."""
    return bool(heading.unit_columns) or any(
        (unit := heading.titles[at].unit) and unit.size != 1 and not unit.is_degrees
        for at in _length_columns(heading, ())
    )


def has_units_in_cells(heading: TableHeading, rows: Sequence[Sequence[str]]) -> bool:
    """Return whether some row has a unit behind a coordinate or a height, as in “339.87 m”."""
    columns = [at for at, name in enumerate(heading.names) if name in LENGTHS]
    return any(split_unit(row[at])[1] for row in rows for at in columns if at < len(row))


def in_step(heading: TableHeading, first_axis: int) -> TableHeading:
    """Move a heading so that its coordinates start in a given column, if they stand together.

    Titles between spaces may start a column early or late.
    """
    axes = [at for at, name in enumerate(heading.names) if name in AXES]
    if len(axes) != 2 or axes[1] - axes[0] != 1 or axes[0] == first_axis:
        return heading
    before = [ColumnTitle("") for _ in range(first_axis)]
    return replace(heading, titles=(*before, *heading.titles[axes[0] :]))


def converting(
    cutter: Cutter, heading: TableHeading, roles: Sequence[str], decimal: str | None
) -> Cutter:
    """Return a cutter whose lengths are in metres. `roles` are the columns as the user set them."""
    columns = _length_columns(heading, roles)
    return replace(cutter, cut=partial(_converted, cutter, heading, columns, decimal))


def _length_columns(heading: TableHeading, roles: Sequence[str]) -> list[int]:
    """Where a heading does not name both axes, any column with an unknown title may be one."""
    wanted = LENGTHS if set(AXES) <= set(heading.names) else (*LENGTHS, "")
    if roles:
        return [at for at, role in enumerate(roles[: len(heading.titles)]) if role in LENGTHS]
    return [
        at
        for at, name in enumerate(heading.names)
        if name in wanted and at not in heading.unit_columns
    ]


def _converted(
    cutter: Cutter, heading: TableHeading, columns: list[int], decimal: str | None, line: str
) -> list[str]:
    cells = cutter.cut(line)
    units = heading.units_in(cells)
    for at in columns:
        unit = units[at]
        if at >= len(cells) or unit is None or unit.is_degrees:
            continue
        cells[at] = split_unit(cells[at])[0]
        if unit.size == 1:
            continue
        value = number_in(cells[at], decimal)
        if value is not None and unit.is_length:
            cells[at] = f"{unit.in_metres(value):.8f}".replace(".", decimal or ".")
        elif value is not None and unit is not heading.titles[at].unit:
            cells[at] = f"{value:.1f}:{unit.name}"  # the row's own unit is bad, and so is the row
    for at in heading.unit_columns:
        if at < len(cells):
            cells[at] = ""
    return cells
