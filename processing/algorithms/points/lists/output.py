"""A coordinate list as the output of an algorithm."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import chain

from .....core.arrays import Floats, Pair
from .....core.errors import KrovakError
from .....core.formats.dxf import dxf_chunks
from .....core.formats.lists.trials import DEGREES, KROVAK, LOCAL, PROJECTED
from .....core.formats.lists.writer import EXCEL, STYLES, TEXT, ListWriter
from .....core.geodesy import System
from .....core.geodesy.axes import to_east_north, to_yx
from .....core.geodesy.diagnosis import likely_mistake
from .....core.i18n import tr
from .....core.plane.places import Point
from ....crs.frames import Crs, frame_of
from ....running import parameters as p
from ....running.run import Run
from ....surveying.spreadsheets import DRIVERS, write_sheet
from .parameters import list_kind


def output_parameters() -> list[p.Definition]:
    """Return the parameters of a written list: its file, style, decimals and encoding."""
    return [
        p.guessed(
            "FORMAT",
            tr("Format"),
            tr(
                "“text” suits Groma, GEUS and Kokeš. “auto” goes by the file name: .csv is for a "
                "Czech Excel."
            ),
            STYLES,
        ),
        p.integer(
            "DECIMALS",
            tr("Decimals of a metre"),
            tr("The cadastre uses 2. A half rounds up."),
            2,
            0,
            6,
        ),
        *p.advanced(
            p.choice(
                "OUTPUT_ENCODING",
                tr("Encoding of the output"),
                tr("Older surveying programs need CP1250."),
                ("CP1250", "UTF-8"),
                "CP1250",
            ),
            p.flag(
                "DMS",
                tr("Degrees, minutes and seconds"),
                tr("For latitude and longitude, in place of decimal degrees."),
            ),
        ),
        p.file_output(
            "OUTPUT",
            tr("Coordinate list"),
            tr("Text, CSV, a spreadsheet, which keeps leading zeros best, or a DXF drawing."),
            "Text (*.txt *.stx);;CSV (*.csv);;Excel (*.xlsx);;OpenDocument (*.ods);;DXF (*.dxf)",
        ),
    ]


class ListOutput:
    """Writes points to OUTPUT as text, CSV, a spreadsheet or DXF, by the file's name and FORMAT."""

    def __init__(self, run: Run, crs: Crs) -> None:
        self._run = run
        self._kind = list_kind(run, crs)
        self._frame = frame_of(crs, run.context.transformContext()) if crs.isValid() else None
        self._stage = run.outputs.file("OUTPUT", ".txt", ".csv", ".dxf", *DRIVERS)
        self._suffix = self._stage.path.suffix.lower()
        axes = {DEGREES: ("lat", "lon"), PROJECTED: ("E", "N")}.get(self._kind, ("Y", "X"))
        self.writer = ListWriter(
            run.values.override("FORMAT") or (EXCEL if self._suffix == ".csv" else TEXT),
            run.values.choice("OUTPUT_ENCODING"),
            ("X", "Y") if self._frame and self._frame.geocentric else axes,
            int(run.values.number("DECIMALS")),
            self._kind == DEGREES,
            self._kind == DEGREES and run.values.flag("DMS"),
        )
        self._count = self._codes_alone = 0

    def listed(self, east: Floats, north: Floats) -> Pair:
        """Return the first and the second coordinate as the list has them, such as positive Y and
        X."""
        if self._kind == KROVAK and self._frame:
            east, north = self._frame.inward(east, north)
        if self._kind in (KROVAK, LOCAL):
            return to_yx(east, north)
        return (north, east) if self._kind == DEGREES else (east, north)

    def write(self, points: Iterable[Point]) -> None:
        """Write points whose y and x come from `listed`, and log their count."""
        writer = self.writer
        if self._suffix == ".dxf":
            self._stage.write(dxf_chunks(self._drawn(self._counted(points)), writer.decimals))
        elif self._suffix in DRIVERS:
            axis = str if writer.as_dms else float
            kinds = (str, axis, axis, float, float, str)
            write_sheet(
                self._stage, writer.headings, kinds, map(writer.cells, self._counted(points))
            )
        else:
            self._stage.write(chain([writer.start()], map(writer.line, self._counted(points))))
            if self._codes_alone and writer.style == TEXT:
                self._run.log.warn(
                    tr(
                        "Points with a quality code but no height: {count}. Another program may "
                        "take the code for the height.",
                        count=self._codes_alone,
                    )
                )
        self._run.log.info(tr("Points written: {count}", count=self._count))

    def _drawn(self, points: Iterable[Point]) -> Iterator[Point]:
        """Move the points to -Y, -X, where CAD has north up."""
        if self._kind == DEGREES:
            raise KrovakError(tr("A DXF cannot be in degrees. Set TARGET_CRS to a plane."))
        for point in points:
            east, north = to_east_north(point.y, point.x)
            yield point if self._kind == PROJECTED else replace(point, y=east, x=north)

    def _counted(self, points: Iterable[Point]) -> Iterator[Point]:
        for point in points:
            self._count += 1
            if self._kind == KROVAK and self._count == 1 and min(point.y, point.x) < 0:
                hint = likely_mistake(System.JTSK, *to_east_north(point.y, point.x))
                self._run.log.warn(tr("The first point is not where S-JTSK lies.") + " " + hint)
            self._codes_alone += point.h is None and point.quality is not None
            yield point
