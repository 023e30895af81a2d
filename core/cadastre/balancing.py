"""The parts of divided parcels, in whole square metres that add up.

Decree 357/2013 Sb., annex points 14.6 to 14.11, has two stages: `fit_to_parcel` for each new parcel
with the area code 2, and then `balance_group`.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from ..errors import KrovakError
from ..i18n import tr
from ..rules.decrees import AT_THE_LIMIT, Coefficients, Rules
from .area_verdicts import limits_go_by_code


@dataclass
class PartArea:
    """The area of one part while it is balanced.

    `area` is the computed one, or the registered one of a parcel that `is_whole`. `own_limit`
    bounds the `share` that balancing may add. A part that `is_fixed` takes no share in its group.
    """

    name: str
    area: int
    own_limit: Coefficients | None
    is_fixed: bool = False
    is_whole: bool = False
    is_from_map: bool = True  # its old parcel has the area code 0
    share: int = 0

    @property
    def final(self) -> int:
        """The area after balancing, in whole square metres."""
        return self.area + self.share


@dataclass(frozen=True)
class AreaClosure:
    """The registered area of a group less the sum of its parts, in m², with its limit.

    `left` is what was not shared of the misclosure, and `obstacle` says why.
    """

    misclosure: int
    limit: float
    is_doubled: bool
    left: int = 0
    obstacle: str = ""

    @property
    def is_over(self) -> bool:
        """Whether the misclosure, of either sign, exceeds its limit."""
        return abs(self.misclosure) > self.limit + AT_THE_LIMIT


def fit_to_parcel(parts: Sequence[PartArea], area: int, rules: Rules) -> str:
    """Balance the parts of a new parcel whose `area` comes from coordinates, and fix them.

    Only parts of graphic parcels take a share. Returns what kept them from it, if anything did.
    """
    kept = [part.is_whole or not part.is_from_map for part in parts]
    for part in parts:
        part.is_fixed = True
    return "" if all(kept) else _share(parts, area, float("inf"), kept, rules)


def balance_group(
    parts: Sequence[PartArea],
    registered: int,
    coefficients: Coefficients,
    graphic_parcels: int,
    rules: Rules,
) -> AreaClosure:
    """Share the difference from the `registered` area among the parts that are not yet fixed.

    The limit doubles where several of the group's old parcels have the area code 0.
    """
    computed = sum(part.final for part in parts)
    limit = float(rules.area_limit(*coefficients, computed, registered))
    is_doubled = graphic_parcels > 1 and limits_go_by_code(rules)
    if is_doubled:
        limit *= 2
    kept = [part.is_fixed or part.is_whole for part in parts]
    obstacle = _share(parts, registered, limit, kept, rules)
    misclosure = registered - computed
    return AreaClosure(misclosure, limit, is_doubled, misclosure if obstacle else 0, obstacle)


def _share(
    parts: Sequence[PartArea], total: int, limit: float, kept: list[bool], rules: Rules
) -> str:
    """Give all parts their shares, or give none and return the reason."""
    try:
        finals = balance([part.final for part in parts], total, limit, kept)
    except KrovakError as error:
        return str(error)
    for part, final in zip(parts, finals):
        if part.own_limit and final != part.final:
            own = float(rules.area_limit(*part.own_limit, final, part.area))
            if abs(final - part.area) > own + AT_THE_LIMIT:
                return tr(
                    "Balancing would change {name} by {share} m², over its own limit of "
                    "{limit:.2f} m², so the misclosure may not be shared.",
                    name=part.name,
                    share=final - part.area,
                    limit=own,
                )
    for part, final in zip(parts, finals):
        part.share = final - part.area
    return ""


def balance(
    areas: Sequence[int], total: int, limit: float, fixed: Sequence[bool] | None = None
) -> list[int]:
    """Return areas that add up to `total`, and refuse a misclosure over the limit.

    It is shared in proportion, by largest remainders, among the parts that are not `fixed`. No part
    falls below 1 m².
    """
    misclosure = total - sum(areas)
    if abs(misclosure) > limit + AT_THE_LIMIT:
        raise KrovakError(
            tr(
                "The parts add up to {sum} m² against {total} m². The misclosure of {misclosure} "
                "m² is over the limit of {limit:.2f} m², so it may not be shared. Check the parts "
                "and the registered area.",
                sum=sum(areas),
                total=total,
                misclosure=misclosure,
                limit=limit,
            )
        )
    result = list(areas)
    step = 1 if misclosure > 0 else -1
    while left := abs(total - sum(result)):
        free = [
            index
            for index, area in enumerate(result)
            if not (fixed and fixed[index]) and (step > 0 or area > 1)
        ]
        if not free:
            raise KrovakError(
                tr(
                    "No part may take the misclosure of {misclosure} m²: each has the area code 2 "
                    "or would fall below 1 m². The parcel's area changes instead.",
                    misclosure=misclosure,
                )
            )
        weights = {index: max(areas[index], 1) for index in free}
        weight = sum(weights.values())
        shares = {index: divmod(left * part, weight) for index, part in weights.items()}
        spare = left - sum(whole for whole, _ in shares.values())
        ranked = sorted(free, key=lambda index: (-shares[index][1], -areas[index]))
        for rank, index in enumerate(ranked):
            result[index] = max(1, result[index] + step * (shares[index][0] + (rank < spare)))
    return result
