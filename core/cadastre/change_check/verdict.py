"""What the check of a change file gives: its findings, and the parcels as they will be."""

from __future__ import annotations

from dataclasses import dataclass, field
from enum import IntEnum

from ...i18n import tr_later
from ..file_verdict import FileVerdict
from ..geometry.shapes import Shape

NEW, CHANGED, NEIGHBOUR = "new", "changed", "neighbour"


class ChangeRule(IntEnum):
    """The checks by their numbers. Those up to 17 are the office's, and the rest are our own."""

    RESERVED = 1
    RECORD = 2
    CONTROL_POINT = 3
    STATES = 4
    LINES = 5
    TEXTS = 6
    TYPES = 7
    FILE = 8
    BOUNDARIES = 9
    NUMBERS = 10
    SOILS = 11
    POINTS = 12
    LOOPS = 13
    AGREEMENT = 14
    OWNERS = 15
    OTHER_PLANS = 16
    DETAILS = 17
    CANCELLED_ROWS = 18
    PLACES = 19
    PARCELS = 20
    AREAS = 21
    REPLACED_POINTS = 22
    BUILDINGS = 23
    EASEMENTS = 24


RULE_TITLES = {
    ChangeRule.RESERVED: tr_later("Reserved parcel numbers"),
    ChangeRule.RECORD: tr_later("Survey record"),
    ChangeRule.CONTROL_POINT: tr_later("Control points in lines"),
    ChangeRule.STATES: tr_later("States, contexts and IDs"),
    ChangeRule.LINES: tr_later("Points of lines"),
    ChangeRule.TEXTS: tr_later("Texts and marks"),
    ChangeRule.TYPES: tr_later("Types of map elements"),
    ChangeRule.FILE: tr_later("Name and kind of the file"),
    ChangeRule.BOUNDARIES: tr_later("Boundaries after the change"),
    ChangeRule.NUMBERS: tr_later("Parcel numbers in the map"),
    ChangeRule.SOILS: tr_later("BPEJ shares"),
    ChangeRule.POINTS: tr_later("Numbers and quality codes of points"),
    ChangeRule.LOOPS: tr_later("Lines through one point twice"),
    ChangeRule.AGREEMENT: tr_later("Agreement of areas, codes and coordinates"),
    ChangeRule.OWNERS: tr_later("Title sheets of merged parcels"),
    ChangeRule.OTHER_PLANS: tr_later("Other plans and later changes"),
    ChangeRule.DETAILS: tr_later("Short segments and coinciding points"),
    ChangeRule.CANCELLED_ROWS: tr_later("Cancelled rows against the export"),
    ChangeRule.PLACES: tr_later("Points against the export"),
    ChangeRule.PARCELS: tr_later("Records of the changed parcels"),
    ChangeRule.AREAS: tr_later("Registered areas against the outlines"),
    ChangeRule.REPLACED_POINTS: tr_later("Replaced points"),
    ChangeRule.BUILDINGS: tr_later("Outlines of buildings"),
    ChangeRule.EASEMENTS: tr_later("Easements"),
}


@dataclass(frozen=True)
class ParcelAfter:
    """A parcel as the change leaves it. `state` is NEW, CHANGED, or NEIGHBOUR for one without a row
    in the file. `shape` is empty and `computed` None where its outline is not known.

    `shares` are the areas in m² by BPEJ code.
    """

    id: str
    number: str
    cadastre: str
    state: str
    registered: int | None
    registered_before: int | None
    area_code: int | None
    land_kind: int | None
    shape: Shape
    computed: float | None
    shares: dict[str, int]


@dataclass
class ChangeVerdict(FileVerdict):
    """All that a check found. `cancelled` has the registered areas of the parcels that end, by
    their numbers, and `records` the survey records that the file names."""

    parcels: list[ParcelAfter] = field(default_factory=list)
    cancelled: dict[str, int | None] = field(default_factory=dict)
    records: list[str] = field(default_factory=list)
