"""The coordinate systems, height systems and countries that the official routes join."""

from __future__ import annotations

from enum import Enum

from ..i18n import tr


class System(Enum):
    ETRS89 = "ETRS89"
    JTSK = "S-JTSK"
    JTSK03 = "S-JTSK (JTSK03)"
    JTSK05 = "S-JTSK/05"


class Height(Enum):
    ELLIPSOIDAL = "ETRS89"
    BPV = "Bpv"
    EVRF2007 = "EVRF2007"


class Country(Enum):
    CZ = "CZ"
    SK = "SK"

    @property
    def title(self) -> str:
        return tr("Czechia") if self is Country.CZ else tr("Slovakia")


ONLY_IN: dict[System | Height | None, Country] = {
    System.JTSK03: Country.SK,
    System.JTSK05: Country.CZ,
    Height.EVRF2007: Country.SK,
}
