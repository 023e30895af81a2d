"""Field books. A format is a module with NAME, `recognises` and `read`, and a line in this list."""

from __future__ import annotations

from collections.abc import Sequence
from types import ModuleType

from ...errors import KrovakError
from ...i18n import tr
from ...survey.observations import Book
from .source import BookOptions, BookSource

TELLING_LINES = 2000


def _formats() -> tuple[ModuleType, ...]:
    """The instruments' readers are imported on first use, so that QGIS starts sooner."""
    from . import geodimeter, gsi, mapa2, nikon, rw5, sdr, table
    from .topcon import gts, gts7
    from .zeiss import m5

    return gts, m5, gts7, sdr, gsi, geodimeter, rw5, nikon, table, mapa2


def format_of(lines: Sequence[str]) -> ModuleType | None:
    """Return the module of the first format that recognises the lines, if any does."""
    return next((module for module in _formats() if module.recognises(lines[:TELLING_LINES])), None)


def has_format(lines: Sequence[str]) -> bool:
    """Return whether `format_of` finds a format. It is quicker, as it tries a table last."""
    from . import table

    head = lines[:TELLING_LINES]
    others = (module for module in _formats() if module is not table)
    return any(module.recognises(head) for module in (*others, table))


def read_book(name: str, lines: Sequence[str], options: BookOptions | None = None) -> Book:
    """Return the book in these lines, and refuse an unknown format.

    A level's GSI would pass for a book, so a user's lines go through `identify.check_lines` first.
    """
    module = format_of(lines)
    if module is None:
        raise KrovakError(
            tr(
                "{origin} is not a field book in a known format: MAPA2, Geodimeter, Leica GSI, "
                "Sokkia SDR, Nikon RAW, RW5, Topcon GTS and GTS-7, M5, or a table with the columns "
                "station, target and hz.",
                origin=name,
            )
        )
    source = BookSource(name, lines, options or BookOptions())
    module.read(source)
    return source.finished(module.NAME)
