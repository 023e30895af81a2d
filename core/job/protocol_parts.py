"""The parts of a job's protocol that the user may leave out, and what it takes of a stored step."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import groupby

from ..documents import Block, Figure, Heading, Pairs, Paragraph, Signatures, Table
from ..errors import KrovakError
from ..i18n import tr, tr_later
from ..text import quoted, tidy

DETAILS, STEPS, MEASURES, SKETCHES, COORDINATES, SIGNATURES = SECTIONS = (
    tr_later("details of the job"),
    tr_later("steps"),
    tr_later("measured values"),
    tr_later("sketches"),
    tr_later("list of coordinates"),
    tr_later("signatures"),
)

# A step stays in the language in which it was computed.
_OF_MEASURES = re.compile(
    r"(Measured values|Měřené hodnoty|Merané údaje|Measurements|Měření|Merania)$"
    r"|(Run|Pořad|Ťah) \d+: "
)
_OF_POINTS = re.compile(r"(New|Given) points$|(Nové|Dané) body$")
_RANGE = re.compile(r"(\d{1,9})(?:(?:-|\.\.)(\d{1,9}))?", re.ASCII)


@dataclass(frozen=True)
class ProtocolParts:
    """What a protocol is to have: all `SECTIONS` but those `left_out`, and the steps that are typed
    as in `1, 3-5`, or else all."""

    left_out: Collection[str] = ()
    steps: str = ""

    def has(self, section: str) -> bool:
        """Return whether one of the `SECTIONS` is wanted."""
        return section not in self.left_out

    def chosen_steps(self, count: int) -> set[int]:
        """Return the numbers of the wanted steps, of a protocol that has `count` of them."""
        chosen: set[int] = set()
        for word in re.sub(r" ?(-|\.\.) ?", r"\1", tidy(re.sub("[,;]", " ", self.steps))).split():
            found = _RANGE.fullmatch(word)
            first, last = (int(found[1]), int(found[2] or found[1])) if found else (0, 0)
            if not 1 <= first <= last <= count:
                raise KrovakError(
                    tr(
                        "STEPS has “{text}”, but the protocol's steps are 1 to {count}. Write them "
                        "as in “1, 3-5”.",
                        text=quoted(word),
                        count=count,
                    )
                )
            chosen.update(range(first, last + 1))
        return (chosen or set(range(1, count + 1))) if self.has(STEPS) else set()

    def of_step(self, blocks: Sequence[Block], is_import: bool = False) -> list[Block]:
        """Return the wanted blocks of a step, without a list of points that says nothing new.

        That is the list of an import, and one whose coordinates the step has shown already.
        """
        kept: list[Block] = []
        for whole in _sections(blocks):
            section = whole
            title = section[0].text if isinstance(section[0], Heading) else ""
            tables = [block for block in section if isinstance(block, Table)]
            if _OF_MEASURES.match(title) and not self.has(MEASURES):
                section = _without(section, tables)
            elif tables and _OF_POINTS.match(title) and (is_import or _repeats(tables[0], kept)):
                section = _without(section, tables[:1])
            if not self.has(SKETCHES):
                section = [block for block in section if not isinstance(block, Figure)]
            section = [block for block in section if not isinstance(block, Signatures)]
            if section != whole[:1] or not title or len(whole) == 1:  # no heading over nothing
                kept += section
        return kept


def as_ranges(numbers: Collection[int]) -> str:
    """Return numbers as `ProtocolParts` reads them, such as `1, 3-5`."""
    rows = groupby(enumerate(sorted(numbers)), lambda pair: pair[1] - pair[0])
    runs = ([number for _, number in row] for _, row in rows)
    return ", ".join(f"{run[0]}-{run[-1]}" if run[1:] else str(run[0]) for run in runs)


def for_the_office(blocks: Sequence[Block], users_words: Collection[str]) -> Iterator[Block]:
    """Yield blocks without their advice about settings and tools. Tables are never touched."""
    from .advice import without_advice

    for block in blocks:
        if not isinstance(block, Paragraph):
            yield block
        elif text := without_advice(block.text, users_words):
            yield replace(block, text=text)


def in_one_line(blocks: Sequence[Block]) -> str:
    """Return all that an edit of points has recorded, as one text."""
    parts: list[str] = []
    for block in blocks:
        if isinstance(block, Paragraph):
            parts.append(block.text)
        elif isinstance(block, Pairs):
            parts += (": ".join(row) for row in block.rows)
        elif isinstance(block, Table):
            parts += (_row_in_words(block.headers, row) for row in block.rows)
    return "; ".join(parts)


def _row_in_words(headers: list[str], row: list[str]) -> str:
    if len(row) == 2 and headers[0].split()[-1] == headers[1].split()[-1]:  # former and new number
        return " → ".join(row)
    return ", ".join(f"{header}: {cell}" for header, cell in zip(headers, row) if cell)


def _sections(blocks: Sequence[Block]) -> Iterator[list[Block]]:
    starts = [at for at, block in enumerate(blocks) if at == 0 or isinstance(block, Heading)]
    for start, end in zip(starts, [*starts[1:], len(blocks)]):
        yield list(blocks[start:end])


def _without(section: list[Block], tables: list[Table]) -> list[Block]:
    """A heading goes with the tables right under it. What follows them belongs to the step."""
    rest = [block for block in section if not any(block is table for table in tables)]
    return rest[1:] if isinstance(section[min(1, len(section) - 1)], Table) else rest


def _repeats(table: Table, earlier: list[Block]) -> bool:
    tables = (block for block in earlier if isinstance(block, Table))
    shown = {place for other in tables for place in _places(other)}
    return bool(places := _places(table)) and shown.issuperset(places)


def _places(table: Table) -> list[tuple[str, ...]]:
    columns = [at for at, name in enumerate(table.headers) if name in ("Y (m)", "X (m)", "H (m)")]
    return [(row[0], *(row[at] for at in columns)) for row in table.rows] if columns else []
