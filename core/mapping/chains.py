"""Chains of points: which points make one line, by their codes or as they were typed."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

from ..errors import KrovakError
from ..i18n import tr
from ..plane.places import Point
from ..points.register import PointRegister
from ..points.typed_lines import check_middles, read_corners
from ..text import fold, listed, quoted, tidy
from .codes import ARC, BEGIN, CIRCLE, CLOSE, CURVE, END, JOIN, LINE, RECTANGLE, CodeRow
from .grammar import Marks, NoteCode, NoteReader
from .legend import PLAIN_LINE
from .slips import CodeSlip, CodeSlips

SQUARED, SQUARED_IN_CZECH = "squared", "pravouhle"  # Slovak has the same word
_SQUARED_WORDS = (SQUARED, SQUARED_IN_CZECH, "pravouhlo")
_ENDINGS = frozenset((END, CLOSE, RECTANGLE))


@dataclass
class PointChain:
    """The points of one line in their order, each with its marks.

    `code` has the line's number after the feature's name. `typed` is the text of a typed line.
    """

    row: CodeRow
    code: str
    points: list[Point] = field(default_factory=list)
    marks: list[Marks] = field(default_factory=list)
    typed: str = ""
    is_squared: bool = False
    is_circle: bool = False

    def add(self, point: Point, marks: Marks) -> None:
        """Let the line go on to a point."""
        self.points.append(point)
        self.marks.append(marks)


class ChainFollower:
    """Follows the codes of points in the order of their rows, with many lines open at once.

    A note does not change when the point that it joins is renumbered. So `joins` has a line for
    each, with the number in the note, a colon and the two points. `earlier` are such lines of the
    last drawing under today's numbers.
    """

    def __init__(self, register: PointRegister, slips: CodeSlips, earlier: Iterable[str]) -> None:
        self._register, self._slips = register, slips
        self._targets = dict(line.rpartition(" ")[::2] for line in earlier)
        self._chains: list[PointChain] = []
        self._open: dict[str, PointChain] = {}
        self._actions: set[str] = set()
        self._doubts: list[tuple[CodeSlip, str, str]] = []
        self.joins: list[str] = []

    def take(self, point: Point, code: NoteCode) -> None:
        """Take one code of a point."""
        marks, name = code.marks, _name_of(code)
        for target in marks.get(JOIN, ()):
            self._join(point, code.row, name, target)
        if any(marks.get(CIRCLE, ())):  # about this point, which is no vertex of an open line
            self._chains.append(PointChain(code.row, name, [point], [marks], is_circle=True))
        elif code.row.kind == LINE:
            self._go_on(point, code, name)
        elif marks.keys() - {JOIN}:
            self._slips.add(CodeSlip.NOT_A_LINE, point.number, name)

    def chains(self) -> Iterator[PointChain]:
        """Yield the lines in the order of their first points, once all points are taken."""
        for slip, number, name in self._doubts:
            # A surveyor who never marks the begins, or never the ends, has made no slip.
            if self._actions & ({BEGIN} if slip is CodeSlip.NO_BEGIN else {END}):
                self._slips.add(slip, number, name)
        for chain in self._chains:
            marks = chain.marks[0]
            if len(chain.points) > 1 or chain.is_circle:
                yield chain
            elif JOIN not in marks:
                is_stray = marks.keys() & _ENDINGS and BEGIN not in marks
                slip = CodeSlip.NO_LINE if is_stray else CodeSlip.ALONE
                self._slips.add(slip, chain.points[0].number, chain.code)

    def _go_on(self, point: Point, code: NoteCode, name: str) -> None:
        marks, chain = code.marks, self._open.get(name)
        if chain and not marks and not chain.is_circle:
            chain.add(point, marks)
            return
        self._actions.update(marks)
        has_ending = not _ENDINGS.isdisjoint(marks)
        # The mark of a circle stands on the first of its three points, or on the third.
        starts_circle = CIRCLE in marks and not (
            chain and (chain.is_circle or len(chain.points) == 2)
        )
        if chain is None or BEGIN in marks or starts_circle:
            if chain:
                self._doubts.append((CodeSlip.STILL_OPEN, point.number, name))
            elif not (has_ending or marks.keys() & {BEGIN, CIRCLE, JOIN}):
                self._doubts.append((CodeSlip.NO_BEGIN, point.number, name))
            chain = self._open[name] = PointChain(code.row, name)
            self._chains.append(chain)
        chain.add(point, marks)
        chain.is_circle |= CIRCLE in marks
        if has_ending or (chain.is_circle and len(chain.points) == 3):
            del self._open[name]

    def _join(self, point: Point, row: CodeRow, name: str, target: str) -> None:
        start = f"{target}: {point.number}"
        number = self._targets.get(start, target)
        if number:
            self.joins.append(f"{start} {number}")
        try:
            other = self._register[number]
        except KrovakError:
            self._slips.add(CodeSlip.NO_TARGET, point.number, f"{name} → {target or '?'}")
        else:
            self._chains.append(PointChain(row, name, [point, other], [{JOIN: [target]}, {}]))


def _name_of(code: NoteCode) -> str:
    name = code.row.name
    return f"{name}#{code.line}" if code.line and name[-1].isdigit() else name + code.line


def typed_chain(text: str, notes: NoteReader, register: PointRegister) -> tuple[PointChain, str]:
    """Read a line such as `plot H-0.15: 1 2 (7) 5`, and return it with its code if that is unknown.

    The marks before the colon hold for the whole line, and the word `squared` asks for right
    angles. An unknown code, or none, gives a plain line.
    """
    head, _, numbers = tidy(text).rpartition(":")
    words = [word for word in head.split() if fold(word) not in _SQUARED_WORDS]
    codes = notes.meaning(" ".join(words)).codes
    name = "" if codes else "_".join(words)
    plain = CodeRow((name or "line",), LINE, PLAIN_LINE, "KRESBA")
    code = codes[0] if codes else NoteCode(plain)
    corners = read_corners(numbers)
    if missing := [quoted(corner.number) for corner in corners if corner.number not in register]:
        raise KrovakError(
            tr(
                "Points that are not in {layer}: {numbers}",
                layer=register.origin,
                numbers=listed(missing),
            )
        )
    chain = PointChain(code.row, _name_of(code), typed=tidy(text), is_circle=CIRCLE in code.marks)
    chain.is_squared = len(words) < len(head.split())
    is_ring = chain.is_squared or CLOSE in code.marks
    check_middles([*corners, *(corners[:1] if is_ring else ())])
    for corner in corners:
        chain.add(register[corner.number], {ARC: [""]} if corner.is_middle else {})
    needs_two = code.row.kind == LINE and not chain.is_circle
    if len({point.place for point in chain.points}) < (2 if needs_two else 1):
        raise KrovakError(tr("Name at least two different points, as in 1 2 3."))
    for action, values in code.marks.items():
        at = 0 if action in (CURVE, CIRCLE) else -1
        chain.marks[at] = {**chain.marks[at], action: values}
    return chain, name
