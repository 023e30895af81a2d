"""krovak:sheetindex"""

from __future__ import annotations

from functools import partial
from typing import Any

from qgis.core import QgsFeature

from ....core.errors import KrovakError
from ....core.geodesy import Country
from ....core.i18n import tr
from ....core.sheets import Series
from ....core.sheets.cover import Spans, check_count
from ...crs import countries
from ...crs.frames import JTSK
from ...crs.thread_safe import crs_from
from ...running import parameters as p
from ...running import routing
from ...running.algorithm import About, Algorithm, Group
from ...running.run import Run
from ...running.values import both_set
from ...surveying.sheet_catalogue import catalogue
from ...surveying.sheet_finder import SheetFinder
from .chosen_series import series_parameter
from .index_layer import output_parameters, write_index

_BORDER_MARGIN = 5000  # metres; the outline is up to 4 km off


class SheetIndex(Algorithm):
    """Draws the sheets of one series over an extent, a layer's features or a country."""

    def about(self) -> About:
        return About(
            "sheetindex",
            Group.SHEETS,
            tr("Map-sheet index"),
            tr(
                "Makes the sheets of a Czech or Slovak map series as polygons: for an extent, for "
                "the features of a layer, or else for a whole country. Use it to find which "
                "orthophotos or terrain models to order, or as the coverage layer of an atlas.\n"
                "A sheet that only shares an edge with the area is left out. A country comes with "
                "a few sheets beyond its border, since its outline is approximate."
            ),
            "grid, atlas, tiles, sm5, zm10, klad, mapové listy, nomenklatura, nomenklatúra",
        )

    def definitions(self) -> list[Any]:
        return [
            series_parameter(),
            p.extent("EXTENT", tr("Extent"), tr("The sheets over this rectangle, in any CRS.")),
            p.source(
                "COVER",
                tr("Layer to cover"),
                tr("The sheets that its features touch. Give this or an extent, not both."),
                p.ANY,
                optional=True,
            ),
            p.choice(
                "COUNTRY",
                tr("Country"),
                tr("Serves when there is neither an extent nor a layer."),
                ("CZ", "SK", "CZ+SK"),
                "CZ",
            ),
            *output_parameters(),
        ]

    def compute(self, run: Run) -> None:
        series = catalogue().series(run.values.choice("SERIES"))
        extent = routing.extent_of(run)
        if extent and run.values.given("COVER"):
            raise both_set("EXTENT", "COVER")
        if run.values.given("COVER"):
            spans = _over_layer(run, series)
        elif extent:
            finder = SheetFinder(series, extent[1], partial(routing.reprojector, run))
            spans = finder.spans([extent[0]])
            _require_sheets(spans, series, finder.hint)
        else:
            spans = _over_countries(run, series)
        check_count(series, len(spans))
        write_index(run, [(series, *spans.cells()[1:])])


def _over_layer(run: Run, series: Series) -> Spans:
    source = run.inputs.layer("COVER")
    finder = SheetFinder(series, routing.crs_of(source), partial(routing.reprojector, run))
    parts = [Spans.union()]
    without = 0
    for features in source.batches():
        spans = finder.spans(list(map(QgsFeature.geometry, features)))
        without += len(features) - len(set(spans.owner.tolist()))
        parts.append(Spans.union(spans.without_owners()))
        if sum(len(part.row) for part in parts[1:]) > len(parts[0].row):  # keeps merging linear
            parts = [Spans.union(*parts)]
    spans = Spans.union(*parts)
    _require_sheets(spans, series, finder.hint)
    if without:
        run.log.warn(finder.outside_note(without))
    return spans


def _over_countries(run: Run, series: Series) -> Spans:
    asked = [Country(code) for code in run.values.choice("COUNTRY").split("+")]
    mapped = [country for country in asked if country in series.countries]
    if mapped != asked:
        message = tr("{series} covers Czechia only.", series=series.name)
        if not mapped:
            raise KrovakError(message + " " + tr("Change COUNTRY, or give an EXTENT."))
        run.log.warn(message)
    # The margin dwarfs what the grids would change, so they are not needed.
    finder = SheetFinder(series, crs_from(JTSK), partial(routing.reprojector, run), rough=True)
    outlines = [countries.outline(country).buffer(_BORDER_MARGIN, 8) for country in mapped]
    return Spans.union(finder.spans(outlines).without_owners())


def _require_sheets(spans: Spans, series: Series, hint: str) -> None:
    if not len(spans):
        message = tr(
            "No sheet of {series} lies there. Check the area and its CRS.", series=series.name
        )
        raise KrovakError(f"{message} {hint}".strip())
