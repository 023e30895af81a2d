"""The frames in which a Topcon sends a book: 128 characters, a counting digit and a checksum."""

from __future__ import annotations

import re
from functools import reduce
from operator import xor

from ....i18n import tr
from ..source import BookSource

_DATA, _FRAME = 128, 132
_FILLER = "1234"  # what some other makers write in place of the digit and the checksum
_PIECE = re.compile(r"_['+*,() ]|^[0-9.]+\s*$")
_REMARK = re.compile(r"\s*[#;]")


def checksum(text: str) -> str:
    """Return Topcon's block check of a text: the XOR of its characters, in three digits."""
    return f"{reduce(xor, map(ord, text), 0):03}"


def stream_of(source: BookSource) -> str:
    """Return the book as one text, without its frames and line ends.

    A frame that is damaged or missing refuses the book, since it may have held a station.
    """
    lines = [(source.line, line) for line in source.records(_PIECE.search, is_remark=_REMARK.match)]
    frames = [
        (number, line[at : at + _FRAME])
        for number, line in lines
        for at in range(0, len(line.rstrip()), _FRAME)
    ]
    if len(frames) > 1 and all(frame[_DATA:] == _FILLER for _, frame in frames[:-1]):
        source.book.notes.append(tr("The frames of the transfer have no checksums to verify."))
        return "".join(frame.removesuffix(_FILLER) for _, frame in frames)
    if 2 * sum(_is_sound(frame) for _, frame in frames) < len(frames):
        return "".join(line for _, line in lines)
    return "".join(_verified(source, frames))


def _is_sound(frame: str) -> bool:
    return frame[-4:-3].isdecimal() and frame[-3:] == checksum(frame[:-3])


def _verified(source: BookSource, frames: list[tuple[int, str]]) -> list[str]:
    """Return the data of the frames. The instrument repeats one that the computer did not take."""
    kept: list[str] = []
    for at, (number, frame) in enumerate(frames):
        source.go_to(number)
        again = frames[at + 1][1] if at + 1 < len(frames) else ""
        is_repeated = again == frame or (not _is_sound(frame) and again[-4:-3] == frame[-4:-3])
        if is_repeated and _is_sound(again):
            source.book.notes.append(source.message(tr("The frame was sent again.")))
            continue
        if not _is_sound(frame):
            raise source.error(
                tr(
                    "Its checksum does not fit, so it was damaged or edited. Transfer the book "
                    "again, and make corrections after loading it."
                )
            )
        is_first = not kept or (kept[-1][:-4].endswith("  ") and frame.startswith("_"))
        is_next = (
            frame.startswith("_") if is_first else int(frame[-4]) == (int(kept[-1][-4]) + 1) % 10
        )
        if not is_next:
            raise source.error(tr("A frame before it is missing. Transfer the book again."))
        kept.append(frame)
    return [frame[:-4] for frame in kept]
