"""The cadastre's limits, each set with its legal source. P is an area and d a length."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from math import sqrt

import numpy as np

from ..arrays import Floats
from ..errors import KrovakError
from ..geodesy import Country
from ..i18n import tr, tr_later

USUAL_CODE = 3  # the quality code of a surveyed detail point, in both countries
NUMERIC, GRAPHIC = "numeric", "graphic"
Coefficients = tuple[float, float]  # a and b of a √P + b


@dataclass(frozen=True)
class Share:
    """Of more than `above` values, at least `fraction` must be within the typical error. With
    `strict`, a value that equals it does not count."""

    fraction: float
    above: int = 0
    strict: bool = False


@dataclass(frozen=True)
class PointTest:
    """A point's error is its position difference times `equal`, or times `existing` against an
    existing point. Without `limits` in metres for those two cases, it is 2 m_xy."""

    equal: float
    existing: float
    limits: tuple[float, float] | None = None
    share: Share | None = None
    sample_limits: tuple[tuple[int, float], ...] = ()  # from so many points, s_xy may decide


@dataclass(frozen=True)
class LengthTest:
    """The typical error is `factor` (d + 12) / (d + 20), and the limit twice that. Without a
    factor it is √2 m_xy."""

    factor: float | None
    share: Share


@dataclass(frozen=True)
class Rules:
    """The limits of one decree. `m_xy` has the standard error of each quality code.

    An area's limit goes by the code or by the map, as the decree has it. `least_area` is the
    smallest area that a parcel may be given, in m². `new_point_error` is the m_xy that a newly
    surveyed point must have, where that is less than the usual code's.
    """

    name: str
    source: str
    m_xy: Mapping[int, float]
    points: PointTest
    lengths: LengthTest
    area_by_code: Mapping[int, Coefficients] = field(default_factory=dict)
    area_by_map: Mapping[tuple[str, int], Coefficients] = field(default_factory=dict)
    area_of_register: bool = False  # else P is the larger of the two areas
    least_area: int = 0
    country: Country = Country.CZ
    new_point_error: float | None = None

    @property
    def is_czech(self) -> bool:
        """Whether the Czech limits of field work, citations and full point numbers apply."""
        return self.country is Country.CZ

    @property
    def citation(self) -> str:
        """The name with its legal source, as a protocol states it."""
        return f"{self.name}: {tr(self.source)}"

    def error_of(self, code: int) -> float:
        """Return m_xy of a quality code in metres. A code that the decree does not have is
        refused."""
        if code not in self.m_xy:
            raise KrovakError(
                tr(
                    "The quality code {code} is not one of {rules}: {codes}.",
                    code=code,
                    rules=self.name,
                    codes=", ".join(map(str, self.m_xy)),
                )
            )
        return self.m_xy[code]

    def worst_code(self, codes: Iterable[int]) -> int:
        """Return the code with the largest m_xy. Of two such, it is the one with the wider area
        limit."""
        return max(codes, key=lambda code: (self.error_of(code), self.area_by_code.get(code, ())))

    def of_map(self, kind: str, scale: int) -> Coefficients:
        """Return a and b of the area limit for this kind and scale of map, or refuse an unknown
        one."""
        if (kind, scale) not in self.area_by_map:
            raise KrovakError(
                tr(
                    "{rules} has no area limit for a {kind} map of 1:{scale}. Set MAP_SCALE to one "
                    "of: {scales}.",
                    rules=self.name,
                    kind=tr(kind),
                    scale=scale,
                    scales=", ".join(str(s) for k, s in self.area_by_map if k == kind),
                )
            )
        return self.area_by_map[kind, scale]

    def area_limit(
        self, a: Floats | float, b: Floats | float, area: Floats | float, registered: Floats | float
    ) -> Floats:
        """Return the limit a √P + b in m² of the difference between a computed and a registered
        area."""
        size = registered if self.area_of_register else np.maximum(area, registered)
        return np.maximum(a * np.sqrt(size) + b, 0)


def _by_scale(kind: str, table: Mapping[int, Coefficients]) -> dict[tuple[str, int], Coefficients]:
    return {(kind, scale): coefficients for scale, coefficients in table.items()}


# fmt: off
CZ_2013 = Rules(
    "CZ 357/2013",
    tr_later("decree 357/2013 Sb., annex points 13 to 15"),
    m_xy={3: 0.14, 4: 0.26, 5: 0.50, 6: 0.21, 7: 0.50, 8: 1.00},
    points=PointTest(equal=0.5, existing=sqrt(0.5), share=Share(0.4, above=20, strict=True)),
    lengths=LengthTest(None, Share(0.6, above=20, strict=True)),
    area_by_code={3: (0, 2), 4: (0.4, 4), 5: (1.2, 12), 6: (0.3, 3), 7: (0.8, 8), 8: (2, 20)},
    least_area=1,
)
SK_2009 = Rules(
    "SK 461/2009",
    tr_later("decree 461/2009 Z. z., as worded in 2018"),
    m_xy={1: 0.08, 2: 0.08, 3: 0.14, 4: 0.26},
    points=PointTest(equal=1, existing=1, limits=(0.14, 0.24)),
    lengths=LengthTest(0.12, Share(0.6)),
    area_by_map={
        **_by_scale(NUMERIC, {
            1000: (0.42, -0.4), 1250: (0.53, -0.5), 2000: (0.84, -0.8), 2500: (1.05, -1),
            5000: (2.1, -2),
        }),
        **_by_scale(GRAPHIC, {
            1000: (0.84, -0.8), 1250: (1.05, -1), 1440: (1.21, -1.2), 2000: (1.68, -1.6),
            2500: (2.1, -2), 2880: (2.42, -2.4), 3600: (3.02, -3), 5000: (4.2, -4),
            7200: (6.05, -6),
        }),
    },
    area_of_register=True,
    country=Country.SK,
    new_point_error=0.08,  # § 59 (4) a)
)
CZ_2002 = Rules(
    "CZ 2002",
    tr_later("Ratiborský, Geodezie 20 (2002), section 2.8 and table 7.1; for old records only"),
    m_xy=CZ_2013.m_xy,  # for standard errors alone; its tests know one accuracy
    points=PointTest(
        sqrt(0.5), sqrt(0.5), (0.28, 0.28), Share(0.6), sample_limits=((100, 0.15), (301, 0.14))
    ),
    lengths=LengthTest(0.21, Share(0.6)),
    area_by_map={
        **_by_scale(NUMERIC, {
            1000: (0.25, 2), 1250: (0.35, 3), 1440: (0.35, 3), 2000: (0.5, 4), 2500: (0.9, 7),
            2880: (0.9, 7), 5000: (1.2, 10),
        }),
        **_by_scale(GRAPHIC, {
            1000: (0.2, 3), 1250: (0.3, 4), 1440: (0.3, 4), 2000: (0.4, 6), 2500: (0.6, 8),
            2880: (0.6, 8), 5000: (1.05, 14),
        }),
    },
    least_area=1,
)
# fmt: on
RULES = {rules.name: rules for rules in (CZ_2013, SK_2009, CZ_2002)}

# A value that equals its limit passes, whatever the last bits of a subtraction near 10^6 say.
AT_THE_LIMIT = 1e-9
