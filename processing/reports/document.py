"""The one builder of protocols. All text passes through `escape` here."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from datetime import date
from html import escape
from itertools import islice
from math import tau

from ...core.i18n import tr
from ...core.survey.plane import GON, Point
from ...core.survey.rounding import fixed
from ..running.run import Run

MOST_ROWS = 20_000

_NUMBER = re.compile(r"[-+]?\d+(\.\d+)?( %)?")
_STYLE = """
@page { size: A4; margin: 15mm }
body { font: 10pt/1.35 sans-serif; color: #222; background: #fff; max-width: 180mm; margin: auto }
h1 { font-size: 16pt; color: #11457e; border-bottom: 2px solid; padding-bottom: 2mm }
h2 { font-size: 12pt; color: #11457e; margin: 6mm 0 2mm; break-after: avoid }
table { border-collapse: collapse; margin: 2mm 0; font-size: 9pt }
table.list { width: 100% }
th, td { padding: .6mm 1.5mm; text-align: left; vertical-align: top; overflow-wrap: break-word }
.list th { border-bottom: 1px solid; vertical-align: bottom }
.list td { border-bottom: 1px solid #ddd }
.pairs th { font-weight: normal; color: #555; padding-left: 0 }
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


class Failed(tuple):
    """A table row that is over its limit."""


@dataclass(frozen=True)
class Figure:
    svg: str
    caption: str


def metres(value: float | None, sign: bool = False) -> str:
    return fixed(value, 3, sign)


def gon(angle: float | None, sign: bool = False) -> str:
    """A direction from 0 to 400, or with `sign` a difference."""
    if angle is None:
        return ""
    text = fixed((angle if sign else angle % tau) / GON, 4, sign)
    return "0.0000" if text == "400.0000" else text


def verdict(ok: bool | None) -> str:
    return "" if ok is None else tr("within") if ok else tr("OVER")


class Report:
    """Alerts and warnings stand at the top whenever they are added, and go to the log too."""

    def __init__(self, run: Run, title: str) -> None:
        self._run, self._title = run, title
        self.wanted = run.outputs.wanted("REPORT")
        self._top: dict[str, list[str]] = {"alert": [], "passed": [], "warning": []}
        self._body: list[str] = []

    def alert(self, message: str) -> None:
        self._run.log.warn(message)
        self._top["alert"].append(message)

    def warning(self, message: str) -> None:
        self._run.log.warn(message)
        self.caution(message)

    def caution(self, message: str) -> None:
        """A warning that the log gets by another way."""
        self._top["warning"].append(message)

    def passed(self, message: str) -> None:
        self._run.log.info(message)
        self._top["passed"].append(message)

    def log(self, message: str) -> None:
        """What the protocol shows in another form."""
        self._run.log.info(message)

    def note(self, message: str) -> None:
        """A paragraph that goes to the log too."""
        self._run.log.info(message)
        self.paragraph(message)

    def heading(self, text: str) -> None:
        self._body.append(f"<h2>{escape(text)}</h2>")

    def paragraph(self, text: str) -> None:
        self._body.append(f"<p>{escape(text)}</p>")

    def key_values(self, *pairs: tuple[str, object]) -> None:
        rows = "".join(
            f"<tr><th>{escape(name)}</th><td>{escape(str(value))}</td></tr>"
            for name, value in pairs
            if value not in (None, "")
        )
        self._body.append(f'<table class="pairs">{rows}</table>')

    def table(self, headers: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
        """A column that is empty throughout is left out."""
        shown = list(islice(rows, MOST_ROWS + 1)) if self.wanted else []
        texts = [["" if cell is None else str(cell) for cell in row] for row in shown[:MOST_ROWS]]
        used = [i for i in range(len(headers)) if any(row[i] for row in texts)]
        kind = {
            i: ' class="number"' * (i > 0 and all(_NUMBER.fullmatch(r[i]) for r in texts if r[i]))
            for i in used
        }
        head = "".join(f"<th{kind[i]}>{escape(headers[i])}</th>" for i in used)
        lines = [
            ('<tr class="failed">' if isinstance(row, Failed) else "<tr>")
            + "".join(f"<td{kind[i]}>{escape(text[i])}</td>" for i in used)
            + "</tr>"
            for row, text in zip(shown, texts)
        ]
        if lines:
            self._body += [
                f'<table class="list"><thead><tr>{head}</tr></thead>',
                *lines,
                "</table>",
            ]
        if len(shown) > MOST_ROWS:
            self.paragraph(
                tr("The table stops at {count} rows; the output has all.", count=MOST_ROWS)
            )

    def points(self, heading: str, points: Sequence[Point]) -> None:
        if points:
            self.heading(heading)
            self.table(
                (tr("Point"), "Y (m)", "X (m)", "H (m)", tr("Note")),
                ((p.number, metres(p.y), metres(p.x), metres(p.h), p.note) for p in points),
            )

    def figure(self, figure: Figure) -> None:
        caption = f"<figcaption>{escape(figure.caption)}</figcaption>"
        self._body.append(f"<figure>{figure.svg}{caption}</figure>")

    def write(self) -> None:
        if not self.wanted:
            return
        top = [
            f'<p class="{kind}">{escape(message)}</p>'
            for kind, messages in self._top.items()
            for message in messages
        ]
        footer = tr(
            "Křovák Toolbox, {date}. This program is not approved by ČÚZK for cadastral work.",
            date=date.today().isoformat(),
        )
        title = escape(self._title)
        page = [
            f'<!DOCTYPE html><html><head><meta charset="utf-8"><title>{title}</title>',
            f"<style>{_STYLE}</style></head><body><h1>{title}</h1>",
            *top,
            *self._body,
            f"<footer>{escape(footer)}</footer></body></html>",
        ]
        self._run.outputs.file("REPORT", ".html").write(["\n".join(page).encode()])
