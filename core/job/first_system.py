"""The system and the country of a new job, as far as its first files tell them."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..geodesy import Country, System, border, rough
from ..geodesy.axes import to_east_north
from .details import LOCAL

JTSK, JTSK03 = "S-JTSK", "JTSK03"
SYSTEM_OF_PLANE: dict[System | None, str] = {System.JTSK: JTSK, System.JTSK03: JTSK03}


@dataclass(frozen=True)
class SystemClue:
    """What one file shows: the `system` of a job that it states, if any, and one `place` of it in a
    Křovák plane, as X + iY. Coordinates that are not Křovák's state the local system."""

    system: str = ""
    place: complex | None = None


def possible_systems(clues: Sequence[SystemClue]) -> list[str]:
    """Return the systems that the job could be in. Only a single one needs no question.

    S-JTSK and JTSK03 look alike, so Slovak coordinates leave both open unless a file states one.
    Numbers that are not Křovák's may be a foreign system's, so the local one is never certain.
    """
    stated = [system for system in (JTSK, JTSK03) if any(clue.system == system for clue in clues)]
    if stated:
        return stated
    if any(clue.place is not None for clue in clues):
        return [JTSK] if country_of(clues) is Country.CZ else [JTSK, JTSK03]
    return [LOCAL] if any(clue.system == LOCAL for clue in clues) else [JTSK, JTSK03, LOCAL]


def country_of(clues: Sequence[SystemClue]) -> Country | None:
    """Return the country in which all places lie, or None without any and close to the border."""
    places = np.array([clue.place for clue in clues if clue.place is not None], complex)
    lon, lat = rough.to_etrs89(*to_east_north(places.imag, places.real))
    is_slovak, is_near = border.sides(np.radians(lon), np.radians(lat))
    if not len(places) or is_near.any() or is_slovak.any() != is_slovak.all():
        return None
    return Country.SK if is_slovak.all() else Country.CZ
