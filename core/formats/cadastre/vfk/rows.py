"""Reads an export or a change file whole, as rows, for writing and checking a change."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import islice
from pathlib import Path

from ....archives import zipped
from ....arrays import Floats
from ....cadastre.change_check.export_index import ExportIndex
from ....cadastre.exchange import Exchange, VfkRow
from ....cadastre.geometry.shapes import boxes_of
from ....cadastre.office_map import OfficeMap
from ....cadastre.soils import SoilUnit
from ....errors import KrovakError
from ....findings import Finding
from ....i18n import tr
from ...ranges import is_yx
from ..files import read_files
from ..members import Member
from .blocks import VfkFile
from .contents import Vfk

# None of these blocks can name a person.
_MAP = "PAR BUD BDP RZO SOBR SPOL SBP SBM HP OP OB DPM OBBP ZVB ZPMZ TEL HBPEJ OBPEJ OBDEBO"
_NUMBERS = "RECI REZBP DOCI DOHICI"
_PLANS = "PARG BDPG HPG OPG OBG DPMG ZVBG SBPG SBMG NZZP"
_CODE_LISTS = "KATUZE OBCE OKRESY KRAJE MAPLIS TYPPPD DRUPOZ ZPVYPO TYPBUD ZPVYBU ZPOCHN"
_KEPT = frozenset(f"{_MAP} {_NUMBERS} {_PLANS} {_CODE_LISTS}".split())
_HEADER = ("VERZE", "CODEPAGE", "PLATNOST", "ZMENY", "SKUPINA", "VYTVORENO")


@dataclass(frozen=True)
class Export:
    """The office's export, both as a `map` of parcels and points and as its `rows`."""

    map: Vfk
    rows: Exchange

    @cached_property
    def office(self) -> OfficeMap:
        """Both together, as a plan needs them. A map in an old cadastral system is refused."""
        if not all(is_yx(p.place.imag, p.place.real) for p in islice(self.map.points.values(), 1)):
            raise KrovakError(
                tr(
                    "The map of {name} is not in S-JTSK, and no plan can be made on it here.",
                    name=self.rows.name,
                )
            )
        return OfficeMap(self.rows, self.map.parcels(), self.map.points, self.map.edges)

    @cached_property
    def index(self) -> ExportIndex:
        """Its rows as the check of a change file needs them."""
        return ExportIndex(self.rows)

    @cached_property
    def soils(self) -> list[SoilUnit]:
        """The soil units, which take a moment to build."""
        return self.map.soils()

    @cached_property
    def soil_boxes(self) -> Floats:
        """The bounding box of each of the `soils`."""
        return boxes_of(unit.shape for unit in self.soils)


class _ExportFile(VfkFile):
    """A file of an export, which keeps its rows as well as what the map needs."""

    def __init__(self, member: Member) -> None:
        self.rows = Exchange(member.name)
        super().__init__(member)

    def _take(self, start: str, lines: list[tuple[int, str]]) -> None:
        super()._take(start, lines)
        kind, name = start[:2], start[2:]
        if kind == "&H" and name in _HEADER:
            self.rows.header[name] = lines[0][1].partition(";")[2].strip('"; ')
        elif kind == "&B":
            columns = (text.strip().partition(" ") for text in lines[-1][1].split(";")[1:])
            self.rows.columns[name] = {
                column: type.strip() for column, _, type in columns if column
            }
        elif kind == "&D" and name in _KEPT and name in self._headings:
            places = {column: at for at, column in enumerate(self._headings[name], 1)}
            self.rows.blocks.setdefault(name, []).extend(
                VfkRow(places, cells if text.isascii() else list(map(self._words, cells)), number)
                for (number, text), cells in zip(lines, self._split(name, lines))
            )


class _ChangeFile(_ExportFile):
    """A change file. It is no map, and what is wrong in its rows is for the checks to say."""

    def _keep(self, name: str, lines: list[tuple[int, str]]) -> None:
        pass

    def _refuse_updates(self) -> None:
        pass


class _CopiedFile(_ChangeFile):
    """A file's `lines` without the rows that no plan needs. Each keeps its number."""

    def __init__(self, member: Member) -> None:
        self.lines: list[str] = []
        super().__init__(member)

    def _take(self, start: str, lines: list[tuple[int, str]]) -> None:
        kind, name = start[:2], start[2:]
        if kind != "&D" or name == "ZPMZ":
            super()._take(start, lines)
        if kind in ("&H", "&B", "&K") or (kind == "&D" and name in _KEPT):
            for number, text in lines:
                self.lines += [""] * (number - 1 - len(self.lines))
                self.lines.append(text)


def copy_without_people(
    paths: Sequence[Path], progress: Callable[[float], None] = lambda _: None
) -> tuple[bytes, Exchange]:
    """Return an export as one ZIP that a job may keep, and apart its rows of survey records.

    An export can have the owners with their birth numbers, so only the rows of a plan are copied.
    """
    copies, records = {}, Exchange()
    for count, file in enumerate(read_files(paths, _CopiedFile, lambda _: None, progress)[0], 1):
        copies[f"{count}.vfk"] = "\r\n".join([*file.lines, ""]).encode("latin-1")
        records.take_in(file.rows)
    return zipped(copies, is_dated=False), records


def read_export(
    paths: Sequence[Path],
    tell: Callable[[Finding], None],
    progress: Callable[[float], None] = lambda _: None,
) -> Export:
    """Read the export that the office gave for a job, from one file or from a pair.

    RÚIAN and the free map are refused, since they lack the rows that a change has to cancel.
    """
    files, parcels = read_files(paths, _ExportFile, tell, progress)
    names = ", ".join(path.name for path in paths)
    if parcels or not any(file.blocks["PAR"] for file in files):
        raise KrovakError(
            tr(
                "{name} has no records of parcels (the block PAR), as RÚIAN and the free map have "
                "none. Use the export that the cadastral office gave for this job. If it came as "
                "two files, give both.",
                name=names,
            )
        )
    rows = Exchange()
    for file in files:
        rows.take_in(file.rows)
    return Export(Vfk(files, tell, lambda: progress(1.0)), rows)


def read_change(path: Path, tell: Callable[[Finding], None]) -> Exchange:
    """Read the one VFK file at `path`, plain or packed, without asking what its rows mean."""
    files, parcels = read_files([path], _ChangeFile, tell, lambda _: None)
    if parcels or len(files) != 1:
        raise KrovakError(
            tr(
                "{name} does not hold exactly one VFK file. Unpack it, and choose the change file.",
                name=path.name,
            )
        )
    return files[0].rows


def change_from(content: bytes, name: str) -> Exchange:
    """Read a change file that is still in memory, as it would be read from the disk."""
    return _ChangeFile(Member(name, content, iter([content]))).rows
