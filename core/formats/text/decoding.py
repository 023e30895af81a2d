"""The one place where a user's text file becomes lines."""

from __future__ import annotations

import codecs
import io
import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial
from pathlib import Path

import numpy as np

from ...archives import check_size, open_archive, packing_of
from ...errors import KrovakError
from ...i18n import tr
from ...text import quoted

LONGEST_LINE = 64 * 1024
LONGEST_STREAM = 4 << 20  # a Topcon GTS writes its whole memory as one line
ENCODINGS = {
    "UTF-8": "utf-8",
    "UTF-16": "utf-16",
    "CP1250": "cp1250",
    "ISO 8859-2": "iso8859-2",
    "CP852": "cp852",
}

_NAMES = {codec: name for name, codec in ENCODINGS.items()}
_CHUNK = 1 << 20
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_LETTERS = "áäčďéěíĺľňóôöŕřšťúůüýž"
_LIKELY = set(_LETTERS + _LETTERS.upper() + "°´„“”‘’–—²±×\u00a0")
# Two accented letters of a code page can be one valid letter of a far script.
_STRAY = re.compile("[a-zA-Z][\u0500-\u1dff\uac00-\ud7ff]")
_CONTROL = bytes(set(range(32)) - set(b"\t\n\r\x02\x03\x0c\x1a"))
# Byte-order marks, and what DOS and serial lines leave.
_DROPPED = "\ufeff\x1a\x02\x03\x04\x0c\x00"


@dataclass(frozen=True)
class TextFile:
    """A text file with its codec. `doubt` warns that another encoding would fit as well."""

    path: Path
    codec: str
    doubt: str = ""

    @property
    def encoding(self) -> str:
        """The encoding's name as the parameter ENCODING has it."""
        return _NAMES.get(self.codec, self.codec.upper())

    def blocks(self) -> Iterator[tuple[int, list[str], float]]:
        """Yield the lines in blocks, each with its first line's number and the fraction read."""
        number = 1
        rest = ""
        size = max(self.path.stat().st_size, 1)
        with self.path.open("rb") as raw, io.TextIOWrapper(raw, self.codec, "replace") as file:
            while text := file.read(_CHUNK):
                if len(text) < _CHUNK and not text.endswith("\n"):
                    text += "\n"
                text = _without_marks(text)
                lines = (rest + text).split("\n")
                self._check(number, lines, "\ufffd" in text)
                rest = lines.pop()
                if lines:
                    yield number, lines, raw.tell() / size
                number += len(lines)
        if rest:
            yield number, [rest], 1.0

    def lines(self) -> list[str]:
        """Return all lines without their ends. Refuse an overlong or undecodable one."""
        return [line for _, block, _ in self.blocks() for line in block]

    def _check(self, number: int, lines: list[str], has_undecoded: bool) -> None:
        if max(map(len, lines)) > LONGEST_LINE and any(map(_is_too_long, lines)):
            index = next(i for i, line in enumerate(lines) if _is_too_long(line))
            cause = tr("It is over 64 kB long, so this is no list or field book. Check the file.")
            raise line_error(self.path.name, number + index, lines[index], cause)
        if has_undecoded:
            index = next(i for i, line in enumerate(lines) if "\ufffd" in line)
            cause = tr("It is not valid {encoding}. Set ENCODING.", encoding=self.encoding)
            raise line_error(self.path.name, number + index, lines[index], cause)


def _is_too_long(line: str) -> bool:
    return len(line) > (LONGEST_STREAM if line.startswith(("_'", "_+")) else LONGEST_LINE)


def line_message(origin: str, number: int, text: str, cause: str) -> str:
    """Return the cause after the file's name, the line's number and the start of its text."""
    return tr(
        "{origin}, line {line} “{text}”: {cause}",
        origin=origin,
        line=number,
        text=quoted(text),
        cause=cause,
    )


def line_error(origin: str, number: int, text: str, cause: str) -> KrovakError:
    """Return an error that quotes a line, in the words of `line_message`."""
    return KrovakError(line_message(origin, number, text, cause))


def open_text(path: Path, encoding: str | None = None) -> TextFile:
    """Open a text file, and refuse a binary one.

    `encoding` is a key of `ENCODINGS`. Without it, the content tells.
    """
    check_size(path)
    with path.open("rb") as file:
        head = file.read(_CHUNK)
    codecs_that_fit = _codecs(head, partial(_chunks, path), encoding)
    if not codecs_that_fit:
        if packing_of(path):
            with open_archive(path) as archive:
                archive.refuse_inner_archives()
        raise KrovakError(
            tr("{path} is a binary file, not text. Export it as text and try again.", path=path)
        )
    codec, *rivals = codecs_that_fit
    doubt = ""
    if rivals:
        doubt = tr(
            "{path} was read as {chosen}, but could be {other}. If accented letters look wrong, "
            "set ENCODING.",
            path=path.name,
            chosen=_NAMES[codec],
            other=_NAMES[rivals[0]],
        )
    return TextFile(path, codec, doubt)


def decoded_head(head: bytes, encoding: str | None = None) -> str | None:
    """Return the start of a file as text, judged by these bytes alone, or None if it is binary."""
    codecs_that_fit = _codecs(head, lambda: iter([head]), encoding)
    return _without_marks(head.decode(codecs_that_fit[0], "replace")) if codecs_that_fit else None


def _without_marks(text: str) -> str:
    for mark in _DROPPED:
        text = text.replace(mark, "") if mark in text else text
    return text


def _codecs(head: bytes, chunks: Callable[[], Iterator[bytes]], encoding: str | None) -> list[str]:
    """Return the best codec, then those that fit as well. A binary file has none."""
    marked = next((codec for mark, codec in _MARKS if head.startswith(mark)), None)
    wide = marked if marked not in (None, "utf-8") else _unmarked_utf16(head)
    if wide or encoding == "UTF-16":
        return [wide or "utf-16-le"]
    content = head.strip(b"\0")  # some instruments pad their files
    control_count = len(content) - len(content.translate(None, _CONTROL))
    if b"\0" in content or control_count > len(head) // 100 + 2:
        return []
    if marked or encoding:
        return [marked or ENCODINGS[encoding or ""]]
    return ["utf-8"] if _is_utf8(chunks()) else _code_pages(chunks())


def _unmarked_utf16(head: bytes) -> str | None:
    even, odd = (head[start:4096:2].count(0) / max(len(head[start:4096:2]), 1) for start in (0, 1))
    if min(even, odd) < 0.02 and max(even, odd) > 0.7:
        return "utf-16-le" if odd > even else "utf-16-be"
    return None


def _chunks(path: Path) -> Iterator[bytes]:
    with path.open("rb") as file:
        while chunk := file.read(_CHUNK):
            yield chunk


def _is_utf8(chunks: Iterator[bytes]) -> bool:
    """Mostly valid UTF-8 is UTF-8 too: its damaged line is then named, not the rest garbled."""
    telling = next((chunk for chunk in chunks if not chunk.isascii()), b"")
    text = (telling + next(chunks, b"")[:4]).decode("utf-8", "replace")
    bad = text.count("\ufffd") + len(_STRAY.findall(text))
    return len(text) - len(text.encode("ascii", "ignore")) - bad >= bad


def _code_pages(chunks: Iterator[bytes]) -> list[str]:
    """Return the code pages in which most of the high bytes are Czech or Slovak letters."""
    counts = np.zeros(256, np.int64)
    for chunk in chunks:
        counts += np.bincount(np.frombuffer(chunk, np.uint8), minlength=256)
    used = {byte: int(counts[byte]) for byte in range(128, 256) if counts[byte]}
    readings = {
        name: bytes(used).decode(ENCODINGS[name], "replace")
        for name in ("CP1250", "ISO 8859-2", "CP852")
    }

    def score(name: str) -> tuple[int, bool]:
        letters = readings[name]
        mixed = bool(set(letters) & set("ěřů")) and bool(set(letters) & set("ľĺŕô"))
        return sum(n for letter, n in zip(letters, used.values()) if letter in _LIKELY), not mixed

    best = max(readings, key=score)
    rivals = [
        name for name in readings if score(name) == score(best) and readings[name] != readings[best]
    ]
    return [ENCODINGS[name] for name in (best, *rivals)]
