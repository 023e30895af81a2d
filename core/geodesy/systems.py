"""The coordinate systems, height systems and countries that the official routes join."""

from __future__ import annotations

from enum import Enum

from ..i18n import tr


class System(Enum):
    """A coordinate system that the official routes join.

    `ETRS89` is longitude and latitude in degrees (EPSG:4258). The others are east and north in
    metres, which are -Y and -X. `JTSK` is the S-JTSK of both countries (EPSG:5514), and `JTSK03`
    its Slovak realisation (EPSG:8353). `JTSK05` is the Czech S-JTSK/05 (EPSG:5516), whose Y and X
    are larger by 5 000 000 m.
    """

    ETRS89 = "ETRS89"
    JTSK = "S-JTSK"
    JTSK03 = "S-JTSK (JTSK03)"
    JTSK05 = "S-JTSK/05"


class Height(Enum):
    """A system of heights in metres.

    `ELLIPSOIDAL` is above the GRS80 ellipsoid of ETRS89. `BPV` is the Baltic system after
    adjustment, which both countries use. `EVRF2007` is available in Slovakia only.
    """

    ELLIPSOIDAL = "ETRS89"
    BPV = "Bpv"
    EVRF2007 = "EVRF2007"


class Country(Enum):
    """The country whose official route is taken: `CZ` for Czechia, and `SK` for Slovakia."""

    CZ = "CZ"
    SK = "SK"

    @property
    def title(self) -> str:
        """The country's name in the user's language."""
        return tr("Czechia") if self is Country.CZ else tr("Slovakia")


ONLY_IN: dict[System | Height | None, Country] = {
    System.JTSK03: Country.SK,
    System.JTSK05: Country.CZ,
    Height.EVRF2007: Country.SK,
}
