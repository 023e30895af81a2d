"""A coordinate list as the input of an algorithm."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import chain
from typing import Any

import numpy as np
from qgis.core import QgsWkbTypes

from ....core.arrays import Floats
from ....core.errors import KrovakError, many_errors
from ....core.formats import fieldbooks
from ....core.formats import list_layout as layouts
from ....core.formats.decoding import line_message
from ....core.formats.list_columns import SEPARATORS
from ....core.formats.list_trials import DEGREES, KROVAK, LOCAL, PROJECTED, Hints
from ....core.formats.point_list import Block, ListReader
from ....core.formats.ranges import ORIGINS, far_rows
from ....core.geodesy import System
from ....core.geodesy.area import Box
from ....core.geodesy.axes import to_east_north
from ....core.i18n import tr, tr_later
from ....core.text import listed
from ...crs.frames import ETRS89, Crs, crs_label, frame_of
from ...crs.lasting import crs_from
from ...layers.fields import make_fields, new_feature
from ...outputs.sink import Sink
from ...running import parameters as p
from ...running.run import Run
from ...running.typed_input import encoding_parameter, opened
from ...running.values import both_set
from ...surveying.spreadsheets import is_spreadsheet, sheet_lines

_ROLES = {"y": "east", "lon": "east", "x": "north", "lat": "north"}
_COLUMN_NAMES = ("point", *_ROLES, "h", "quality", "note", "-")
_BLOCK, _BATCH = 20_000, 2000  # lines; a batch stays in the processor's cache


def list_parameters() -> list[p.Definition]:
    return [
        p.file(
            "INPUT",
            tr("Coordinate list"),
            tr("Text, CSV, XLSX or ODS: number, Y, X, and height, code and note if any."),
        ),
        p.crs(
            "CRS",
            tr("CRS of the list"),
            tr("Without it, the values tell: S-JTSK, S-JTSK/05, ETRS89 degrees or local."),
        ),
        *p.advanced(
            p.flag(
                "LOCAL",
                tr("Local coordinates"),
                tr("Y and X of a local system, whatever they look like."),
            ),
            encoding_parameter(),
            p.guessed("SEPARATOR", tr("Separator"), tr("What parts the columns."), SEPARATORS),
            p.guessed(
                "DECIMAL",
                tr("Decimal mark"),
                tr("If you set one, the other groups thousands."),
                (".", ","),
            ),
            p.guessed(
                "AXES",
                tr("Order of the axes"),
                tr("“Y X” is also east, north, and longitude, latitude."),
                (layouts.EAST_FIRST, layouts.NORTH_FIRST),
            ),
            p.text(
                "COLUMNS",
                tr("Columns"),
                tr(
                    "Such as “point x y - h note”. The names are point, y, x, lat, lon, h, "
                    "quality, note and -."
                ),
                optional=True,
            ),
            p.integer(
                "SKIP_LINES",
                tr("Lines to skip"),
                tr("For a title that looks like a point."),
                0,
                0,
                1_000_000,
            ),
            p.text(
                "SHEET",
                tr("Sheet"),
                tr("Of a spreadsheet. Without it, the first filled one."),
                optional=True,
            ),
        ),
    ]


def rejected_parameter() -> p.Definition:
    help = tr("Takes the bad rows with their line and cause, so that they do not stop the run.")
    return p.sink("REJECTED", tr("Rejected rows"), help, p.TABLE, optional=True)


@dataclass(frozen=True)
class Rows:
    """`east` and `north` are in the list's CRS. `y` and `x` are NaN unless it is a Křovák or a
    local plane, and `h` is NaN where unknown."""

    lines: tuple[int, ...]
    numbers: tuple[str, ...]
    east: Floats
    north: Floats
    y: Floats
    x: Floats
    h: Floats
    qualities: tuple[int | None, ...]
    notes: tuple[str | None, ...]


class _Numbers:
    """Packed, since a set of a million strings is slow and large."""

    def __init__(self) -> None:
        self._texts: list[str] = []
        self._hashes: list[Any] = []

    def add(self, numbers: tuple[str, ...]) -> None:
        self._texts.append("\n".join(numbers))
        self._hashes.append(np.fromiter(map(hash, numbers), np.int64, len(numbers)))

    def repeated(self) -> list[str]:
        if np.diff(np.sort(np.concatenate(self._hashes))).all():
            return []
        counts = Counter("\n".join(self._texts).split("\n"))
        return [number for number, count in counts.items() if count > 1]


class ListInput:
    def __init__(self, run: Run) -> None:
        self._run, self.name = run, run.inputs.file("INPUT").name
        self._blocks = self._open()
        first_block = next(self._blocks, (1, [], 1.0))
        if fieldbooks.format_of(first_block[1]) not in (None, fieldbooks.mapa2):
            raise KrovakError(
                tr(
                    "{origin} is an instrument's file, not a coordinate list. Run “Load field book "
                    "as a table” (krovak:loadfieldbook).",
                    origin=self.name,
                )
            )
        self.crs = run.inputs.crs("CRS") or Crs()
        hints = _hints(run, self.crs)
        self.layout = layouts.detect(first_block[1], hints, self.name)
        if not self.crs.isValid() and self.layout.kind != LOCAL:
            by_origin = {origin: crs for crs, origin in ORIGINS.items()}
            self.crs = crs_from(
                ETRS89 if self.layout.kind == DEGREES else by_origin[self.layout.origin]
            )
        self._reader = ListReader(self.layout)
        self._head = self._reader.read(*first_block[:2])
        self.has_heights = any(row[4] is not None for row in self._head.rows)
        self._rejects: Sink | None = None
        self.rejected_count = self.count = 0
        self._log_layout()

    def batches(self) -> Iterator[Rows]:
        places, numbers, zero_heights = [], _Numbers(), 0
        later = (
            (self._reader.read(first + at, lines[at : at + _BATCH]), done)
            for first, lines, done in self._blocks
            for at in range(0, len(lines), _BATCH)
        )
        for block, done in chain([(self._head, 0.0)], later):
            self._run.log.progress(done)
            self.reject(block.faults)
            if block.rows:
                rows = self._columns(block)
                places.append(np.array([rows.lines, rows.east, rows.north]))
                numbers.add(rows.numbers)
                zero_heights += int(np.count_nonzero(rows.h == 0))
                self.count += len(block.rows)
                yield rows
        if not places:
            raise KrovakError(
                tr(
                    "{origin} has no row that can be read. Check the file and the settings.",
                    origin=self.name,
                )
            )
        self._log_findings(np.concatenate(places, axis=1), numbers, zero_heights)

    def reject(self, faults: list[tuple[int, str, str]]) -> None:
        """Line numbers, texts and causes: to REJECTED, or else they stop the run."""
        if faults and not self._run.outputs.wanted("REJECTED"):
            error = many_errors([line_message(self.name, *fault) for fault in faults])
            raise KrovakError(
                f"{error}\n"
                + tr("Mend the file, or set the output REJECTED to go on without such rows.")
            )
        if self._rejects is None and self._run.outputs.wanted("REJECTED"):
            fields = make_fields({"line": int, "text": str, "reason": str})
            self._rejects = self._run.outputs.layer(
                "REJECTED", fields, QgsWkbTypes.Type.NoGeometry, Crs()
            )
        if self._rejects:
            self._rejects.add([new_feature(None, list(fault)) for fault in faults])
        self.rejected_count += len(faults)

    def _open(self) -> Iterator[tuple[int, list[str], float]]:
        run, path = self._run, self._run.inputs.file("INPUT")
        blocks: Any
        if is_spreadsheet(path):
            lines = sheet_lines(path, run.values.text("SHEET"), run.log.warn)
            blocks = (
                (at + 1, lines[at : at + _BLOCK], at / len(lines))
                for at in range(0, len(lines), _BLOCK)
            )
        else:
            text = opened(run, "INPUT")
            run.log.info(tr("Encoding: {encoding}", encoding=text.encoding))
            blocks = text.blocks()
        for first, lines, done in blocks:
            cut = max(0, int(run.values.number("SKIP_LINES")) + 1 - first)
            if lines[cut:]:
                yield first + cut, lines[cut:], done

    def _columns(self, block: Block) -> Rows:
        lines, numbers, first, second, heights, qualities, notes = zip(*block.rows)
        east, north = np.array(first), np.array(second)
        unknown: Floats = np.full(len(east), np.nan)
        y = x = unknown
        if self.layout.kind in (KROVAK, LOCAL):
            y, x = east, north
            east, north = to_east_north(y, x)
        if self.layout.kind == KROVAK:
            east, north = frame_of(self.crs, self._run.context.transformContext()).outward(
                east, north
            )
        return Rows(lines, numbers, east, north, y, x, np.array(heights, float), qualities, notes)

    def _log_layout(self) -> None:
        layout, run = self.layout, self._run
        east, north = {DEGREES: ("lon", "lat"), PROJECTED: ("E", "N")}.get(layout.kind, ("Y", "X"))
        signed = [
            ("-" if sign < 0 else "") + name for sign, name in zip(layout.signs, (east, north))
        ]
        roles = {
            layout.point: "point",
            layout.east: signed[0],
            layout.north: signed[1],
            layout.h: "h",
            layout.quality: "quality",
        }
        columns = ", ".join(
            f"{index + 1} = {roles[index]}" for index in sorted(i for i in roles if i is not None)
        )
        run.log.info(
            tr(
                "Separator: {separator}. Columns: {columns}.",
                separator=layout.cutter.separator,
                columns=columns,
            )
        )
        if layout.point is None:
            run.log.warn(
                tr(
                    "The list has no point numbers, so the points are numbered from 1. COLUMNS can "
                    "change that."
                )
            )
        if layout.h is not None and layout.other_heights:
            run.log.warn(
                tr(
                    "Several columns hold heights, and column {column} was taken. COLUMNS can "
                    "change that.",
                    column=layout.h + 1,
                )
            )
        if layout.kind == LOCAL:
            run.log.warn(
                tr(
                    "The coordinates are taken as local Y and X, without a CRS. Set CRS or AXES if "
                    "they are not."
                )
            )
        elif not layout.checked and layout.kind != DEGREES:
            run.log.warn(
                tr(
                    "The coordinates do not lie where {crs} is used. Check CRS and AXES.",
                    crs=crs_label(self.crs),
                )
            )
        else:
            run.log.info(tr("CRS: {crs}", crs=crs_label(self.crs)))

    def _log_findings(self, places: Floats, numbers: _Numbers, zero_heights: int) -> None:
        run, reader = self._run, self._reader

        def lines(found: Any) -> str:
            return listed([str(int(line)) for line in found])

        run.log.info(tr("Points read: {count}", count=self.count))
        if reader.titles:
            run.log.info(
                tr("Lines taken as a title or a header: {lines}", lines=lines(reader.titles))
            )
        # Measures after the height are the list's own columns if most rows have them.
        stray = reader.spare_measures if 2 * len(reader.spare_measures) < self.count else []
        for message, found in (
            (tr_later("Lines without coordinates, passed over: {lines}"), reader.passed_over),
            (tr_later("Lines read as points that may be titles: {lines}"), reader.like_titles),
            (
                tr_later(
                    "Heights without decimals, which may be codes. Check these lines: {lines}"
                ),
                reader.whole_heights,
            ),
            (
                tr_later(
                    "Numbers that may be heights or coordinates went into the note. Set COLUMNS, "
                    "or check these lines: {lines}"
                ),
                sorted(reader.lost_measures + stray),
            ),
        ):
            if found:
                run.log.warn(tr(message, lines=lines(found[:21])))
        if self.rejected_count:
            run.log.warn(tr("Rejected rows: {count}", count=self.rejected_count))
        if twice := numbers.repeated():
            run.log.warn(tr("Duplicate numbers, all kept: {numbers}", numbers=listed(twice, 200)))
        far = places[0, far_rows(*places[1:] * (100_000 if self.layout.kind == DEGREES else 1))]
        if len(far):
            run.log.warn(
                tr(
                    "Points far from the rest, kept as they are. Check these lines: {lines}",
                    lines=lines(far[:21]),
                )
            )
        if zero_heights and self.layout.kind != LOCAL:
            run.log.warn(
                tr(
                    "Points with the height 0, which often stands for none: {count}.",
                    count=zero_heights,
                )
            )


def _hints(run: Run, crs: Crs) -> Hints:
    names = [name for name in re.split(r"[\s,;]+", run.values.text("COLUMNS").lower()) if name]
    columns = tuple(_ROLES.get(name, name) for name in names)
    if names and (
        set(names) - set(_COLUMN_NAMES) or columns.count("east") != 1 or columns.count("north") != 1
    ):
        raise KrovakError(
            tr(
                "COLUMNS must name both coordinates once, and only use: {names}.",
                names=" ".join(_COLUMN_NAMES),
            )
        )
    hints = Hints(
        separator=run.values.override("SEPARATOR"),
        decimal=run.values.override("DECIMAL"),
        axes=run.values.override("AXES"),
        columns=columns,
    )
    if run.values.flag("LOCAL") and crs.isValid():
        raise both_set("CRS", "LOCAL")
    if not crs.isValid():
        return replace(hints, kind=LOCAL if run.values.flag("LOCAL") else None)
    kind, frame = list_kind(run, crs), frame_of(crs, run.context.transformContext())
    area, bounds = Box(-1e9, -1e9, 1e9, 1e9), crs.bounds()
    if kind == PROJECTED and not frame.geocentric and not bounds.isEmpty():
        lon, lat = np.meshgrid(
            np.linspace(bounds.xMinimum() - 4, bounds.xMaximum() + 4, 9),
            np.linspace(bounds.yMinimum(), bounds.yMaximum(), 9),
        )
        east, north = frame.outward(lon.ravel(), lat.ravel())
        if np.isfinite(east).any():
            area = Box(np.nanmin(east), np.nanmin(north), np.nanmax(east), np.nanmax(north))
    origin = ORIGINS["EPSG:5516"] if frame.system is System.JTSK05 else 0.0
    return replace(hints, kind=kind, origin=origin, area=area)


def list_kind(run: Run, crs: Crs) -> str:
    """How a list writes the coordinates of a CRS."""
    if not crs.isValid():
        return LOCAL
    frame = frame_of(crs, run.context.transformContext())
    is_krovak = frame.system is not System.ETRS89 and (frame.south_west or not frame.legs)
    return KROVAK if is_krovak else DEGREES if crs.isGeographic() else PROJECTED
