"""A network that was measured again: which of its points have moved since the earlier epoch.

A job keeps no deviations, so the earlier epoch is taken to be as accurate as the later one.
"""

from __future__ import annotations

from cmath import phase
from collections.abc import Callable, Collection, Iterator, Sequence
from dataclasses import dataclass, replace
from math import cos, hypot, log, sin, sqrt

from ..findings import Finding
from ..i18n import tr
from ..plane.formatting import rounded
from ..text import listed
from . import distributions
from .network import MM, Network, Role
from .parts import HEIGHTS, AdjustedNetwork, adjust_parts

_CHANCE = 0.05  # that any point of an unmoved network is called moved
_ROUNDING = 0.3 * MM  # the deviation of a coordinate that was rounded to millimetres
_MOST_RELEASED = 20


@dataclass(frozen=True)
class EpochMove:
    """How far a point lies from its earlier place or height, and how far chance could take it.

    Both are in metres, and only a height's `size` has a sign.
    """

    point: str
    is_height: bool
    size: float
    limit: float

    @property
    def is_proven(self) -> bool:
        """Whether the move is too large for the accuracy of the two epochs."""
        return abs(self.size) > self.limit


def compare_epochs(
    network: Network, earlier: Collection[str], may_release: bool, check: Callable[[], None]
) -> tuple[Network, list[EpochMove]]:
    """Return the network, and the moves of the points whose given coordinates are `earlier` ones.

    With `may_release`, the points that have moved leave the datum of a free network, the clearest
    first, since they would drag all others along. Over half of the datum always stays.
    """
    least = {is_height: len(_datum(network, is_height)) // 2 + 1 for is_height in (False, True)}
    for done in range(_MOST_RELEASED + 1):
        outcome = adjust_parts(replace(network, a_priori=True), lambda _: check())
        moves = list(_moves(outcome, earlier))
        before = network
        if may_release and done < _MOST_RELEASED:
            for is_height, count in least.items():
                network = _released(network, moves, is_height, count)
        if network is before:
            break
    return network, moves


def move_findings(moves: Sequence[EpochMove]) -> Iterator[Finding]:
    """Yield a fault each for the proven moves in position and in height, or else a pass."""
    for is_height in (False, True):
        proven = [move for move in moves if move.is_proven and move.is_height is is_height]
        sizes = listed([f"{m.point} ({rounded(m.size / MM, 1, is_height)} mm)" for m in proven], 50)
        if proven and is_height:
            text = tr(
                "Points whose height has changed since the earlier epoch: {moves}", moves=sizes
            )
            yield Finding.fault(text, proven[0].point)
        elif proven:
            text = tr("Points that have moved since the earlier epoch: {moves}", moves=sizes)
            yield Finding.fault(text, proven[0].point)
    if moves and not any(move.is_proven for move in moves):
        yield Finding.passed(
            tr("No point has moved since the earlier epoch by more than its accuracy explains.")
        )


def _datum(network: Network, is_height: bool) -> set[str]:
    return {
        name
        for name, point in network.points.items()
        if (point.height if is_height else point.position) is Role.DATUM
    }


def _released(network: Network, moves: list[EpochMove], is_height: bool, least: int) -> Network:
    datum = _datum(network, is_height)
    moved = [m for m in moves if m.is_height is is_height and m.is_proven and m.point in datum]
    if not moved or len(datum) <= least:
        return network
    name = max(moved, key=lambda move: abs(move.size) / move.limit).point
    point = network.points[name]
    point = (
        replace(point, height=Role.ADJUSTED)
        if is_height
        else replace(point, position=Role.ADJUSTED)
    )
    return replace(network, points={**network.points, name: point})


def _moves(outcome: AdjustedNetwork, earlier: Collection[str]) -> Iterator[EpochMove]:
    """The deviations are the stated ones, or those from m0 where that is worse."""
    names = [name for name in outcome.points if name in earlier]
    chance = _CHANCE / max(len(names), 1)
    in_plan, in_height = sqrt(-2 * log(chance)), distributions.normal(1 - chance / 2)
    level, upright = (
        sqrt(2) * max(part.ratio, 1)
        for part in (outcome.main, outcome.parts.get(HEIGHTS, outcome.main))
    )
    turn = outcome.network.frame.turn
    for name in names:
        given, now = outcome.network.points[name], outcome.points[name]
        x, y, ellipse = now.x, now.y, now.ellipse
        if ellipse and x is not None and y is not None and given.x is not None:
            move = complex(x - given.x, turn * (y - (given.y or 0)))
            angle = phase(move) - ellipse.direction
            major, minor = (
                hypot(level * axis, _ROUNDING) for axis in (ellipse.major, ellipse.minor)
            )
            limit = in_plan / hypot(cos(angle) / major, sin(angle) / minor)
            yield EpochMove(name, False, abs(move), limit)
        if now.z is not None and now.sigma_z is not None and given.z is not None:
            limit = in_height * hypot(upright * now.sigma_z, _ROUNDING)
            yield EpochMove(name, True, now.z - given.z, limit)
