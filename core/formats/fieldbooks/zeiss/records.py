"""The lines of M5: a text of 27 characters and three labelled values, parted by bars.

It follows appendix B of the Trimble M3 user guide (2005).
"""

from __future__ import annotations

import re
from dataclasses import dataclass, field

from ....i18n import tr, tr_later
from ..source import BookSource

START = re.compile(r'\s*"?For[ _]M5\s*\|', re.I)
_RECORD = re.compile(
    r'\s*"?For[ _]M5\s*\|[^|]*\|(\w\w)(?:[^|] ?([^|]*))?\|([^|]*)\|([^|]*)\|([^|]*)\|([^|]*)', re.I
)
_VALUE = re.compile(r"([A-Za-z][\w]?|[0-9]{2}) +(\S.*?) *([A-Za-z%]*)")
_REMARK = re.compile(r'\s*(END\s*$|[#;!])|[\s,;"]*$')
_NUMBER_WIDTH, _CODE_WIDTH, _TEXT_WIDTH = 12, 5, 27
# The columns of the number and the code, from 0: those of Trimble's, and two of the Elta R.
_MARKINGS = ((15, 10), (7, 19), (0, 12))


@dataclass
class M5Record:
    """One line. `values` has the text and the unit of each label, and a point has its `number`."""

    line: int
    is_point: bool
    text: str
    values: dict[str, tuple[str, str]] = field(default_factory=dict)
    has_error: bool = False
    number: str = ""
    code: str = ""


def records_of(source: BookSource) -> list[M5Record]:
    """Return the records, with the texts of the points cut into numbers and codes."""
    lines = source.records(START.match, is_remark=_REMARK.match)
    records = [_record(source, line) for line in lines]
    points = [record for record in records if record.is_point]
    usual = next((m for m in _MARKINGS if all(_suits(record, *m) for record in points)), None)
    stated: dict[str, int] = {}
    for record in records:
        for label in record.values.keys() & {"21", "22"}:
            source.go_to(record.line)
            stated[label] = max(int(source.number(record.values[label][0])) - 1, 0)
        if record.is_point:
            _cut(source, record, (stated["22"], stated["21"]) if len(stated) == 2 else usual)
    return records


def _record(source: BookSource, line: str) -> M5Record:
    match = _RECORD.fullmatch(line.replace("\xa0", " ").replace("−", "-"))
    blocks = [block.strip() for block in match.group(3, 4, 5)] if match else []
    values = [_VALUE.fullmatch(block) for block in blocks if block]
    if not match or not all(values):
        raise source.error(tr("This is no M5 record, or it is cut short. Export the file again."))
    return M5Record(
        source.line,
        match[1].upper() == "PI",
        match[2] or "",
        {value[1]: (value[2], value[3].lower()) for value in values if value},
        bool(match[6].strip(' \t";,')),
    )


def _suits(record: M5Record, number_at: int, code_at: int) -> bool:
    """A number is one word that ends in its last column, and nothing runs on from the code."""
    text = record.text.ljust(_TEXT_WIDTH)
    number, end = (
        text[number_at : number_at + _NUMBER_WIDTH],
        max(number_at + _NUMBER_WIDTH, code_at + _CODE_WIDTH),
    )
    if not record.values.keys() & {"Hz", "X", "N"}:  # a result such as “A-B” has no number
        return True
    return not text.strip() or (
        " " not in number.lstrip() and bool(number.strip()) and not text[end:].strip()
    )


def _cut(source: BookSource, record: M5Record, marking: tuple[int, int] | None) -> None:
    if marking:
        number_at, code_at = marking
        record.number = record.text[number_at : number_at + _NUMBER_WIDTH].strip()
        record.code = record.text[code_at : code_at + _CODE_WIDTH].strip()
        return
    *others, record.number = record.text.split() or [""]
    record.code = " ".join(others)
    if others:
        source.warn(
            tr_later(
                "The book does not say where a point's number stands, so the last word was taken. "
                "Check the numbers."
            ),
            record.line,
        )
