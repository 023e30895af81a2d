"""A coordinate list as the output of an algorithm."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import replace
from datetime import datetime
from itertools import chain

from qgis.core import QgsUnitTypes

from .....core.arrays import Floats, Pair
from .....core.errors import KrovakError
from .....core.formats.cad.points import dxf_chunks
from .....core.formats.lists.trials import DEGREES, KROVAK, LOCAL, PROJECTED
from .....core.formats.lists.writer import EXCEL, STYLES, TEXT, ListWriter
from .....core.formats.site import records
from .....core.formats.site.writer import LANDXML, SITE_FORMATS, SiteWriter, check_written
from .....core.geodesy import System
from .....core.geodesy.axes import to_east_north, to_yx
from .....core.geodesy.diagnosis import likely_mistake
from .....core.i18n import tr
from .....core.job.design_points import DESIGN_DECIMALS, DesignPoint
from .....core.plane.places import Point
from ....crs.frames import Crs, frame_of
from ....running import parameters as p
from ....running.run import Run
from ....surveying.spreadsheets import DRIVERS, write_sheet
from .parameters import list_kind

_CADASTRAL_DECIMALS = 2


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
            tr(
                "Without it 2, as the cadastre uses, and 3 for a job's design points. A half "
                "rounds up. A file for an instrument always has 3."
            ),
            None,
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
            tr(
                "Text, CSV, a spreadsheet, which keeps leading zeros best, a DXF drawing, or GSI, "
                "SDR or LandXML for an instrument."
            ),
            "Text (*.txt *.stx);;CSV (*.csv);;Excel (*.xlsx);;OpenDocument (*.ods);;DXF (*.dxf);;"
            "Leica GSI-16 (*.gsi);;Sokkia SDR33 (*.sdr);;LandXML (*.xml)",
        ),
    ]


class ListOutput:
    """Writes points to OUTPUT as text, CSV, a spreadsheet, DXF or an instrument's format, by the
    file's name and FORMAT."""

    def __init__(self, run: Run, crs: Crs) -> None:
        self._run = run
        self._kind = list_kind(run, crs)
        self._frame = frame_of(crs, run.context.transformContext()) if crs.isValid() else None
        self._stage = run.outputs.file("OUTPUT", ".txt", ".csv", ".dxf", *DRIVERS, *SITE_FORMATS)
        self._suffix = self._stage.path.suffix.lower()
        check_written(self._stage.path.name)
        self._site = self._site_writer(crs) if self._suffix in SITE_FORMATS else None
        decimals = records.DECIMALS if self._site else run.values.optional_number("DECIMALS")
        axes = {DEGREES: ("lat", "lon"), PROJECTED: ("E", "N")}.get(self._kind, ("Y", "X"))
        self.writer = ListWriter(
            run.values.override("FORMAT") or (EXCEL if self._suffix == ".csv" else TEXT),
            run.values.choice("OUTPUT_ENCODING"),
            ("X", "Y") if self._frame and self._frame.geocentric else axes,
            _CADASTRAL_DECIMALS if decimals is None else int(decimals),
            self._kind == DEGREES,
            self._kind == DEGREES and run.values.flag("DMS"),
        )
        self._design_writer = replace(
            self.writer,
            decimals=DESIGN_DECIMALS if decimals is None else int(decimals),
            marks_no_height=True,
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
        writer, writer_of, points = self.writer, self._writer_of, self._counted(points)
        if self._site:
            self._write_for_site(self._site, points)
        elif self._suffix == ".dxf":
            self._stage.write(dxf_chunks(self._drawn(points), lambda p: writer_of(p).decimals))
        elif self._suffix in DRIVERS:
            axis = str if writer.as_dms else float
            kinds = (str, axis, axis, float, float, str)
            rows = (writer_of(point).cells(point) for point in points)
            write_sheet(self._stage, writer.headings, kinds, rows)
        else:
            self._stage.write(chain([writer.start()], (writer_of(p).line(p) for p in points)))
            if self._codes_alone and writer.style == TEXT:
                self._run.log.warn(
                    tr(
                        "Points with a quality code but no height: {count}. Another program may "
                        "take the code for the height.",
                        count=self._codes_alone,
                    )
                )
        self._run.log.info(tr("Points written: {count}", count=self._count))

    def _writer_of(self, point: Point) -> ListWriter:
        return self._design_writer if isinstance(point, DesignPoint) else self.writer

    def _site_writer(self, crs: Crs) -> SiteWriter:
        values, name, frame = self._run.values, SITE_FORMATS[self._suffix], self._frame
        is_metric = (
            self._kind == KROVAK or crs.mapUnits() == QgsUnitTypes.DistanceUnit.DistanceMeters
        )
        if frame and (frame.geocentric or not is_metric):
            raise KrovakError(
                tr(
                    "{format} takes plane coordinates in metres. Set TARGET_CRS to such a system, "
                    "as S-JTSK is.",
                    format=name,
                )
            )
        decimals = values.optional_number("DECIMALS")
        if values.override("FORMAT") or decimals not in (None, records.DECIMALS):
            self._run.log.warn(
                tr(
                    "The file's ending makes it {format}, to the millimetre. FORMAT and DECIMALS "
                    "do not apply to it.",
                    format=name,
                )
            )
        authority, _, code = crs.authid().partition(":")
        is_named = authority == "EPSG" and frame and not frame.south_west  # as the file has them
        return SiteWriter(self._stage.path.name, code if is_named else "")

    def _write_for_site(self, site: SiteWriter, points: Iterable[Point]) -> None:
        """An instrument works in positive Y and X. LandXML goes to CAD too, with north up."""
        east, north = self.writer.axes
        if self._suffix == LANDXML and self._kind != PROJECTED:
            points, east, north = self._drawn(points), f"-{east}", f"-{north}"
        self._stage.write(site.chunks(points, datetime.now()))
        self._run.findings.extend(site.findings())
        self._run.log.info(
            tr(
                "Written as {format}, with {east} as the easting and {north} as the northing.",
                format=site.format,
                east=east,
                north=north,
            )
        )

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
            if point.h is None and point.quality is not None:
                self._codes_alone += not isinstance(point, DesignPoint)
            yield point
