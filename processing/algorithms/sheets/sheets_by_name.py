"""krovak:sheetsbyname"""

from __future__ import annotations

import re
from itertools import groupby
from typing import Any

import numpy as np

from ....core.errors import KrovakError, many_errors
from ....core.i18n import tr
from ....core.sheets import Sheet
from ....core.sheets.cover import check_count
from ....core.text import listed, tidy
from ...running import parameters as p
from ...running.algorithm import About, Algorithm, Group
from ...running.run import Run
from ...running.typed_input import typed_lines
from ...surveying.sheet_catalogue import catalogue
from .chosen_series import SERIES_NAMES
from .index_layer import output_parameters, write_index


class SheetsByName(Algorithm):
    def about(self) -> About:
        return About(
            "sheetsbyname",
            Group.SHEETS,
            tr("Map sheets by name"),
            tr(
                "Draws the sheets that you name, such as those of an order or a delivery. Case, "
                "accents, spaces and leading zeros do not matter: PRAH71, praha 7-1, "
                "PRAHA,1-6/32, 12-24-16, M-34-069-Cc, W.C.II.17.bf.\n"
                "Choose a series when a name fits several. The name of a coarser sheet then "
                "stands for all its sheets in that series."
            ),
            "find sheet, nomenclature, mapový list, název listu, nomenklatura, názov listu",
        )

    def definitions(self) -> list[Any]:
        return [
            p.text("NAMES", tr("Sheet names"), tr("One a line, or joined by “;”."), lines=True),
            p.choice(
                "SERIES", tr("Series"), tr("Needed when a name fits several."), SERIES_NAMES, None
            ),
            *output_parameters(),
        ]

    def compute(self, run: Run) -> None:
        sheets = _named_sheets(run)
        batches = []
        for series, group in groupby(sheets, lambda sheet: sheet.series):
            columns, rows = np.array([(sheet.column, sheet.row) for sheet in group]).T
            batches.append((series, columns, rows))
        write_index(run, batches)


def _named_sheets(run: Run) -> list[Sheet]:
    known, chosen = catalogue(), run.values.choice("SERIES")
    series = known.series(chosen) if chosen else None
    lines = typed_lines(run, "NAMES")
    names = [
        (number, tidy(name))
        for number, line in enumerate(lines, 1)
        for name in re.split(r";|(?<=\d), ?(?=[^\W\d]{2})", line)
        if tidy(name)
    ]
    if not names:
        raise KrovakError(tr("NAMES is empty. Type one sheet name a line."))
    named: dict[Sheet, None] = {}
    faults, repeated = [], []
    for number, name in run.log.each(names, len(names)):
        try:
            sheet = known.sheet(name, series)
        except KrovakError as fault:
            faults.append(tr("Line {line}: {fault}", line=number, fault=fault))
            continue
        repeated += [name] * (sheet in named)
        named[sheet] = None
    if faults:
        raise many_errors(faults)
    if repeated:
        run.log.warn(tr("Named more than once, and drawn once: {names}", names=listed(repeated)))
    wanted = {sheet: series or known.offered(sheet.series) for sheet in named}
    count = sum(int(np.prod(finer.per_sheet_of(sheet.series))) for sheet, finer in wanted.items())
    check_count(next(iter(wanted.values())), count)
    divided = [sheet.name for sheet, finer in wanted.items() if finer is not sheet.series]
    if divided:
        run.log.info(
            tr("Drawn as the finer sheets that make them up: {names}", names=listed(divided))
        )
    children = (child for sheet, finer in wanted.items() for child in sheet.children(finer))
    return list(dict.fromkeys(children))
