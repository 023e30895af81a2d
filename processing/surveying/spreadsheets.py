"""Reads and writes XLSX and ODS, through GDAL."""

from __future__ import annotations

import csv
import io
from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import partial
from pathlib import Path
from typing import Any

from osgeo import gdal, ogr

from ...core.archives import ZIP, open_archive, packing_of
from ...core.errors import KrovakError
from ...core.formats.identify import is_workbook
from ...core.formats.text.comments import is_plain_comment
from ...core.formats.text.decoding import open_text
from ...core.i18n import tr
from ..layers.fields import as_text
from ..layers.gdal_calls import attempt, options, watched
from ..outputs import read_back
from ..outputs.formats import MOST_SHEET_ROWS
from ..outputs.stage import Stage

DRIVERS = {".xlsx": "XLSX", ".ods": "ODS"}
LARGEST_GLANCED = 50 * 10**6  # bytes; the window waits meanwhile
Sheet = tuple[Sequence[str], Sequence[type], Iterable[Sequence[str]]]  # headings, kinds and rows


def is_spreadsheet(path: Path) -> bool:
    """Return whether the file is a ZIP, as both XLSX and ODS are. Refuse a missing file."""
    return packing_of(path) == ZIP


def first_lines(path: Path) -> list[str]:
    """Return the first megabyte of a text, or a first sheet. A very large file gives nothing."""
    if path.stat().st_size > LARGEST_GLANCED:
        return []
    if is_spreadsheet(path):
        return sheet_lines(path, "", lambda _: None)
    return next(open_text(path).blocks(), (1, [], 1.0))[1]


def sheet_lines(path: Path, sheet: str, warn: Callable[[str], None]) -> list[str]:
    """Return the rows as lines with semicolons, so that the readers of text serve.

    Without a `sheet`, the first filled one is read, and `warn` is told if there are others.
    """
    _check_archive(path)
    settings = {
        f"OGR_{driver}_{name}": value
        for driver in DRIVERS.values()
        for name, value in (("HEADERS", "DISABLE"), ("FIELD_TYPES", "STRING"))
    }
    with options(settings):
        book = attempt(lambda: gdal.OpenEx(str(path), gdal.OF_VECTOR, list(DRIVERS.values())), path)
        layers = [book.GetLayer(index) for index in range(book.GetLayerCount())]
        filled = {layer.GetName(): layer for layer in layers if layer.GetFeatureCount()}
        name = sheet or next(iter(filled), "")
        if name not in filled:
            raise KrovakError(
                tr(
                    "{path} has no filled sheet “{sheet}”. Set SHEET to one of: {names}.",
                    path=path,
                    sheet=name,
                    names=", ".join(filled),
                )
            )
        if not sheet and len(filled) > 1:
            warn(
                tr(
                    "Only the sheet “{sheet}” was read. SHEET chooses among: {names}.",
                    sheet=name,
                    names=", ".join(filled),
                )
            )
        lines: list[str] = []
        for row in filled[name]:
            lines += [""] * (row.GetFID() - 1 - len(lines))  # keeps the sheet's row numbers
            lines.append(_line(row))
        return lines


def write_sheet(
    stage: Stage, headings: Sequence[str], kinds: Sequence[type], rows: Iterable[Sequence[str]]
) -> None:
    """Write a workbook whose only sheet is a list of points.

    A number that would be read back as a comment's sign gets an apostrophe.
    """
    guarded = (["'" + row[0], *row[1:]] if is_plain_comment(row[0]) else row for row in rows)
    write_sheets(stage, {tr("Points"): (headings, kinds, guarded)})


def write_sheets(stage: Stage, sheets: Mapping[str, Sheet]) -> None:
    """Write the sheets by name. Text is typed as text, so it is no formula and keeps its zeros."""
    with stage.writing(), watched() as check:
        book = ogr.GetDriverByName(DRIVERS[stage.path.suffix.lower()]).CreateDataSource(
            str(stage.path)
        )
        check()
        count = 0
        for name, sheet in sheets.items():
            count += _fill(book.CreateLayer(name, geom_type=ogr.wkbNone), *sheet)
        del book  # which writes the file
    stage.read_back = partial(read_back.features, written=count)


def _fill(
    layer: Any, headings: Sequence[str], kinds: Sequence[type], rows: Iterable[Sequence[str]]
) -> int:
    for heading, kind in zip(headings, kinds):
        layer.CreateField(ogr.FieldDefn(heading, ogr.OFTString if kind is str else ogr.OFTReal))
    count = 0
    for count, cells in enumerate(rows, 1):
        if count > MOST_SHEET_ROWS:
            raise KrovakError(
                tr(
                    "A spreadsheet holds at most {limit} points. Write a text list.",
                    limit=MOST_SHEET_ROWS,
                )
            )
        feature = ogr.Feature(layer.GetLayerDefn())
        for index, (cell, kind) in enumerate(zip(cells, kinds)):
            if cell:  # GDAL would write one that starts so to an ODS as a formula
                feature.SetField(index, "'" + cell if cell.startswith("of:=") else kind(cell))
        layer.CreateFeature(feature)
    return count


def _check_archive(path: Path) -> None:
    """GDAL unpacks the file itself, so the limits are applied before it does."""
    with open_archive(path) as archive:
        archive.entries()
        if not is_workbook(archive.names):
            archive.refuse_inner_archives()


def as_line(cells: list[str]) -> str:
    """Join the cells with semicolons into one line, quoting those that need it."""
    text = io.StringIO()
    csv.writer(text, delimiter=";", lineterminator="").writerow(
        " ".join(cell.splitlines()) for cell in cells
    )
    return text.getvalue()


def _line(row: Any) -> str:
    cells = [as_text(row.GetField(index)) for index in range(row.GetFieldCount())]
    pasted = sum(map(bool, cells)) == 1  # a text list pasted into one column
    return " ".join("".join(cells).splitlines()) if pasted else as_line(cells)
