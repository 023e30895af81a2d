"""SM: the state map and the cadastral map (Ratiborský, Geodezie 20, section 1.2.3)."""

from __future__ import annotations

import difflib
import re
from collections import defaultdict
from collections.abc import Mapping

from ..arrays import Integers
from ..geodesy.area import Box
from ..i18n import tr
from .naming import JTSK_PLANE, UnknownBlock, WrongPart, normalise, quartered, quarters, within
from .series import Family, Series, Sheet, Suffix, Whole
from .sm_blocks import BlockName

_FIRST_ROW, _FIRST_COLUMN = 46, 36  # block 0000 starts at X 920 km and Y 900 km
_LAST_RR, _LAST_CC = 21, 30
_BOUNDS = Box(150_000, 920_000, 925_000, 1_360_000)

_BLOCK = r"(?P<block>[A-Z]\D*?|\d{3,4})"
_QUARTERS = r"(?:/(?P<quarters>\d+(?:[/-]\d)*))?"
_SHAPES = (
    r"(?P<block>[A-Z]\D*|\d{3,4})",
    r"(?P<block>\d{3,4})[ ,-](?P<column>\d+)[- ](?P<row>\d+)" + _QUARTERS,
    rf"{_BLOCK}[ ,-]?(?<!\d)(?P<column>\d+)[- ](?P<row>\d+){_QUARTERS}",
    rf"{_BLOCK}[ ,-]?(?P<column>\d)(?P<row>\d){_QUARTERS}",
)


def block_number(column: int, row: int) -> str:
    """Return the four digits of a 1:50000 block, its row and then its column, such as 0607."""
    return f"{row - _FIRST_ROW:02}{_FIRST_COLUMN - column:02}"


def family(blocks: Mapping[str, BlockName]) -> Family:
    """Return the SM series with these block names. A block without one goes by its number."""

    def block_at(column: int, row: int) -> BlockName:
        number = block_number(column, row)
        return blocks.get(number) or BlockName(number)

    naming = {
        "sheet": Whole(lambda column, row: block_at(column, row).name),
        "code": Whole(lambda column, row: block_at(column, row).code),
        "number": Whole(block_number),
    }
    sm50 = Series("SM", 50000, JTSK_PLANE, _BOUNDS, 25_000, 20_000, naming)
    digits = Suffix(lambda i, j: f"{9 - i}{j}")
    spelled = Suffix(lambda i, j: f" {9 - i}-{j}")
    series = [sm50, sm50.divided(5000, 10, 10, sheet=spelled, code=digits, number=digits)]
    for scale in (2000, 1000, 500, 250):
        quarter = quarters("/" if scale == 2000 else "")
        series.append(series[-1].divided(scale, 2, 2, sheet=quarter, code=quarter, number=quarter))
    finder = _BlockFinder(blocks)

    def read(name: str, _: Series | None) -> list[Sheet]:
        parts = split(name)
        if parts is None:
            return []
        rr, cc = finder.find(parts["block"])
        sheet = Sheet(sm50, _FIRST_COLUMN - cc, _FIRST_ROW + rr)
        if "column" in parts:
            column = within(parts["column"], 0, 9, tr("column"))
            sheet = sheet.child(series[1], 9 - column, within(parts["row"], 0, 9, tr("row")))
            sheet = quartered(sheet, series[2:], re.sub("[/-]", "", parts["quarters"] or ""))
        return [sheet]

    return Family(tuple(series), read)


def split(name: str) -> dict[str, str] | None:
    """Return the block of a normalised name, with its column, row and quarters if it has them.

    A name of another shape gives None.
    """
    match = next(filter(None, (re.fullmatch(shape, name) for shape in _SHAPES)), None)
    return match.groupdict() if match else None


def count_by_number(series: Series, columns: Integers, rows: Integers) -> int:
    """Count those of the sheets that are SM sheets of a block whose name is not known."""
    if series.family != "SM":
        return 0
    blocks = series
    while blocks.parent:
        blocks = blocks.parent
    across, down = series.per_sheet_of(blocks)
    place = columns // across, rows // down
    return int((blocks.names(*place) == blocks.names(*place, "number")).sum())


def _key(name: str) -> str:
    return re.sub(r"[\W_]", "", normalise(name))


class _BlockFinder:
    def __init__(self, blocks: Mapping[str, BlockName]) -> None:
        self._blocks = blocks
        self._numbers: dict[str, set[str]] = defaultdict(set)
        for number, block in blocks.items():
            for name in filter(None, (block.name, block.code)):
                self._numbers[_key(name)].add(number)
        current = set(self._numbers)
        for number, block in blocks.items():
            for key in set(map(_key, block.former)) - current:
                self._numbers[key].add(number)

    def find(self, name: str) -> tuple[int, int]:
        number = name.zfill(4) if name.isdigit() else self._number_of(name)
        rr = within(number[:2], 0, _LAST_RR, tr("block row"))
        return rr, within(number[2:], 0, _LAST_CC, tr("block column"))

    def _number_of(self, name: str) -> str:
        numbers = sorted(self._numbers.get(_key(name), ()))
        if len(numbers) > 1:
            raise WrongPart(
                tr(
                    "Several blocks are called {block}. Write one of their numbers instead: "
                    "{numbers}.",
                    block=name,
                    numbers=", ".join(numbers),
                )
            )
        if numbers:
            return numbers[0]
        keys = [key for key in self._numbers if key.startswith(_key(name))]
        keys += difflib.get_close_matches(_key(name), self._numbers, 5, 0.3)
        near = dict.fromkeys(
            self._blocks[n].name for key in keys for n in sorted(self._numbers[key])
        )
        raise UnknownBlock(
            tr(
                "The block {block} is not known. The nearest known names are: {names}. Write the "
                "block's number instead, or download all names with “Import SM sheet names” "
                "(krovak:importsheetnames).",
                block=name,
                names=", ".join(list(near)[:3]) or "-",
            )
        )
