"""The one place where a user's XML becomes elements. Entities are refused."""

from __future__ import annotations

import codecs
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from xml.parsers import expat

from ..errors import KrovakError
from ..i18n import tr

LARGEST_XML, DEEPEST = 200 * 10**6, 100

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (b"<\0", "utf-16-le"),
    (b"\0<", "utf-16-be"),
)
_DECLARED = re.compile(rb"""\s*<\?xml[^>]*?encoding\s*=\s*["']([\w.-]+)""")


@dataclass
class XmlElement:
    """An element, with the line on which it starts.

    Names have no namespace prefix. `text` is all the text that stands directly in it.
    """

    name: str
    attributes: dict[str, str]
    line: int
    text: str = ""
    children: list[XmlElement] = field(default_factory=list)

    def all(self, name: str) -> list[XmlElement]:
        """Return the direct children of that name."""
        return [child for child in self.children if child.name == name]

    def first(self, *path: str) -> XmlElement | None:
        """Return the first child of the first name, then its first of the next name, and so on."""
        match = next((child for child in self.children if child.name == path[0]), None)
        return match.first(*path[1:]) if match and len(path) > 1 else match

    def below(self, name: str) -> Iterator[XmlElement]:
        """Yield the elements of that name at any depth, in the file's order."""
        for child in self.children:
            if child.name == name:
                yield child
            yield from child.below(name)


def looks_like_xml(head: bytes) -> bool:
    """Return whether a file that starts so opens with a tag, in UTF-8, 16 or 32."""
    return head.replace(b"\0", b"").lstrip(b"\xef\xbb\xbf\xff\xfe \t\r\n").startswith(b"<")


def read_xml(content: bytes, origin: str) -> XmlElement:
    """Return the root element. `origin` is the file's name for messages.

    Entities, very deep nesting and a file over 200 MB are refused.
    """
    if len(content) > LARGEST_XML:
        raise KrovakError(tr("{origin} is over the limit of 200 MB. Split it.", origin=origin))
    text = _decoded(content, origin).rstrip("\0\x1a \t\r\n")
    body = text.lstrip("\ufeff \t\r\n")
    skipped = text[: len(text) - len(body)].count("\n")
    parser, open_elements = expat.ParserCreate(), [XmlElement("", {}, 0)]
    texts: list[list[str]] = [[]]

    def refusal(cause: str) -> KrovakError:
        line = parser.CurrentLineNumber + skipped
        return KrovakError(
            tr("{origin}, line {line}: {cause}", origin=origin, line=line, cause=cause)
        )

    def start(name: str, attributes: dict[str, str]) -> None:
        if len(open_elements) > DEEPEST:
            raise refusal(tr("The elements are nested too deep. Check the file."))
        plain = {key.rpartition(":")[2]: value for key, value in attributes.items()}
        element = XmlElement(name.rpartition(":")[2], plain, parser.CurrentLineNumber + skipped)
        open_elements[-1].children.append(element)
        open_elements.append(element)
        texts.append([])

    def end(_: str) -> None:
        open_elements.pop().text = "".join(texts.pop()).strip()

    def entity(*_: object) -> None:
        raise refusal(tr("XML entities are not read. Save the file without them."))

    parser.StartElementHandler, parser.EndElementHandler = start, end
    parser.CharacterDataHandler = lambda piece: texts[-1].append(piece)
    parser.EntityDeclHandler = parser.SkippedEntityHandler = entity
    parser.buffer_text = True
    try:
        parser.Parse(body, True)
    except expat.ExpatError:
        raise refusal(tr("The XML is damaged or cut short here. Export it again.")) from None
    return open_elements[0].children[0]


def _decoded(content: bytes, origin: str) -> str:
    """The declared encoding comes after UTF-8, since an editor may change one and not the other."""
    marked = [codec for mark, codec in _MARKS if content.startswith(mark)]
    declared = _DECLARED.match(content[:300])
    named = [declared[1].decode()] if declared and b"16" not in declared[1] else []
    for codec in marked[:1] or ["utf-8", *named, "cp1250"]:
        try:
            text = content.decode(codec)
            text.encode()  # expat takes no lone surrogate
            return text
        except (UnicodeError, LookupError):
            continue
    raise KrovakError(tr("{origin} is not in a known encoding. Save it as UTF-8.", origin=origin))
