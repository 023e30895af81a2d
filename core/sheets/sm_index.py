"""Block names from the sheets of an official SM index, each checked against the rule."""

from __future__ import annotations

import re
from collections import Counter, defaultdict
from collections.abc import Mapping

import numpy as np

from ..arrays import Floats
from ..errors import KrovakError, many_errors
from ..i18n import tr
from ..text import fold, quoted, tidy
from .catalogue import Catalogue
from .series import Sheet
from .sm_blocks import BlockName

# Metres. An index that came through QGIS's own reprojection is up to 16 m off.
_TOLERANCE = 25.0
_NAME = re.compile(r"([^\W\d_][^\d]{0,60}?)[ ,_-]*(?:(\d) ?[-_] ?(\d))?")
_CODE = re.compile(r"([^\W\d_]{1,8})[ _-]*(?:(\d)(\d))?")


class OfficialIndex:
    """Gathers the block names of an index, sheet by sheet.

    `sheets` counts the sheets of each block, and `unnamed` those without a name.
    """

    def __init__(self) -> None:
        self._rule = Catalogue()
        self._names: dict[str, dict[str, BlockName]] = defaultdict(dict)
        self._faults: list[str] = []
        self.sheets = Counter[str]()
        self.unnamed = 0

    def add(self, label: str, name: str, code: str, outline: Floats, area: float) -> None:
        """Take one sheet. A fault is kept until `blocks` is called, and names it by `label`.

        `outline` is [vertex, east-north] in S-JTSK metres, and `area` is square metres.
        """
        name, code = tidy(name), tidy(code)
        if not name:
            self.unnamed += 1
            return
        try:
            sheet = self._sheet_of(outline, area)
            number = sheet.label("number") or ""
            stems = _stem(_NAME, name, sheet, number), code and _stem(_CODE, code, sheet, number)
        except KrovakError as fault:
            self._faults.append(f"{label}: {fault}")
            return
        names = self._names[number[:4]]
        block = BlockName(stems[0], stems[1].upper() or None)
        if fold(block.name) not in names or block.code:
            names[fold(block.name)] = block
        self.sheets[number[:4]] += 1

    def blocks(self) -> dict[str, BlockName]:
        """Return the blocks by their numbers. One fault refuses the whole index."""
        faults = self._faults + [
            tr(
                "Block {number} has several names: {names}.",
                number=number,
                names=", ".join(block.name for block in names.values()),
            )
            for number, names in self._names.items()
            if len(names) > 1
        ]
        if faults or not self._names:
            raise many_errors([tr("This is not a sound SM index, so nothing was stored."), *faults])
        return {number: next(iter(names.values())) for number, names in self._names.items()}

    def _sheet_of(self, outline: Floats, area: float) -> Sheet:
        if len(outline) and np.isfinite(outline).all():
            box = np.array([outline.min(axis=0), outline.max(axis=0)])
            for scale in (5000, 50000):
                sheet = self._rule.series(f"SM 1:{scale}").sheet_at(*box.mean(axis=0))
                filled = area > 0.95 * np.prod(box[1] - box[0])
                if sheet and filled and np.abs(sheet.outline()[[3, 1]] - box).max() <= _TOLERANCE:
                    return sheet
        raise KrovakError(tr("Its outline is not that of an SM 1:5000 or 1:50000 sheet."))


def joined(indexes: Mapping[str, OfficialIndex]) -> dict[str, BlockName]:
    """Return the blocks of several indexes by their numbers.

    A block on the border goes by its name in the index that has more of it. The other name is still
    read.
    """
    entries = [
        (index.sheets[number], number, block)
        for index in indexes.values()
        for number, block in index.blocks().items()
    ]
    blocks: dict[str, BlockName] = {}
    for _, number, block in sorted(entries, key=lambda entry: entry[0]):
        blocks[number] = blocks[number].renamed(block) if number in blocks else block
    return blocks


def _stem(pattern: re.Pattern[str], text: str, sheet: Sheet, number: str) -> str:
    """Return the block's part of a name or a code, whose digits must be the sheet's."""
    match = pattern.fullmatch(text)
    if not match or "".join(match.groups("")[1:]) != number[4:]:
        raise KrovakError(
            tr(
                "“{name}” does not fit the sheet at its place, {sheet}.",
                name=quoted(text),
                sheet=sheet.name,
            )
        )
    return match[1]
