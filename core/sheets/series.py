"""The interface of all map-sheet series.

Every family is a regular lattice in some plane (u, v), so a sheet is a column and a row. A
family's module supplies that plane, its series and the reading of its names.
"""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from ..arrays import Flags, Floats, Integers, Pair, floats
from ..errors import KrovakError
from ..geodesy.area import Box
from ..geodesy.systems import Country
from ..i18n import tr

Convert = Callable[[Floats, Floats], Pair]
Label = Callable[[int, int], "str | None"]

_KEY_BASE = 1 << 24  # over twice any column or row number


@dataclass(frozen=True)
class Plane:
    """The lattice plane of a family, over the east-north coordinates of `crs`.

    `metres` is roughly one unit of u or v on the ground. `straight` says that a straight line
    in `crs` stays so in the plane. An outline gets a vertex every `edge_steps` of u and v.
    """

    crs: str
    to_lattice: Convert
    from_lattice: Convert
    u_runs_east: bool
    v_runs_south: bool
    metres: float = 1.0
    straight: bool = True
    edge_steps: tuple[float, float] | None = None


@dataclass(frozen=True)
class Whole:
    """A naming that makes the whole name from the column and the row, or None if it is unknown."""

    label: Label


@dataclass(frozen=True)
class Suffix:
    """A naming that adds a label to the parent's name.

    The label is made from the column counted from the parent's west edge, and the row counted from
    its north edge.
    """

    label: Label


@dataclass(frozen=True, eq=False)
class Series:
    """The map sheets of one family at one scale. Get it from `Catalogue.series`.

    Positions are east and north in the CRS `plane.crs`: EPSG:5514 metres (-Y, -X) for SM, ZM, ZTM
    and TL, EPSG:4178 degrees for S-42, and metres of a Cassini plane for the stable cadastre.
    `bounds`, `width` and `height` are in the units of the lattice.

    `naming` has "sheet", and "code" and "number" where the family has them. A `scale` of 0 marks a
    level that only groups sheets and is not offered as a series.
    """

    family: str
    scale: int
    plane: Plane
    bounds: Box
    width: float
    height: float
    naming: Mapping[str, Whole | Suffix] = field(repr=False)
    parent: Series | None = field(default=None, repr=False)
    countries: tuple[Country, ...] = tuple(Country)
    roughly_placed: bool = False

    @property
    def name(self) -> str:
        """The family and the scale, such as "SM 1:5000", as `Catalogue.series` takes them."""
        return f"{self.family} 1:{self.scale}"

    def divided(self, scale: int, columns: int, rows: int, **naming: Whole | Suffix) -> Series:
        """Return the series that cuts each of these sheets into so many columns and rows."""
        size = self.width / columns, self.height / rows
        inherited = self.countries, self.roughly_placed
        return Series(self.family, scale, self.plane, self.bounds, *size, naming, self, *inherited)

    @property
    def columns(self) -> range:
        """The columns of the lattice that the series covers."""
        return range(round(self.bounds.west / self.width), round(self.bounds.east / self.width))

    @property
    def rows(self) -> range:
        """The rows of the lattice that the series covers."""
        return range(round(self.bounds.south / self.height), round(self.bounds.north / self.height))

    def holds(self, columns: Any, rows: Any) -> Flags:
        """Tell which pairs of a column and a row are sheets of this series."""
        within = (columns >= self.columns.start) & (columns < self.columns.stop)
        return within & (rows >= self.rows.start) & (rows < self.rows.stop)

    def to_cells(self, east: Floats, north: Floats) -> Pair:
        """Return positions in units of one sheet, whose whole parts are the column and the row."""
        with np.errstate(all="ignore"):
            u, v = self.plane.to_lattice(east, north)
        return u / self.width, v / self.height

    def locate(self, east: Any, north: Any) -> tuple[Integers, Integers, Flags]:
        """Return the columns and rows of positions, and which of them lie in the series at all."""
        columns, rows = np.floor(self.to_cells(floats(east), floats(north)))
        inside = self.holds(columns, rows)
        whole = np.where(inside, (columns, rows), 0).astype(np.int64)
        return whole[0], whole[1], inside

    def names_at(self, east: Any, north: Any) -> list[str | None]:
        """Return the name of the sheet at each position, or None outside the series or for NaN.

        `east` and `north` are single numbers or sequences of equal length, in the CRS of the
        series. A position on an edge belongs to exactly one sheet. An SM block whose name is not
        known goes by its number, as in "1205 2-1".
        """
        columns, rows, inside = self.locate(east, north)
        names = np.full(len(inside), None)
        names[inside] = self.names(columns[inside], rows[inside])
        return list(names.tolist())

    def sheet_at(self, east: float, north: float) -> Sheet | None:
        """Return the sheet at one position in the series' CRS.

        Outside it, or for NaN, give None.
        """
        columns, rows, inside = self.locate(east, north)
        return Sheet(self, int(columns[0]), int(rows[0])) if inside[0] else None

    def names(self, columns: Integers, rows: Integers, style: str = "sheet") -> np.ndarray:
        """Return an array of names, with None where there is no such sheet or no known name."""
        naming = self.naming.get(style)
        inside = self.holds(columns, rows)
        names = np.full(len(columns), None)
        if naming is None or not inside.any():
            return names
        keys = (columns[inside] + _KEY_BASE // 2) * _KEY_BASE + rows[inside] + _KEY_BASE // 2
        keys, back = np.unique(keys, return_inverse=True)
        distinct = np.array(np.divmod(keys, _KEY_BASE)) - _KEY_BASE // 2
        if isinstance(naming, Whole):
            names[inside] = np.array(list(map(naming.label, *distinct.tolist())), object)[back]
        else:
            names[inside] = self._suffixed(distinct[0], distinct[1], naming, style)[back]
        return names

    def parent_names(self, columns: Integers, rows: Integers, style: str = "sheet") -> np.ndarray:
        """Return the names of the coarser sheets that hold these, or None at the coarsest scale."""
        if self.parent is None:
            return np.full(len(columns), None)
        across, down = self.per_sheet_of(self.parent)
        return self.parent.names(columns // across, rows // down, style)

    def per_sheet_of(self, coarser: Series) -> tuple[int, int]:
        """Return how many columns and rows of this series make one sheet of a coarser one."""
        return round(coarser.width / self.width), round(coarser.height / self.height)

    def nests_in(self, coarser: Series) -> bool:
        """Tell whether whole sheets of this series tile each sheet of `coarser`."""
        ratios = (coarser.width / self.width, coarser.height / self.height)
        whole = all(ratio >= 1 and ratio == round(ratio) for ratio in ratios)
        return self.plane is coarser.plane and whole

    def steps(self) -> dict[str, tuple[int, int]]:
        """Return what to add to a column and a row to reach the neighbour on each side."""
        east, south = (
            1 if runs else -1 for runs in (self.plane.u_runs_east, self.plane.v_runs_south)
        )
        return {"north": (0, -south), "east": (east, 0), "south": (0, south), "west": (-east, 0)}

    def outlines(self, columns: Integers, rows: Integers) -> Floats:
        """Return closed rings as [sheet, vertex, east-north], clockwise from the north-west."""
        step_u, step_v = self.plane.edge_steps or (self.width, self.height)
        along, down = (
            np.linspace(0, 1, max(1, round(size / step)) + 1)
            for size, step in ((self.width, step_u), (self.height, step_v))
        )
        eastward = np.concatenate((along, np.ones(len(down) - 1), along[-2::-1], 0 * down[1:]))
        southward = np.concatenate((0 * along, down[1:], np.ones(len(along) - 1), down[-2::-1]))
        u = eastward if self.plane.u_runs_east else 1 - eastward
        v = southward if self.plane.v_runs_south else 1 - southward
        # Rounded offsets and whole multiples make neighbours' corners equal to the bit.
        east, north = self.plane.from_lattice(
            columns[:, None] * self.width + np.round(u * self.width, 9),
            rows[:, None] * self.height + np.round(v * self.height, 9),
        )
        return np.stack((east, north), axis=-1)

    def _suffixed(
        self, columns: Integers, rows: Integers, suffix: Suffix, style: str
    ) -> np.ndarray:
        across, down = self.per_sheet_of(self.parent or self)
        from_west, from_north = range(across), range(down)
        table = [
            [suffix.label(i, j) for j in from_north[:: 1 if self.plane.v_runs_south else -1]]
            for i in from_west[:: 1 if self.plane.u_runs_east else -1]
        ]
        names = self.parent_names(columns, rows, style)
        known = np.not_equal(names, np.array(None))
        names[known] += np.array(table, object)[columns[known] % across, rows[known] % down]
        return names


@dataclass(frozen=True)
class Sheet:
    """One map sheet. Get it from `Catalogue.sheet`, `Series.sheet_at` or `sheets_over`.

    Sheets can be compared and used as keys, if they come from the same catalogue.
    """

    series: Series
    column: int
    row: int

    @property
    def name(self) -> str:
        """The name as the map prints it, such as "Praha 7-1" or "12-24-16"."""
        return self.label("sheet") or ""

    def label(self, style: str) -> str | None:
        """Return its name in the style "sheet", "code" or "number", or None if it is unknown."""
        return self.series.names(np.array([self.column]), np.array([self.row]), style)[0]

    def outline(self) -> Floats:
        """Return the frame as an array [vertex, east-north] in the CRS of the series.

        The ring runs clockwise from the north-west corner, and ends where it began. The curved
        edges of a large S-42 sheet have vertices between the corners.
        """
        return self.series.outlines(np.array([self.column]), np.array([self.row]))[0]

    def parent(self) -> Sheet | None:
        """Return the coarser sheet that this one is a part of, or None at the coarsest scale."""
        parent = self.series.parent
        if parent is None:
            return None
        across, down = self.series.per_sheet_of(parent)
        return Sheet(parent, self.column // across, self.row // down)

    def child(self, series: Series, from_west: int, from_north: int) -> Sheet:
        """Return the sheet of a finer series at this column and row within it, counted from 0."""
        across, down = series.per_sheet_of(self.series)
        i = from_west if series.plane.u_runs_east else across - 1 - from_west
        j = from_north if series.plane.v_runs_south else down - 1 - from_north
        return Sheet(series, self.column * across + i, self.row * down + j)

    def children(self, series: Series) -> list[Sheet]:
        """Return the sheets of a finer series that tile this one, by rows from the north-west.

        A series that does not divide this sheet raises `KrovakError`.
        """
        if not series.nests_in(self.series):
            raise KrovakError(
                tr(
                    "{series} does not divide the sheet {sheet}.",
                    series=series.name,
                    sheet=self.name,
                )
            )
        across, down = series.per_sheet_of(self.series)
        return [self.child(series, i, j) for j in range(down) for i in range(across)]

    def neighbours(self) -> dict[str, Sheet]:
        """Return the adjoining sheets by "north", "east", "south" and "west".

        A side on which the series ends is left out.
        """
        steps = self.series.steps().items()
        places = {side: (self.column + i, self.row + j) for side, (i, j) in steps}
        return {
            side: Sheet(self.series, *place)
            for side, place in places.items()
            if self.series.holds(*place)
        }


@dataclass(frozen=True)
class Family:
    """The series that share one way of naming, and the reader of their names.

    `read` takes a normalised name and the series that the user has chosen, if any. It gives nothing
    for a name of another shape, and raises `WrongPart` for an impossible one.
    """

    series: tuple[Series, ...]
    read: Callable[[str, Series | None], list[Sheet]]


def subdivided(rings: Floats, pieces: int) -> Floats:
    """Return outlines with each edge cut into equal pieces, so that it can bend in another CRS."""
    # Weights that are the same from either end keep a shared edge shared.
    step = np.arange(pieces)[:, None]
    near, far = (pieces - step) / pieces, step / pieces
    between = rings[:, :-1, None] * near + rings[:, 1:, None] * far
    return np.concatenate((between.reshape(len(rings), -1, 2), rings[:, :1]), axis=1)
