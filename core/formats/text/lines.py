"""The one reader of a file's lines. It numbers them, so that each complaint can name its line."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Callable, Generator, Iterable, Sequence
from heapq import nsmallest

from ...errors import KrovakError
from ...findings import MOST_NAMED, Finding, Severity, at_lines, on_lines
from ...i18n import tr
from ...text import quoted, read_number
from .decoding import TextFile, line_message

_LONGEST_SIGHT, _LARGEST = 1e5, 1e8

# The number of a first line, that line and the next ones, and the fraction of the file read.
LineBlock = tuple[int, Sequence[str], float]
# Whether a line starts like a format's record. A damaged record should pass, and so be refused.
RecordTest = Callable[[str], object]

# The control characters of a serial line, as terminal programs and editors spell them.
_MARK = r"(?:[<\[](?:SOH|STX|ETX|EOT|ACK|EOF|SUB|NUL)[>\]]|\^[@A-DZ]|[\x01-\x06\x1a␁-␆␚☻♥])"
_MARKS = re.compile(rf"{_MARK}{{1,9}}[0-9]{{0,5}}\s*$|^\s*{_MARK}+")  # a checksum may end the file
_MARK_LETTER = re.compile(r"[<\[^\x01-\x06\x1a␁-␆␚☻♥]")  # much quicker to look for
_COMMENT = re.compile(r'[\s,;"]*$|\s*([;#!]|"?sep=)')
_TWO_NUMBERS = re.compile(r"(?:(?:^|[\s,;|])\s*-?[0-9]{2,}(?:[.,][0-9]+)?(?=$|[\s,;|])){2}")
_LONGEST_TALK = 100  # lines that a terminal program may write round a file


def without_marks(line: str) -> str:
    """Return a line without the <STX> before it, or the <ETX> and the checksum after it."""
    return _MARKS.sub("", line) if _MARK_LETTER.search(line) else line


def has_mostly(is_record: RecordTest, lines: Sequence[str]) -> bool:
    """Return whether most of these lines are records, so that they are in that format.

    Comments do not count. Nor does what a transfer added before the first record and after the
    last, unless it could be the rows of a list.
    """
    places = [at for at, line in enumerate(lines) if is_record(without_marks(line))]
    if not places:
        return False
    others = [
        at
        for at in set(range(len(lines))).difference(places)
        if not _COMMENT.match(without_marks(lines[at]))
    ]
    added = sum(
        not (places[0] < at < places[-1] or _TWO_NUMBERS.search(lines[at])) for at in others
    )
    return len(places) > len(others) - (min(added, _LONGEST_TALK) if len(places) > 1 else 0)


class LineReader:
    """Gives the lines that are not blank, and keeps the current one in `line` and `text`.

    `skipped` has a message for each record that was not used. `note` and `warn` take texts from
    `tr_later`, as a file may repeat them a million times. `progress` may raise to cancel.
    """

    def __init__(
        self,
        name: str,
        content: Sequence[str] | TextFile,
        progress: Callable[[float], None] = lambda _: None,
    ) -> None:
        self.name = name
        self.line, self.text = 0, ""
        self.skipped: list[str] = []
        self.remarks: dict[tuple[Severity, str], set[int]] = defaultdict(set)
        self._content = content
        self._progress = progress

    def __iter__(self) -> Generator[str, None, None]:
        content = self._content
        blocks: Iterable[LineBlock]
        blocks = content.blocks() if isinstance(content, TextFile) else [(1, content, 0.0)]
        for first, lines, done in blocks:
            self._progress(done)
            for self.line, self.text in enumerate(lines, first):
                if self.text.strip():
                    yield self.text

    def records(
        self,
        is_record: RecordTest,
        is_header: RecordTest = lambda _: False,
        is_remark: RecordTest = lambda _: False,
    ) -> Generator[str, None, None]:
        """Give the lines from the first record to the last, and name what a transfer added.

        That is any other line before the first record, before a header or after the last record,
        and a line of marks such as <STX>. Other lines between records are given, to be refused.
        The format's own remarks are passed over wherever they stand.
        """
        held: list[tuple[int, str]] = []
        has_begun = False
        for written in self:
            line = without_marks(written)
            if not is_record(line):
                if not (line.strip() and is_remark(line)):
                    held.append((self.line, written))
                continue
            if held:
                yield from self._release(held, has_begun and not is_header(line))
            has_begun = True
            yield line
        yield from self._release(held, False)

    def _release(self, held: list[tuple[int, str]], is_inside: bool) -> Generator[str, None, None]:
        current = self.line, self.text
        for self.line, self.text in held:
            if is_inside and without_marks(self.text).strip():
                yield self.text
            else:
                self._name_as_added()
        held.clear()
        self.line, self.text = current

    def _name_as_added(self) -> None:
        if not _COMMENT.match(self.text):
            self.skip(tr("It stands before or after the records, and is not used."))

    def message(self, cause: str) -> str:
        """Return the cause behind the file's name and the current line's number and text."""
        return line_message(self.name, self.line, self.text, cause)

    def error(self, cause: str) -> KrovakError:
        """Return the error that refuses the whole file for the current line."""
        return KrovakError(self.message(cause))

    def skip(self, cause: str) -> None:
        """Record why the current line is not used."""
        self.skipped.append(self.message(cause))

    def refuse_row(self, cause: str) -> None:
        """Refuse the file for a damaged row. A subject whose rows are independent may go on."""
        raise self.error(cause)

    def note(self, what: str, line: int = 0) -> None:
        """Say something harmless of a line, by default of the current one."""
        self.remarks[Severity.NOTE, what].add(line or self.line)

    def warn(self, what: str, line: int = 0) -> None:
        """Say what was assumed of a line, by default of the current one."""
        self.remarks[Severity.WARNING, what].add(line or self.line)

    def findings(self) -> list[Finding]:
        """Return one finding for each note and warning, with all the lines that it is about."""
        return [
            Finding(
                severity,
                on_lines(self.name, lines, tr(what)),
                location=at_lines(nsmallest(MOST_NAMED, lines), self.name),
            )
            for (severity, what), lines in self.remarks.items()
        ]


class RecordReader(LineReader):
    """Reads a book whose records depend on each other, so that a bad value refuses the file."""

    def __init__(self, name: str, lines: Sequence[str]) -> None:
        super().__init__(name, lines)
        self.lines = lines

    def drop_tail(self, is_record: RecordTest) -> None:
        """Name the lines after the last record and do not give them, for a reader of tables."""
        end = len(self.lines)
        while end and not is_record(without_marks(self.lines[end - 1])):
            end -= 1
        for line in range(end + 1, len(self.lines) + 1):
            self.go_to(line)
            self._name_as_added()
        self._content = self.lines[:end]

    def go_to(self, line: int) -> None:
        """Make another line the one that complaints name. The reading goes on where it was."""
        self.line, self.text = line, self.lines[line - 1]

    def number(self, text: str) -> float:
        """Return the value of a cell, and refuse one that is no number."""
        value = read_number(text)
        if value is None or abs(value) > _LARGEST:
            raise self.error(tr("“{cell}” is not a number.", cell=quoted(text)))
        return value

    def optional(self, text: str, factor: float = 1.0) -> float | None:
        """Return the value of a cell times `factor`, or None for an empty cell or a dash."""
        return self.number(text) * factor if text.strip(" -") else None

    def length(self, value: float | None) -> float | None:
        """Check a distance in metres, and return None for 0, which stands for not measured."""
        if value and not 0 < value < _LONGEST_SIGHT:
            raise self.error(tr("A distance must be between 0 and 100 km."))
        return value or None
