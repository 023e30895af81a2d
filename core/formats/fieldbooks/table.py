"""A plain table of observations, one a row under a header. It is also how a book is edited."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from math import tau
from typing import Any

from ...i18n import tr, tr_later
from ...points.numbers import without_decimals
from ...survey.observations import Book, Observation, Setup
from ...survey.sights import in_face_one
from ...text import fold, tidy
from ...units import GON
from ..lists.columns import Cutter, cutters
from ..text.spreadsheet_text import error_value, error_value_note, unguarded
from .source import DEGREES, GONS, MILS, SEXAGESIMAL, BookSource, zenith_of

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
_READ_ONLY = ("distance", "elevation")
_OTHER_NAMES = {
    "station": "stanovisko|stanoviste|st",
    "inst_h": "instrument height|hi|ih|vyska (pri)?stroje|vyska pristroja|vs",
    "target": "point|bod|cil|ciel|cislo bodu",
    "hz": "direction|(vodorovny )?smer|vodorovny (uhel|uhol)",
    "zenith": "zenith angle|v|z|zenit(ovy (uhel|uhol))?",
    "slope": "slope distance|sd|sikma( (delka|dlzka))?",
    "horizontal": "horizontal distance|hd|vodorovna( (delka|dlzka))?",
    "elevation": "(elevation|altitude) angle|vyskovy (uhel|uhol)|elevac(e|ia)",
    "azimuth": "azimut|bearing|smernik",
    "distance": "dist|delka|dlzka|vzdalenost|vzdialenost",
    "target_h": "target height|th|ht|vyska (cile|ciela)|vc",
    "along": "domerek|domerok",
    "across": "kolmice|kolmica",
    "code": "note|kod|poznamka|popis",
}
_UNITS = {
    GONS: r"g|gr|gony?|grady?|gons|grads",
    DEGREES: r"°|deg(rees)?|st(up\w*|\.)?",
    SEXAGESIMAL: r"dms|d+\.mmss\w*",
    MILS: "mils?",
}
_ROLES = {
    "orientation": True,
    "orientace": True,
    "orientacia": True,
    "detail": False,
    "podrobny": False,
    "": None,
}
_REJECTED = ("rejected", "vyrazeno", "vyradene")


def _column(heading: str) -> str | None:
    name = " ".join(re.findall("[a-z]+", re.sub(r"[(\[].*?[)\]]", "", fold(heading))))
    known = (
        c
        for c in (*COLUMNS, *_READ_ONLY)
        if re.fullmatch(f"{c.replace('_', ' ')}|{_OTHER_NAMES.get(c, c)}", name)
    )
    return next(known, None)


def _header(lines: Sequence[str]) -> tuple[int, Cutter, list[str]] | None:
    for number, line in enumerate(lines[:30], 1):
        for cutter in (cutter for cutter in cutters() if not cutter.columns):
            headings = cutter.cut(line.lstrip("# "))
            if {"station", "target", "hz"} <= set(map(_column, headings)):
                return number, cutter, headings
    return None


def recognises(lines: Sequence[str]) -> bool:
    return _header(lines) is not None


def read(source: BookSource) -> None:
    header = _header(source.lines)
    if header is None:
        return
    start, cutter, headings = header
    names, current = list(map(_column, headings)), None
    for line in source:
        if source.line == start:
            _read_headings(source, headings, names)
        is_comment = line.lstrip()[0] == "#" and not error_value(line)
        if source.line <= start or is_comment or not line.strip(" \t;,"):
            continue
        has_text = cutter.spaced and names[-1] == "code"
        cells = line.split(maxsplit=len(names) - 1) if has_text else cutter.cut(line)
        if any(cell.strip() for cell in cells[len(names) :]) or (
            cutter.spaced and len(cells) < len(names) - 1
        ):
            raise source.error(
                tr(
                    "It has {count} values under {columns} headings.",
                    count=len(cells),
                    columns=len(names),
                )
            )
        row = dict.fromkeys((*COLUMNS, *_READ_ONLY), "") | {
            name: unguarded(tidy(cell)) for name, cell in zip(names, cells) if name
        }
        for name in ("station", "target"):
            if error := error_value(row[name]):
                raise source.error(error_value_note(error))
            row[name] = without_decimals(row[name])
        height = source.optional(row["inst_h"])
        changed = height is not None and source.instrument_height not in (None, height)
        is_new = (row["setup"], row["station"]) != current or (changed and not row["setup"])
        if row["station"] and is_new:
            current = row["setup"], row["station"]
            source.start(row["station"], height)
        elif changed:
            source.book.warnings.append(
                tr(
                    "The instrument height changes within a set-up on line {line}.",
                    line=source.line,
                )
            )
        source.instrument_height = source.instrument_height if height is None else height
        if any(row[name] for name in ("target", "hz", "zenith", "slope", "horizontal", "distance")):
            source.add(seen := _observation(source, row))
            source.hold_heights(seen, target_too=False)
            azimuth = source.angle(source.optional(row["azimuth"]))
            if azimuth is not None and seen.direction is not None:
                source.key_azimuth(seen, azimuth)


def _read_headings(source: BookSource, headings: list[str], names: list[str | None]) -> None:
    units = {GONS} if {"setup", "line"} <= set(names) else set()  # our own table
    for heading, name in zip(headings, names):
        if not name and heading.strip() not in ("", "fid"):
            source.skip(tr("The column “{name}” is not known.", name=heading))
        if name and names.count(name) > 1:
            raise source.error(tr("Two columns stand for “{name}”. Delete one.", name=name))
        unit = re.search(r"[(\[](.+?)[)\]]", fold(heading))
        if unit and name and unit[1] in ("ft", "feet", "mm", "cm", "km"):
            units.add("")
        if unit and name in ("hz", "zenith", "elevation", "azimuth"):
            units.add(next((u for u, text in _UNITS.items() if re.fullmatch(text, unit[1])), ""))
    if len(units) > 1 or "" in units:
        raise source.error(tr("These units are not known."))
    source.unit = units.pop() if units else None


def _observation(source: BookSource, row: dict[str, str]) -> Observation:
    role = fold(row["role"])
    if role not in (*_ROLES, *_REJECTED):
        raise source.error(tr("The role must be orientation, detail, rejected or empty."))
    zenith = source.angle(source.optional(row["zenith"]), True)
    if (
        zenith is None
        and (elevation := source.angle(source.optional(row["elevation"]))) is not None
    ):
        zenith = zenith_of(elevation)
    slope, horizontal, plain = (
        source.length(source.optional(row[name])) for name in ("slope", "horizontal", "distance")
    )
    seen = Observation(
        source.line,
        row["target"],
        source.angle(source.optional(row["hz"])),
        zenith,
        slope or (plain if zenith else None),
        horizontal or (None if zenith else plain),
        source.optional(row["rise"]),
        source.optional(row["target_h"]),
        source.optional(row["along"]) or 0.0,
        source.optional(row["across"]) or 0.0,
        _ROLES.get(role),
        row["code"] or None,
    )
    if role in _REJECTED:
        source.reject(seen, tr("Marked as rejected, and not used."))
    return seen


def rows_of(book: Book) -> Iterator[list[Any]]:
    """In the order of `COLUMNS`, with angles in gon."""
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
    """The pointing that carries the set-up's azimuth, and that azimuth in gon."""
    back = setup.back_sight
    if back is None or back.azimuth is None or (back.is_unset and not back.target):
        return None, None
    for seen in setup.observations:
        reading = in_face_one(seen).direction
        if reading is not None and not seen.is_rejected and back.target in ("", seen.target):
            return seen, round((back.azimuth + reading - back.reading) % tau / GON, 9)
    return None, None
