"""Code tables as files: our CSV, which a spreadsheet can edit, and Groma's .cod."""

from __future__ import annotations

import csv
import io
import re
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

from ..errors import KrovakError, many_errors
from ..findings import Finding
from ..i18n import tr
from ..mapping import codes, legend
from ..mapping.codes import ACTIONS, LINE, POINT, CodeRow, CodeTable, code_key
from ..mapping.default_codes import CZECH, MARKS, default_table
from ..text import fold, listed, quoted, tidy, unaccented
from .text.cells import MARK_CUTTERS
from .text.decoding import line_message, open_text
from .text.spreadsheet_text import guarded, unguarded

FORMAT, VERSION = "krovak-codes", 1
COLUMNS = ("codes", "kind", "symbol", "layer", "colour", "terrain", "label")
LARGEST_TABLE = 2_000_000  # bytes

_SPELLINGS = {"code": "codes", "color": "colour"}
_CHOICES = {
    "kind": (POINT, LINE, *ACTIONS),
    "terrain": (codes.GROUND, codes.EDGE, codes.NO_TERRAIN, ""),
    "label": (codes.HEIGHT_LABEL, codes.REMARK_LABEL, ""),
}
_MONTHS = ("i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix", "x", "xi", "xii")


def read_code_table(path: Path, language: str = CZECH) -> tuple[CodeTable, list[Finding]]:
    """Read a CSV or a .cod file. A table that names no mark gets the usual ones that are free.

    A .cod file does not say what is drawn, so the default table of `language` tells that.
    """
    if path.stat().st_size > LARGEST_TABLE:
        raise KrovakError(tr("{path} is over 2 MB, so it is no code table.", path=path.name))
    return code_table_from(path.name, open_text(path).lines(), language)


def code_table_from(
    name: str, lines: list[str], language: str = CZECH
) -> tuple[CodeTable, list[Finding]]:
    """Do as `read_code_table` does, with the lines of a file that has this name."""
    is_groma = name.lower().endswith(".cod")
    rows = list(_groma_rows(lines, language) if is_groma else _csv_rows(name, lines))
    if not any(row.kind in (POINT, LINE) for row in rows):
        raise KrovakError(tr("{path} has no code of a point or a line.", path=name))
    if not any(row.kind in ACTIONS for row in rows):
        taken = {code_key(code) for row in rows for code in row.codes}
        free = ((row, [c for c in row.codes if code_key(c) not in taken]) for row in MARKS)
        rows += [replace(row, codes=tuple(words)) for row, words in free if words]
    try:
        table = CodeTable(rows)
    except KrovakError as error:
        raise KrovakError(f"{name}: {error}") from None
    return table, list(_doubts(name, table))


def code_table_text(table: CodeTable) -> str:
    """Return a table as CSV. It has semicolons, which Czech and Slovak spreadsheets expect."""
    extra = list(dict.fromkeys(title for row in table.rows for title in row.extra))
    names = {value: name for name, value in legend.COLOURS.items()}
    text = io.StringIO()
    writer = csv.writer(text, delimiter=";")
    writer.writerows([[f"# {FORMAT} {VERSION}"], [*COLUMNS, *map(guarded, extra)]])
    for row in table.rows:
        look = [row.symbol, row.layer, names.get(row.colour, row.colour), row.terrain, row.label]
        cells = [" ".join(row.codes), row.kind, *([""] * 5 if row.kind in ACTIONS else look)]
        writer.writerow(map(guarded, [*cells, *(row.extra.get(title, "") for title in extra)]))
    return text.getvalue()


def _csv_rows(name: str, lines: list[str]) -> Iterator[CodeRow]:
    titles: list[str] = []
    faults = []
    for number, line in enumerate(lines, 1):
        start = tidy(line).lstrip('"')
        if (stated := re.match(rf"# ?{FORMAT} (\d{{1,9}})", start)) and int(stated[1]) > VERSION:
            raise KrovakError(
                tr("The code table {path} is from a newer release. Update the plugin.", path=name)
            )
        if start.startswith("#") or not start.strip(';,|" '):
            continue
        cutters = (c for c in MARK_CUTTERS if {"codes", "kind"} <= set(_titles(c.cut(line))))
        if heading := next(cutters, None):
            cutter, titles = heading, _titles(heading.cut(line))
        elif titles:
            try:
                yield _row(titles, [unguarded(tidy(cell)) for cell in cutter.cut(line)])
            except KrovakError as error:
                faults.append(line_message(name, number, line, str(error)))
    if not titles:
        raise KrovakError(
            tr(
                "{path} is no code table. It needs a header with the columns {columns}.",
                path=name,
                columns=", ".join(COLUMNS),
            )
        )
    if faults:
        raise many_errors(faults)


def _titles(cells: list[str]) -> list[str]:
    ours = (_SPELLINGS.get(fold(cell), fold(cell)) for cell in cells)
    return [own if own in COLUMNS else unguarded(tidy(cell)) for own, cell in zip(ours, cells)]


def _row(titles: list[str], cells: list[str]) -> CodeRow:
    if any(cells[len(titles) :]):
        raise KrovakError(tr("The row has more cells than the header. Mend it."))
    values = dict.fromkeys((*COLUMNS, *titles), "") | dict(zip(titles, cells))
    for column, choices in _CHOICES.items():
        values[column] = fold(values[column])
        if values[column] not in choices:
            raise _no_choice(column, choices)
    colour = legend.colour_of(values["colour"] or "black")
    if colour is None:
        raise _no_choice("colour", (*legend.COLOURS, "#rrggbb"))
    words = tuple(values["codes"].replace(",", " ").split())
    if not words:
        raise KrovakError(tr("The row has no code. Write one, or delete the row."))
    extra = {title: cell for title, cell in values.items() if title and title not in COLUMNS}
    kind = values["kind"]
    if kind in ACTIONS:
        return CodeRow(words, kind, extra=extra)
    plain = legend.PLAIN_LINE if kind == LINE else legend.PLAIN_POINT
    symbol, layer = _symbol(values["symbol"]) or plain, values["layer"] or _layer_of(words[0])
    terrain = values["terrain"] or codes.GROUND
    return CodeRow(words, kind, symbol, layer, colour, terrain, values["label"], extra)


def _no_choice(column: str, choices: tuple[str, ...]) -> KrovakError:
    return KrovakError(
        tr(
            "In the column “{column}”, write one of these: {choices}.",
            column=column,
            choices=", ".join(filter(None, choices)),
        )
    )


def _symbol(cell: str) -> str:
    """A spreadsheet turns 6.20 into 6,2 or the date VI.20, and 3.04 into 03.IV."""
    parts = re.split("[.,]", cell.lower())
    if len(parts) != 2:
        return cell
    first, second = parts
    if first in _MONTHS:
        first = str(_MONTHS.index(first) + 1)
    if second in _MONTHS:
        second = f"{_MONTHS.index(second) + 1:02}"
    number = f"{first.lstrip('0') or '0'}.{second:0<2}"
    return number if number in legend.POINT_SYMBOLS or number in legend.LINE_TYPES else cell


def _layer_of(code: str) -> str:
    return unaccented(code).upper()


def _groma_rows(lines: list[str], language: str) -> Iterator[CodeRow]:
    """Lines are `code=description`, or a code with its symbol, layer, colour, weight and style."""
    usual = default_table(language)
    for line in map(tidy, lines):
        code, sign, rest = (part.strip() for part in line.partition("&" if "&" in line else "="))
        if not (code and sign) or code[0] in "#;[":
            continue
        cells = [cell.strip() for cell in rest.split("&")]
        words = (code.replace(" ", "_"),)
        model = usual.feature(rest) or usual.feature(rest.split(" ")[0]) or usual.feature(code)
        row = model or CodeRow(words, POINT, legend.PLAIN_POINT, _layer_of(words[0]))
        layer = cells[1] if sign == "&" and cells[1:] and cells[1] else row.layer
        yield replace(row, codes=words, layer=layer, extra={"groma": rest})


def _doubts(name: str, table: CodeTable) -> Iterator[Finding]:
    shapeless = [
        f"{quoted(row.name)} ({quoted(row.symbol or row.extra.get('groma', ''))})"
        for row in table.features
        if row.symbol not in (legend.LINE_TYPES if row.kind == LINE else legend.POINT_SYMBOLS)
        or (row.symbol == legend.PLAIN_POINT and "groma" in row.extra)
    ]
    if shapeless:
        yield Finding.warning(
            tr(
                "{path}: the symbols of these codes are not known, so they are drawn as dots or "
                "plain lines: {codes}",
                path=name,
                codes=listed(shapeless),
            )
        )
