"""The slips of coding. None stops the drawing, and each is listed with its point."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from enum import Enum

from ..findings import Finding
from ..i18n import tr, tr_later
from ..text import listed, quoted

_MOST_CODES = 50


class CodeSlip(Enum):
    """What may be wrong at a point. The values are still to be translated."""

    UNKNOWN = tr_later("The code is not in the code table, so nothing is drawn")
    AS_QUALITY = tr_later(
        "The point has no code, but its quality code is in the code table. If it is meant as a "
        "code, import the list again with its columns set"
    )
    AS_HEIGHT = tr_later(
        "The point has no code, but its height is in the code table. If it is meant as a code, "
        "import the list again with its columns set"
    )
    NO_LINE = tr_later("The mark ends a line, but none is open")
    STILL_OPEN = tr_later("A line begins while the last one of its code is still open")
    NO_BEGIN = tr_later("A line starts without a begin mark")
    ALONE = tr_later("The line has only this point, so it is not drawn")
    NO_TARGET = tr_later("The point to be joined is missing or stands twice")
    FLAT_ARC = tr_later("The points of the arc lie on a straight, so it is drawn straight")
    NO_ARC = tr_later("The arc or curve lacks its start or its end, so it is drawn straight")
    NO_CIRCLE = tr_later("A circle needs a radius, or three points that are not on a straight")
    NO_RING = tr_later("A closed line needs at least three points")
    NOT_RIGHT = tr_later("The rectangle is over 0.1 m out of square")
    NO_PARALLEL = tr_later("The parallel has no offset, or the line is too tight for it")
    NO_FOOT = tr_later("The top of the slope has no foot below it, so it gets no hachures")
    NOT_A_LINE = tr_later("The mark of a line stands with the code of a symbol")


class CodeSlips:
    """Gathers the slips of a drawing. `found` has the points and codes of each kind."""

    def __init__(self) -> None:
        self.found: dict[CodeSlip, list[tuple[str, str]]] = defaultdict(list)

    def add(self, slip: CodeSlip, number: str, code: str) -> None:
        """Note a slip at the point of this number."""
        self.found[slip].append((number, code))

    def rows(self) -> Iterator[tuple[str, str, str]]:
        """Yield the point, the code and the translated cause of every slip, kind by kind."""
        for slip in CodeSlip:
            cause = tr(slip.value)
            yield from ((number, code, cause) for number, code in self.found.get(slip, ()))

    def findings(self) -> Iterator[Finding]:
        """Yield a warning for each kind of slip. Unknown codes come with their counts."""
        for slip in filter(self.found.get, CodeSlip):
            if slip is CodeSlip.UNKNOWN:
                points = defaultdict(list)
                for number, code in self.found[slip]:
                    points[code].append(number)
                items = [
                    f"{quoted(code, 30)} {len(numbers)}× ({listed(numbers, 5)})"
                    for code, numbers in sorted(points.items(), key=lambda pair: len(pair[1]))
                ]
            else:
                items = [f"{number} ({quoted(code, 30)})" for number, code in self.found[slip]]
            yield Finding.warning(f"{tr(slip.value)}: {listed(items, _MOST_CODES)}")
