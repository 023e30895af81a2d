"""The rows of VFK files as they were written, by block and column.

A change file cancels a row by copying it with its id, so whatever writes or checks one needs more
than the layers of the map. Values stay text: ids pass 32 bits, and an empty one is NULL.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from ..text import read_number

# -1 was valid on the day of the export and changed later. 1 is a plan that is not yet registered.
PAST_STATE = "-1"
VALID_STATES = frozenset(("0", PAST_STATE, ""))
NEW_POINT_STATE = "2"  # only a change file has it


class VfkRow:
    """One row of a block. `row["ID"]` is a value as text, and is empty for an absent column.

    `line` is the row's line in its file, or 0 for a row that was made here.
    """

    __slots__ = ("_cells", "_columns", "line")

    def __init__(self, columns: Mapping[str, int], cells: Sequence[str], line: int = 0) -> None:
        self._columns = columns
        self._cells = cells
        self.line = line

    @classmethod
    def of(cls, values: Mapping[str, object]) -> VfkRow:
        """Make a row from values by their columns. None is NULL."""
        cells = ["" if value is None else str(value) for value in values.values()]
        return cls({column: at for at, column in enumerate(values)}, cells)

    def __getitem__(self, column: str) -> str:
        at = self._columns.get(column)
        return "" if at is None else self._cells[at]

    def __repr__(self) -> str:
        return f"VfkRow({self.values()})"

    def values(self) -> dict[str, str]:
        """Return all values by their columns."""
        return {column: self._cells[at] for column, at in self._columns.items()}

    def changed(self, **values: object) -> VfkRow:
        """Return a copy in which some columns have other values."""
        return VfkRow.of({**self.values(), **values})

    def whole(self, column: str) -> int | None:
        """Return a value as a whole number, or None if it is empty or no such number."""
        text = self[column]
        if text.isdecimal() and len(text) <= 40:
            return int(text)
        number = read_number(text) if text else None
        return int(number) if number is not None and number.is_integer() else None

    @property
    def place(self) -> complex | None:
        """Its coordinates as X + iY, or None if it has none. Some programs write zeros for none."""
        y, x = read_number(self["SOURADNICE_Y"]), read_number(self["SOURADNICE_X"])
        return complex(x, y) if y and x else None


@dataclass
class Exchange:
    """The rows of one VFK file, or of the two files of an export, in whatever state they are.

    `columns` gives each block's columns with their types, as in {"HP": {"ID": "N30"}}. `header` has
    items such as VERZE and PLATNOST. Items and blocks that can name people are absent.
    """

    name: str = ""
    header: dict[str, str] = field(default_factory=dict)
    columns: dict[str, dict[str, str]] = field(default_factory=dict)
    blocks: dict[str, list[VfkRow]] = field(default_factory=dict)

    def rows(self, block: str) -> list[VfkRow]:
        """Return all rows of a block, which may be absent."""
        return self.blocks.get(block, [])

    def valid(self, block: str) -> list[VfkRow]:
        """Return the rows that make up an export's state, without those of confirmed plans."""
        return [row for row in self.rows(block) if row["STAV_DAT"] in VALID_STATES]

    def grouped(self, block: str, column: str) -> dict[str, list[VfkRow]]:
        """Return the valid rows by their value in a column. Those without one are left out."""
        groups = defaultdict(list)
        for row in self.valid(block):
            if key := row[column]:
                groups[key].append(row)
        return dict(groups)

    def take_in(self, other: Exchange) -> None:
        """Join the other file of a pair to this one. A row that both hold counts once."""
        self.name = f"{self.name}, {other.name}" if self.name else other.name
        self.header = {**other.header, **self.header}
        self.columns = {**other.columns, **self.columns}
        for block, rows in other.blocks.items():
            own = self.blocks.setdefault(block, [])
            held = {tuple(row.values().items()) for row in own}
            own += [row for row in rows if not held or tuple(row.values().items()) not in held]
