"""What the user chose for a drawing: its scale, its paper, and the labels that were moved.

Moved labels are stored as text, with a line for each after the line of the version:

    labels 1
    plan: parcel 743/1 = at 721602.50 1056268.00
    sketch: point 8 = by 4.0 -2.5 turn 30

`at` gives Y and X of the middle of an area's label, which so stays on its land at any scale. `by`
gives millimetres right and down from a point or from the middle of a line, so the label follows a
corrected point and keeps its distance at any scale. `turn` is in degrees, clockwise.
"""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass, field

from ..errors import KrovakError, many_errors
from ..i18n import tr
from ..text import listed, quoted, tidy
from .page import PAPER_SIZES

LARGEST_SCALE, SMALLEST_SCALE = 50, 10_000
_VERSION = 1
_HEAD = re.compile("labels ([0-9]{1,9})", re.IGNORECASE)
_NUMBER = "([-+]?[0-9]{1,9}(?:[.,][0-9]{1,20})?)"
_MOVE = re.compile(
    f"([a-z]+) ?: ?([^ ].*?) ?= ?(at|by) {_NUMBER} {_NUMBER}(?: turn {_NUMBER})?", re.IGNORECASE
)


@dataclass(frozen=True)
class LabelMove:
    """Where the user put the middle of a label, and by how many degrees it is turned.

    `to` is a place X + iY if it `is_on_ground`, and else millimetres from the label's thing.
    """

    to: complex
    is_on_ground: bool = False
    turn: float = 0.0


Moves = Mapping[tuple[str, str], LabelMove]  # by the name of the drawing and the key of the label


@dataclass(frozen=True)
class DrawingChoices:
    """The denominator of the `scale` and the `paper`, such as 500 and "A3". With 0 or an empty
    text, the layout chooses. A scale or a paper that cannot be drawn is refused."""

    scale: int = 0
    paper: str = ""
    moved: Moves = field(default_factory=dict)

    def __post_init__(self) -> None:
        if self.scale and not LARGEST_SCALE <= self.scale <= SMALLEST_SCALE:
            raise KrovakError(
                tr(
                    "The scale 1:{scale} cannot be drawn. Choose one from 1:{largest} to "
                    "1:{smallest}, or leave it empty.",
                    scale=self.scale,
                    largest=LARGEST_SCALE,
                    smallest=SMALLEST_SCALE,
                )
            )
        if self.paper and self.paper not in PAPER_SIZES:
            raise KrovakError(
                tr(
                    "The paper “{paper}” is not known. Choose one of {papers}.",
                    paper=quoted(self.paper),
                    papers=listed(list(PAPER_SIZES)),
                )
            )


def read_moves(text: str) -> dict[tuple[str, str], LabelMove]:
    """Read the text of moved labels. Every line that cannot be read is named in one error.

    Without its first line, the text is taken as the version 1. Of two lines for one label, the
    later holds.
    """
    moves, faults = {}, []
    for number, line in enumerate(map(tidy, text.replace("\ufeff", "").splitlines()), 1):
        if head := _HEAD.fullmatch(line):
            if int(head[1]) > _VERSION:
                raise KrovakError(
                    tr(
                        "The moved labels were saved by a newer version of the plugin. Update the "
                        "plugin, or clear them."
                    )
                )
        elif found := _MOVE.fullmatch(line):
            first, second, turn = (float(n.replace(",", ".")) for n in found.groups("0")[3:])
            is_on_ground = found[3].lower() == "at"
            to = complex(second, first) if is_on_ground else complex(first, second)
            moves[found[1].lower(), found[2]] = LabelMove(to, is_on_ground, turn)
        elif line and not line.startswith("#"):
            faults.append(
                tr(
                    "Line {line} of the moved labels cannot be read: “{text}”. Delete it, or "
                    "write it like “{example}”.",
                    line=number,
                    text=quoted(line),
                    example="plan: point 5 = by 4.0 -2.5",
                )
            )
    if faults:
        raise many_errors(faults)
    return moves


def moves_text(moves: Moves) -> str:
    """Write moved labels as `read_moves` reads them. No labels give an empty text."""
    lines = []
    for (drawing, key), move in sorted(moves.items()):
        to = move.to
        where = f"by {to.real:.1f} {to.imag:.1f}"
        if move.is_on_ground:
            where = f"at {to.imag:.2f} {to.real:.2f}"
        turn = f" turn {move.turn:.1f}" if round(move.turn, 1) else ""
        lines.append(f"{drawing}: {key} = {where}{turn}")
    return "\n".join([f"labels {_VERSION}", *lines]) if lines else ""
