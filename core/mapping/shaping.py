"""Gives a chain of points the shape that its marks ask for."""

from __future__ import annotations

from dataclasses import dataclass
from math import nan

from ..plane.places import SAME_PLACE
from ..points.typed_lines import corners_text
from ..text import read_number
from . import figures
from .chains import PointChain
from .codes import ARC, CIRCLE, CLOSE, CURVE, PARALLEL, RECTANGLE, STRAIGHT
from .figures import Knot
from .slips import CodeSlip, CodeSlips

OUT_OF_SQUARE = 0.1  # metres; our own guard against a wrong corner
_LARGEST_SIZE = 10_000.0  # metres of a radius or an offset


@dataclass(frozen=True)
class ShapedLine:
    """A line of a chain. `points` are its numbers as they are typed.

    A parallel has an `offset` to the right. `shift` is the furthest that squaring moved a corner.
    """

    chain: PointChain
    points: str
    knots: list[Knot]
    offset: float = 0.0
    shift: float = 0.0


def shaped(chain: PointChain, slips: CodeSlips) -> list[ShapedLine]:
    """Return the line of a chain and then its parallels. What cannot be drawn goes to `slips`."""
    return _Shaper(chain, slips).lines()


class _Shaper:
    def __init__(self, chain: PointChain, slips: CodeSlips) -> None:
        self._chain, self._slips = chain, slips
        self._numbers = [point.number for point in chain.points]
        self._knots = [
            Knot(point.place, nan if point.h is None else point.h) for point in chain.points
        ]
        self._marked = [(at, marks) for at, marks in enumerate(chain.marks) if marks]

    def lines(self) -> list[ShapedLine]:
        lines = self._circles() if self._chain.is_circle else self._line()
        offsets = [(at, text) for at, marks in self._marked for text in marks.get(PARALLEL, ())]
        parallels = []
        for offset, at in {_size(text): at for at, text in offsets}.items():
            for line in lines:
                if knots := offset and figures.parallel_to(line.knots, offset):
                    parallels.append(ShapedLine(self._chain, line.points, knots, offset))
                else:
                    self._slip(CodeSlip.NO_PARALLEL, at)
        return lines + parallels

    def _slip(self, slip: CodeSlip, at: int) -> None:
        self._slips.add(slip, self._numbers[at], self._chain.code)

    def _circles(self) -> list[ShapedLine]:
        chain, knots, numbers = self._chain, self._knots, self._numbers
        radii = [_size(text) for text in chain.marks[0].get(CIRCLE, ()) if text]
        if radii and min(radii) > figures.FLATTEST_ARC:
            return [
                ShapedLine(chain, number, figures.circle_about(knot, radius))
                for number, knot in zip(numbers, knots)
                for radius in radii
            ]
        if len(knots) == 3 and not figures.is_flat(*(knot.place for knot in knots)):
            text = corners_text(zip([*numbers, numbers[0]], (False, True, False, False)))
            return [ShapedLine(chain, text, figures.circle_through(*knots))]
        self._slip(CodeSlip.NO_CIRCLE, 0)
        return []

    def _line(self) -> list[ShapedLine]:
        if all(abs(knot.place - self._knots[0].place) < SAME_PLACE for knot in self._knots):
            self._slip(CodeSlip.ALONE, 0)
            return []
        self._close()
        knots, shift = self._knots, 0.0
        curves = self._curves()
        arcs = [at for at, marks in self._marked if ARC in marks]
        for at in sorted({*arcs, *(first + 1 for first, last in curves if last - first == 2)}):
            self._bend(at)
        if self._chain.is_squared and knots[0].place == knots[-1].place:
            square = figures.squared(knots)
            shift = max(abs(new.place - old.place) for new, old in zip(square, knots))
            knots = square
        smooth = [(first, last) for first, last in curves if last - first > 2]
        for first, last in smooth:
            knots[first : last + 1] = [Knot(*knot[:2]) for knot in knots[first : last + 1]]
        named = ((number, knot.is_middle) for number, knot in zip(self._numbers, knots) if number)
        text = corners_text(named)
        for first, last in reversed(smooth):
            knots[first : last + 1] = figures.smooth_through(knots[first : last + 1])
        return [ShapedLine(self._chain, text, knots, shift=shift)]

    def _close(self) -> None:
        knots, marks, is_squared = self._knots, self._chain.marks[-1], self._chain.is_squared
        is_closed = len(knots) > 3 and self._numbers[0] == self._numbers[-1]
        if is_closed or not (is_squared or CLOSE in marks or RECTANGLE in marks):
            return
        if len(knots) < 3:
            self._slip(CodeSlip.NO_RING, -1)
            return
        lacks_corner = RECTANGLE in marks or (is_squared and len(knots) == 3)
        if lacks_corner and (corner := figures.closing_corner(knots)):
            sides = (knots[0].place - knots[1].place, knots[2].place - knots[1].place)
            skew = abs((sides[0] * sides[1].conjugate()).real) / max(*map(abs, sides), SAME_PLACE)
            if len(knots) == 3 and skew > OUT_OF_SQUARE and not is_squared:
                self._slip(CodeSlip.NOT_RIGHT, -1)
            knots.append(corner)
            self._numbers.append("")
        knots.append(knots[0])
        self._numbers.append(self._numbers[0])

    def _curves(self) -> list[tuple[int, int]]:
        """Return the first and last vertex of each curve. An open one runs to the line's end."""
        curves, start = [], None
        for at, marks in self._marked:
            if start is not None and (STRAIGHT in marks or CURVE in marks):
                curves.append((start, at))
                start = None
            elif STRAIGHT in marks:
                self._slip(CodeSlip.NO_ARC, at)
            if CURVE in marks:
                start = at
        if start is not None:
            curves.append((start, len(self._knots) - 1))
        for first, last in curves:
            if last - first < 2:
                self._slip(CodeSlip.NO_ARC, first)
        return curves

    def _bend(self, at: int) -> None:
        knots = self._knots
        if not 0 < at < len(knots) - 1 or knots[at - 1].is_middle:
            self._slip(CodeSlip.NO_ARC, at)
        elif figures.is_flat(*(knot.place for knot in knots[at - 1 : at + 2])):
            self._slip(CodeSlip.FLAT_ARC, at)
        else:
            knots[at] = knots[at]._replace(is_middle=True)


def _size(text: str) -> float:
    """Return the metres of a mark, or 0 if it has none that can be drawn."""
    size = read_number(text) or 0.0
    return size if abs(size) <= _LARGEST_SIZE else 0.0
