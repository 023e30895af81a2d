"""Writes sheets as a styled polygon layer."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial

import numpy as np
from qgis.core import (
    QgsFillSymbol,
    QgsPalLayerSettings,
    QgsProperty,
    QgsSingleSymbolRenderer,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ....core.arrays import Floats, Integers
from ....core.i18n import tr
from ....core.sheets import Series
from ....core.sheets.series import subdivided
from ....core.sheets.sm import count_by_number
from ...crs.frames import JTSK, Crs
from ...crs.thread_safe import crs_from
from ...layers import styles
from ...layers.fields import make_fields
from ...layers.vertices import polygon_shapes
from ...running import parameters as p
from ...running import routing
from ...running.run import Run
from ...surveying.sheet_catalogue import datum_options
from .chosen_series import log_limits

SheetBatch = tuple[Series, Integers, Integers]

SIDES = ("north", "east", "south", "west")
_CHUNK_VERTICES = 50_000
_PIECES = 8  # of a straight S-JTSK edge that goes into another CRS, for each 20 km


def output_parameters() -> list[p.Definition]:
    """Define TARGET_CRS, APPROXIMATE and OUTPUT, which `write_index` reads."""
    return [
        *p.advanced(
            p.crs(
                "TARGET_CRS",
                tr("CRS of the index"),
                tr("Without it, the series' own: EPSG:5514, EPSG:4178 or a Cassini plane."),
            ),
            routing.approximate_parameter(),
        ),
        p.sink(
            "OUTPUT",
            tr("Map sheets"),
            tr("One polygon for each sheet, with its name, parent and four neighbours."),
            p.POLYGONS,
        ),
    ]


def write_index(
    run: Run, batches: Sequence[SheetBatch], paths: list[str | None] | None = None
) -> None:
    """Write sheets to OUTPUT with their names, parents and neighbours.

    `paths` has the files of each sheet, in order.
    """
    all_series = list(dict.fromkeys(series for series, _, _ in batches))
    own = {series.plane.crs for series in all_series}
    crs = run.inputs.crs("TARGET_CRS") or crs_from(own.pop() if len(own) == 1 else JTSK)
    extra = [
        style
        for style in ("code", "number")
        if any(style in series.naming for series in all_series)
    ]
    columns = {"sheet": str, "series": str, "scale": int, "parent": str}
    columns |= dict.fromkeys((*extra, *SIDES), str)
    if paths:
        columns["path"] = str
    fields = make_fields(columns)
    style = partial(
        style_index, metres=min(series.width * series.plane.metres for series in all_series)
    )
    output = run.outputs.new_rows("OUTPUT", fields, QgsWkbTypes.Type.Polygon, crs, style)
    outlines = {series: _Outlines(run, series, crs) for series in all_series}
    total = sum(len(batch[1]) for batch in batches)
    done = 0
    by_number = dict.fromkeys(all_series, 0)
    for series, all_columns, all_rows in batches:
        size = max(1, _CHUNK_VERTICES // outlines[series].vertex_count)
        for start in range(0, len(all_rows), size):
            run.log.progress(done / total)
            place = all_columns[start : start + size], all_rows[start : start + size]
            shapes = polygon_shapes(outlines[series].of(*place))
            files = [paths[done : done + len(shapes)]] if paths else []
            output.add(shapes, *_attributes(series, *place, extra), *files)
            by_number[series] += count_by_number(series, *place)
            done += len(shapes)
    run.log.info(tr("Sheets: {count}", count=total))
    for series, count in by_number.items():
        log_limits(run, series, count)
    if crs.authid() == "EPSG:4178":
        run.log.info(
            tr(
                "The index is in EPSG:4178, which QGIS may draw 130 m off for want of a datum "
                "shift. To lay it over other data, set TARGET_CRS."
            )
        )


def _attributes(series: Series, columns: Integers, rows: Integers, extra: list[str]) -> list:
    steps = np.array([(0, 0), *(series.steps()[side] for side in SIDES)])
    around = series.names((columns + steps[:, :1]).ravel(), (rows + steps[:, 1:]).ravel())
    names, *neighbours = around.reshape(len(steps), -1).tolist()
    others = [series.names(columns, rows, style).tolist() for style in extra]
    parents = series.parent_names(columns, rows).tolist()
    alike = ([value] * len(names) for value in (series.name, series.scale))
    return [names, *alike, parents, *others, *neighbours]


class _Outlines:
    def __init__(self, run: Run, series: Series, crs: Crs) -> None:
        self._series = series
        self._reprojector = None
        self._pieces = 1
        own = crs_from(series.plane.crs)
        if crs != own:
            self._reprojector = routing.reprojector(run, own, crs, **datum_options(series))
            if not series.plane.edge_steps:
                self._pieces = int(np.ceil(_PIECES * series.width * series.plane.metres / 20_000))
        self.vertex_count = series.outlines(*np.zeros((2, 1), int)).shape[1] * self._pieces

    def of(self, columns: Integers, rows: Integers) -> Floats:
        rings = self._series.outlines(columns, rows)
        if self._reprojector is None:
            return rings
        rings = subdivided(rings, self._pieces)
        moved = self._reprojector.reaching(rings[..., 0].ravel(), rings[..., 1].ravel())
        return np.stack(moved, axis=-1).reshape(rings.shape)


def style_index(layer: QgsVectorLayer, metres: float) -> None:
    """Draw hollow sheets, labelled where the name fits. `metres` is the width of a sheet."""
    outline = {"style": "no", "outline_color": styles.BLUE, "outline_width": "0.3"}
    layer.setRenderer(QgsSingleSymbolRenderer(QgsFillSymbol.createSimple(outline)))
    layer.setDisplayExpression('"sheet"')
    labels = styles.label_settings('"sheet"', styles.BLUE)
    labels.scaleVisibility, labels.minimumScale = True, metres / 0.008  # a sheet 8 mm wide
    labels.fitInPolygonOnly, labels.autoWrapLength = True, 14
    millimetres = f"{1000 * metres} / @map_scale"
    size = QgsProperty.fromExpression(f'clamp(6, 3.5 * {millimetres} / length("sheet"), 14)')
    labels.dataDefinedProperties().setProperty(QgsPalLayerSettings.Property.Size, size)
    styles.show_labels(layer, labels)
