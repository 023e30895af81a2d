"""krovak:sheetsbyname"""

from __future__ import annotations

import os
import re
from itertools import groupby
from pathlib import Path
from typing import Any

import numpy as np

from .....core.errors import KrovakError, many_errors
from .....core.i18n import tr
from .....core.sheets import Catalogue, Series, Sheet
from .....core.sheets.cover import check_count
from .....core.sheets.file_names import has_ending
from .....core.sheets.naming import UnknownBlock
from .....core.text import listed, tidy
from ....running import parameters as p
from ....running.algorithm import About, Algorithm, Group
from ....running.run import Run
from ....running.typed_input import typed_lines
from ....surveying.sheet_catalogue import catalogue, offer_names
from ..chosen_series import SERIES_NAMES
from ..index_layer import output_parameters, write_index
from .files import path_field, sheets_in

_BETWEEN_NAMES = r";|(?<=\d), ?(?=[^\W\d]{2})"


class SheetsByName(Algorithm):
    """Draws the sheets that are typed, or that the files of a folder are named after."""

    def about(self) -> About:
        return About(
            "sheetsbyname",
            Group.SHEETS,
            tr("Map sheets by name"),
            tr(
                "Draws the sheets that you name, or that downloaded files are named after. Case, "
                "accents, spaces and leading zeros do not matter: PRAH71, praha 7-1, "
                "PRAHA,1-6/32, 12-24-16, M-34-069-Cc, W.C.II.17.bf.\n"
                "Choose a series when a name fits several. The name of a coarser sheet then "
                "stands for all its sheets in that series."
            ),
            "find sheet, nomenclature, mapový list, název listu, nomenklatura, názov listu",
        )

    def definitions(self) -> list[Any]:
        return [
            p.text(
                "NAMES",
                tr("Sheet names"),
                tr("One a line, or joined by “;”."),
                optional=True,
                lines=True,
            ),
            p.folder(
                "FOLDER",
                tr("Folder of downloads"),
                tr("Its files, such as HLIN04_5g.xyz, give their sheets, with the field “path”."),
            ),
            p.choice(
                "SERIES", tr("Series"), tr("Needed when a name fits several."), SERIES_NAMES, None
            ),
            *output_parameters(),
        ]

    def compute(self, run: Run) -> None:
        known = catalogue()
        chosen = run.values.choice("SERIES")
        series = known.series(chosen) if chosen else None
        named = _typed(run, known, series)
        if run.values.given("FOLDER"):
            named += sheets_in(run, run.inputs.file("FOLDER"), known, series)
        if not named:
            raise KrovakError(tr("NAMES is empty. Type one sheet name a line, or set FOLDER."))
        sheets = _drawn(run, named, known, series)
        batches = []
        for sheet_series, group in groupby(sheets, lambda sheet: sheet.series):
            columns, rows = np.array([(sheet.column, sheet.row) for sheet in group]).T
            batches.append((sheet_series, columns, rows))
        paths = list(map(path_field, sheets.values()))
        write_index(run, batches, paths if any(paths) else None)


def _typed(run: Run, known: Catalogue, series: Series | None) -> list[tuple[Sheet, str]]:
    """Return the sheets in NAMES, each with its file's name or path if it was typed as one."""
    named: list[tuple[Sheet, str]] = []
    faults = []
    repeated = []
    seen = set[Sheet]()
    names = [
        (number, name.strip().strip('"'))
        for number, line in enumerate(typed_lines(run, "NAMES"), 1)
        for name in ([line] if _is_path(line) else re.split(_BETWEEN_NAMES, line))
        if tidy(name)
    ]
    for number, name in run.log.each(names, len(names)):
        try:
            if _is_path(name) and os.path.isdir(name):
                named += sheets_in(run, Path(name), known, series)
                continue
            sheet = known.sheet(tidy(name), series)
        except KrovakError as fault:
            faults.append(tr("Line {line}: {fault}", line=number, fault=fault))
            if isinstance(fault, UnknownBlock):
                offer_names()
            continue
        if sheet in seen:
            repeated.append(name)
        seen.add(sheet)
        named.append((sheet, name if _is_path(name) or has_ending(name) else ""))
    if faults:
        raise many_errors(faults)
    if repeated:
        run.log.warn(tr("Named more than once, and drawn once: {names}", names=listed(repeated)))
    return named


def _is_path(text: str) -> bool:
    return os.path.isabs(text.strip().strip('"')) and ";" not in text


def _drawn(
    run: Run, named: list[tuple[Sheet, str]], known: Catalogue, series: Series | None
) -> dict[Sheet, list[str]]:
    """Return each sheet to draw once, with the paths of its files."""
    wanted = {sheet: series or known.offered(sheet.series) for sheet, _ in named}
    count = sum(int(np.prod(finer.per_sheet_of(sheet.series))) for sheet, finer in wanted.items())
    check_count(next(iter(wanted.values())), count)
    divided = [sheet.name for sheet, finer in wanted.items() if finer is not sheet.series]
    if divided:
        run.log.info(
            tr("Drawn as the finer sheets that make them up: {names}", names=listed(divided))
        )
    drawn: dict[Sheet, list[str]] = {}
    for sheet, path in dict.fromkeys(named):
        for child in sheet.children(wanted[sheet]):
            drawn.setdefault(child, []).extend(filter(None, [path]))
    return drawn
