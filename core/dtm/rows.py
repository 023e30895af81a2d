"""Records as the rows of the five tables in which a surveyor edits them."""

from __future__ import annotations

import re
from collections.abc import Callable, Hashable

from ..i18n import tr
from . import records as r
from .catalogue import TEXT, DtmCatalogue
from .records import DtmRecord

POINTS, LINES, DEFINITION_POINTS = "points", "lines", "definition_points"
AREAS, OUTLINES = "areas", "outlines"
NO_CODE = "?"  # of a feature whose type is not filled in; only an outline has an empty one
SUFFIXES = {
    POINTS: r.POINT,
    DEFINITION_POINTS: r.DEFINITION_POINT,
    LINES: r.LINE,
    AREAS: r.AREA,
    OUTLINES: r.AREA,
}
_TABLES = {suffix: table for table, suffix in SUFFIXES.items() if table != OUTLINES}
_whole = re.compile(r"([-+]?[0-9]{1,18})(?:\.0*)?").fullmatch
_FIRST_CODE = "0100000000"


def table_of(record: DtmRecord) -> str:
    """Return the table for a record. Its geometry decides, since some lines are drawn as areas."""
    if not record.code:
        return OUTLINES
    if record.suffix == r.DEFINITION_POINT and record.form in ("", r.POINT):
        return DEFINITION_POINTS
    return _TABLES.get(record.form or record.suffix, POINTS)


def row_name(record: DtmRecord) -> str:
    """Return how a message names the feature that a record was read from."""
    return record.origin or tr("{layer}, feature {id}", layer=table_of(record), id=record.source)


def full_code(text: str) -> str:
    """Return a type's code with all ten digits, also where 162 was typed or a zero was lost."""
    text = text.strip()
    is_short = text.isascii() and text.isdigit() and len(text) < len(_FIRST_CODE)
    return _FIRST_CODE[: -len(text)] + text if is_short else text


class RowMaker:
    """Gives records the form that they have after a way through the tables.

    `lose` gets a record and the name of its attribute that should be a whole number, and is not.
    """

    def __init__(self, catalogue: DtmCatalogue, lose: Callable[[DtmRecord, str], None]) -> None:
        self._lose = lose
        known = catalogue.attributes.items()
        self._numbers = {name: holds.values for name, holds in known if holds.kind != TEXT}
        self.sections = {kind.code: kind.section for kind in catalogue.types.values()}

    def rows(self, record: DtmRecord) -> list[DtmRecord]:
        """Return the record with its table's suffix, once for each of its points or lines."""
        for name, text in record.attributes.items():
            if name in self._numbers and text not in self._numbers[name]:
                record = self._with_number(record, name, text)
        if record.form != record.suffix or not record.section:
            section = record.section or self.sections.get(record.code, r.BASE_MAP)
            record = record._replace(suffix=SUFFIXES[table_of(record)], section=section)
        if len(record.parts) > 1 and record.form != r.AREA:
            return [record._replace(parts=(part,)) for part in record.parts]
        return [record]

    def _with_number(self, record: DtmRecord, name: str, text: str) -> DtmRecord:
        found = _whole(text)
        values = {**record.attributes, name: str(int(found[1])) if found else ""}
        if not found:
            self._lose(record, name)
            del values[name]
        return record._replace(attributes=values)


def essence(record: DtmRecord) -> Hashable:
    """Return what two rows share if they say the same, to the centimetre.

    A missing height counts as 0, which QGIS may put in its place. The tables of areas are flat.
    """
    size = 2 if record.form == r.AREA else 3
    spots = tuple((*spot, 0)[:size] for spot in record.spots)
    own = frozenset(pair for pair in record.attributes.items() if pair[0] not in r.KEPT_BY_REGION)
    return record.dtm_id, record.code or record.name, record.suffix, record.level, own, spots
