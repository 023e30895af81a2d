"""A plain table of observations, one a row under a header. It is also how a book is edited."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from math import tau
from typing import Any

from ...i18n import tr, tr_later
from ...points.numbers import number_key
from ...survey.observations import Book, Observation, Setup
from ...survey.sights import in_face_one
from ...text import fold, read_number
from ...units import DEGREES, GON, GONS
from ..angles import read_angle
from ..text.rows import TableRow
from ..text.tables import first_headings, read_table
from ..text.titles import TableColumn, TableSubject
from ..text.unit_names import Quantity
from .source import BookSource, zenith_of

NAME = tr_later("table")
COLUMNS: dict[str, type] = {
    "setup": int,
    "station": str,
    "inst_h": float,
    "target": str,
    "role": str,
    "hz": float,
    "zenith": float,
    "slope": float,
    "horizontal": float,
    "rise": float,
    "target_h": float,
    "along": float,
    "across": float,
    "code": str,
    "line": int,
    "azimuth": float,
}
_DISTANCE = "(delka|dlzka|vzdalenost|vzdialenost)"
_SPELLINGS = {
    Quantity.POINT: {
        "station": "station|stanovisko|stanoviste|st",
        "target": "target|point|bod|cil|ciel|cislo bodu",
    },
    Quantity.ANGLE: {
        "hz": "hz|direction|horizontal (angle|direction)|(vodorovny )?smer|vodorovny (uhel|uhol)",
        "zenith": "zenith( angle)?|v|z|zenit(ovy (uhel|uhol))?",
        "elevation": "elevation|(elevation|altitude) angle|vyskovy (uhel|uhol)|elevac(e|ia)",
        "azimuth": "azimuth?|bearing|smernik",
    },
    Quantity.LENGTH: {
        "inst_h": "inst h|instrument height|hi|ih|vyska (pri)?stroje|vyska pristroja|vs",
        "target_h": "target h(eight)?|th|ht|vyska (cile|ciela)|vc",
        "slope": f"slope( distance)?|sd|sikma( {_DISTANCE})?|{_DISTANCE} sikma",
        "horizontal": f"horizontal( distance)?|hd|vodorovna( {_DISTANCE})?|{_DISTANCE} vodorovna",
        "distance": f"distance|dist|{_DISTANCE}",
        "rise": "rise|prevyseni|prevysenie",
        "along": "along|domerek|domerok",
        "across": "across|kolmice|kolmica",
    },
    Quantity.COUNT: {"setup": "setup", "line": "line"},
    Quantity.TEXT: {"role": "role", "code": "code|note|kod|poznamka|popis"},
}
_TABLE = TableSubject(
    tuple(
        TableColumn(name, quantity, spellings)
        for quantity, columns in _SPELLINGS.items()
        for name, spellings in columns.items()
    ),
    lambda titles: {"station", "target", "hz"} <= {title.name for title in titles},
    key="hz",
    filler=r"\d",
)
_ROLES = {
    "orientation": True,
    "orientace": True,
    "orientacia": True,
    "detail": False,
    "podrobny": False,
    "": None,
}
# A separator, a comment, a decimal number, or a number after another value. A transfer's last words
# have none of these.
_LIKE_A_ROW = re.compile(r"[;,\t|#]|[0-9]\.[0-9]|\S\s+-?[0-9]+(\s*$|\s+-?[0-9])|\S\s+\S+\s+[0-9]")
_REJECTED = ("rejected", "vyrazeno", "vyradene")


def recognises(lines: Sequence[str]) -> bool:
    """Return whether one of the first lines heads a station, a target and a direction."""
    return any(first_headings(lines, _TABLE))


def read(source: BookSource) -> None:
    """Read the rows into the book. A row without a station continues the set-up above it."""
    current = None
    source.drop_tail(_LIKE_A_ROW.search)
    for row in read_table(source, _TABLE):
        height = _length(source, row, "inst_h")
        is_changed = height is not None and source.instrument_height not in (None, height)
        setup = row["setup"], number_key(row["station"])
        if row["station"] and (setup != current or (is_changed and not row["setup"])):
            current = setup
            source.start(row["station"], height)
        source.instrument_height = source.instrument_height if height is None else height
        measures = ("hz", "zenith", "slope", "horizontal", "distance")
        if row["target"] or any(row[name].strip("-") for name in measures):
            source.add(seen := _observation(source, row))
            source.hold_heights(seen, target_too=False)
            azimuth = _angle(source, row, "azimuth")
            if azimuth is not None and seen.direction is not None:
                source.key_azimuth(seen, azimuth)


def _length(source: BookSource, row: TableRow, name: str) -> float | None:
    return row.in_metres(name, source.optional(row[name]))


def _angle(source: BookSource, row: TableRow, name: str) -> float | None:
    """Return an angle in radians. One in degrees may be written with marks, as 90°30'15"."""
    cell, unit = row[name], row.units.get(name)
    if not cell.strip("-"):
        return None
    is_our_table = {"setup", "line"} <= set(row.heading.names)
    source.unit = unit.name if unit else GONS if is_our_table else None
    if unit and unit.is_degrees and read_number(cell) is None and (marked := read_angle(cell)):
        source.unit = DEGREES
        return source.angle(marked[0])
    return source.angle(source.number(cell), name == "zenith")


def _observation(source: BookSource, row: TableRow) -> Observation:
    role = fold(row["role"]).strip("-")
    if role not in (*_ROLES, *_REJECTED):
        raise source.error(tr("The role must be orientation, detail, rejected or empty."))
    zenith = _angle(source, row, "zenith")
    if zenith is None and (elevation := _angle(source, row, "elevation")) is not None:
        zenith = zenith_of(elevation)
    slope, horizontal, plain = (
        source.length(_length(source, row, name)) for name in ("slope", "horizontal", "distance")
    )
    seen = Observation(
        source.line,
        row["target"],
        _angle(source, row, "hz"),
        zenith,
        slope or (plain if zenith else None),
        horizontal or (None if zenith else plain),
        _length(source, row, "rise"),
        _length(source, row, "target_h"),
        _length(source, row, "along") or 0.0,
        _length(source, row, "across") or 0.0,
        _ROLES.get(role),
        row["code"] or None,
    )
    if role in _REJECTED:
        source.reject(seen, tr_later("Marked as rejected, and not used."))
    return seen


def rows_of(book: Book) -> Iterator[list[Any]]:
    """Yield a row for each pointing, in the order of `COLUMNS` and with angles in gon."""
    for number, setup in enumerate(book.setups, 1):
        keyed, azimuth = _keyed(setup)
        for seen in setup.observations:
            role = {True: "orientation", False: "detail", None: None}[seen.is_orientation]
            angles = [
                None if angle is None else round(angle / GON, 9)
                for angle in (seen.direction, seen.zenith)
            ]
            height = (
                None if book.zero_is_no_height and not seen.target_height else seen.target_height
            )
            lengths = [
                seen.slope,
                seen.horizontal,
                seen.rise,
                height,
                seen.along or None,
                seen.across or None,
            ]
            yield [
                number,
                setup.station,
                setup.instrument_height,
                seen.target,
                _REJECTED[0] if seen.is_rejected else role,
                *angles,
                *lengths,
                seen.code,
                seen.line,
                azimuth if seen is keyed else None,
            ]


def _keyed(setup: Setup) -> tuple[Observation | None, float | None]:
    """Return the pointing that carries the set-up's azimuth, and that azimuth in gon."""
    back = setup.back_sight
    if back is None or back.azimuth is None or (back.is_unset and not back.target):
        return None, None
    for seen in setup.observations:
        reading = in_face_one(seen).direction
        if reading is not None and not seen.is_rejected and back.target in ("", seen.target):
            return seen, round((back.azimuth + reading - back.reading) % tau / GON, 9)
    return None, None
