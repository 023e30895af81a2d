"""A step's protocol as a job stores it: a JSON list of blocks.

The kinds and keys below are the stored format. They must stay when a class or a field is renamed.
"""

from __future__ import annotations

import json
import re
from collections.abc import Iterable
from typing import TYPE_CHECKING, Any

from ..documents import Block, Figure, Heading, Pairs, Paragraph, Signatures, Table

if TYPE_CHECKING:
    from ..formats.xml_files import XmlElement

_SHAPES = {"svg", "g", "polyline", "polygon", "path", "line", "rect", "circle", "ellipse", "text"}


def encode_protocol(blocks: Iterable[Block]) -> str:
    """Return the text that a job stores for these blocks."""
    return json.dumps([_stored(block) for block in blocks], ensure_ascii=False)


def decode_protocol(text: str) -> list[Block]:
    """Return the blocks of a stored protocol. Anything else raises one of Python's own errors."""
    return [_block(kind, stored) for kind, stored in json.loads(text)]


def _stored(block: Block) -> tuple[str, dict[str, Any]]:
    if isinstance(block, Heading):
        return "heading", {"text": block.text, "is_chapter": block.is_chapter}
    if isinstance(block, Paragraph):
        return "paragraph", {"text": block.text, "tone": block.tone}
    if isinstance(block, Pairs):
        return "pairs", {"rows": block.rows}
    if isinstance(block, Table):
        cells = {"headers": block.headers, "rows": block.rows}
        return "table", {**cells, "numeric": block.numeric, "failed": block.failed}
    if isinstance(block, Figure):
        return "figure", {"svg": block.svg, "caption": block.caption}
    return "signatures", {"labels": block.labels}


def _block(kind: str, stored: dict[str, Any]) -> Block:
    if kind == "heading":
        return Heading(stored["text"], stored["is_chapter"])
    if kind == "paragraph":
        return Paragraph(stored["text"], stored["tone"])
    if kind == "pairs":
        return Pairs(stored["rows"])
    if kind == "table":
        return Table(stored["headers"], stored["rows"], stored["numeric"], stored["failed"])
    if kind == "figure" and _is_drawing(stored["svg"]):
        return Figure(stored["svg"], stored["caption"])
    if kind == "signatures":
        return Signatures(stored["labels"])
    raise ValueError(kind)


def _is_drawing(svg: str) -> bool:
    """A job may come from anybody, so a figure must be nothing but shapes."""
    from ..formats.xml_files import read_xml

    def is_shape(element: XmlElement) -> bool:
        is_active = any(re.match("on|href|style", name, re.I) for name in element.attributes)
        return element.name in _SHAPES and not is_active and all(map(is_shape, element.children))

    return not re.search("<[!?]", svg) and is_shape(read_xml(svg.encode(), "SVG"))
