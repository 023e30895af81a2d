"""The layers of a job's drawing with their stored look, and what the drawing is made from."""

from __future__ import annotations

import re
from dataclasses import asdict, dataclass, field
from functools import partial
from pathlib import Path

from qgis.core import QgsProject, QgsVectorLayer, QgsWkbTypes

from ...core.formats.code_tables import code_table_from
from ...core.i18n import tr, tr_later
from ...core.job.renumbering import NumberChanges
from ...core.mapping.codes import CodeTable
from ...core.mapping.default_codes import CZECH, SLOVAK, default_table
from ...core.mapping.layers import FIELDS, LINES, SLOPES, SYMBOLS, DrawingOptions
from ...core.points.typed_lines import renumbered
from ...core.rules.decrees import RULES
from ..layers.map_style import drawing_style
from . import records
from .access import reading, undamaged
from .job_layers import store_style, table_layers
from .tables import Tables

TITLES = {
    SLOPES: tr_later("Hachures of slopes"),
    LINES: tr_later("Lines of the drawing"),
    SYMBOLS: tr_later("Symbols of the drawing"),
}

GEOMETRIES = {
    SLOPES: QgsWkbTypes.Type.MultiLineStringZ,
    LINES: QgsWkbTypes.Type.CompoundCurveZ,
    SYMBOLS: QgsWkbTypes.Type.PointZ,
}


@dataclass(frozen=True)
class DrawingSetup:
    """What a drawing is made from, besides the points. The `typed` lines have today's numbers.

    `table_name` is the name of the user's file of codes, and is empty for a default table.
    """

    table: CodeTable
    table_name: str = ""
    typed: tuple[str, ...] = ()
    options: DrawingOptions = field(default_factory=DrawingOptions)
    joins: tuple[str, ...] = ()  # where the marks such as N48 have led


def drawing_setup(tables: Tables) -> DrawingSetup:
    """Return the code table, the typed lines and the options that a job was last drawn with.

    Until it is drawn, they are the defaults, with the table of its rules' country.
    """
    details = records.details_of(tables)
    table, name = default_table(CZECH if RULES[details.rules].is_czech else SLOVAK), ""
    step = records.drawing_step(records.steps_of(tables))
    if step is None:
        return DrawingSetup(table)
    now = NumberChanges(records.renumberings_of(tables), details.numbering, step.number).now
    settings, usual = step.facts.settings, asdict(DrawingOptions())
    with undamaged(tables.path):
        if "CODES" in step.facts.inputs:
            name, digest = step.facts.inputs["CODES"]
            table, _ = code_table_from(name, records.input_of(tables, digest).decode().splitlines())
        options = {key: type(v)(settings.get(key.upper(), v)) for key, v in usual.items()}
        typed = renumbered(settings.get("LINES", ""), now).splitlines()
        joins = renumbered(settings.get("JOINED", ""), now).splitlines()
    return DrawingSetup(table, name, tuple(typed), DrawingOptions(**options), tuple(joins))


def drawing_tables(tables: Tables) -> list[str]:
    """Return the tables of the drawing from the bottom up. A job has none until it is drawn."""
    return [name for name in FIELDS if tables.column_names(name)]


def drawing_layers(job: Path, project: QgsProject | None = None) -> dict[str, QgsVectorLayer]:
    """Return the layers of a job's drawing by their tables, from the bottom up.

    A layer that the project has is taken from there, with the look that the user gave it. The
    others are opened with the style that the job stores, and belong to the caller.
    """
    with reading(job) as tables:
        names = drawing_tables(tables)
    return table_layers(job, project, {name: tr(TITLES[name]) for name in names})


def store_styles(tables: Tables, scale: int, is_rescaled: bool) -> None:
    """Give each of the drawing's tables a style, by which a QGIS without this plugin draws it.

    A style that is there may be the user's. It only gets the new scale, if `is_rescaled`.
    """
    for name in FIELDS:
        style = partial(drawing_style, name, scale, every=True)
        stored = store_style(tables, name, FIELDS[name], GEOMETRIES[name], style)
        for row_id, qml in stored if is_rescaled else ():
            rescaled = re.sub(r'(?i)(?<=referencescale=")[0-9.]+', str(scale), qml or "")
            tables.update("layer_styles", {"styleQML": rescaled}, f"fid = {row_id}")
