"""What the papers say beside the plan's own figures: who made and verified them, and where."""

from __future__ import annotations

import json
import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, fields
from datetime import date

from ...errors import KrovakError
from ...i18n import tr
from ...text import quoted, tidy
from ..exchange import Exchange, VfkRow
from ..parcels import tidy_number

STORED_VERSION = 1
_MONTHS = "ledna února března dubna května června července srpna září října listopadu prosince"
_TITLE_SHEET = re.compile("([^:]+): ?([0-9]{1,6})")
_BIRTH_NUMBER = re.compile(r"(?<![-\d])\d\d[0-8]\d[0-3]\d ?/ ?(?!20\d\d)\d{3,4}(?!\d)")


@dataclass(frozen=True)
class PaperDetails:
    """The words of the title blocks. The names of its fields are the keys that users type.

    `surveyor` is the qualified person, `office` and `workplace` name the cadastral office, and
    `informed` are those who were shown the boundary. `letter` tells several plans of one record
    apart, and `correction` is a request to correct the cadastre.
    """

    firm: str = ""
    address: str = ""
    surveyor: str = ""
    verifier: str = ""
    verifier_number: str = ""
    verifier_title: str = "autorizovaný zeměměřický inženýr"
    register_caption: str = "Číslo položky rejstříku autorizovaných zeměměřických inženýrů:"
    formula: str = "Náležitostmi a přesností odpovídá právním předpisům."
    verified_on: str = ""
    verification_number: str = ""
    office: str = ""
    workplace: str = ""
    district: str = ""
    municipality: str = ""
    cadastral_area: str = ""
    sheet: str = ""
    title_sheets: str = ""
    purpose: str = ""
    marks: str = ""
    marked_on: str = ""
    informed: str = ""
    attachments: str = ""
    correction: str = ""
    letter: str = ""

    @property
    def maker(self) -> str:
        """The firm with its address under it."""
        return "\n".join(filter(None, (self.firm, self.address)))

    @property
    def sheets_of_parcels(self) -> dict[str, str]:
        """The typed title sheets by their parcels' numbers, for an export that has none."""
        lines = filter(None, map(_TITLE_SHEET.fullmatch, map(tidy, self.title_sheets.splitlines())))
        return {tidy_number(parcel): line[2] for line in lines for parcel in line[1].split(",")}


KEYS = tuple(field.name for field in fields(PaperDetails))
REMEMBERED = KEYS[: KEYS.index("verified_on")]  # they are the same from one plan to the next
OF_SEVERAL_LINES = ("address", "title_sheets", "informed", "attachments")


def detail_titles() -> dict[str, str]:
    """Return what the form and the messages call each detail, by its key."""
    return {
        "firm": tr("Firm"),
        "address": tr("Address of the firm"),
        "surveyor": tr("Qualified person"),
        "verifier": tr("Verifier"),
        "verifier_number": tr("Verifier's number"),
        "verifier_title": tr("Verifier's title"),
        "register_caption": tr("Caption of that number"),
        "formula": tr("Verifier's formula"),
        "verified_on": tr("Date of verification"),
        "verification_number": tr("Number of verification"),
        "office": tr("Cadastral office for"),
        "workplace": tr("Its workplace"),
        "district": tr("District"),
        "municipality": tr("Municipality"),
        "cadastral_area": tr("Cadastral area"),
        "sheet": tr("Map sheet"),
        "title_sheets": tr("Title sheets"),
        "purpose": tr("Purpose of the plan"),
        "marks": tr("Kind of boundary marks"),
        "marked_on": tr("Date of marking"),
        "informed": tr("Shown the boundary"),
        "attachments": tr("Further attachments"),
        "correction": tr("Request for a correction"),
        "letter": tr("Letter of the plan"),
    }


def read_details(lines: Iterable[str], origin: str) -> dict[str, str]:
    """Return the values of lines such as `firm = Geo s.r.o.`, by their keys.

    A key of `OF_SEVERAL_LINES` may come again, for a further line. `origin` names the text.
    """
    found: dict[str, str] = {}
    for number, line in enumerate(map(tidy, lines), 1):
        if line:
            key, sign, value = (part.strip() for part in line.partition("="))
            key = key.lower()
            if cause := _fault(key if sign else "", value, line, found):
                where = tr("{origin}, line {line}", origin=origin, line=number)
                raise KrovakError(f"{where}: {cause}")
            value = value.lower() if key == "letter" else value
            found[key] = "\n".join(filter(None, (found.get(key), value)))
    return found


def details_text(values: Mapping[str, str]) -> str:
    """Return the lines that `read_details` reads back. Empty values are left out."""
    lines = []
    for key in KEYS:
        value = values.get(key, "")
        parts = value.splitlines() if key in OF_SEVERAL_LINES else [value]
        lines += [f"{key} = {part}" for part in map(tidy, parts) if part]
    return "\n".join(lines)


def stored_details(values: Mapping[str, str]) -> str:
    """Return the firm's and the verifier's details in the form that QGIS's settings keep."""
    kept = {key: values[key] for key in REMEMBERED if values.get(key)}
    return json.dumps({"version": STORED_VERSION, "details": kept}, ensure_ascii=False)


def details_from_stored(text: str) -> dict[str, str] | None:
    """Read what `stored_details` gave. A damaged text, or one of a later version, gives None."""
    if not text:
        return {}
    try:
        stored = json.loads(text)
        version, pairs = stored["version"], stored["details"].items()
    except (ValueError, TypeError, KeyError, AttributeError):
        return None
    if version != STORED_VERSION:
        return None
    return {key: value for key, value in pairs if key in REMEMBERED and isinstance(value, str)}


def details_in_export(rows: Exchange, area: str, parcel_ids: Iterable[str]) -> dict[str, str]:
    """Return the names that an export has for a cadastral area, and the sheets of some parcels."""
    cadastre = _row(rows, "KATUZE", "KOD", area.lstrip("0"))
    municipality = _row(rows, "OBCE", "KOD", cadastre["OBCE_KOD"])
    ids = set(parcel_ids)
    codes = dict.fromkeys(row["MAPLIS_KOD"] for row in rows.valid("PAR") if row["ID"] in ids)
    sheets = (_row(rows, "MAPLIS", "ID", code)["OZNACENI_MAPOVEHO_LISTU"] for code in codes)
    found = {
        "cadastral_area": cadastre["NAZEV"],
        "municipality": municipality["NAZEV"],
        "district": _row(rows, "OKRESY", "KOD", municipality["OKRESY_KOD"])["NAZEV"],
        "sheet": ", ".join(dict.fromkeys(filter(None, sheets))),
    }
    return {key: value for key, value in found.items() if value}


def area_name(typed: str) -> str:
    """Return a cadastral area as a job has it, without its code."""
    return re.sub(r"\(?\b[0-9]{6}\b\)?", "", typed).strip(" ,")


def read_date(text: str) -> date | None:
    """Read 2017-05-03 or 3. 5. 2017, and return None for any other text."""
    found = re.fullmatch(r"(\d{4})-(\d\d?)-(\d\d?)", text)
    czech = re.fullmatch(r"(\d\d?)\. ?(\d\d?)\. ?(\d{4})", text)
    try:
        return date(
            *map(int, found.groups() if found else czech.groups()[::-1] if czech else "000")
        )
    except ValueError:
        return None


def date_in_words(text: str) -> str:
    """Return a date that `read_date` reads as “3. května 2017”, and any other text as it is."""
    day = read_date(text)
    return f"{day.day}. {_MONTHS.split()[day.month - 1]} {day.year}" if day else text


def fault_of_detail(key: str, value: str) -> str:
    """Return why a detail cannot have this value, or nothing if it can."""
    if _BIRTH_NUMBER.search(value):
        return tr("This looks like a birth number, and those are never stored. Leave it out.")
    if key == "letter" and not re.fullmatch("[a-zA-Z]?", value):
        return tr("The letter of a plan must be one letter from a to z.")
    lines = filter(None, map(tidy, value.splitlines()))
    if key == "title_sheets" and not all(map(_TITLE_SHEET.fullmatch, lines)):
        return tr("Write parcels, a colon and their title sheet, as in 12/3, 12/4: 1097.")
    return ""


def _fault(key: str, value: str, line: str, found: Mapping[str, str]) -> str:
    if key not in KEYS:
        return fault_of_detail("", line) or tr(
            "“{text}” is not a known detail. Write a key, = and the value. The keys are: {keys}.",
            text=quoted(key or line),
            keys=", ".join(KEYS),
        )
    if key in found and key not in OF_SEVERAL_LINES:
        return tr("The detail “{key}” is given twice. Keep one of the lines.", key=key)
    return fault_of_detail(key, value)


def _row(rows: Exchange, block: str, column: str, value: str) -> VfkRow:
    """Return the row of a code list that holds today, or else one without values."""
    matching = [row for row in rows.rows(block) if value and row[column] == value]
    return min(matching, key=lambda row: bool(row["PLATNOST_DO"]), default=VfkRow.of({}))
