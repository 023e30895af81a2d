"""Which measures take part, and why the others do not."""

from __future__ import annotations

import numpy as np

from ..arrays import Flags, Integers
from ..errors import KrovakError
from ..i18n import tr
from ..text import listed
from .network import Role
from .results import Cause
from .solving.equations import BACK_SIGHT, STATION, TARGET, Equations
from .solving.graph import Graph


class Selection:
    """Marks the measures that are `used`, and keeps the cause for each that is `left_out`.

    The slope distances and zenith angles that are `lacking_only_heights` still give start values.
    """

    def __init__(self, equations: Equations) -> None:
        self._equations = equations
        self.used = np.ones(len(equations.values), bool)
        self.left_out: dict[int, Cause] = {}
        self._lost: dict[str, Cause] = {}
        is_absent = equations.has_role(Role.ABSENT)
        self.leave_out(equations.needing(is_absent), Cause.ABSENT)
        is_lacking = equations.needing(is_absent) & equations.touches[:, 3 * TARGET]
        equations.places(is_absent)[:, 2] = False
        self.lacking_only_heights = is_lacking & ~equations.needing(is_absent)

    def leave_out(self, measures: Flags, cause: Cause) -> None:
        """Leave these measures out, and any direction that is then alone in its set."""
        self._drop(measures, cause)
        # In a reduced survey, a lone direction orients the detail points that come afterwards.
        if not self._equations.network.is_apart:
            self._drop(self._lone_directions(), Cause.LONE_DIRECTION)

    def lose(self, slots: Integers, cause: Cause) -> None:
        """Give up these unknowns with the measures that need them. An x and its y go together."""
        is_lost = np.zeros(len(self._equations.given), bool)
        is_lost[slots] = True
        places = self._equations.places(is_lost)
        places[:, :2] = places[:, :2].any(axis=1, keepdims=True)
        for name in self._equations.names_of(slots):
            self._lost.setdefault(name, cause)
        self.leave_out(self._equations.needing(is_lost), Cause.POINT_LEFT_OUT)

    def lost_points(self) -> dict[str, Cause]:
        """Return the points that were to be adjusted and are not, or only in part."""
        equations = self._equations
        wanted = equations.places(equations.has_role(Role.ADJUSTED, Role.DATUM))
        before, now = (
            equations.places(equations.slots_used(used)) & wanted
            for used in (np.ones_like(self.used), self.used)
        )
        lost = (wanted.any(axis=1) & ~now.any(axis=1)) | (before & ~now).any(axis=1)
        names = equations.names_of(3 * np.flatnonzero(lost))
        return {**dict.fromkeys(names, Cause.UNOBSERVED), **self._lost}

    def pieces(self, axis: int) -> list[set[int]]:
        """Return the sets of points that the measures join in one axis, the largest first."""
        equations = self._equations
        ends = equations.ends[self.used & equations.touches[:, 3 * TARGET + axis]]
        angles = ends[ends[:, BACK_SIGHT] != equations.origin]
        first = np.concatenate((ends[:, STATION], angles[:, STATION]))
        second = np.concatenate((ends[:, TARGET], angles[:, BACK_SIGHT]))
        graph = Graph(equations.origin + 1, first, second)
        return sorted(graph.pieces({*first.tolist(), *second.tolist()}), key=len, reverse=True)

    def check_whole(self) -> None:
        """Refuse a network in pieces, unless each has a fixed or an observed point of its own."""
        equations = self._equations
        is_fixed = equations.places(equations.has_role(Role.FIXED))
        for axis in (0, 2):
            pieces = self.pieces(axis)
            loose = [piece for piece in pieces if not is_fixed[list(piece), axis].any()]
            if len(loose) == len(pieces):
                loose = loose[1:]
            if loose:
                raise KrovakError(
                    tr(
                        "The network is in pieces: no observation ties the points {numbers} to "
                        "the rest or to a fixed point. Check their numbers, measure a tie, or "
                        "adjust each piece by itself.",
                        numbers=listed([equations.names[at] for p in loose for at in sorted(p)]),
                    )
                )

    def _drop(self, measures: Flags, cause: Cause) -> None:
        self.left_out.update(dict.fromkeys(np.flatnonzero(measures & self.used).tolist(), cause))
        self.used = self.used & ~measures

    def _lone_directions(self) -> Flags:
        equations = self._equations
        rows = self.used & equations.touches[:, 9]
        circles, targets = equations.slots[:, 9], equations.ends[:, TARGET]
        any_target = np.zeros(len(equations.given), int)
        any_target[circles[rows]] = targets[rows]
        return rows & ~np.isin(circles, circles[rows & (targets != any_target[circles])])
