"""The parts of a divided parcel, in whole square metres that add up to it."""

from __future__ import annotations

from collections.abc import Sequence

from ..errors import KrovakError
from ..i18n import tr
from .rules import AT_THE_LIMIT


def balance(
    areas: Sequence[int], total: int, limit: float, fixed: Sequence[bool] | None = None
) -> list[int]:
    """Shares the misclosure in proportion, by largest remainders, among the parts not `fixed`.

    No part falls below 1 m².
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
    result, step = list(areas), 1 if misclosure > 0 else -1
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
