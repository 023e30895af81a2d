"""The one place where a user's XML becomes elements. Entities are refused.

`read_xml` gives a whole tree. `stream_xml` gives only the elements that a reader names, one by one,
and holds neither the others nor the file.
"""

from __future__ import annotations

import codecs
import re
from collections.abc import Callable, Container, Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from html import escape
from itertools import chain
from pathlib import Path
from typing import Any
from xml.parsers import expat

from ..errors import KrovakError
from ..i18n import tr

LARGEST_XML, DEEPEST = 200 * 10**6, 100

# The children to keep, by name, each with its own children to keep. ANY stands for all other names.
Kept = Mapping[str, Any]
ANY = "*"
WHOLE: dict[str, Any] = {}
WHOLE[ANY] = WHOLE

_CHUNK = 1 << 16
_PADDING = "\0\x1a \t\r\n"
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (b"<\0", "utf-16-le"),
    (b"\0<", "utf-16-be"),
)
_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_DECLARED = re.compile(rb"""\s*<\?xml[^>]*?encoding\s*=\s*["']([\w.-]+)""")


@dataclass
class XmlElement:
    """An element, with the line on which it starts.

    Names have no namespace prefix. `text` is all the text that stands directly in it. The
    root's children have the `depth` 2.
    """

    name: str
    attributes: dict[str, str]
    line: int
    depth: int
    text: str = ""
    children: list[XmlElement] = field(default_factory=list)

    def all(self, name: str) -> list[XmlElement]:
        """Return the direct children of that name."""
        return [child for child in self.children if child.name == name]

    def first(self, *path: str) -> XmlElement | None:
        """Return the first child of the first name, then its first of the next name, and so on."""
        match = next((child for child in self.children if child.name == path[0]), None)
        return match.first(*path[1:]) if match and len(path) > 1 else match

    def text_at(self, *path: str) -> str:
        """Return the text of the child that `first` finds, or nothing without one."""
        child = self.first(*path)
        return child.text if child else ""

    def below(self, name: str) -> Iterator[XmlElement]:
        """Yield the elements of that name at any depth, in the file's order."""
        for child in self.children:
            if child.name == name:
                yield child
            yield from child.below(name)


def looks_like_xml(head: bytes) -> bool:
    """Return whether a file that starts so opens with a tag, in UTF-8, 16 or 32."""
    return head.replace(b"\0", b"").lstrip(b"\xef\xbb\xbf\xff\xfe \t\r\n").startswith(b"<")


def as_xml_text(text: str) -> str:
    """Return a text as it may stand in an element or an attribute that we write."""
    return escape(_NOT_IN_XML.sub("\ufffd", text))


def leaves(*names: str) -> dict[str, Kept]:
    """Return a choice of children that are kept with their attributes and text alone."""
    return {name: {} for name in names}


def file_chunks(path: Path, progress: Callable[[float], None]) -> Iterator[bytes]:
    """Yield a file in pieces. `progress` gets the fraction read, and may raise to cancel."""
    size = max(path.stat().st_size, 1)
    with path.open("rb") as file:
        while chunk := file.read(_CHUNK):
            progress(file.tell() / size)
            yield chunk


def read_xml(content: bytes, origin: str) -> XmlElement:
    """Return the root element with all that is in it. `origin` is the file's name for messages.

    Entities, very deep nesting and a file over 200 MB are refused.
    """
    if len(content) > LARGEST_XML:
        raise KrovakError(tr("{origin} is over the limit of 200 MB. Split it.", origin=origin))
    *_, root = stream_xml([content], origin, WHOLE)
    return root


def stream_xml(
    chunks: Iterable[bytes],
    origin: str,
    picked: Kept,
    is_wanted: Callable[[str, Mapping[str, str]], bool] = lambda _, __: True,
    flattened: Container[str] = (),
) -> Iterator[XmlElement]:
    """Yield the bare root, and then each outermost element that `picked` names, at any depth.

    `is_wanted` may pass one over by its name and attributes. An element has its text only if it is
    kept as a leaf or WHOLE. A damaged file is refused when the reading comes to the damage.
    Within a WHOLE element, one that is named in `flattened` gets no children. Its `attributes`
    are the texts of its leaves, by their names, which is far quicker.
    """
    parser = _PickingParser(origin, picked, is_wanted, flattened)
    try:
        for text in _decoded(iter(chunks), origin):
            yield from parser.feed(text)
        yield from parser.feed("", is_last=True)
    finally:
        parser.close()


class _PickingParser:
    """Expat with four sets of handlers: to seek a picked element, to build it, to pass over a child
    of it, and to take it WHOLE. A terrain has millions of tags, so each set does little."""

    def __init__(
        self,
        origin: str,
        picked: Kept,
        is_wanted: Callable[[str, Mapping[str, str]], bool],
        flattened: Container[str],
    ) -> None:
        self._origin, self._picked, self._is_wanted = origin, picked, is_wanted
        self._open: list[tuple[XmlElement, Kept, list[str] | None]] = []
        self._ready: list[XmlElement] = []
        self._depth = self._passed_depth = self._blank_lines = 0
        self._has_begun = False
        self._padding = ""
        self._expat = expat.ParserCreate()
        self._expat.buffer_text = True
        self._expat.EntityDeclHandler = self._expat.SkippedEntityHandler = self._entity
        self._whole = self._whole_handlers(flattened)
        self._handle(self._root, self._leave)

    def feed(self, text: str, is_last: bool = False) -> list[XmlElement]:
        """Parse the next piece, and return the elements that it completes."""
        if not self._has_begun:
            body = text.lstrip("\ufeff \t\r\n")
            self._blank_lines += text.count("\n", 0, len(text) - len(body))
            text, self._has_begun = body, bool(body)
        body = text.rstrip(_PADDING)  # held back, since a file may end in it
        if body:
            body, self._padding = self._padding + body, text[len(body) :]
        else:
            self._padding += text
        try:
            self._expat.Parse(body, is_last)
        except expat.ExpatError as error:
            if error.code == expat.errors.codes[expat.errors.XML_ERROR_NO_MEMORY]:
                raise MemoryError from None
            cause = tr("The XML is damaged or cut short here. Export it again.")
            raise self._refusal(cause) from None
        ready, self._ready = self._ready, []
        return ready

    def close(self) -> None:
        """Let go of expat, whose handlers would keep all this alive in a circle."""
        del self._expat, self._whole

    def _handle(self, start: Any, end: Any) -> None:
        self._expat.StartElementHandler, self._expat.EndElementHandler = start, end

    def _collect(self, pieces: list[str] | None) -> None:
        self._expat.CharacterDataHandler = None if pieces is None else pieces.append

    def _root(self, name: str, attributes: dict[str, str]) -> None:
        self._ready.append(self._element(name.rpartition(":")[2], attributes))
        self._handle(self._seek, self._leave)
        self._seek(name, attributes)

    def _seek(self, name: str, attributes: dict[str, str]) -> None:
        name = name.rpartition(":")[2]
        is_named = name in self._picked or ANY in self._picked
        if is_named and self._is_wanted(name, _unprefixed(attributes)):
            if self._picked.get(name, self._picked.get(ANY)) is WHOLE:
                start, end, pieces = self._whole
                self._handle(start, end)
                self._collect(pieces)
                start(name, attributes)
            else:
                self._handle(self._start, self._end)
                self._start(name, attributes)
        else:
            self._enter(name, attributes)

    def _whole_handlers(self, flattened: Container[str]) -> tuple[Any, Any, list[str]]:
        """Closures take half the time of methods. All open elements share one list of texts."""
        elements: list[XmlElement] = []
        marks: list[int] = []
        pieces: list[str] = []
        parser = self._expat

        def start(name: str, attributes: dict[str, str]) -> None:
            depth = self._depth + len(marks) + 1
            if depth > DEEPEST:
                raise self._too_deep()
            if attributes and ":" in "".join(attributes):
                attributes = _unprefixed(attributes)
            if ":" in name:
                name = name.rpartition(":")[2]
            line = parser.CurrentLineNumber + self._blank_lines
            marks.append(len(pieces))
            if name in flattened:
                attributes = self._flatten(DEEPEST - depth, end)
            elements.append(XmlElement(name, attributes, line, depth, "", []))

        def end(_: str) -> None:
            element, mark = elements.pop(), marks.pop()
            if len(pieces) > mark:
                element.text = "".join(pieces[mark:]).strip()
                del pieces[mark:]
            if elements:
                elements[-1].children.append(element)
            else:
                self._ready.append(element)
                self._handle(self._seek, self._leave)
                self._collect(None)

        return start, end, pieces

    def _flatten(self, room: int, finish: Callable[[str], None]) -> dict[str, str]:
        """Return the texts by their names, which come until the element that has begun ends."""
        texts: dict[str, str] = {}
        pieces: list[str] = []
        depth = 0

        def start(_: str, __: dict[str, str]) -> None:
            nonlocal depth
            depth += 1
            if depth > room:
                raise self._too_deep()

        def end(name: str) -> None:
            nonlocal depth
            if not depth:
                self._handle(*self._whole[:2])
                self._collect(self._whole[2])
                finish(name)
            elif pieces:
                if text := "".join(pieces).strip():
                    texts[name.rpartition(":")[2]] = text
                pieces.clear()
            depth -= 1

        self._handle(start, end)
        self._collect(pieces)
        return texts

    def _enter(self, _: str, __: dict[str, str]) -> None:
        self._depth += 1
        if self._depth > DEEPEST:
            raise self._too_deep()

    def _too_deep(self) -> KrovakError:
        return self._refusal(tr("The elements are nested too deep. Check the file."))

    def _leave(self, _: str) -> None:
        self._depth -= 1
        if self._depth < self._passed_depth:
            self._passed_depth = 0
            self._handle(self._start, self._end)
            self._collect(self._open[-1][2])

    def _start(self, name: str, attributes: dict[str, str]) -> None:
        self._enter(name, attributes)
        name = name.rpartition(":")[2]
        among = self._open[-1][1] if self._open else self._picked
        kept = among[name] if name in among else among.get(ANY)
        pieces: list[str] | None = None
        if kept is None:
            self._passed_depth = self._depth
            self._handle(self._enter, self._leave)
        else:
            pieces = [] if kept is WHOLE or not kept else None
            self._open.append((self._element(name, attributes), kept, pieces))
        self._collect(pieces)

    def _end(self, _: str) -> None:
        self._depth -= 1
        element, _kept, pieces = self._open.pop()
        if pieces:
            element.text = "".join(pieces).strip()
        if self._open:
            parent, _kept, pieces = self._open[-1]
            parent.children.append(element)
            self._collect(pieces)
        else:
            self._ready.append(element)
            self._handle(self._seek, self._leave)
            self._collect(None)

    def _element(self, name: str, attributes: dict[str, str]) -> XmlElement:
        line = self._expat.CurrentLineNumber + self._blank_lines
        return XmlElement(name, attributes and _unprefixed(attributes), line, max(self._depth, 1))

    def _entity(self, *_: object) -> None:
        raise self._refusal(tr("XML entities are not read. Save the file without them."))

    def _refusal(self, cause: str) -> KrovakError:
        line = self._expat.CurrentLineNumber + self._blank_lines
        return KrovakError(
            tr("{origin}, line {line}: {cause}", origin=self._origin, line=line, cause=cause)
        )


def _unprefixed(attributes: dict[str, str]) -> dict[str, str]:
    return {key.rpartition(":")[2]: value for key, value in attributes.items()}


def _decoded(chunks: Iterator[bytes], origin: str) -> Iterator[str]:
    """The declared encoding comes after UTF-8, since an editor may change one and not the other.

    The next encoding takes over from the chunk that one fails on, as all of them share ASCII.
    """
    head = next(chunks, b"")
    marked = [codec for mark, codec in _MARKS if head.startswith(mark)]
    declared = _DECLARED.match(head[:300])
    named = [declared[1].decode()] if declared and b"16" not in declared[1] else []
    chunks = chain([head], chunks)
    for codec in marked[:1] or ["utf-8", *named, "cp1250"]:
        pending = b""
        try:
            b" ".decode(codec, "ignore")  # refuses a codec that is not one of text
            decoder = codecs.getincrementaldecoder(codec)()
            for chunk in chunks:
                pending = decoder.getstate()[0] + chunk
                text = decoder.decode(chunk)
                text.encode()  # expat takes no lone surrogate
                yield text
            return
        except (UnicodeError, LookupError):
            chunks = chain([pending], chunks)
    raise KrovakError(tr("{origin} is not in a known encoding. Save it as UTF-8.", origin=origin))
