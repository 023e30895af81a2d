"""A whole network: one adjustment, or position and heights apart with the details after them."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import dataclass, field, replace

from ..errors import KrovakError
from ..i18n import tr, tr_later
from .adjusting import adjust, nothing_determined
from .details import without_details
from .network import Network, Progress, Role
from .results import AdjustedPoint, Adjustment, Cause
from .selection import Selection
from .solving.equations import Equations

WHOLE, POSITION, HEIGHTS = tr_later("Network"), tr_later("Position"), tr_later("Heights")


@dataclass
class AdjustedNetwork:
    """The result of a whole network. `parts` are its adjustments by title.

    `points` have what was adjusted or computed, and `details` the station of each detail point.
    `height_failure` is why the heights could not be adjusted.
    """

    network: Network
    parts: dict[str, Adjustment]
    points: dict[str, AdjustedPoint]
    lost_points: dict[str, Cause]
    details: dict[str, str] = field(default_factory=dict)
    without_height: list[str] = field(default_factory=list)
    height_failure: str = ""

    @property
    def main(self) -> Adjustment:
        """The first part: the whole network, or its position if the heights are apart."""
        return next(iter(self.parts.values()))

    def with_results_as_starts(self) -> Network:
        """Return the network with its results as approximate coordinates, for GNU Gama.

        Gama is slow to find start values, and does not find them all.
        """
        points = dict(self.network.points)
        for name, adjusted in self.points.items():
            if points[name].position is Role.ADJUSTED and adjusted.ellipse:
                points[name] = replace(points[name], x=adjusted.x, y=adjusted.y)
            if points[name].height is Role.ADJUSTED and adjusted.z is not None:
                points[name] = replace(points[name], z=adjusted.z)
        return replace(self.network, points=points)


def adjust_parts(network: Network, progress: Progress = lambda _: None) -> AdjustedNetwork:
    """Adjust a network whole, or its position and heights apart if it says so.

    A network in which no point can be determined is refused.
    """
    if network.is_apart:
        outcome = _apart(network, progress)
    else:
        result = adjust(network, progress)
        outcome = AdjustedNetwork(network, {WHOLE: result}, result.points, result.lost_points)
    if outcome.lost_points and not outcome.points:
        raise nothing_determined(list(outcome.lost_points))
    return outcome


def adjust_position(network: Network, progress: Progress) -> Adjustment:
    """Adjust only the position, without the heights and the detail points."""
    return _position(*without_details(network), progress)


def _position(trunk: Network, details: Collection[str], progress: Progress) -> Adjustment:
    level = [at for at, measure in enumerate(trunk.measures) if measure.kind.axes != "z"]
    if details and not level:
        raise nothing_determined(list(details))
    points = {name: replace(point, height=Role.ABSENT) for name, point in trunk.points.items()}
    return adjust(replace(trunk.with_measures(level), points=points), progress)


def _heights(trunk: Network, progress: Progress) -> Adjustment | None:
    """Adjust the heights of the pieces that have a known one. The others get none."""
    network = trunk.with_measures([at for at, m in enumerate(trunk.measures) if m.kind.axes == "z"])
    if not network.measures:
        return None
    equations = Equations(network)
    is_held = equations.places(equations.has_role(Role.FIXED, Role.DATUM))[:, 2]
    pieces = [piece for piece in Selection(equations).pieces(2) if is_held[list(piece)].any()]
    tied = {equations.names[at] for piece in pieces for at in piece - {equations.origin}}
    network = network.with_measures(
        [at for at, m in enumerate(network.measures) if m.target in tied]
    )
    points = {
        name: replace(point, position=Role.ABSENT)
        for name, point in trunk.points.items()
        if name in tied
    }
    return adjust(replace(network, points=points), progress) if tied else None


def _apart(network: Network, progress: Progress) -> AdjustedNetwork:
    if any(measure.kind.axes == "xyz" for measure in network.measures):
        raise KrovakError(
            tr(
                "{origin} has slope distances or zenith angles, so its position and heights "
                "cannot be adjusted apart. Delete that line from its description.",
                origin=network.name,
            )
        )
    trunk, details = without_details(network)
    position = _position(trunk, details, lambda done: progress(0.7 * done))
    points = dict(position.points)
    heights = None
    outcome = AdjustedNetwork(network, {POSITION: position}, {}, dict(position.lost_points))
    try:
        heights = _heights(trunk, lambda done: progress(0.7 + 0.2 * done))
    except KrovakError as fault:
        outcome.height_failure = str(fault)
    if heights:
        outcome.parts[HEIGHTS] = heights
        for name, raised in heights.points.items():
            if name in points or network.points[name].position is Role.FIXED:
                points[name] = replace(points.get(name, raised), z=raised.z, sigma_z=raised.sigma_z)
    for name, detail in details.items():
        progress(0.9)
        if point := detail.position(position):
            points[name] = detail.with_height(point, network, heights)
            outcome.details[name] = detail.direction.station
        else:
            outcome.lost_points[name] = Cause.NO_ORIENTATION
    outcome.points = {name: points[name] for name in network.points if name in points}
    outcome.without_height = [
        name
        for name, point in outcome.points.items()
        if point.z is None and network.points[name].height is Role.ADJUSTED
    ]
    return outcome
