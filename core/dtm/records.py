"""The objects of the technical map, as a file or a layer holds them.

Coordinates are east and north in EPSG:5514, so both are negative. They stay as they were read,
and `in_centimetres` makes them comparable.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from math import copysign, floor, hypot
from typing import NamedTuple

from ..plane.rounding import COORDINATE_NOISE

Vertex = tuple[float, ...]  # east, north and, if it has one, the height
Spot = tuple[int, ...]  # the same in whole centimetres
Part = tuple[Vertex, ...]

STATE, INSERT, UPDATE, DELETE = "r", "i", "u", "d"
POINT, LINE, AREA, DEFINITION_POINT = "01", "02", "03", "04"  # the suffixes of a type's code
BASE_MAP = "ZPS"  # the section that a surveyor changes; DI and TI come from their owners

DETAIL_POINT, SPOT_HEIGHT, IDENTICAL_POINT = "0100000218", "0100000219", "0100000220"
TERRAIN_EDGE = "0100000217"

# The names of outlines. The last is the rough place of a piece of critical infrastructure.
CHANGE_AREA, EXTENT, COMPLETE_AREA = "OblastZmeny", "ObvodDatoveSady", "OblastiKompletniZPS"
ROUGH_AREA = "OblastObjektuKI"

LEVELS = ("UrovenUmisteniObjektuZPS", "UrovenUmisteniObjektuTI", "UrovenUmisteniObjektuDI")
POSITION_CLASS, HEIGHT_CLASS = "TridaPresnostiPoloha", "TridaPresnostiVyska"
METHOD, POINT_METHOD, NUMBER = "ZpusobPorizeniZPS", "ZpusobPorizeniPB_ZPS", "CisloBodu"
BOUNDS_AREA, TERRAIN_HEIGHT = "HraniceJinehoObjektu", "VyskaNaTerenu"
KEPT_BY_REGION = frozenset({"IDZmeny", "IDEditora", "DatumVkladu", "DatumZmeny"})
PEOPLE = frozenset({"VkladOsoba", "ZmenaOsoba", "Zpracovatel", "PartnerInvestor", "NazevZakazky"})


class DtmRecord(NamedTuple):
    """One object, or one outline, which has no `code`.

    `attributes` has JVF's names, without the ID, the level, empty values and names of people. A
    boolean is "0" or "1". `form` is POINT, LINE or AREA, or empty without a geometry, and may
    differ from the suffix. The `parts` of an area are closed rings, and `holes` are the indices of
    those that are holes in the ring before. `source` is the line of the file, or the feature's key.
    `origin` names a feature that is from another layer than the map's own.
    """

    code: str
    suffix: str
    name: str
    operation: str
    dtm_id: str = ""
    level: int | None = None
    attributes: Mapping[str, str] = {}
    form: str = ""
    parts: tuple[Part, ...] = ()
    holes: tuple[int, ...] = ()
    section: str = BASE_MAP
    has_arcs: bool = False
    source: int = 0
    origin: str = ""

    @property
    def vertices(self) -> Iterator[Vertex]:
        """The vertices of all its parts."""
        return (vertex for part in self.parts for vertex in part)

    @property
    def spots(self) -> tuple[Spot, ...]:
        """The vertices of all its parts, in whole centimetres."""
        return tuple(in_centimetres(vertex) for part in self.parts for vertex in part)

    @property
    def is_surveyed(self) -> bool:
        """Whether a surveyor may hand it in. The region derives the areas of the base map."""
        return self.section == BASE_MAP and bool(self.code) and self.suffix != AREA

    @property
    def needs_points(self) -> bool:
        """Whether each of its vertices must have a detail point."""
        is_alone = self.code in (DETAIL_POINT, SPOT_HEIGHT, IDENTICAL_POINT)
        return self.is_surveyed and self.suffix != DEFINITION_POINT and not is_alone

    def through(self, spots: Iterable[Spot]) -> DtmRecord:
        """Return the same point or line with other vertices."""
        return self._replace(parts=(tuple(map(in_metres, spots)),))

    def as_new(self) -> DtmRecord:
        """Return an insert of the same object, without what the region gave the old one."""
        own = {name: text for name, text in self.attributes.items() if name not in KEPT_BY_REGION}
        return self._replace(operation=INSERT, dtm_id="", attributes=own)


@dataclass
class DtmContents:
    """A whole state or a whole change. `submission` has the details of a change by JVF's names,
    such as DatumMereni. Some of them name people, and are for the file and its papers alone."""

    version: str = ""
    is_change: bool = False
    records: list[DtmRecord] = field(default_factory=list)
    outlines: list[DtmRecord] = field(default_factory=list)
    submission: dict[str, str] = field(default_factory=dict)

    def extend(self, records: Iterable[DtmRecord]) -> None:
        """Add each record to the objects or to the outlines."""
        for record in records:
            (self.records if record.code else self.outlines).append(record)

    def outlines_of(self, name: str) -> list[DtmRecord]:
        """Return the outlines of one kind, such as EXTENT."""
        return [outline for outline in self.outlines if outline.name == name]

    def count(self, operation: str) -> int:
        """Return how many records have this operation."""
        return sum(record.operation == operation for record in self.records)


def in_centimetres(vertex: Vertex) -> Spot:
    """Round a vertex so that a half goes away from zero."""
    return tuple([int(copysign(floor((abs(v) + COORDINATE_NOISE) * 100 + 0.5), v)) for v in vertex])


def in_metres(spot: Spot) -> Vertex:
    """Return the vertex that whole centimetres stand for."""
    return tuple([value / 100 for value in spot])


def place_of(vertex: Vertex) -> complex:
    """Return the surveyor's X + iY of a vertex."""
    return complex(-vertex[1], -vertex[0])


def applied(state: Iterable[DtmRecord], changes: Iterable[DtmRecord]) -> list[DtmRecord]:
    """Return the state after the changes. Inserted and updated records keep their operation.

    An update in version 1.5 may leave out what stays. One whose ID is not in the state is added.
    """
    changes = list(changes)
    gone = {change.dtm_id for change in changes if change.operation in (UPDATE, DELETE)} - {""}
    result, old = [], {}
    for record in state:
        if record.dtm_id in gone:
            old[record.dtm_id] = record
        else:
            result.append(record)
    for change in changes:
        if change.operation == UPDATE and change.dtm_id in old:
            result.append(filled_from(change, old[change.dtm_id]))
        elif change.operation != DELETE:
            result.append(change)
    return result


def filled_from(change: DtmRecord, old: DtmRecord) -> DtmRecord:
    """Give an update or a deletion the geometry, the level and the attributes that it omits."""
    shaped = change if change.parts else old
    return change._replace(
        level=old.level if change.level is None else change.level,
        attributes={**old.attributes, **change.attributes},
        form=shaped.form,
        parts=shaped.parts,
        holes=shaped.holes,
    )


def plan_length(spots: Sequence[Spot]) -> float:
    """Return the length of a line in plan, in the unit of its coordinates."""
    return sum(hypot(b[0] - a[0], b[1] - a[1]) for a, b in zip(spots, spots[1:]))
