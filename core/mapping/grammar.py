"""How a point's note is read as codes, their marks and a remark."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, field

from ..text import read_number, tidy, unaccented
from .codes import CIRCLE, EDGE, GROUND, JOIN, NO_TERRAIN, PARALLEL, CodeRow, CodeTable, code_key

# A comma parts words, unless it is the decimal mark in `6,20`, `KR1,5` or `H-0,15`.
_WORD = re.compile(r"(?:[^\s,;+]|(?<=\d),(?=\d)|(?<=[A-Z])\+(?=\d))+")
_NUMBERED = re.compile(r"(.*?)(?:#(\d{1,4})|(?<![\d.])(\d{1,4}))")
_WITH_VALUE = re.compile(r"([A-Z]+)([-+]?[\d.,].*)")
_LONGEST_NOTE = 500

Marks = dict[str, list[str]]


@dataclass
class NoteCode:
    """One code of a note, with the number of its line and the values of its marks by action."""

    row: CodeRow
    line: str = ""
    marks: Marks = field(default_factory=dict)


@dataclass(frozen=True)
class NoteMeaning:
    """What a note says. `unknown` are the words that stand where a code should, and are none."""

    codes: tuple[NoteCode, ...]
    remark: str
    unknown: tuple[str, ...]

    @property
    def terrain(self) -> str | None:
        """What the point is to a terrain model, or None if it has no code. An edge goes first."""
        kinds = {code.row.terrain for code in self.codes}
        return next((kind for kind in (EDGE, GROUND, NO_TERRAIN) if kind in kinds), None)


class NoteReader:
    """Reads notes by a code table.

    `glued` takes a mark that is glued to its code, as Groma writes it. With `first_only`, the words
    after the first code are marks or a remark.
    """

    def __init__(self, table: CodeTable, glued: bool = False, first_only: bool = False) -> None:
        self.table, self._glued, self._first_only = table, glued, first_only
        self._most_words = max((key.count("_") + 1 for key in table.by_key), default=1)
        self._meanings: dict[str, NoteMeaning] = {}

    def meaning(self, note: str) -> NoteMeaning:
        """Return what a note says. Equal notes share one answer, which must not be changed."""
        if note not in self._meanings:
            self._meanings[note] = self._read(tidy(note)[:_LONGEST_NOTE])
        return self._meanings[note]

    def features(self, note: str) -> set[tuple[str, str]]:
        """Return the name and the line's number of each feature in a note, without the marks."""
        return {(code.row.name, code.line) for code in self.meaning(note).codes}

    def is_mark(self, word: str) -> bool:
        """Return whether a word is nothing but marks of a line, as `Z` and `H-0.15` are."""
        return self._marks(word) is not None

    def _read(self, note: str) -> NoteMeaning:
        words, tail = self._words(note)
        found: list[NoteCode] = []
        waiting: Marks = {}
        remarks: list[str] = []
        unknown: list[str] = []
        after_remark, at = False, 0
        while at < len(words):
            count, codes = self._codes_at(words, at)
            marks = None if count > 1 else self._marks(words[at])
            if marks is not None and not self.table.feature(words[at]):
                if after_remark and self._is_misspelt(remarks[-1], words[at]):
                    unknown.append(remarks.pop())
                    found.append(_NO_CODE)
                if not found or found[-1] is not _NO_CODE:
                    _add(found[-1].marks if found else waiting, marks)
                after_remark = False
            elif codes and not (self._first_only and found):
                _add(codes[0].marks, waiting)
                found += codes[:1] if self._first_only else codes
                waiting, after_remark = {}, False
            else:
                remarks += words[at : at + count]
                after_remark = True
            at += count
        if not found and words:
            unknown.append((remarks or words)[0])
        known = tuple(code for code in found if code is not _NO_CODE)
        return NoteMeaning(known, " ".join([*remarks, tail]).strip(), tuple(unknown))

    def _is_misspelt(self, word: str, mark: str) -> bool:
        """In `PL BDU Z`, the mark is not the fence's: it belongs to a code that is not known."""
        return not self._first_only and word[0].isalpha() and word.isupper() == mark.isupper()

    def _words(self, note: str) -> tuple[list[str], str]:
        """Return the words, and apart all that follows a slash without a mark."""
        words: list[str] = []
        for match in _WORD.finditer(note):
            head, slash, rest = match[0].partition("/")
            if slash and self._marks(rest) is None and not self.table.feature(match[0]):
                return [*words, *self._parted(head)], note[match.start() + len(head) + 1 :].strip()
            words += self._parted(match[0])
        return words, ""

    def _parted(self, word: str) -> Iterator[str]:
        dotted = word.replace(",", ".")
        if "," in word and (self._marks(dotted) is not None or self._code(dotted)):
            yield dotted
        else:
            yield from filter(None, word.split(","))

    def _codes_at(self, words: list[str], at: int) -> tuple[int, list[NoteCode]]:
        """Return how many words the longest code here has, and the codes that they make."""
        for count in range(min(self._most_words, len(words) - at), 0, -1):
            if code := self._code("_".join(words[at : at + count])):
                return count, [code]
        for dash in re.finditer("-", words[at]):
            pair = self._code(words[at][: dash.start()]), self._code(words[at][dash.end() :])
            if pair[0] and pair[1]:
                return 1, [pair[0], pair[1]]
        return 1, []

    def _code(self, word: str) -> NoteCode | None:
        if row := self.table.feature(word):
            return NoteCode(row)
        head, slash, rest = word.partition("/")
        marks = self._marks(rest) if slash else {}
        if marks is None:
            return None
        code = self._numbered(head)
        for cut in range(len(head) - 1, 0, -1) if self._glued and not code else ():
            if (glued := self._marks(head[cut:])) and (code := self._numbered(head[:cut])):
                _add(code.marks, glued)
                break
        if code:
            _add(code.marks, marks)
        return code

    def _numbered(self, word: str) -> NoteCode | None:
        key = code_key(word)
        if row := self.table.by_key.get(key):
            return NoteCode(row)
        match = _NUMBERED.fullmatch(key)
        if match and (row := self.table.by_key.get(match[1])):
            return NoteCode(row, str(int(match[2] or match[3])))
        return None

    def _marks(self, word: str) -> Marks | None:
        """Return the marks of a word such as `Z`, `N48` or `PT/U`, or None if it is none."""
        marks: Marks = {}
        for part in unaccented(word).removeprefix("/").split("/"):
            action, value = self.table.marks.get(part), ""
            if not action and (match := _WITH_VALUE.fullmatch(part)):
                action, value = self.table.marks.get(match[1]), match[2]
                is_size = action in (CIRCLE, PARALLEL) and read_number(value) is not None
                action = action if is_size or action == JOIN else None
            if not action:
                return None
            marks.setdefault(action, []).append(value)
        return marks


_NO_CODE = NoteCode(CodeRow(("",), ""))  # holds the place of an unknown code, for its marks


def _add(marks: Marks, more: Marks) -> None:
    for action, values in more.items():
        marks.setdefault(action, []).extend(values)
