"""The rows of a VFK file. Only the columns named here are read, and none of them names a person.

The text is split as Latin-1, which keeps every byte, and only the few names are decoded.
"""

from __future__ import annotations

import csv
import re
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator
from itertools import compress, groupby
from operator import itemgetter
from typing import Any

from ....cadastre.exchange import NEW_POINT_STATE, PAST_STATE, VALID_STATES
from ....errors import KrovakError
from ....i18n import tr
from ....text import quoted, read_number
from ..members import Member

# A column is text, or by its mark a whole number (#), a coordinate (~) or words ($).
# One in brackets may be missing.
_PLACE = "~SOURADNICE_Y ~SOURADNICE_X"
_NUMBER = "[#KATUZE_KOD] [#KMENOVE_CISLO_PAR] [#PODDELENI_CISLA_PAR] [#DRUH_CISLOVANI_PAR]"
PLANNED_POINTS = "SOBR of plans"  # no block of the file
_COLUMNS = {
    "SOBR": f"ID {_PLACE} #KATUZE_KOD #CISLO_ZPMZ [#CISLO_TL] #CISLO_BODU [#KODCHB_KOD]",
    "SPOL": f"ID {_PLACE} [#KODCHB_KOD]",
    "SBP": "BP_ID #PORADOVE_CISLO_BODU [PARAMETRY_SPOJENI] [HP_ID] [OB_ID] [DPM_ID] [ZVB_ID]",
    "SBM": f"{_PLACE} #PORADOVE_CISLO_BODU [PARAMETRY_SPOJENI] [HBPEJ_ID] [DPM_ID]",
    "HP": "ID PAR_ID_1 PAR_ID_2",
    "OP": "PAR_ID OPAR_TYPE $TEXT [#TYPPPD_KOD]",
    "OB": "ID BUD_ID [OBRBUD_TYPE]",
    "DPM": "ID [#TYPPPD_KOD] [DPM_TYPE] [BP_ID]",
    "ZVB": "ID [#TYPPPD_KOD]",
    "HBPEJ": "ID",
    "OBPEJ": f"{_PLACE} BPEJ_KOD",
    "PAR": "ID [#KATUZE_KOD] [#DRUH_CISLOVANI_PAR] #KMENOVE_CISLO_PAR [#PODDELENI_CISLA_PAR] "
    "[#VYMERA_PARCELY] [#ZPURVY_KOD] [#DRUPOZ_KOD] [#ZPVYPA_KOD] [TEL_ID] [BUD_ID] [PAR_TYPE]",
    "BUD": "ID [#TYPBUD_KOD] [#CISLO_DOMOVNI] [#ZPVYBU_KOD]",
    "BDP": "PAR_ID BPEJ_KOD #VYMERA",
    "TEL": "ID CISLO_TEL",
    "KATUZE": "#KOD $NAZEV",
    "TYPPPD": "#KOD [$VYZNAM]",
    "TYPBUD": "#KOD [$ZKRATKA]",
    "ZPVYBU": "#KOD [$ZKRATKA]",
    "DOCI": _NUMBER,
    "DOHICI": "[#KATUZE_KOD] [#PARCIS] [#PARPOD] [#PARSKUP]",
    "PARG": _NUMBER,
    "RECI": f"{_NUMBER} [#REZZPMZ_CISLO_ZPMZ]",
    "REZBP": "[#KATUZE_KOD] [#REZZPMZ_CISLO_ZPMZ] [#CISLO_BODU]",
    PLANNED_POINTS: "#KATUZE_KOD #CISLO_ZPMZ #CISLO_BODU",
}
# Of a plan's rows only the numbers are kept, in these blocks.
_PLANNED = {"PAR": "PARG", "PARG": "PARG", "SOBR": PLANNED_POINTS}
# The rows that are used, in the blocks that also hold symbols, arrows and their lines.
_IS_USED: dict[str, Callable[[Any], bool]] = {
    "OP": lambda row: row[1] == "PC",
    "OB": lambda row: row[2] in ("OB", ""),
    "SBM": lambda row: bool(row[4] or row[5]),
}
_LONGEST_ROW = 1 << 20
_CONTINUED = re.compile("\xc2?\xa4[ \t]*$")
_FARTHEST = 1e7  # metres

Blocks = dict[str, list[Any]]


class VfkFile:
    """One VFK file, which is read as it is made. A cut or damaged one is refused.

    `blocks` has the valid rows of each block, with the columns of `_COLUMNS` in that order.
    """

    def __init__(self, member: Member) -> None:
        self.name = member.name
        self.version = ""
        self.day = ""
        self._period = ""
        self.blocks: Blocks = defaultdict(list)
        self._headings: dict[str, list[str]] = {}
        self._codec = "cp1250"
        self._is_whole = False
        for lines in self._lines(member.chunks):
            for start, group in groupby(lines, lambda line: line[1].partition(";")[0]):
                self._take(start, list(group))
        if not self._is_whole:
            raise self._cut_short()

    def cadastre(self) -> int | None:
        """Return the cadastral area of most points, since the free map does not name its own."""
        areas = Counter(filter(None, map(itemgetter(3), self.blocks["SOBR"])))
        return areas.most_common(1)[0][0] if areas else None

    def _lines(self, chunks: Iterator[bytes]) -> Iterator[list[tuple[int, str]]]:
        """Yield the lines with their numbers. Continued ones are joined, and empty ones left
        out."""
        number = 0
        rest = begun = ""
        for chunk in chunks:
            text = rest + chunk.decode("latin-1")
            held = "\r" if text.endswith("\r") else ""  # its line feed may follow
            text = text[: len(text) - len(held)].replace("\r\n", "\n").replace("\r", "\n")
            *whole, rest = text.split("\n")
            rest += held
            lines = []
            for number, line in enumerate(whole, number + 1):  # noqa: B020
                if "\xa4" in line and (mark := _CONTINUED.search(line)):
                    begun += line[: mark.start()]
                elif line := (begun + line).strip(" \t\0\x1a"):
                    lines.append((number, line))
                    begun = ""
            if len(rest) + len(begun) > _LONGEST_ROW:
                raise self._error(number + 1, tr("The row is over 1 MB long."))
            yield lines
        if last := (begun + rest).strip(" \t\r\0\x1a"):
            if not last.startswith("&K"):
                raise self._cut_short()
            yield [(number + 1, last)]

    def _take(self, start: str, lines: list[tuple[int, str]]) -> None:
        kind, name = start[:2], start[2:]
        if kind == "&D":
            # Rows before their block's heading are the header's record of what was ordered.
            if name in _COLUMNS and name in self._headings:
                self._keep(name, lines)
            elif name in _COLUMNS and self._headings:
                raise self._error(lines[0][0], tr("The block {name} has no heading.", name=name))
        elif kind == "&B":
            columns = lines[-1][1].rstrip(";").split(";")[1:]
            self._headings[name] = [column.strip().partition(" ")[0] for column in columns]
        elif kind == "&H":
            self._read_header(name, lines[0][1])
        elif kind != "&K":
            if self._headings and not self._is_whole and lines[0][1].strip(";"):
                raise self._error(lines[0][0], tr("The row does not start with &H, &B, &D or &K."))
            return
        self._is_whole = kind == "&K"

    def _read_header(self, name: str, line: str) -> None:
        if name not in ("VERZE", "CODEPAGE", "PLATNOST", "ZMENY"):
            return
        value = line.partition(";")[2].strip('"; ')
        if name == "VERZE":
            self.version = value
            self._headings = {}
        elif name == "CODEPAGE":
            self._codec = "iso8859-2" if "8859" in value else "cp1250"
        elif name == "PLATNOST":
            self.day = value[:10]
            instants = [part.strip('" ') for part in value.split(";")]
            is_period = len(set(map(_instant, instants))) > 1
            self._period = " – ".join(map(quoted, instants[:2])) if is_period else ""
        elif value not in ("0", ""):
            self._refuse_updates()

    def _refuse_updates(self) -> None:
        raise KrovakError(
            tr(
                "{name} is a file of changes, which holds no whole map. Order or download "
                "the state of the cadastral area.",
                name=self.name,
            )
        )

    def _keep(self, name: str, lines: list[tuple[int, str]]) -> None:
        """Keep the rows of a block that are valid and used, and the numbers of planned ones."""
        rows = self._split(name, lines)
        numbers = [number for number, _ in lines]
        if "STAV_DAT" in self._headings[name]:
            states = list(map(itemgetter(self._headings[name].index("STAV_DAT") + 1), rows))
            self._check_states(name, set(states))
            is_valid = list(map(VALID_STATES.__contains__, states))
            planned = [at for at, valid in enumerate(is_valid) if not valid]
            if planned and name in _PLANNED:
                chosen = [rows[at] for at in planned], [numbers[at] for at in planned]
                self.blocks[_PLANNED[name]] += self._values(name, _PLANNED[name], *chosen)
            rows, numbers = list(compress(rows, is_valid)), list(compress(numbers, is_valid))
        if rows:
            self.blocks[name] += filter(_IS_USED.get(name), self._values(name, name, rows, numbers))

    def _check_states(self, name: str, states: set[str]) -> None:
        """Refuse a file whose rows are not the state of one instant."""
        if self._period and PAST_STATE in states:
            raise KrovakError(
                tr(
                    "{name} holds all that was valid in the period {period}, so old and new "
                    "boundaries are mixed in it. Order an export of the state on one day.",
                    name=self.name,
                    period=self._period,
                )
            )
        has_new_points = name == "SOBR" and NEW_POINT_STATE in states and not self.day
        if has_new_points or not (self.version or self.day or states <= VALID_STATES):
            raise KrovakError(
                tr(
                    "{name} is the proposed change of a geometric plan, which holds no whole "
                    "map. Import the export from which it was made.",
                    name=self.name,
                )
            )

    def _values(
        self, name: str, kept_as: str, rows: list[list[str]], numbers: list[int]
    ) -> Iterator[tuple[Any, ...]]:
        """Read the columns of `kept_as` from rows of the block `name`, at these line `numbers`."""
        headings = self._headings[name]
        readers: dict[str, Callable[[str], Any]] = {"#": _whole, "~": _metres, "$": self._words}
        columns = []
        for wanted in _COLUMNS[kept_as].split():
            column = wanted.strip("[]#~$")
            if column in headings:
                texts = list(map(itemgetter(headings.index(column) + 1), rows))
            elif wanted[0] == "[":
                texts = [""] * len(rows)
            else:
                cause = tr("The block {name} has no column {column}.", name=name, column=column)
                raise self._error(numbers[0], cause)
            read = readers.get(wanted.strip("[")[0])
            try:
                columns.append(list(map(read, texts)) if read else texts)
            except ValueError as error:
                text = error.args[0]
                cause = tr("{column} cannot be “{value}”.", column=column, value=quoted(text, 30))
                raise self._error(numbers[texts.index(text)], cause) from None
        return zip(*columns)

    def _split(self, name: str, lines: list[tuple[int, str]]) -> list[list[str]]:
        width = len(self._headings[name]) + 1
        rows = _cells([line for _, line in lines])
        if len(rows) == len(lines) and set(map(len, rows)) == {width}:
            return rows
        rows = [next(iter(_cells([line])), []) for _, line in lines]
        for (number, _), row in zip(lines, rows):
            if len(row) < width or any(row[width:]):
                cause = tr(
                    "The row has {count} values, and its block {name} has {columns} columns.",
                    count=max(len(row) - 1, 0),
                    name=name,
                    columns=width - 1,
                )
                raise self._error(number, cause)
        return rows

    def _words(self, text: str) -> str:
        """Decode a name. UTF-8 is tried first, since an editor may leave the header as it was."""
        content = text.encode("latin-1")
        try:
            return content.decode()
        except UnicodeDecodeError:
            is_windows = re.search(b"[\x80-\x9f]", content)
            return content.decode("cp1250" if is_windows else self._codec, "replace")

    def _cut_short(self) -> KrovakError:
        return KrovakError(
            tr(
                "{name} is cut short: its last line, &K, is missing. Download or copy it again.",
                name=self.name,
            )
        )

    def _error(self, number: int, cause: str) -> KrovakError:
        """The message leaves out the line's text, which could name a person."""
        remedy = tr("The file is damaged. Download or copy it again.")
        return KrovakError(
            tr("{origin}, line {line}: {cause}", origin=self.name, line=number, cause=cause)
            + f" {remedy}"
        )


def _instant(text: str) -> str:
    """Return what all spellings of a date and a time share. A date alone is its midnight."""
    return re.sub("( 0)+$", "", " ".join(re.findall("0*([0-9]+)", text)))


def _cells(lines: list[str]) -> list[list[str]]:
    try:
        return list(csv.reader(lines, delimiter=";", skipinitialspace=True))
    except csv.Error:
        return []


def _whole(text: str) -> int | None:
    if text.isdecimal() and len(text) < 16:
        return int(text)
    if not text:
        return None
    number = read_number(text)
    if number is None or not number.is_integer() or not 0 <= number < 1e15:
        raise ValueError(text)
    return int(number)


def _metres(text: str) -> float | None:
    try:
        number = float(text) if text else None
    except ValueError:
        number = read_number(text)
    if text and (number is None or not abs(number) < _FARTHEST):
        raise ValueError(text)
    return number
