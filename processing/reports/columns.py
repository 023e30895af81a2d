"""Sets short and narrow tables side by side, so that a job's protocol takes fewer pages."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace

from ...core.documents import Block, Heading, Pairs, Paragraph, Table
from .pages import Pages

_GUTTER = 5.0  # millimetres
_MOST_ROWS = 30  # a longer table runs down the page, and may go on to the next
_MOST_PIECES = 4  # in one pair of columns
_LEAST_SAVING = 3.0  # millimetres


def set_in_columns(pages: Pages, blocks: Sequence[Block], width: float) -> None:
    """Set all blocks in their order, which in two columns is the left one and then the right."""
    half, pieces = (width - _GUTTER) / 2, list(_pieces(blocks))
    is_narrow = [_is_narrow(pages, piece, half) for piece in pieces]
    at = 0
    while at < len(pieces):
        count = [*is_narrow[at : at + _MOST_PIECES], False].index(False)
        while count and not _sets_abreast(pages, pieces[at : at + count], width, half):
            count -= 1
        if not count:
            following = pieces[at + 1][0] if at + 1 < len(pieces) else None
            for block, after in zip(pieces[at], [*pieces[at][1:], following]):
                pages.add(block, after)
        at += count or 1


def _pieces(blocks: Sequence[Block]) -> Iterator[list[Block]]:
    """Yield each block together with the heading and the words that lead up to it."""
    piece: list[Block] = []
    for block in blocks:
        piece.append(block)
        is_heading = isinstance(block, Heading) and not block.is_chapter
        if not (is_heading or (isinstance(block, Paragraph) and block.text.endswith(":"))):
            yield piece
            piece = []
    if piece:
        yield piece


def _is_narrow(pages: Pages, piece: list[Block], half: float) -> bool:
    body = piece[-1]
    if not isinstance(body, (Pairs, Table)) or len(body.rows) > _MOST_ROWS:
        return False
    return isinstance(body, Pairs) or pages.fits(body, half)


def _sets_abreast(pages: Pages, pieces: list[list[Block]], width: float, half: float) -> bool:
    """Set pieces in two columns if that saves room on this page, and tell whether it did."""
    blocks = [block for piece in pieces for block in piece]
    lead: list[Block] = []
    if len(pieces) == 1:
        *lead, body = blocks
        ways = list(_halves(body))
    else:
        ends = [sum(map(len, pieces[:count])) for count in range(1, len(pieces))]
        ways = [(blocks[:end], blocks[end:]) for end in ends]
    if not ways:
        return False
    columns = ((pages.column(left, half), pages.column(right, half)) for left, right in ways)
    left, right = min(columns, key=lambda pair: max(pair[0].filled, pair[1].filled))
    height = pages.column(lead, width).filled + max(left.filled, right.filled)
    if height > min(pages.room, pages.column(blocks, width).filled - _LEAST_SAVING):
        return False
    for block in lead:
        pages.add(block, None)
    pages.add_columns(left, right)
    return True


def _halves(body: Block) -> Iterator[tuple[list[Block], list[Block]]]:
    if isinstance(body, Pairs):
        for at in range(1, len(body.rows)):
            yield [Pairs(body.rows[:at])], [Pairs(body.rows[at:])]
    elif isinstance(body, Table) and len(body.rows) > 3:
        at = (len(body.rows) + 1) // 2
        failed = [row - at for row in body.failed if row >= at]
        yield (
            [replace(body, rows=body.rows[:at])],
            [replace(body, rows=body.rows[at:], failed=failed)],
        )
