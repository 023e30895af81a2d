"""Balances parts that the surveyor has drawn, where a geometric plan would derive them itself.

Each original parcel is checked first. Then the parts of each new parcel with the area code 2 are
fitted to it, and at last each group shares its misclosure.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable, Sequence
from dataclasses import dataclass, field
from typing import Any

from ..arrays import floats
from ..errors import KrovakError, many_errors
from ..findings import Finding, Location
from ..i18n import tr
from ..plane.rounding import round_half_up
from ..text import listed
from .area_verdicts import AreaRules, limits_go_by_code
from .balancing import AreaClosure, PartArea, balance_group, fit_to_parcel
from .parcels import FROM_COORDINATES

_NOISE = 1e-6  # m² by which a sum of areas may miss a half


@dataclass
class DrawnPart:
    """A part with its `exact` and its `rounded` area, and what its attributes say of it.

    `registered` and `old_area_code` are those of its original parcel. A `quality` of None is the
    assumed one. `fault` says why it has no area. The result is `balanced.final`.
    """

    name: str
    exact: float
    rounded: int
    registered: float | None
    old_parcel: str = ""
    new_parcel: str = ""
    owner: str = ""
    area_code: float | None = None
    old_area_code: float | None = None
    quality: Any = None
    fault: str = ""
    place: complex | None = None
    balanced: PartArea = field(init=False)

    def __post_init__(self) -> None:
        self.balanced = PartArea(self.name, self.rounded, None, is_from_map=not self.old_area_code)

    @property
    def share(self) -> int:
        """The square metres that balancing has added to its rounded area."""
        return self.balanced.final - self.rounded


@dataclass(frozen=True)
class BalancedGroup:
    """The parts that shared one misclosure. `quality` is their worst code, which set its limit."""

    title: str
    parts: list[DrawnPart]
    registered: int
    quality: int
    closure: AreaClosure


class PartBalancer:
    """Balances the parts of one layer, whose name is `origin`.

    Where parcels `may_merge`, one that has a single part keeps its registered area.
    """

    def __init__(
        self,
        area_rules: AreaRules,
        origin: str,
        may_merge: bool = False,
        progress: Callable[[float], None] = lambda _: None,
    ) -> None:
        self._area_rules = area_rules
        self._rules = area_rules.rules
        self._origin = origin
        self._may_merge = may_merge
        self._progress = progress

    def balance(self, parts: Sequence[DrawnPart]) -> tuple[list[BalancedGroup], list[Finding]]:
        """Give each part its final area, and warn of a new parcel that differs from its parts.

        One error names all parcels that are over a limit or have bad attributes.
        """
        self._each(_grouped(parts, lambda part: part.old_parcel), self._prepare_old_parcel)
        named = (part for part in parts if part.new_parcel)
        warnings = self._each(_grouped(named, lambda part: part.new_parcel), self._fit_new_parcel)
        by_owner = _grouped(parts, lambda part: part.owner or (part.old_parcel,))
        return self._each(by_owner, self._close), list(filter(None, warnings))

    def count_assumed(self, groups: Iterable[BalancedGroup]) -> int:
        """Return how many of the groups' limits rest on the assumed quality code."""
        if not limits_go_by_code(self._rules):
            return 0
        return sum(any(part.quality is None for part in group.parts) for group in groups)

    def _each(self, groups: list[list[DrawnPart]], step: Callable[[list[DrawnPart]], Any]) -> list:
        """Return what the step gives for each group, or refuse all that fail it at once."""
        results, faults = [], []
        every = max(1, len(groups) // 100)
        for done, parts in enumerate(groups):
            if done % every == 0:
                self._progress(done / len(groups))
            try:
                results.append(step(parts))
            except KrovakError as fault:
                faults.append(f"{self._title(parts)}: {fault}")
        if faults:
            raise many_errors(faults)
        return results

    def _prepare_old_parcel(self, parts: list[DrawnPart]) -> None:
        """Check the parts of one original parcel, and set what balancing may do to each."""
        for part in parts:
            if part.fault:
                raise KrovakError(f"{part.name}: {part.fault}")
            if limits_go_by_code(self._rules):
                part.balanced.own_limit = self._area_rules.coefficients(self._code(part))
        if len({part.owner for part in parts}) > 1:
            raise KrovakError(tr("Its parts must be in one group. Check OWNER_FIELD."))
        _registered(parts)
        if self._may_merge and len(parts) == 1:
            self._close(parts)
            parts[0].balanced.is_whole = True
        for part in parts:
            part.balanced.is_fixed = part.area_code == FROM_COORDINATES

    def _fit_new_parcel(self, parts: list[DrawnPart]) -> Finding | None:
        """Fit the parts of a new parcel to its rounded area, if all have the area code 2."""
        areas = [part.balanced for part in parts]
        if not all(area.is_fixed for area in areas):
            return None
        exact = sum(part.exact for part in parts)
        total = max(int(round_half_up(floats(exact), 0, _NOISE)[0]), 1)
        if obstacle := fit_to_parcel(areas, total, self._rules):
            raise KrovakError(obstacle)
        difference = total - sum(area.final for area in areas)
        if not difference:
            return None
        text = tr(
            "The new parcel {name} has {area} m², which is {difference:+} m² against its "
            "parts. Note that in the plan.",
            name=parts[0].new_parcel,
            area=total,
            difference=difference,
        )
        return Finding.warning(text, parts[0].new_parcel, Location(place=parts[0].place))

    def _close(self, parts: list[DrawnPart]) -> BalancedGroup:
        """Share the misclosure of one group, or refuse it."""
        parcels = _grouped(parts, lambda part: part.old_parcel)
        registered = sum(map(_registered, parcels))
        code = self._rules.worst_code(map(self._code, parts))
        closure = balance_group(
            [part.balanced for part in parts],
            registered,
            self._area_rules.coefficients(code) or (0, 0),
            sum(parcel[0].balanced.is_from_map for parcel in parcels),
            self._rules,
        )
        if closure.obstacle:
            raise KrovakError(closure.obstacle)
        return BalancedGroup(self._title(parts), parts, registered, code, closure)

    def _code(self, part: DrawnPart) -> int:
        if part.quality is None:
            return self._area_rules.default_code
        return self._area_rules.code_of(part.quality)

    def _title(self, parts: list[DrawnPart]) -> str:
        names = listed(list(dict.fromkeys(part.old_parcel for part in parts)))
        return tr("Parcel {name}", name=names or self._origin)


def _registered(parts: list[DrawnPart]) -> int:
    """Return the registered area of an original parcel, which each of its parts must state."""
    total, *others = {part.registered for part in parts}
    if others or total is None or total < 1 or total % 1:
        raise KrovakError(
            tr("The registered area must be a whole number of m², and the same for all parts.")
        )
    return int(total)


def _grouped(
    parts: Iterable[DrawnPart], key: Callable[[DrawnPart], Hashable]
) -> list[list[DrawnPart]]:
    groups = defaultdict(list)
    for part in parts:
        groups[key(part)].append(part)
    return list(groups.values())
