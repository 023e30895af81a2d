"""What the families share in writing and reading names."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence

from ..errors import KrovakError
from ..geodesy.axes import to_east_north, to_yx
from ..i18n import tr
from ..text import fold
from .series import Plane, Series, Sheet, Suffix

# u is Y and v is X, so a position on an edge belongs to the sheet west or south of it.
JTSK_PLANE = Plane("EPSG:5514", to_yx, to_east_north, u_runs_east=False, v_runs_south=True)

_ROMAN = tuple(
    zip(
        (1000, 900, 500, 400, 100, 90, 50, 40, 10, 9, 5, 4, 1),
        ("M", "CM", "D", "CD", "C", "XC", "L", "XL", "X", "IX", "V", "IV", "I"),
    )
)


class WrongPart(KrovakError):  # noqa: N818 - completed to an error by the catalogue
    """A name has a family's shape, but no such sheet exists."""


class UnknownBlock(KrovakError):  # noqa: N818 - as above
    """A name that may be an SM sheet's, of a block whose name is not known."""


def normalise(name: str) -> str:
    """Return a name in upper case, with no accents, plain dashes and no spaces at punctuation."""
    return re.sub(r" ?([-/,.()]) ?", r"\1", fold(name).upper().replace("_", " ")).strip()


def roman(number: int) -> str:
    """Write a positive number in Roman numerals."""
    text = ""
    for value, symbols in _ROMAN:
        times, number = divmod(number, value)
        text += symbols * times
    return text


def from_roman(text: str) -> int:
    """Read a Roman numeral in upper case. One that is not well formed raises `WrongPart`."""
    number, rest = 0, text
    for value, symbols in _ROMAN:
        while rest.startswith(symbols):
            number, rest = number + value, rest[len(symbols) :]
    if roman(number) != text:
        raise WrongPart(tr("“{part}” is not a Roman numeral.", part=text))
    return number


def within(part: str, low: int, high: int, what: str) -> int:
    """Read a part of a name as an Arabic or Roman number from `low` to `high`.

    Any other raises `WrongPart`, whose message calls the part `what`.
    """
    number = int(part) if part.isdigit() else from_roman(part)
    if not low <= number <= high:
        ends = (low, high) if part.isdigit() else (roman(low), roman(high))
        raise WrongPart(
            tr(
                "Its {what} is {part}, but must be {low} to {high}.",
                what=what,
                part=part,
                low=ends[0],
                high=ends[1],
            )
        )
    return number


def by_rows(columns: int, pattern: str) -> Suffix:
    """Return the naming of sheets that are numbered from 1, by rows from the north-west."""
    return Suffix(lambda i, j: pattern.format(j * columns + i + 1))


def quarters(prefix: str = "", symbols: str = "1234") -> Suffix:
    """Return the naming of four quarters, by rows from the north-west."""
    return Suffix(lambda i, j: prefix + symbols[2 * j + i])


def numbered_child(sheet: Sheet, series: Series, part: str) -> Sheet:
    """Return the sheet of a finer series whose number within `sheet` is `part`.

    The numbers run from 1, by rows from the north-west. One out of range raises `WrongPart`.
    """
    across, down = series.per_sheet_of(sheet.series)
    what = tr("sheet number at 1:{scale}", scale=series.scale)
    row, column = divmod(within(part, 1, across * down, what) - 1, across)
    return sheet.child(series, column, row)


def quartered(
    sheet: Sheet, finer: Sequence[Series], parts: Iterable[str], symbols: str = "1234"
) -> Sheet:
    """Return the sheet that the named quarters lead to, going down one series for each."""
    parts = list(parts)
    if len(parts) > len(finer):
        raise WrongPart(
            tr(
                "It has too many quarters: “{part}” goes past 1:{scale}.",
                part="".join(parts),
                scale=finer[-1].scale,
            )
        )
    for series, part in zip(finer, parts):
        if part not in symbols:
            raise WrongPart(
                tr(
                    "Its quarter at 1:{scale} is {part}, but must be {low} to {high}.",
                    scale=series.scale,
                    part=part,
                    low=symbols[0],
                    high=symbols[-1],
                )
            )
        row, column = divmod(symbols.index(part), 2)
        sheet = sheet.child(series, column, row)
    return sheet
