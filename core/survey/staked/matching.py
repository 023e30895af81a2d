"""Which design point each measured point was staked for."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from itertools import product

from ...errors import KrovakError
from ...findings import Finding
from ...i18n import tr
from ...plane.places import Point, distance
from ...points.numbers import number_key
from ...points.register import PointRegister
from ...text import listed

MOST_NUMBERS = 200  # in one message
_CLEARLY_NEARER = 2  # times, than the next design point


@dataclass(frozen=True)
class StakedNaming:
    """How an instrument names a staked point: it adds a constant to the design's number, and puts
    a prefix before it and a suffix behind it."""

    prefix: str = ""
    suffix: str = ""
    added: int = 0

    def design_number(self, number: str, key: Callable[[str], str] = number_key) -> str | None:
        """Return the design's number within a staked point's, or None if it is not so named."""
        if not _starts_with(number, self.prefix):
            number = number.lstrip("0")  # an instrument fills a number with zeros
        if not (_starts_with(number, self.prefix) and number.lower().endswith(self.suffix.lower())):
            return None
        inner = number[len(self.prefix) : len(number) - len(self.suffix)].strip()
        if not self.added:
            return inner or None
        digits = key(inner)
        is_sum = digits.isdecimal() and int(digits) >= self.added
        return str(int(digits) - self.added) if is_sum else None


def _starts_with(number: str, prefix: str) -> bool:
    return number.lower().startswith(prefix.lower())


PLAIN_NAMING = StakedNaming()


@dataclass
class StakedPairs:
    """Each design point with a measurement of it, and the numbers that are left over.

    `doubts` tell of measured points that may belong to the design, but could not be paired.
    """

    pairs: list[tuple[Point, Point]] = field(default_factory=list)
    unmeasured: list[str] = field(default_factory=list)
    strangers: list[str] = field(default_factory=list)
    doubts: list[Finding] = field(default_factory=list)

    def findings(self, expects_strangers: bool = False) -> Iterator[Finding]:
        """Name what was left over or measured again. Among all points of a job, those that are not
        of the design are expected, and get only a note."""
        yield from self.doubts
        if self.unmeasured:
            yield Finding.warning(
                tr(
                    "Design points without a measured point, not judged: {numbers}",
                    numbers=listed(self.unmeasured, MOST_NUMBERS),
                )
            )
        if self.strangers:
            yield (Finding.note if expects_strangers else Finding.warning)(
                tr(
                    "Measured points without a design point, not judged: {numbers}",
                    numbers=listed(self.strangers, 20 if expects_strangers else MOST_NUMBERS),
                )
            )
        counts = Counter(design for design, _ in self.pairs)
        if again := [design.number for design, count in counts.items() if count > 1]:
            yield Finding.warning(
                tr(
                    "These points were measured more than once, and each measurement is judged: "
                    "{numbers}",
                    numbers=listed(again, MOST_NUMBERS),
                )
            )


def pairs_by_number(
    design: PointRegister, measured: PointRegister, naming: StakedNaming = PLAIN_NAMING
) -> StakedPairs:
    """Pair the points by any spelling of their numbers, in the order of the design."""
    found, strangers = defaultdict(list), []
    for point in measured.points:
        number = naming.design_number(point.number, design.key)
        if number is not None and number in design:
            found[design.key(number)].append(point)
        else:
            strangers.append(point.number)
    result, unclear = StakedPairs(strangers=strangers), []
    for same in design.by_number():
        number = same[0].number
        if design.key(number) not in found:
            result.unmeasured.append(number)
        elif wanted := _only_place(design, same):
            result.pairs += [(wanted, point) for point in found[design.key(number)]]
        else:
            unclear.append(number)
    if unclear:
        text = tr(
            "The design has two different points for each of these numbers, so they were not "
            "judged: {numbers}",
            numbers=listed(unclear, MOST_NUMBERS),
        )
        result.doubts.append(Finding.fault(text))
    return result


def _only_place(design: PointRegister, same: list[Point]) -> Point | None:
    if len(same) == 1:
        return same[0]
    alike = [Point("0", point.y, point.x, point.h) for point in same]  # whatever their spellings
    try:
        return same[alike.index(design.with_points(alike)["0"])]
    except KrovakError:
        return None


def pairs_by_nearness(design: PointRegister, measured: PointRegister, radius: float) -> StakedPairs:
    """Pair each measured point with the design point within `radius` that is clearly its nearest.
    Numbers and heights play no part."""
    wanted = list(dict.fromkeys(design.points))
    cells = defaultdict(list)
    for point in wanted:
        cells[point.y // radius, point.x // radius].append(point)
    found, result, unclear = defaultdict(list), StakedPairs(), []
    for point in measured.points:
        row, column = point.y // radius, point.x // radius
        around = product((row - 1, row, row + 1), (column - 1, column, column + 1))
        near = [other for cell in around for other in cells.get(cell, ())]
        near.sort(key=lambda other: distance(other, point))
        apart = [length for other in near[:2] if (length := distance(other, point)) <= radius]
        if not apart:
            result.strangers.append(point.number)
        elif len(apart) > 1 and apart[1] <= _CLEARLY_NEARER * apart[0]:
            unclear.append(point.number)
        else:
            found[near[0]].append(point)
    result.pairs = [(point, staked) for point in wanted for staked in found.get(point, ())]
    result.unmeasured = [point.number for point in wanted if point not in found]
    if unclear:
        text = tr(
            "These measured points lie near two design points, so they were not judged. Match "
            "them by number: {numbers}",
            numbers=listed(unclear, MOST_NUMBERS),
        )
        result.doubts.append(Finding.fault(text))
    if result.unmeasured and result.strangers:
        text = tr(
            "Both design points and measured points are left over. Some may have been staked more "
            "than {radius:g} m off. Raise RADIUS, or select only the points to compare.",
            radius=radius,
        )
        result.doubts.append(Finding.fault(text))
    return result
