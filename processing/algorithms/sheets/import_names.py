"""krovak:importsheetnames"""

from __future__ import annotations

import re
from collections import Counter, defaultdict
from typing import Any

import numpy as np
from qgis.core import QgsGeometry, QgsProcessingOutputNumber

from ....core.errors import KrovakError, many_errors
from ....core.i18n import tr
from ....core.sheets import Catalogue, Sheet, sm_blocks
from ....core.sheets.sm_blocks import Block
from ....core.text import fold, listed, quoted, tidy
from ...layers.fields import as_text
from ...layers.input_layer import InputLayer
from ...layers.vertices import Vertices
from ...running import parameters as p
from ...running import routing
from ...running.algorithm import About, Algorithm, Group, Results
from ...running.run import Run
from ...surveying.sheet_catalogue import catalogue, names_file

# Metres. An index that came through QGIS's own reprojection is up to 16 m off.
_TOLERANCE = 25.0
_NAME = re.compile(r"([^\W\d_][^\d]{0,60}?)[ ,_-]*(?:(\d) ?[-_] ?(\d))?")
_CODE = re.compile(r"([^\W\d_]{1,8})[ _-]*(?:(\d)(\d))?")


class ImportSheetNames(Algorithm):
    def about(self) -> About:
        return About(
            "importsheetnames",
            Group.SHEETS,
            tr("Import SM sheet names"),
            tr(
                "The plugin knows the names of 41 SM blocks; the others go by number. This reads "
                "the rest from the free SM 1:5000 index layer of ČÚZK or GKÚ and keeps them in "
                "your profile, where every tool finds them. One sheet of a block is enough.\n"
                "Each sheet's outline and digits are checked against the rule first. If any "
                "disagrees, nothing is stored."
            ),
            "block names, mapname, mapnom, názvy listů, klad sm5, názvy listov, nazov_ml",
        )

    def definitions(self) -> list[Any]:
        return [
            p.source(
                "INPUT", tr("Official index"), tr("Sheets of SM 1:5000 or 1:50000."), p.POLYGONS
            ),
            p.field(
                "NAME_FIELD",
                tr("Name field"),
                tr("Holds names such as “Praha 7-1”. Without it, MAPNAME or NAZOV_ML."),
                "INPUT",
                optional=True,
            ),
            p.field(
                "CODE_FIELD",
                tr("Code field"),
                tr("Holds codes such as “PRAH71”. Without it, MAPNOM if there is one."),
                "INPUT",
                optional=True,
            ),
            QgsProcessingOutputNumber("BLOCK_COUNT", tr("Blocks named by this index")),
        ]

    def compute(self, run: Run) -> Results:
        found = _blocks_in(run, run.inputs.layer("INPUT"))
        known = catalogue().blocks
        for number, block in found.items():
            if number in known and fold(known[number].name) != fold(block.name):
                run.log.warn(
                    tr(
                        "Block {number} was {old} and is now {new}. Both names are still read.",
                        number=number,
                        old=known[number].name,
                        new=block.name,
                    )
                )
        names = Counter(fold(block.name) for block in sm_blocks.merged(known, found).values())
        if twice := [block.name for block in found.values() if names[fold(block.name)] > 1]:
            run.log.warn(
                tr(
                    "Names that now belong to several blocks: {names}. If that is a mistake, "
                    "import the right names.",
                    names=listed(twice),
                )
            )
        run.log.check_cancelled()
        sm_blocks.save(names_file(), sm_blocks.merged(sm_blocks.load(names_file()), found))
        run.log.info(
            tr(
                "Blocks in this index: {count}. Blocks with a name now: {total}. Stored in {path}.",
                count=len(found),
                total=len(catalogue().blocks),
                path=names_file(),
            )
        )
        return {"BLOCK_COUNT": len(found)}


def _blocks_in(run: Run, source: InputLayer) -> dict[str, Block]:
    name_field = run.values.field_or_first("NAME_FIELD", source, "MAPNAME", "NAZOV_ML")
    code_field = run.values.field_or_first("CODE_FIELD", source, "MAPNOM")
    if name_field is None:
        raise KrovakError(
            tr(
                "{layer} has no field MAPNAME or NAZOV_ML. Set NAME_FIELD.",
                layer=source.name,
            )
        )
    reprojector = routing.reprojector(run, routing.crs_of(source), approximate=True)
    rule, faults, unnamed = Catalogue(), [], 0
    found: dict[str, dict[str, Block]] = defaultdict(dict)
    for features in source.batches():
        for feature, shape in zip(features, reprojector.geometries_of(features, source)):
            name = tidy(as_text(feature[name_field]))
            code = "" if code_field is None else tidy(as_text(feature[code_field]))
            unnamed += not name
            try:
                if name:
                    sheet = _sheet_of(shape, rule)
                    block = Block(
                        _stem(_NAME, name, sheet), code and _stem(_CODE, code, sheet).upper()
                    )
                    names = found[(sheet.label("number") or "")[:4]]
                    if fold(block.name) not in names or block.code:
                        names[fold(block.name)] = Block(block.name, block.code or None)
            except KrovakError as fault:
                faults.append(f"{source.label(feature)}: {fault}")
    faults += [
        tr(
            "Block {number} has several names: {names}.",
            number=number,
            names=", ".join(block.name for block in names.values()),
        )
        for number, names in found.items()
        if len(names) > 1
    ]
    if faults or not found:
        raise many_errors([tr("This is not a sound SM index, so nothing was stored."), *faults])
    if unnamed:
        run.log.warn(tr("Sheets without a name, passed over: {count}.", count=unnamed))
    return {number: next(iter(names.values())) for number, names in found.items()}


def _sheet_of(shape: QgsGeometry, rule: Catalogue) -> Sheet:
    vertices = Vertices([shape])
    if len(vertices.x):
        box = np.array([[f(vertices.x), f(vertices.y)] for f in (np.min, np.max)])
        for scale in (5000, 50000):
            sheet = rule.series(f"SM 1:{scale}").sheet_at(*box.mean(axis=0))
            corners = sheet.outline()[[3, 1]] if sheet else np.inf
            filled = shape.area() > 0.95 * np.prod(box[1] - box[0])
            if sheet and filled and np.abs(corners - box).max() <= _TOLERANCE:
                return sheet
    raise KrovakError(tr("Its outline is not that of an SM 1:5000 or 1:50000 sheet."))


def _stem(pattern: re.Pattern[str], text: str, sheet: Sheet) -> str:
    """The block's part of a name or a code, whose digits must be the sheet's."""
    found, number = pattern.fullmatch(text), sheet.label("number") or ""
    if not found or "".join(found.groups("")[1:]) != number[4:]:
        raise KrovakError(
            tr(
                "“{name}” does not fit the sheet at its place, {sheet}.",
                name=quoted(text),
                sheet=sheet.name,
            )
        )
    return found[1]
