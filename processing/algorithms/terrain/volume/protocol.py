"""The protocol of a volume, with its map."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsGeometry

from .....core.documents import Figure, Signatures
from .....core.geodesy.axes import to_yx
from .....core.i18n import tr
from .....core.plane.formatting import rounded
from .....core.plane.places import Point
from .....core.terrain.volumes.earthwork import LEAST_AREA, GroundChange
from .....core.terrain.volumes.totals import EarthworkTotals
from ....layers.styles import BLUE, INK, RED
from ....reports.document import Report
from ....reports.sketch import Sketch
from .shapes import MappedWork, rings_of

PALE_BLUE, PALE_RED, _PALE_GREY = "#a9c7ea", "#f6b9ae", "#dddddd"
_DETAILS_ACROSS = 2000  # the map leaves out what is smaller than its size divided by this


def describe(
    report: Report, results: list[MappedWork], totals: EarthworkTotals, is_signed: bool
) -> None:
    """Add the totals, the map, and the tables of the areas if there are any."""
    report.heading(tr("Result"))
    rows = [
        (tr("Cut"), totals.cut, totals.cut_area),
        (tr("Fill"), totals.fill, totals.fill_area),
        (tr("Fill less cut"), totals.fill - totals.cut, None),
        *([(tr("Unchanged"), None, totals.unchanged)] if totals.unchanged >= LEAST_AREA else []),
        (tr("Not covered"), None, totals.not_covered),
        (tr("Whole area"), None, totals.whole),
    ]
    report.table(
        (tr("Earthwork"), tr("Volume (m³)"), tr("Area in plan (m²)")),
        ((name, rounded(volume, 2, area is None), rounded(area, 2)) for name, volume, area in rows),
    )
    report.paragraph(
        tr("Fill is where the new state is higher. The volumes are exact, and come from no grid.")
    )
    if figure := _map(results):
        report.figure(figure)
    if results[0].area:
        report.heading(tr("By areas"))
        named = [(r.area.name, EarthworkTotals.of([r.work])) for r in results if r.area]
        volumes = (tr("Cut (m³)"), tr("Fill (m³)"), tr("Fill less cut (m³)"))
        areas = (tr("Cut (m²)"), tr("Fill (m²)"), tr("Not covered (m²)"), tr("Whole area (m²)"))
        report.table(
            (tr("Name"), *volumes, *areas),
            (
                (
                    *(name, rounded(own.cut, 2), rounded(own.fill, 2)),
                    rounded(own.fill - own.cut, 2, True),
                    *(
                        rounded(a, 2)
                        for a in (own.cut_area, own.fill_area, own.not_covered, own.whole)
                    ),
                )
                for name, own in [*named, (tr("Total"), totals)]
            ),
        )
    if is_signed:  # a job's protocol has its own lines
        report.blocks.append(Signatures([tr("Computed by"), tr("Date"), tr("Verified by")]))


def _map(results: list[MappedWork]) -> Figure | None:
    """Draw cut, fill and what is not covered, with the areas and the thickest places.

    Return None if there is nothing of these.
    """
    looks = {
        GroundChange.CUT: (tr("Cut"), PALE_BLUE),
        GroundChange.FILL: (tr("Fill"), PALE_RED),
        GroundChange.NOT_COVERED: (tr("Not covered"), _PALE_GREY),
    }
    shown = [shape for result in results for shape in result.shapes.values()]
    shown += [result.area.shape for result in results if result.area]
    if not shown:
        return None
    sketch, box = Sketch(), shown[0].boundingBox()
    for shape in shown:
        box.combineExtentWith(shape.boundingBox())
    detail = max(box.width(), box.height()) / _DETAILS_ACROSS
    # The corners keep the extent, even where every ring is too small to be seen.
    for east, north in ((box.xMinimum(), box.yMinimum()), (box.xMaximum(), box.yMaximum())):
        sketch.line([Point("", *to_yx(east, north))])
    for change, (name, colour) in looks.items():
        shapes = [result.shapes[change] for result in results if change in result.shapes]
        sketch.patch([ring for shape in shapes for ring in _drawn(shape, detail)], colour, name)
    for area in (result.area for result in results if result.area):
        for ring in _drawn(area.shape, detail):
            sketch.line(ring, INK)
        middle = area.shape.pointOnSurface().asPoint()
        sketch.spots.append((Point(area.name[:40], *to_yx(middle.x(), middle.y())), "none"))
    cut = max((result.work.cut for result in results), key=lambda mass: mass.depth)
    fill = max((result.work.fill for result in results), key=lambda mass: mass.depth)
    for mass, sign, colour in ((cut, -1, BLUE), (fill, 1, RED)):
        if mass.depth:
            text = f"{rounded(sign * mass.depth, 2, True)} m"
            sketch.spots.append((Point(text, *to_yx(mass.deepest.real, mass.deepest.imag)), colour))
    caption = tr("The dots mark the deepest cut and the highest fill.")
    return sketch.figure(caption, 130 if results[0].area else 150)  # to leave room on the page


def _drawn(shape: QgsGeometry, detail: float) -> list[list[complex]]:
    """Return the rings that can be seen on the map, as places X + iY with few vertices."""
    rings = []
    for ring, _ in rings_of(shape):
        cells = np.round(ring / detail)
        is_new = np.append(True, np.diff(cells) != 0)
        if is_new.sum() > 3:
            y, x = to_yx(ring.real[is_new], ring.imag[is_new])
            rings.append((x + 1j * y).tolist())
    return rings
