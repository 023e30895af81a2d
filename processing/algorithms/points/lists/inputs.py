"""A coordinate list as the input of an algorithm, read in batches."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from itertools import chain
from typing import Any

import numpy as np
from qgis.core import QgsWkbTypes

from .....core.arrays import Floats
from .....core.errors import KrovakError, many_errors
from .....core.findings import Finding, Severity
from .....core.formats.identify import FileKind, check_lines
from .....core.formats.lists import layout as layouts
from .....core.formats.lists.headings import plane_of
from .....core.formats.lists.inspection import ListInspection, layout_findings
from .....core.formats.lists.reader import BadRow, ListReader, RowBatch
from .....core.formats.lists.trials import DEGREES, KROVAK, LOCAL
from .....core.formats.ranges import ORIGINS
from .....core.formats.text.decoding import line_message
from .....core.geodesy import System
from .....core.geodesy.axes import to_east_north
from .....core.i18n import tr
from ....crs.frames import ETRS89, Crs, crs_label, frame_of
from ....crs.thread_safe import crs_from
from ....layers.fields import make_fields, new_feature
from ....outputs.sink import Sink
from ....running.run import Run
from ....running.typed_input import opened
from ....surveying.file_kinds import refusing_other_kinds
from ....surveying.spreadsheets import is_spreadsheet, sheet_lines
from .parameters import hints_of

_BLOCK = 20_000  # rows of a spreadsheet


@dataclass(frozen=True)
class Rows:
    """A batch of a list's points, by columns.

    `east` and `north` are in the list's CRS. `y` and `x` are NaN unless it is a Křovák or a local
    plane, and `h` is NaN where unknown.
    """

    lines: tuple[int, ...]
    numbers: tuple[str, ...]
    east: Floats
    north: Floats
    y: Floats
    x: Floats
    h: Floats
    qualities: tuple[int | None, ...]
    notes: tuple[str | None, ...]


class ListLines:
    """The lines of INPUT, in blocks of the first line's number, the lines and the fraction read."""

    def __init__(self, run: Run) -> None:
        self.name = run.inputs.file("INPUT").name
        self._later = _blocks_of(run)
        with refusing_other_kinds(run, ["INPUT"], FileKind.LIST):
            self.first_block = next(self._later, (1, [], 1.0))

    def blocks(self) -> Iterator[tuple[int, list[str], float]]:
        """Return all blocks from the first one on. They can be gone through once."""
        return chain([self.first_block], self._later)


class RejectedRows:
    """The output REJECTED, which takes a list's bad rows with their line and cause."""

    def __init__(self, run: Run, origin: str) -> None:
        self._outputs, self._origin = run.outputs, origin
        self._sink: Sink | None = None

    def add(self, faults: list[BadRow]) -> None:
        """Write the rows. If there are any and the output is not set, stop the run."""
        if self._outputs.wanted("REJECTED"):
            fields = make_fields({"line": int, "text": str, "reason": str})
            self._sink = self._sink or self._outputs.layer(
                "REJECTED", fields, QgsWkbTypes.Type.NoGeometry, Crs()
            )
            self._sink.add([new_feature(None, list(fault)) for fault in faults])
        elif faults:
            error = many_errors([line_message(self._origin, *fault) for fault in faults])
            raise KrovakError(
                f"{error}\n"
                + tr("Mend the file, or set the output REJECTED to go on without such rows.")
            )


class ListInput:
    """The list in INPUT. Its `layout` and `crs` are known at once, and its rows come in batches."""

    def __init__(self, run: Run, lines: ListLines, is_jtsk03: bool = False) -> None:
        """`is_jtsk03` is for a list that does not say which S-JTSK it is in."""
        self._run = run
        self.name, first_block = lines.name, lines.first_block
        self.crs = run.inputs.crs("CRS") or Crs()
        hints = hints_of(run, self.crs)
        check_lines(self.name, first_block[1], FileKind.LIST, hints)
        self.layout = layouts.detect(first_block[1], hints, self.name)
        if is_jtsk03 and not (self.crs.isValid() or self.layout.plane or self.layout.origin):
            self.layout = replace(self.layout, plane=System.JTSK03)
        is_unsaid = self.layout.kind == KROVAK and not (self.crs.isValid() or self.layout.plane)
        if is_unsaid and plane_of(self.name) is System.JTSK03:
            run.log.warn(
                tr(
                    "{origin} is read as S-JTSK, although its name says JTSK03. If that is wrong, "
                    "read it again with CRS set to EPSG:8353.",
                    origin=self.name,
                )
            )
        if not self.crs.isValid() and self.layout.kind == DEGREES and not self.layout.checked:
            run.findings.warn(
                tr(
                    "The points lie far from Czechia and Slovakia. Their degrees were taken as "
                    "ETRS89. Set CRS if they are in another system."
                )
            )
        if not self.crs.isValid() and self.layout.kind != LOCAL:
            self.crs = crs_from(_crs_of(self.layout))
        self._reader = ListReader(self.layout, hints, self.name)
        self._batches = self._reader.batches(lines.blocks())
        self._head = next(self._batches)
        self.has_heights = any(row[4] is not None for row in self._head.rows)
        self._rejects = RejectedRows(run, self.name)
        self.inspection = ListInspection()
        self._tell(layout_findings(self.layout, crs_label(self.crs) if self.crs.isValid() else ""))

    def batches(self) -> Iterator[Rows]:
        """Yield the good rows, and then tell the doubtful ones. A list without any row is
        refused."""
        for block in chain([self._head], self._batches):
            self._run.log.progress(block.done)
            self.reject(block.faults)
            if block.rows:
                rows = self._columns(block)
                self.inspection.add(rows.lines, rows.numbers, rows.east, rows.north, rows.h)
                yield rows
        if not self.inspection.count:
            raise KrovakError(
                tr(
                    "{origin} has no row that can be read. Check the file and the settings.",
                    origin=self.name,
                )
            )
        self._tell(self.inspection.findings(self._reader, self.name))

    def reject(self, faults: list[tuple[int, str, str]]) -> None:
        """Write bad rows to REJECTED with their line and cause, or stop the run if that is not
        set."""
        self._rejects.add(faults)
        self.inspection.rejected_count += len(faults)

    def _tell(self, findings: Iterable[Finding]) -> None:
        """Give warnings to the run's collector. How the list was read is for the log alone."""
        for finding in findings:
            if finding.severity is Severity.NOTE:
                self._run.log.info(finding.text)
            else:
                self._run.findings.add(finding)

    def _columns(self, block: RowBatch) -> Rows:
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


def _blocks_of(run: Run) -> Iterator[tuple[int, list[str], float]]:
    path = run.inputs.file("INPUT")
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


def _crs_of(layout: layouts.Layout) -> str:
    if layout.kind == DEGREES:
        return ETRS89
    if layout.plane is System.JTSK03:
        return "EPSG:8353"
    return next(crs for crs, origin in ORIGINS.items() if origin == layout.origin)
