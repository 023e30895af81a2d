"""Which points hold a network in place, from the numbers that the user lists."""

from __future__ import annotations

from collections.abc import Collection, Container, Sequence
from dataclasses import dataclass

from ...adjustment.network import HOLDING, Network, Role
from ...errors import KrovakError
from ...i18n import label, tr
from ...points.register import PointRegister
from ...text import listed


@dataclass(frozen=True)
class DatumChoice:
    """The user's datum. The numbers are as typed, in any spelling."""

    is_free: bool = False
    fixed: Sequence[str] = ()
    fixed_heights: Sequence[str] = ()
    observed: Sequence[str] = ()

    def hold(
        self, positions: Collection[str], heights: Collection[str], network: Network
    ) -> Network:
        """Return the network with these points fixed, or as its datum if it is free."""
        role = Role.DATUM if self.is_free else Role.FIXED
        return network.held_by(set(positions), set(heights), role)

    def hold_file(self, network: Network, known: PointRegister) -> Network:
        """Return a network that came with a datum of its own, changed as far as was chosen.

        A free one in which the file holds nothing is fitted on to all that has coordinates.
        """
        if not (self.is_free or self.fixed or self.fixed_heights):
            return network
        points = network.points
        placed = [name for name, point in points.items() if point.x is not None]
        raised = [name for name, point in points.items() if point.z is not None]
        names = dict.fromkeys([*placed, *raised])
        fixed = _named(self.fixed, names, known, "FIXED")
        positions = fixed or [name for name in placed if points[name].position in HOLDING]
        heights = (
            _named(self.fixed_heights, names, known, "FIXED_HEIGHTS")
            or fixed
            or [name for name in raised if points[name].height in HOLDING]
        )
        if self.is_free:
            positions, heights = positions or placed, heights or raised
        return self.hold(positions, heights, network)

    def parts_of(
        self,
        given: Collection[str],
        known: PointRegister,
        by_gnss: Collection[str] = (),
        details: Container[str] = (),
    ) -> tuple[list[str], list[str], list[str]]:
        """Return those of a book's `given` points that hold its position, those that hold its
        heights, and those whose coordinates are observations.

        The points `by_gnss` are observed, and `details` hold nothing, unless they are fixed. A
        free network that has too little else, as one measured again, is fitted on to them too.
        """
        chosen = {*_named(self.observed, given, known, "OBSERVED"), *by_gnss}
        fixed = _named(self.fixed, given, known, "FIXED")
        observed = [name for name in given if name in chosen and name not in fixed]
        positions = fixed or [name for name in given if name not in chosen and name not in details]
        if self.is_free and not fixed and len(positions) + len(observed) < 2:
            positions = [name for name in given if name not in chosen]
        heights = _named(self.fixed_heights, given, known, "FIXED_HEIGHTS") or positions
        return positions, heights, observed


def _named(
    numbers: Sequence[str], names: Collection[str], known: PointRegister, parameter: str
) -> list[str]:
    """Return the network's names for the numbers that a parameter lists, and refuse others.

    A known point may go by its full number where the book has a short one.
    """
    by_key = {known.key(name): name for name in names} if numbers else {}
    by_place = {known[name].place: name for name in by_key.values() if name in known}
    name_of = {
        number: number
        if number in names
        else by_key.get(known.key(number))
        or (number in known and by_place.get(known[number].place))
        for number in numbers
    }
    if strange := [number for number, name in name_of.items() if not name]:
        raise KrovakError(
            tr(
                "{name} lists points that are not known, or not in the network: {numbers}. Check "
                "them.",
                name=label(parameter),
                numbers=listed(strange),
            )
        )
    return list(map(str, name_of.values()))
