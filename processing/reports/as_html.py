"""A document as one self-contained page of HTML. All text passes through `escape` here."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from html import escape
from itertools import count
from operator import attrgetter

from ...core.documents import Block, Document, Figure, Heading, Pairs, Paragraph, Table

_STYLE = """
@page { size: A4; margin: 15mm }
body { font: 10pt/1.35 sans-serif; color: #222; background: #fff; max-width: 180mm; margin: auto }
h1 { font-size: 16pt; color: #11457e; border-bottom: 2px solid; padding-bottom: 2mm }
h2 { font-size: 13pt; color: #11457e; margin: 30px 0 8px; border-bottom: 1px solid }
h3 { font-size: 11pt; color: #11457e; margin: 20px 0 8px }
h2, h3 { break-after: avoid }
table { border-collapse: collapse; margin: 8px 0 }
table.list, table.signatures { width: 100% }
th, td { font-size: 9pt; padding: 2px 5px }
th, td { text-align: left; vertical-align: top; overflow-wrap: break-word }
.list th { border-bottom: 1px solid; vertical-align: bottom }
.list td { border-bottom: 1px solid #ddd }
.pairs th { font-weight: normal; color: #555; padding-left: 0 }
.signatures td { padding-top: 56px; color: #555 }
.number { text-align: right; font-variant-numeric: tabular-nums }
td.number { white-space: nowrap }
tr, figure { break-inside: avoid }
tr.failed td { color: #b00; font-weight: bold }
.alert, .warning, .passed { border-left: 1.5mm solid; padding: 1.5mm 3mm; margin: 1.5mm 0 }
.alert { border-color: #d7141a; background: #fdeeee }
.warning { border-color: #e08214; background: #fef6e8 }
.passed { border-color: #2a7f3f; background: #eef7f0 }
figure { margin: 3mm 0 }
figcaption, footer { font-size: 8pt; color: #555 }
footer { margin-top: 8mm; border-top: 1px solid #ccc }
"""
_LANDSCAPE = "@page { size: A4 landscape } body { max-width: 267mm }"
_MARKUP = re.compile("[&<>\"']")  # few rows have any, and escaping each cell is slow


def as_html(
    document: Document, footer: str, drawing: Callable[[Figure], str] = attrgetter("svg")
) -> str:
    """Return the page, with `footer` at its end. `drawing` gives the markup of a figure."""
    title = escape(document.title)
    style = _STYLE + _LANDSCAPE if document.is_landscape else _STYLE
    chapters = count(1)
    page = [
        f'<!DOCTYPE html><html><head><meta charset="utf-8"><title>{title}</title>',
        f"<style>{style}</style></head><body><h1>{title}</h1>",
        *(_block(block, drawing, chapters) for block in document.blocks),
        f"<footer>{escape(footer)}</footer></body></html>",
    ]
    return "\n".join(page)


def _block(block: Block, drawing: Callable[[Figure], str], chapters: Iterator[int]) -> str:
    if isinstance(block, Heading):
        if block.is_chapter:
            aside = block.aside and f"<p>{escape(block.aside)}</p>"
            return f'<h2><a name="chapter-{next(chapters)}"></a>{escape(block.text)}</h2>{aside}'
        return f"<h3>{escape(block.text)}</h3>"
    if isinstance(block, Paragraph):
        tone = f' class="{escape(block.tone)}"' if block.tone else ""
        return f"<p{tone}>{escape(block.text)}</p>"
    if isinstance(block, Pairs):
        rows = (f"<tr><th>{escape(a)}</th><td>{escape(b)}</td></tr>" for a, b in block.rows)
        return f'<table class="pairs">{"".join(rows)}</table>'
    if isinstance(block, Table):
        return _table(block)
    if isinstance(block, Figure):
        return f"<figure>{drawing(block)}<figcaption>{escape(block.caption)}</figcaption></figure>"
    cells = "".join(f"<td>{'.' * 40}<br>{escape(label)}</td>" for label in block.labels)
    return f'<table class="signatures"><tr>{cells}</tr></table>'


def _table(table: Table) -> str:
    kinds = [' class="number"' if is_number else "" for is_number in table.numeric]
    failed = {*table.failed}
    head = "".join(f"<th{kind}>{escape(text)}</th>" for kind, text in zip(kinds, table.headers))
    cells = "".join(f"<td{kind}>%s</td>" for kind in kinds) + "</tr>"
    lines = (
        ('<tr class="failed">' if at in failed else "<tr>")
        + cells % tuple(map(escape, row) if _MARKUP.search("".join(row)) else row)
        for at, row in enumerate(table.rows)
    )
    return "\n".join(
        [f'<table class="list" width="100%"><thead><tr>{head}</tr></thead>', *lines, "</table>"]
    )
