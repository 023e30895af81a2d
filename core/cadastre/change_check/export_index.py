"""An export, arranged once so that each check of a change looks only near that change."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterable
from functools import cached_property

import numpy as np

from ...arrays import Floats
from ...text import quoted
from ..exchange import VALID_STATES, Exchange, VfkRow
from ..geometry.edges import Box
from ..geometry.faces import enclosed, loose_end
from ..geometry.shapes import Shape, flattened, meeting, surrounds
from ..parcels import parcel_number
from .elements import (
    ELEMENTS,
    LINK_OWNERS,
    EdgeFinder,
    Owner,
    ParcelKey,
    PointKey,
    SurveyPoint,
    VfkLine,
    boxes_of,
    by_point,
    drawn_line,
    order_of,
    owners_of,
    parcel_key,
    point_key,
)

NUMBER_LABEL = "PC"
PLOT_LABEL_TYPE = 28


def identity_of(block: str, row: VfkRow) -> str:
    """Return what tells a row from the others of its block. A BPEJ share has no id."""
    return f"{row['PAR_ID']} {row['BPEJ_KOD']}" if block == "BDP" else row["ID"]


class Land:
    """An outline that answers quickly which places it holds."""

    def __init__(self, shape: Shape) -> None:
        self.shape = shape
        self._rings = [flattened(ring) for polygon in shape for ring in polygon]
        places = np.concatenate(self._rings) if self._rings else np.zeros(1, complex)
        self.box: Box = (places.real.min(), places.imag.min(), places.real.max(), places.imag.max())

    def holds(self, place: complex) -> bool:
        """Return whether a place lies inside, and in no hole."""
        low_x, low_y, high_x, high_y = self.box
        if not (low_x <= place.real <= high_x and low_y <= place.imag <= high_y):
            return False
        return sum(surrounds(ring, place) for ring in self._rings) % 2 == 1


class ExportIndex:
    """The valid state of an export. No check changes it, so one serves any number of changes."""

    def __init__(self, rows: Exchange, check_cancelled: Callable[[], None] = lambda: None) -> None:
        self.rows = rows
        self.by_id = {
            block: {identity_of(block, row): row for row in rows.valid(block)}
            for block in (*ELEMENTS, "PAR", "BUD", "BDP", "RZO")
        }
        self._read_points()
        check_cancelled()
        self.links: dict[Owner, list[VfkRow]] = {}
        for block in LINK_OWNERS:
            for row in sorted(rows.valid(block), key=order_of):
                for owner in owners_of(block, row):
                    self.links.setdefault(owner, []).append(row)
            check_cancelled()
        self.lines = {
            (block, id): drawn_line(block, own, links, [self.points.get(r["BP_ID"]) for r in links])
            for (block, id), links in self.links.items()
            if (own := self.by_id[block].get(id))
        }
        check_cancelled()
        self.lines_at = by_point(self.lines.values())
        self.boundaries = EdgeFinder(line for line in self.lines.values() if line.block == "HP")
        # Of two points at one place, such as a control point and a corner, the corner counts.
        self.points_at.update(
            (p.place, p) for _, line in self.boundaries.edges for p in line.points
        )
        self.outlines: dict[str, list[VfkLine]] = defaultdict(list)
        self.buildings: dict[str, list[VfkLine]] = defaultdict(list)
        for line in self.lines.values():
            if line.block == "OB":
                self.buildings[line.row["BUD_ID"]].append(line)
            elif line.block == "HP":
                # A line with one parcel on both sides bounds nothing.
                for id in line.parcels if len(set(line.parcels)) == len(line.parcels) else ():
                    self.outlines[id].append(line)
        self._lands: dict[str, Land | None] = {}
        self.labels = rows.grouped("OP", "PAR_ID")
        self.shares = rows.grouped("BDP", "PAR_ID")
        self.protections = rows.grouped("RZO", "PAR_ID")
        self.marks = rows.grouped("DPM", "BP_ID")
        self.types = {row.whole("KOD"): row for row in rows.rows("TYPPPD")}

    def _read_points(self) -> None:
        surveyed = {row["ID"]: row for row in self.rows.rows("SPOL")}
        self.points: dict[str, SurveyPoint] = {}
        self.numbered: dict[PointKey, SurveyPoint] = {}
        self.planned: dict[PointKey, SurveyPoint] = {}
        self.points_at: dict[complex, SurveyPoint] = {}
        for row in self.rows.rows("SOBR"):
            if (place := row.place) is None:
                continue
            point = SurveyPoint(point_key(row), place, row, surveyed.get(row["ID"]))
            if row["STAV_DAT"] in VALID_STATES:
                self.points[row["ID"]] = self.numbered[point.key] = self.points_at[place] = point
            else:
                self.planned[point.key] = point

    def land_of(self, parcel: str) -> Land | None:
        """Return a parcel's outline, or None if the export leaves it open."""
        if parcel not in self._lands:
            edges = [edge for line in self.outlines.get(parcel, ()) for edge in line.edges]
            shape = enclosed(edges) if edges and loose_end(edges) is None else []
            land = Land(shape) if shape else None
            self._lands[parcel] = None if land and self._is_hole(parcel, land) else land
        return self._lands[parcel]

    def _is_hole(self, parcel: str, land: Land) -> bool:
        """A neighbour all round the export has only the lines of its hole, where others lie."""
        if parcel in self.by_id["PAR"]:
            return False
        inside = {row["PAR_ID"] for row, place in self.numbers_in(land.box) if land.holds(place)}
        return bool(inside) and parcel not in inside

    def parcels_at(self, place: complex) -> list[str]:
        """Return the ids of the closed parcels that hold a place."""
        ids, boxes = self._parcel_boxes
        near = (ids[at] for at in meeting(boxes, (place.real, place.imag) * 2).nonzero()[0])
        return [id for id in near if (land := self.land_of(id)) and land.holds(place)]

    def numbers_in(self, box: Box) -> list[tuple[VfkRow, complex]]:
        """Return the parcel numbers of the map that stand in a box, each with its place."""
        labels, boxes = self._number_places
        return [labels[at] for at in meeting(boxes, box).nonzero()[0].tolist()]

    def number_of(self, parcel: str) -> str:
        """Name a parcel by its record, else by its number in the map, else by its id."""
        if row := self.by_id["PAR"].get(parcel):
            return parcel_key(row)[1]
        for row in self.labels.get(parcel, ()):
            if row["OPAR_TYPE"] == NUMBER_LABEL:
                is_plot = row.whole("TYPPPD_KOD") == PLOT_LABEL_TYPE
                return parcel_number(quoted(row["TEXT"], 30), None, is_plot)
        return f"ID {quoted(parcel, 30)}"

    @cached_property
    def _parcel_boxes(self) -> tuple[list[str], Floats]:
        edges = {
            id: [e for line in lines for e in line.edges] for id, lines in self.outlines.items()
        }
        each = {id: boxes_of(own) for id, own in edges.items() if own}
        boxes = [[*box[:, :2].min(axis=0), *box[:, 2:].max(axis=0)] for box in each.values()]
        return list(each), np.array(boxes).reshape(-1, 4)

    @cached_property
    def _number_places(self) -> tuple[list[tuple[VfkRow, complex]], Floats]:
        rows = (row for row in self.by_id["OP"].values() if row["OPAR_TYPE"] == NUMBER_LABEL)
        labels = [(row, place) for row in rows if (place := row.place)]
        return labels, np.array([(z.real, z.imag) * 2 for _, z in labels]).reshape(-1, 4)

    @cached_property
    def extent(self) -> Box:
        """The box round all points of the map."""
        places = np.array([*self.points_at] or [0j])
        return places.real.min(), places.imag.min(), places.real.max(), places.imag.max()

    @cached_property
    def cadastres(self) -> set[int]:
        """The cadastral areas in which the export has parcels."""
        return {area for row in self.by_id["PAR"].values() if (area := row.whole("KATUZE_KOD"))}

    @cached_property
    def reservations(self) -> dict[ParcelKey, set[int]]:
        """The records for which each parcel number is reserved."""
        records = defaultdict(set)
        for row in self.rows.rows("RECI"):
            records[parcel_key(row)].add(row.whole("REZZPMZ_CISLO_ZPMZ") or 0)
        return dict(records)

    @cached_property
    def spent_numbers(self) -> set[ParcelKey]:
        """The numbers that a parcel has or once had."""
        numbers = {*map(parcel_key, self.by_id["PAR"].values())}
        for row in self.rows.rows("DOHICI"):
            stem, subdivision, series = map(row.whole, ("PARCIS", "PARPOD", "PARSKUP"))
            numbers.add(
                (row.whole("KATUZE_KOD") or 0, parcel_number(stem, subdivision, series == 1))
            )
        return numbers

    @cached_property
    def listed_numbers(self) -> set[ParcelKey]:
        """The numbers that the office has given out, to a parcel or to a confirmed plan."""
        return {parcel_key(row) for block in ("DOCI", "PARG") for row in self.rows.rows(block)}

    @cached_property
    def in_confirmed_plans(self) -> set[str]:
        """The ids of the parcels that a confirmed plan changes or borders with a new line."""
        ids = {row["ID"] for row in self.rows.rows("PARG")}
        ids |= {row[side] for row in self.rows.rows("HPG") for side in ("PAR_ID_1", "PAR_ID_2")}
        return ids | {row["ID"] for row in self.rows.rows("PAR") if row["STAV_DAT"] == "1"}

    def place_of(self, parcels: Iterable[str]) -> complex | None:
        """Return the place of the first of these parcels' numbers that the map has."""
        rows = (row for id in parcels for row in self.labels.get(id, ()))
        return next((row.place for row in rows if row["OPAR_TYPE"] == NUMBER_LABEL), None)
