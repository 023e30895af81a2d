"""The files of levels. A format is a module with NAME, `recognises` and `read`, and a place in
this list."""

from __future__ import annotations

from collections.abc import Sequence
from types import ModuleType

from ...errors import KrovakError
from ...i18n import tr
from ...levelling.book import LevelBook
from .. import fieldbooks
from ..text.lines import without_marks
from . import dini, gsi, table
from .recorder import Recorder

FORMATS = (gsi, dini, table)


def format_of(lines: Sequence[str]) -> ModuleType | None:
    """Return the module of the first format that recognises the lines, if any does."""
    head = list(map(without_marks, lines[: fieldbooks.TELLING_LINES]))
    return next((module for module in FORMATS if module.recognises(head)), None)


def read_levels(name: str, lines: Sequence[str]) -> LevelBook:
    """Return the runs in these lines, and refuse an unknown format. `name` is for messages."""
    module = format_of(lines)
    if module is None:
        raise KrovakError(
            tr(
                "{origin} is not a level's file in a known format: Leica GSI, DiNi M5 or REC 500, "
                "or a table with the headings point, back and fore.",
                origin=name,
            )
        )
    recorder = Recorder(name, lines)
    module.read(recorder)
    return recorder.levelled(module.NAME)
