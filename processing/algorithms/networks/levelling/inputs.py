"""A level's readings, and the known heights, as the inputs of an algorithm."""

from __future__ import annotations

from collections.abc import Callable

from qgis.core import QgsFeature

from .....core.errors import KrovakError
from .....core.formats.levels import read_levels
from .....core.i18n import label, tr
from .....core.levelling.book import LevelBook
from .....core.plane.places import Point
from .....core.points.register import PointRegister
from ....layers.fields import as_number, as_text
from ....running.run import Run
from ....running.typed_input import opened, typed_lines
from ....surveying.point_layers import PointReader
from ....surveying.spreadsheets import is_spreadsheet, sheet_lines


def book_of(run: Run, warn: Callable[[str], None]) -> LevelBook:
    run.values.require_one("INPUT", "READINGS")
    if run.values.given("READINGS"):
        return read_levels(label("READINGS"), typed_lines(run, "READINGS"))
    path = run.inputs.file("INPUT")
    lines = sheet_lines(path, "", warn) if is_spreadsheet(path) else opened(run, "INPUT").lines()
    return read_levels(path.name, lines)


def known_heights(run: Run, warn: Callable[[str], None]) -> PointRegister:
    """A benchmark needs no coordinates, so these are left out."""
    if not run.values.given("CONTROL"):
        return run.job.known() if run.job else PointRegister(())
    source = run.inputs.layer("CONTROL")
    number, h = run.values.field("CONTROL_FIELD", source, "point"), source.fields.lookupField("h")
    reader, found = PointReader(run, source, number), []
    for features in source.batches():
        placed = [feature for feature in features if not feature.geometry().isEmpty()]
        points = reader.read(placed, list(map(QgsFeature.geometry, placed))) if placed else ()
        found += [Point(point.number, 0, 0, point.h) for point in points]
        found += [
            Point(as_text(feature[number]), 0, 0, as_number(feature[h]))
            for feature in features
            if h >= 0 and feature.geometry().isEmpty()
        ]
    found = [point for point in found if point.number and point.h is not None]
    if not found:
        raise KrovakError(
            tr("{layer} has no numbered height. Give it Z or a field h.", layer=source.name)
        )
    if source.crs.isGeographic():
        warn(
            tr(
                "The heights of {layer} are taken as they are. If they are ellipsoidal, convert "
                "them first.",
                layer=source.name,
            )
        )
    return PointRegister(found, source.name, run.numbering)
