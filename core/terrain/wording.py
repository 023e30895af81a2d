"""How the messages about a model name a place."""

from __future__ import annotations

from ..i18n import tr
from ..plane.formatting import metres


def place_words(east: float, north: float) -> str:
    """Return a place as Y and X where both are positive, as in S-JTSK, or else as it is mapped."""
    if east <= 0 and north <= 0:
        return f"Y {metres(0.0 - float(east))}, X {metres(0.0 - float(north))}"
    return tr("east {east}, north {north}", east=metres(float(east)), north=metres(float(north)))
