"""Renumbered points: what the user asks for, and what an earlier number is called now."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace

from ..errors import KrovakError, many_errors
from ..i18n import tr
from ..plane.places import Point
from ..points.numbers import Numbering, in_digits
from ..points.ranges import counted_out
from ..survey.observations import Book
from ..text import quoted, tidy

_LONGEST_RANGE = 200_000


@dataclass(frozen=True)
class Renumbering:
    """Points that were renumbered at once, after the step `after`. `pairs` are old and new."""

    after: int
    pairs: Sequence[tuple[str, str]]


class NumberChanges:
    """Leads from the numbers that a step knew to those of today, and back."""

    def __init__(
        self, renumberings: Iterable[Renumbering], numbering: Numbering, step: int
    ) -> None:
        later = [change.pairs for change in renumberings if change.after >= step]
        self._key = numbering.key
        self._forward = [{self._key(old): new for old, new in pairs} for pairs in later]
        self._back = [{self._key(new): old for old, new in pairs} for pairs in reversed(later)]

    def __bool__(self) -> bool:
        return bool(self._forward)

    def now(self, number: str) -> str:
        """Return today's number of the point that the step called so."""
        for changes in self._forward:
            number = changes.get(self._key(number), number)
        return number

    def then(self, number: str) -> str | None:
        """Return what the step called today's point, or None if that number meant another one."""
        former = number
        for changes in self._back:
            former = changes.get(self._key(former), former)
        return former if self._key(self.now(former)) == self._key(number) else None

    def apply_to(self, book: Book) -> dict[str, str]:
        """Give a book's points today's numbers, and return those that changed."""
        changed: dict[str, str] = {}

        def renamed(number: str) -> str:
            if (new := self.now(number)) != number:
                changed[number] = new
            return new

        def stored(point: Point | None) -> Point | None:
            return point and replace(point, number=renamed(point.number))

        for setup in book.setups if self else ():
            setup.station, setup.stored = renamed(setup.station), stored(setup.stored)
            if setup.back_sight:
                setup.back_sight = replace(
                    setup.back_sight, target=renamed(setup.back_sight.target)
                )
            for seen in setup.observations:
                seen.target, seen.stored = renamed(seen.target), stored(seen.stored)
        book.points = [replace(point, number=renamed(point.number)) for point in book.points]
        return changed


def read_pairs(
    lines: Iterable[str], origin: str, exists: Callable[[list[str]], list[bool]]
) -> list[tuple[str, str]]:
    """Read lines such as `3 = 33` and `1..20 = 101` as pairs of an old number and a new one.

    A range keeps its gaps, and needs only one of its points. `exists` says which numbers the job
    has. The faults of all lines are refused together.
    """
    pairs, faults = [], []
    for line, text in enumerate(map(tidy, lines), 1):
        if not text or text.startswith("# "):
            continue
        try:
            pairs += pairs_of_line(text, exists)
        except KrovakError as fault:
            faults.append(
                tr("{origin}, line {line}: {cause}", origin=origin, line=line, cause=fault)
            )
    if faults:
        raise many_errors(faults)
    return pairs


def pairs_of_line(text: str, exists: Callable[[list[str]], list[bool]]) -> list[tuple[str, str]]:
    """Read one such line, and return the pairs whose old number the job has."""
    wanted = _pairs_of(text)
    are_there = exists([old for old, _ in wanted])
    if not any(are_there):
        number = quoted(text.partition("=")[0])
        raise KrovakError(tr("The job has no point {number}.", number=number))
    return [pair for pair, is_there in zip(wanted, are_there) if is_there]


def _pairs_of(text: str) -> list[tuple[str, str]]:
    old, _, new = (part.strip().replace(" .. ", "..") for part in text.partition("="))
    if not old or not new or "=" in new or " " in old + new:
        raise KrovakError(
            tr("Write the old number and then the new one, as in 3 = 33 or 1..20 = 101.")
        )
    olds, news = counted_out(old, _LONGEST_RANGE), counted_out(new, _LONGEST_RANGE)
    if ".." in olds[0] + news[0]:
        raise KrovakError(
            tr(
                "A range goes from one whole number to another, over {count} at most.",
                count=_LONGEST_RANGE,
            )
        )
    if len(olds) > 1 and len(news) == 1:
        return list(zip(olds, counted_from(new, len(olds))))
    if len(olds) != len(news):
        raise KrovakError(tr("The two ranges differ in length. Give only the first new number."))
    return list(zip(olds, news))


def counted_from(first: str, count: int) -> list[str]:
    """Return so many numbers from the first on. Letters before the digits stay, as in V1, V2."""
    first = in_digits(first)
    prefix = first.rstrip("0123456789")
    digits = first[len(prefix) :]
    if not digits:
        raise KrovakError(tr("The first new number of a range must end in digits."))
    return [f"{prefix}{int(digits) + more:0{len(digits)}}" for more in range(count)]
