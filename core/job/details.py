"""The details of a job: its name, its systems, its rules and its limits."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property

from ..i18n import tr_later
from ..plane.places import Point
from ..points.numbers import Numbering, is_auxiliary
from ..rules.applied import AppliedRules
from ..rules.checks import USUAL_LIMITS, FieldLimits
from ..rules.decrees import CZ_2013, RULES, USUAL_CODE

LOCAL = tr_later("local")
SYSTEMS = {"S-JTSK": "EPSG:5514", "JTSK03": "EPSG:8353", LOCAL: ""}
HEIGHT_SYSTEMS = ("Bpv", "EVRF2007", LOCAL)


@dataclass(frozen=True)
class JobDetails:
    """What the user states once for a job. `quality` is the code of its computed points, and the
    limits are in gon and metres, as they are typed."""

    name: str = ""
    cadastral_area: str = ""
    record: str = ""
    author: str = ""
    instrument: str = ""
    system: str = "S-JTSK"
    height_system: str = "Bpv"
    rules: str = CZ_2013.name
    quality: int = USUAL_CODE
    orientation_limit: float = USUAL_LIMITS.orientation_gon
    distance_limit: float = USUAL_LIMITS.per_root
    distance_constant: float = USUAL_LIMITS.constant

    def stored(self) -> dict[str, str]:
        """Return the rows of the table "job". Their keys are part of the job's format."""
        return {
            "name": self.name,
            "cadastral_area": self.cadastral_area,
            "record": self.record,
            "author": self.author,
            "instrument": self.instrument,
            "system": self.system,
            "height_system": self.height_system,
            "rules": self.rules,
            "quality": str(self.quality),
            "orientation_limit": str(self.orientation_limit),
            "distance_limit": str(self.distance_limit),
            "distance_constant": str(self.distance_constant),
        }

    @classmethod
    def from_stored(cls, rows: Mapping[str, str | None]) -> JobDetails:
        """Read the rows of the table "job". A key that is missing has its usual value."""
        stored = cls().stored() | {key: value or "" for key, value in rows.items()}
        return cls(
            name=stored["name"],
            cadastral_area=stored["cadastral_area"],
            record=stored["record"],
            author=stored["author"],
            instrument=stored["instrument"],
            system=stored["system"],
            height_system=stored["height_system"],
            rules=stored["rules"],
            quality=int(stored["quality"]),
            orientation_limit=float(stored["orientation_limit"]),
            distance_limit=float(stored["distance_limit"]),
            distance_constant=float(stored["distance_constant"]),
        )

    @property
    def limits(self) -> FieldLimits:
        """The job's limits of orientations and distances."""
        return FieldLimits(self.orientation_limit, self.distance_limit, self.distance_constant)

    @property
    def applied_rules(self) -> AppliedRules:
        """The job's decree with its quality code."""
        return AppliedRules(RULES[self.rules], self.quality)

    @property
    def standards(self) -> str:
        """All that a step's checks take from the job, as a text that the step keeps."""
        limits = self.orientation_limit, self.distance_limit, self.distance_constant
        return " ".join((self.rules, str(self.quality), *(f"{limit:g}" for limit in limits)))

    @property
    def plane(self) -> str:
        """The id of a CRS for what cannot be local: the job's own, or else that of S-JTSK."""
        return SYSTEMS[self.system] or SYSTEMS["S-JTSK"]

    @cached_property
    def numbering(self) -> Numbering:
        """The area's code and the record's number, as far as the typed texts hold them."""
        return Numbering.of(self.cadastral_area, self.record, RULES[self.rules].is_czech)

    def check(self) -> None:
        """Refuse a system, a quality code or a limit that a job cannot have."""
        if self.system not in SYSTEMS:
            raise KeyError(self.system)
        RULES[self.rules].error_of(self.quality)
        self.limits.check()


def with_code(point: Point, quality: int | None, is_given: bool) -> Point:
    """Give a new point the job's quality code if it has none. A given point's code is not ours to
    set, and an auxiliary point has none."""
    if point.quality is not None or is_given or is_auxiliary(point.number):
        return point
    return replace(point, quality=quality)
