"""Puts the stored protocol of a step into Czech, by the plugin's own catalogues of messages.

A job stores finished text. So each message is known by its fixed words, and its values are moved
into the Czech wording.
"""

from __future__ import annotations

import re
import struct
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cached_property, lru_cache

from ...documents import Block, Heading, Pairs, Paragraph, Table

_MESSAGES, _END, _TRANSLATION, _SOURCE = 0x69, 1, 3, 6  # the tags of Qt's compiled catalogue
# A value's place, or the name of a parameter or a tool, which a run may show by its label.
_PLACE = re.compile(r"(\{\w+[^{}]*\}|krovak:\w+|\b(?!CRS\b)[A-Z][A-Z_]{2,}\b)")
_TOOL = re.compile(r" \(krovak:\w+\)")
_LABEL = "[“„][^“”]*[”“]"
_WORD = re.compile(r"(?<![\w.])[^\W\d_]{2,}(?!\w|\.\w)")
# A text may be put together from several messages. They begin and end at these places.
_START = r"(?:^|(?<=[.?!:;,–…\s] )|(?<=[(\n“„])|(?<=^ ))"
_STOP = r"(?=$|[.,:;)”“\n]| (?![^\W\dA-Z]{2})|(?<=[.?!:…]) )"
_STOPS = {"}": r"(?=$|[.:;]\s|\.$)", ".": r"(?=$|[)”“\n]| (?![a-z]+ ))"}  # by its last sign
_VALUE = r"(?:(?![.?!] [A-ZÁČĎÉÍĽŇÓŘŠŤÚŽ][^\W\d]* ).)+?"  # it ends with its sentence
_FIRST_VALUE = f"(?:(?!: ){_VALUE[3:]}"
_USERS_COLUMNS = frozenset(("Bod", "Cíl", "Stanovisko", "Kód"))
# PROJ names its systems in English in any language.
_NAMES_IN_PROJ = {
    " / Modified Krovak East North": "",
    " / Krovak East North": "",
    " / Krovak": "",
    "Baltic 1957 height": "Bpv",
    "EVRF2007 height": "EVRF2007",
}


def read_catalogue(content: bytes) -> dict[str, str]:
    """Return the translations of a compiled catalogue (.qm) by their English texts."""
    at = 16
    while at < len(content) and content[at] != _MESSAGES:
        at += 5 + struct.unpack_from(">I", content, at + 1)[0]
    if at >= len(content):
        return {}
    end = at + 5 + struct.unpack_from(">I", content, at + 1)[0]
    at, found, items = at + 5, {}, dict[int, bytes]()
    while at < end:
        if content[at] == _END:
            found[items[_SOURCE].decode()] = items[_TRANSLATION].decode("utf-16-be")
            at += 1
        else:
            length = max(struct.unpack_from(">i", content, at + 1)[0], 0)
            items[content[at]] = content[at + 5 : at + 5 + length]
            at += 5 + length
    return found


class CzechRetelling:
    """Retells steps that ran in English or in Slovak. Both catalogues are by the English texts."""

    def __init__(self, czech: Mapping[str, str], slovak: Mapping[str, str]) -> None:
        from_slovak = {text: czech[source] for source, text in slovak.items() if source in czech}
        self._wordings = [_Wording({text: text for text in czech.values()}), _Wording(czech)]
        self._wordings.append(_Wording(from_slovak))
        self._czech = czech

    def retold(self, blocks: Sequence[Block]) -> list[Block]:
        """Return one step's headings, paragraphs and tables in Czech. Figures are left out."""
        texts = {part for text in _texts(blocks, False) for part in (text, *text.split(" – "))}
        wording = max(self._wordings, key=lambda wording: len(texts & wording.czech.keys()))
        say = _plain if wording is self._wordings[0] else lambda text: wording.say(_plain(text))
        told: list[Block] = []
        for block in blocks:
            if isinstance(block, (Heading, Paragraph)):
                told.append(replace(block, text=say(block.text)))
            elif isinstance(block, Pairs):
                told.append(Pairs([list(map(say, row)) for row in block.rows]))
            elif isinstance(block, Table):
                headers = list(map(say, block.headers))
                rows = [
                    [c if h in _USERS_COLUMNS else say(c) for h, c in zip(headers, row)]
                    for row in block.rows
                ]
                told.append(replace(block, headers=headers, rows=rows))
        return told

    def english_in(self, blocks: Sequence[Block]) -> list[str]:
        """Return the texts that still have words which only English messages have.

        A cell needs two of them, since a Czech note such as “plot” may look English.
        """
        own = set(_texts(blocks, False))
        texts = dict.fromkeys(_texts(blocks, True))
        return [t for t in texts if len(_words(t) & self._foreign) > (0 if t in own else 1)]

    @cached_property
    def _foreign(self) -> set[str]:
        english, czech = (
            _PLACE.sub(" ", " ".join(texts)) for texts in (self._czech, self._czech.values())
        )
        return _words(english) - _words(f"{czech} a priori, a posteriori")


class _Wording:
    """The messages of one language, each with its Czech form."""

    def __init__(self, czech: Mapping[str, str]) -> None:
        self.czech = czech
        self._said: dict[str, str] = {}

    def say(self, text: str) -> str:
        if text not in self._said:
            self._said[text] = self.czech.get(text) or self._joined(text)
        return self._said[text]

    @cached_property
    def _ranked(self) -> list[tuple[str, str]]:
        """Each message behind its longest fixed words. Those with the most of them come first."""
        fixed = {message: _pieces(message)[::2] for message in self.czech}
        worded = [message for message in fixed if _WORD.search(" ".join(fixed[message]))]
        worded.sort(key=lambda message: -len("".join(fixed[message])))
        return [(max(fixed[message], key=len), message) for message in worded]

    def _joined(self, text: str) -> str:
        """Retell the longest message within a text, and then its values and what is round it."""
        told = []
        while _WORD.search(text):
            fitting = (message for words, message in self._ranked if words in text)
            hits = ((message, _pattern(message).search(text)) for message in fitting)
            message, found = next((hit for hit in hits if hit[1]), ("", None))
            if not found:
                break
            said = (re.sub("“(.*)”", r"„\1“", self.say(value)) for value in found.groups())
            values = dict(zip(map(_name, _pieces(message)[1::2]), said))
            pieces = _pieces(self.czech[message])
            told.append(self.say(text[: found.start()]))
            told += [values.get(_name(p), p) if at % 2 else p for at, p in enumerate(pieces)]
            text = text[found.end() :]
        return "".join([*told, text])


def _pieces(message: str) -> list[str]:
    """Split a message into its fixed words and its places, which alternate."""
    return _PLACE.split(_TOOL.sub("", message))


def _name(place: str) -> str:
    return re.split("[:!}]", place)[0] if place.startswith("{") else place


@lru_cache(maxsize=2048)
def _pattern(message: str) -> re.Pattern[str]:
    pieces, body = _pieces(message), ""
    for at, piece in enumerate(pieces):
        if at % 2 == 0:
            body += re.escape(piece)
        elif piece.startswith("{"):
            body += f"({_VALUE if body else _FIRST_VALUE})"
        else:
            body += rf"({piece}(?: \({_LABEL}\))?|{_LABEL})"
    return re.compile(_START + body + _STOPS.get(message[-1], _STOP))


def _plain(text: str) -> str:
    for english, czech in _NAMES_IN_PROJ.items():
        text = text.replace(english, czech)
    return _TOOL.sub("", text)


def _words(text: str) -> set[str]:
    return {word for word in _WORD.findall(text.lower()) if len(word) > 2}


def _texts(blocks: Sequence[Block], with_cells: bool) -> Iterator[str]:
    for block in blocks:
        if isinstance(block, (Heading, Paragraph)):
            yield block.text
        elif isinstance(block, Pairs):
            yield from (text for row in block.rows for text in (row if with_cells else row[:1]))
        elif isinstance(block, Table):
            yield from block.headers
            yield from (text for row in block.rows if with_cells for text in row)
