"""A level's readings, and the known heights, as the inputs of an algorithm."""

from __future__ import annotations

from qgis.core import QgsFeature

from .....core.errors import KrovakError
from .....core.formats.levels import read_levels
from .....core.gc_pause import gc_paused
from .....core.i18n import label, tr
from .....core.job.determinations import FIT_FOR_BENCHMARKS
from .....core.levelling.book import LevelBook
from .....core.levelling.heights import heights_of
from .....core.plane.places import Point
from .....core.points.register import PointRegister
from ....jobs.step import Step
from ....layers.fields import as_number, as_text
from ....running.run import Run
from ....running.typed_input import opened, typed_lines
from ....surveying.point_layers import PointReader
from ....surveying.spreadsheets import is_spreadsheet, sheet_lines


@gc_paused()
def book_of(run: Run) -> LevelBook:
    """Read the level's file, a spreadsheet or the typed readings, whichever is given."""
    run.values.require_one("INPUT", "READINGS")
    if run.values.given("READINGS"):
        return read_levels(label("READINGS"), typed_lines(run, "READINGS"))
    path = run.inputs.file("INPUT")
    lines = (
        sheet_lines(path, "", run.findings.warn)
        if is_spreadsheet(path)
        else opened(run, "INPUT").lines()
    )
    return read_levels(path.name, lines)


def numbers_in(book: LevelBook) -> list[str]:
    """Return the number of every point that the level has sighted, each once."""
    heights = (height for levelled in book.runs for height in heights_of(levelled))
    return list(dict.fromkeys(height.point for height in heights if height.point))


def _job_heights(job: Step, numbers: list[str]) -> PointRegister:
    """Return the job's points of these numbers. Only a height that is fit for a benchmark is
    passed on, also where the point has no place yet."""
    job.use_heights(numbers)
    points = [
        Point(number, 0, 0, h if source in FIT_FOR_BENCHMARKS else None)
        for number, (h, source), has_place in zip(
            numbers, job.heights(numbers), job.has_places(numbers)
        )
        if has_place or h is not None
    ]
    return PointRegister(points, job.name, job.details.numbering)


def known_heights(run: Run, numbers: list[str]) -> PointRegister:
    """Return the heights of CONTROL, or else the job's of these numbers. A benchmark needs no
    place."""
    if not run.values.given("CONTROL"):
        return _job_heights(run.job, numbers) if run.job else PointRegister(())
    source = run.inputs.layer("CONTROL")
    number = run.values.field("CONTROL_FIELD", source, "point")
    h = source.fields.lookupField("h")
    reader = PointReader(run, source, number)
    benchmarks = []
    for features in source.batches():
        placed = [feature for feature in features if not feature.geometry().isEmpty()]
        points = reader.read(placed, list(map(QgsFeature.geometry, placed))) if placed else ()
        benchmarks += [Point(point.number, 0, 0, point.h) for point in points]
        benchmarks += [
            Point(as_text(feature[number]), 0, 0, as_number(feature[h]))
            for feature in features
            if h >= 0 and feature.geometry().isEmpty()
        ]
    benchmarks = [point for point in benchmarks if point.number and point.h is not None]
    if not benchmarks:
        raise KrovakError(
            tr("{layer} has no numbered height. Give it Z or a field h.", layer=source.name)
        )
    if source.crs.isGeographic():
        run.findings.warn(
            tr(
                "The heights of {layer} are taken as they are. If they are ellipsoidal, convert "
                "them first.",
                layer=source.name,
            )
        )
    return PointRegister(benchmarks, source.name, run.numbering)
