"""Parcels, buildings, lines and soil units from the blocks of one or several VFK files."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import chain
from typing import Any

from ....cadastre.geometry.edges import Edge, place_text
from ....cadastre.geometry.faces import enclosed, loose_end
from ....cadastre.geometry.shapes import Shape
from ....cadastre.office_map import INNER_LINE
from ....cadastre.parcels import (
    SIMPLIFIED,
    WORST_CODE,
    Parcel,
    parcel_number,
    tidy_number,
    worst_quality,
)
from ....cadastre.soils import SoilUnit, soil_units
from ....errors import KrovakError
from ....findings import Finding
from ....i18n import tr
from ....text import listed, quoted
from .blocks import Blocks, VfkFile
from .lines import JoinedLine, Lines, read_points
from .numbers import cadastre_code, note_numbers

INNER, EASEMENT, OTHER = "inner", "easement", "other"
_PLOT_NUMBER = 28  # of TYPPPD
_VERSIONS = {"2.8", "3", "4", "5", "6"}


@dataclass(frozen=True)
class Building:
    """A building. `reason` says why it has no shape, or why its shape is in doubt."""

    id: str
    shape: Shape
    kind: str
    house_number: int | None
    use: str
    reason: str


@dataclass(frozen=True)
class MapLine:
    """A line that is no outline. `kind` is `INNER`, `EASEMENT` or `OTHER`.

    `code` and `meaning` are those of the block TYPPPD.
    """

    id: str
    edges: list[Edge]
    kind: str
    code: int | None
    meaning: str
    reason: str


class Vfk:
    """The content of VFK files, whose map and register are joined by their ids.

    What two files both hold counts once. Files without any point of the map are refused.
    """

    def __init__(
        self,
        files: Sequence[VfkFile],
        tell: Callable[[Finding], None],
        check_cancelled: Callable[[], None] = lambda: None,
    ) -> None:
        self._files = files
        self._tell = tell
        self._check_cancelled = check_cancelled
        self._blocks: Blocks = defaultdict(list)
        for file in files:
            for name, rows in file.blocks.items():
                self._blocks[name] += rows
            if _VERSIONS.isdisjoint((file.version, file.version.partition(".")[0])):
                self._warn(
                    tr(
                        "{name} has the version “{version}”. Only 2.8 to 6 are known, so check the "
                        "result.",
                        name=file.name,
                        version=quoted(file.version, 10),
                    )
                )
        self._check_map()
        self.points = read_points(self._blocks)
        self._warn_of_conflicts()

    @property
    def has_boundaries(self) -> bool:
        """Whether any parcel can have an outline. Where the map is on paper, none can."""
        return bool(self._blocks["HP"])

    @property
    def has_register(self) -> bool:
        """Whether the files have the parcels' records, which the free map lacks."""
        return bool(self._blocks["PAR"])

    def parcels(self) -> list[Parcel]:
        """Return the parcels with their outlines and quality codes.

        Where there is a register, a neighbour that only lends its id to a boundary is left out.
        So are the parcels of the simplified register, which are not in the map.
        """
        boundaries: dict[str, list[str]] = defaultdict(list)
        for id, first, second in self._blocks["HP"]:
            for parcel_id in filter(None, (first, second) if first != second else ()):
                boundaries[parcel_id].append(id)
        by_id = {parcel.id: parcel for parcel in chain(self._labelled(), self._registered())}
        simplified = {row[0] for row in self._blocks["PAR"] if row[-1] == SIMPLIFIED}
        left_out = [by_id.pop(id) for id in list(by_id) if id in simplified]
        if left_out:
            self._warn(
                tr(
                    "Parcels of the simplified register are not in the map, and are left out: "
                    "{names}",
                    names=listed([parcel.number for parcel in left_out]),
                )
            )
        for id in self._each([id for id in {**by_id, **boundaries} if id not in simplified]):
            parcel = by_id.get(id) or Parcel("", id=id)
            lines = [self._lines.of("HP", line) for line in dict.fromkeys(boundaries.get(id, ()))]
            parcel.shape, parcel.reason = _enclosed(lines)
            codes = {code for line in lines for code in line.codes}
            if parcel.shape and codes and min(codes) > 0 and max(codes) <= WORST_CODE:
                parcel.quality = worst_quality(codes)
            if parcel.shape or not self.has_register:
                by_id[id] = parcel
        parcels = list(by_id.values())
        names = dict(self._blocks["KATUZE"])
        for parcel in parcels:
            parcel.cadastre_name = names.get(int(parcel.cadastre or 0), "")
        note_numbers(parcels, left_out, self._blocks)
        return parcels

    def buildings(self) -> list[Building]:
        """Return the buildings of the register and of the map, also those without an outline."""
        outlines: dict[str, list[JoinedLine]] = {id: [] for id in self._building_words}
        for id, (building, kind) in self._each(self._by_id("OB").items()):
            if kind == "OB" or (not kind and self._lines.has("OB", id)):
                outlines.setdefault(building, []).append(self._lines.of("OB", id))
        buildings = []
        for id, lines in self._each(outlines.items()):
            shape, reason = _enclosed(lines)
            kind, number, use = self._building_words.get(id, ("", None, ""))
            buildings.append(Building(id, shape, kind, number, use, reason))
        return buildings

    def lines(self) -> list[MapLine]:
        """Return all lines but the outlines of parcels, buildings and soil units."""
        meanings = dict(self._blocks["TYPPPD"])
        lines = []
        for block in ("DPM", "ZVB"):
            for id, (code, *_) in self._each(self._by_id(block).items()):
                if block == "ZVB" or self._lines.has(block, id):  # DPM has texts and marks too
                    line = self._lines.of(block, id)
                    kind = EASEMENT if block == "ZVB" else INNER if code == INNER_LINE else OTHER
                    reason = line.fault or line.doubt
                    lines.append(
                        MapLine(id, line.edges, kind, code, meanings.get(code, ""), reason)
                    )
        return lines

    def boundary(self, id: str) -> list[Edge]:
        """Return the edges of one row of HP, which has none if its points are missing."""
        return self._lines.of("HP", id).edges

    def soils(self) -> list[SoilUnit]:
        """Return the areas that the BPEJ lines enclose, each with the code written in it."""
        lines = [self._lines.of("HBPEJ", id) for id in self._by_id("HBPEJ")]
        for note in dict.fromkeys(line.fault or line.doubt for line in lines):
            if note:
                self._warn(f"BPEJ: {note}")
        labels = [(complex(x, y), code) for y, x, code in self._blocks["OBPEJ"] if code and x and y]
        edges = [edge for line in lines for edge in line.edges]
        return soil_units(edges, labels, self._check_cancelled)

    def edges(self, block: str, id: str) -> list[Edge]:
        """Return the course of one line of a block, or nothing if some of its points are absent."""
        return self._lines.of(block, id).edges

    @cached_property
    def _lines(self) -> Lines:
        return Lines(self._blocks, self.points)

    @cached_property
    def _building_words(self) -> dict[str, tuple[str, int | None, str]]:
        kinds, uses = dict(self._blocks["TYPBUD"]), dict(self._blocks["ZPVYBU"])
        return {
            id: (kinds.get(kind, ""), number, uses.get(use, ""))
            for id, kind, number, use in self._blocks["BUD"]
        }

    def _check_map(self) -> None:
        names = listed([file.name for file in self._files])
        if not self._blocks["SOBR"] and self.has_register:
            raise KrovakError(
                tr(
                    "{name} is the register without its map. Give the map file of the same "
                    "cadastral area as the second file.",
                    name=names,
                )
            )
        if not self._blocks["SOBR"]:
            raise KrovakError(
                tr(
                    "{name} holds no parcel boundaries. Download the cadastral map, or order an "
                    "export with the group PKMP.",
                    name=names,
                )
            )
        if not self.has_boundaries:
            self._warn(
                tr(
                    "{name} has no boundaries of parcels, so a parcel has no outline. Its points "
                    "are read. The map of such an area may exist only on paper.",
                    name=names,
                )
            )
            return
        bounded = {id for _, *ids in self._blocks["HP"] for id in ids}
        for file in self._files:
            ids = [row[0] for row in file.blocks["PAR"] if row[-1] != SIMPLIFIED]
            if ids and not file.blocks["SOBR"] and bounded.isdisjoint(ids):
                raise KrovakError(
                    tr(
                        "No parcel of the register {name} is in the map. Give the two files of "
                        "one cadastral area.",
                        name=file.name,
                    )
                )

    def _warn(self, text: str) -> None:
        self._tell(Finding.warning(text))

    def _warn_of_conflicts(self) -> None:
        days = sorted({quoted(file.day) for file in self._files} - {""})
        if len(days) > 1:
            self._warn(
                tr(
                    "The files give the state of different days: {days}. A parcel that changed "
                    "in between may get a wrong outline or area. Use files of one day.",
                    days=listed(days),
                )
            )
        moved = {
            self.points[id].number: None
            for id, y, x, *_ in self._blocks["SOBR"]
            if None not in (y, x) and self.points[id].place != complex(x, y)
        }
        if moved:
            self._warn(
                tr(
                    "Points that are given in two places, of which the last is used: {names}. "
                    "Download the map again.",
                    names=listed(list(moved)),
                )
            )

    def _labelled(self) -> Iterator[Parcel]:
        for file in self._files:
            cadastre = cadastre_code(file.cadastre())
            for id, _, text, code in file.blocks["OP"]:
                if id:
                    prefix = "st. " if code == _PLOT_NUMBER else ""
                    number = tidy_number(prefix + text.removeprefix("st."))
                    yield Parcel(number, cadastre=cadastre, id=id)

    def _registered(self) -> Iterator[Parcel]:
        sheets = dict(self._blocks["TEL"])
        shares: dict[str, dict[str, str]] = defaultdict(dict)
        for id, code, area in self._blocks["BDP"]:
            shares[id][code] = f"{code}:{area}"
        # Only where the file has title sheets at all does the lack of one say something.
        has_sheets = bool(sheets) or any(row[-1] == SIMPLIFIED for row in self._blocks["PAR"])
        for *row, _ in self._blocks["PAR"]:
            id, cadastre, series, stem, subdivision, area, code, kind, use, sheet, building = row
            building_kind, _, building_use = self._building_words.get(building, ("", None, ""))
            yield Parcel(
                parcel_number(stem or "", subdivision, series == 1),
                cadastre=cadastre_code(cadastre),
                registered=area,
                area_code=code,
                land_kind=kind,
                land_use=use,
                title_sheet=sheets.get(sheet, ""),
                building=", ".join(filter(None, (building_kind, building_use))),
                bpej=" ".join(shares.get(id, {}).values()),
                id=id,
                ownership=SIMPLIFIED if has_sheets and not sheet else "",
            )

    def _by_id(self, block: str) -> dict[str, tuple[Any, ...]]:
        return {row[0]: row[1:] for row in self._blocks[block]}

    def _each(self, items: Iterable[Any]) -> Iterator[Any]:
        """Yield the items, and look for a cancel now and then."""
        for count, item in enumerate(items):
            if count % 500 == 0:
                self._check_cancelled()
            yield item


def _enclosed(lines: list[JoinedLine]) -> tuple[Shape, str]:
    """Return the shape, and the reason why there is none or it is in doubt."""
    if not lines:
        return [], tr("The file has no outline for it.")
    if fault := next((line.fault for line in lines if line.fault), ""):
        return [], fault
    edges = [edge for line in lines for edge in line.edges]
    if (place := loose_end(edges)) is not None:
        return [], tr(
            "The outline is open at {place}. That is usual outside the exported area.",
            place=place_text(place),
        )
    shape = enclosed(edges)
    doubt = next((line.doubt for line in lines if line.doubt), "")
    return shape, doubt if shape else tr("The geometry encloses no area.")
