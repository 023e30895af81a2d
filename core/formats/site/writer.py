"""Fits points to what an instrument's format can hold, and tells of all that it could not."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from dataclasses import replace
from datetime import datetime
from pathlib import PurePath

from ...errors import KrovakError
from ...findings import Finding
from ...i18n import tr
from ...plane.places import Point
from ...points.numbers import number_key
from ...text import listed, quoted, unaccented
from .records import FIELD_WIDTH, gsi_lines, landxml_lines, sdr_lines

GSI, SDR, LANDXML = ".gsi", ".sdr", ".xml"
SITE_FORMATS = {GSI: "GSI-16", SDR: "SDR33", LANDXML: "LandXML"}
# The endings of instruments and their programs, under which a plain list would mislead.
_NOT_WRITTEN = (
    *(".rw5", ".jxl", ".raw", ".job", ".are", ".dat", ".m5", ".rec", ".dc", ".fbk", ".zap"),
    *(".gts", ".gts6", ".gts7", ".gt6", ".gt7", ".mjf", ".tsj", ".crd", ".crdb", ".gkf"),
    *(".gre", ".idx", ".dbx", ".xcf", ".gsi8", ".gsi16", ".sdr20", ".sdr33", ".landxml"),
)
_SOKKIA_NAME = 14  # letters that its instruments keep, of the field's 16
_LARGEST = 1e10  # metres, which still fit a field
_NO_TEXT = re.compile("[\x00-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")


def check_written(name: str) -> None:
    """Refuse a file's name that promises an instrument's format which is not written."""
    if (ending := PurePath(name).suffix.lower()) in _NOT_WRITTEN:
        raise KrovakError(
            tr(
                "{name}: files of the kind {ending} are not written. For an instrument, end the "
                "name in .gsi (Leica GSI-16), .sdr (Sokkia SDR33) or .xml (LandXML). For a plain "
                "list, end it in .txt or .csv.",
                name=name,
                ending=ending,
            )
        )


class SiteWriter:
    """Writes one file in the format of its name's ending, to the millimetre.

    A number is written as it is or refused. A note is fitted, and `findings` tells of that.
    """

    def __init__(self, name: str, epsg: str = "") -> None:
        path = PurePath(name)
        self._ending, self._stem, self._epsg = path.suffix.lower(), path.stem, epsg
        self.format = SITE_FORMATS[self._ending]
        self._numbers: dict[str, str] = {}
        self._flat: list[str] = []
        self._changed: list[str] = []
        self._long: list[str] = []
        self._unpadded: list[str] = []
        self._repeated: list[str] = []

    def chunks(self, points: Iterable[Point], time: datetime) -> Iterator[bytes]:
        """Yield the file by lines. A point's y is the easting, and its x the northing."""
        fitted = map(self._fitted, points)
        if self._ending == GSI:
            lines = gsi_lines(fitted)
        elif self._ending == SDR:
            lines = sdr_lines(fitted, _in_ascii(self._stem), time)
        else:
            lines = landxml_lines(fitted, self._epsg, time)
        return (f"{line}\r\n".encode() for line in lines)

    def findings(self) -> list[Finding]:
        """Return what the user must know of the points that were written."""
        told = (
            self._flat
            and tr(
                "These points have no height, and the file gives them none. An instrument may show "
                "0 for it: {numbers}",
                numbers=listed(self._flat),
            ),
            self._changed
            and tr(
                "{format} holds a note of up to 16 plain letters, so the notes of these points "
                "were changed: {numbers}",
                format=self.format,
                numbers=listed(self._changed),
            ),
            self._long
            and tr(
                "Sokkia's instruments keep only 14 characters of a number. Check these in the "
                "instrument, or export short numbers: {numbers}",
                numbers=listed(self._long),
            ),
            self._unpadded
            and tr(
                "GSI fills a number with zeros, so these will lose their leading zeros: {numbers}",
                numbers=listed(self._unpadded),
            ),
            self._repeated
            and tr(
                "These numbers stand more than once, and an instrument may keep only one point of "
                "each: {numbers}",
                numbers=listed(self._repeated),
            ),
        )
        return [Finding.warning(text) for text in told if text]

    def _fitted(self, point: Point) -> Point:
        number = point.number
        self._check_number(number)
        if not all(abs(value) < _LARGEST for value in (point.y, point.x, point.h or 0)):
            raise KrovakError(
                tr(
                    "Point {number}: its coordinates are too large for {format}. Check them.",
                    number=number,
                    format=self.format,
                )
            )
        if point.h is None:
            self._flat.append(number)
        if not point.note:
            return point
        note = whole = " ".join(_NO_TEXT.sub(" ", point.note).split())
        if self._ending != LANDXML:
            note = _in_ascii(whole)
        if self._ending == GSI:  # a blank parts its words, and zeros only fill them
            note = note.replace(" ", "_").lstrip("0")
        if note != whole:
            self._changed.append(f"{number} ({note})")
        return replace(point, note=note)

    def _check_number(self, number: str) -> None:
        if self._ending == LANDXML:
            if not number.strip() or _NO_TEXT.search(number):
                raise KrovakError(
                    tr(
                        "The point number “{number}” is empty or cannot be printed. Change it.",
                        number=quoted(number),
                    )
                )
        elif not re.fullmatch(f"[!-~]{{1,{FIELD_WIDTH}}}", number):
            raise KrovakError(
                tr(
                    "The point number “{number}” cannot stand in {format}, which takes 1 to 16 "
                    "characters without accents or spaces. Renumber the point, or write LandXML "
                    "(.xml).",
                    number=quoted(number),
                    format=self.format,
                )
            )
        read = (number.lstrip("0") or "0") if self._ending == GSI else number
        if number_key(read) != number_key(number):
            self._unpadded.append(number)
        if self._ending == SDR and len(number) > _SOKKIA_NAME:
            self._long.append(number)
        if read not in self._numbers:
            self._numbers[read] = number
        elif number_key(self._numbers[read]) == number_key(number):
            self._repeated.append(number)
        else:
            raise KrovakError(
                tr(
                    "The points {first} and {second} would have the same number in {format}, which "
                    "drops leading zeros. Renumber one.",
                    first=self._numbers[read],
                    second=number,
                    format=self.format,
                )
            )


def _in_ascii(text: str) -> str:
    """Return as much of a text as a field holds, without accents and with ? for other letters."""
    return re.sub("[^ -~]", "?", unaccented(text))[:FIELD_WIDTH].strip()
