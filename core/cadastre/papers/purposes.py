"""What a plan is for, in the words of § 79(1) of decree 357/2013 Sb."""

from __future__ import annotations

import re

from ..plan.areas import NewParcel, OldParcel
from ..plan.model import Plan


def purposes(plan: Plan) -> list[str]:
    """Return all that the plan does, as it reads after “geometrický plán pro”.

    § 79 has no words for a merger, and 17.4 allows other suitable ones.
    """
    changed = [new for new in plan.new if not new.is_only_refined]
    heirs = [new for new in changed if heir_of(new)]
    fresh = [new for new in changed if not heir_of(new) and not new.is_built_on]
    gained = [part for new in heirs for part in new.parts if part.old is not heir_of(new)]
    joined = [*gained, *(part for new in fresh if new.parts[1:] for part in new.parts)]
    inner = plan.inner
    is_built_on = any(new.is_built_on for new in changed)
    is_redrawn = bool(inner.new_edges or inner.cancelled_edges or inner.outbuildings)
    found = {
        "rozdělení pozemku": any(not part.is_whole for new in fresh for part in new.parts),
        "změnu hranice pozemku": any(not part.is_whole for part in gained),
        "sloučení pozemků": any(part.is_whole for part in joined),
        "vyznačení obvodu budovy": is_built_on or (is_redrawn and not inner.walls),
        "změnu obvodu budovy": bool(inner.walls),
        "průběh vlastníky zpřesněné hranice pozemků": bool(plan.refinements),
        "vymezení rozsahu věcného břemene k části pozemku": bool(plan.easements),
    }
    return [words for words, holds in found.items() if holds] or ["změnu hranice pozemku"]


def as_reason(purpose: str) -> str:
    """Return a purpose in the first case, as it reads after “důvod změny”."""
    return re.sub(r"(^|, | a )(změn|oprav)u\b", r"\1\2a", purpose)


def heir_of(new: NewParcel) -> OldParcel | None:
    """Return the old parcel whose number a new one keeps, perhaps with /1 added (§ 36)."""
    number, sources = new.parcel.number, [part.old for part in new.parts]
    same = (old for old in sources if old.parcel.number == number)
    return next(same, next((old for old in sources if f"{old.parcel.number}/1" == number), None))


def is_only_easement(plan: Plan) -> bool:
    """Return whether no parcel changes, so that there are no areas to state (16.1, 17.20)."""
    return bool(plan.easements) and not plan.new
