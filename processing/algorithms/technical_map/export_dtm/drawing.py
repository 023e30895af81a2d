"""Reads the site drawing that krovak:exportdtm inserts: from layers, or from the job."""

from __future__ import annotations

from collections.abc import Iterator
from math import isfinite
from typing import Any

from osgeo import ogr

from .....core.dtm.catalogue import DtmCatalogue
from .....core.dtm.from_drawing import CodedFeature, inserts_of
from .....core.dtm.records import DtmRecord, Part
from .....core.errors import KrovakError
from .....core.formats.code_tables import read_code_table
from .....core.i18n import tr
from .....core.mapping.default_codes import default_table
from .....core.mapping.layers import FIELDS, LINES, SYMBOLS
from ....crs.frames import JTSK
from ....crs.thread_safe import crs_from
from ....jobs import drawing_store
from ....jobs.access import reading
from ....jobs.drawing_layers import drawing_setup, drawing_tables
from ....jobs.tables import Tables
from ....layers.fields import as_text
from ....running.run import Run
from ....surveying.work_plane import WorkPlane

_SOURCES = ("DRAWN_LINES", "DRAWN_SYMBOLS")
_FARTHEST = 1e8  # metres


def drawn_inserts(
    run: Run, catalogue: DtmCatalogue, present: list[DtmRecord], uses_job: bool
) -> list[DtmRecord]:
    """Return the inserts that the drawing adds to the `present` records. Layers go before a job."""
    table, features = default_table(), list(_of_layers(run))
    if uses_job and run.inputs.job:
        with reading(run.inputs.job) as tables:
            table = drawing_setup(tables).table
            if run.values.flag("WITH_DRAWING") and not any(map(run.values.given, _SOURCES)):
                features = list(_of_job(tables))
    if not features:
        return []
    if run.values.given("CODES"):
        table, _ = read_code_table(run.inputs.file("CODES"))  # its doubts are about symbols
    return inserts_of(features, table, catalogue, present, run.findings.add)


def _of_job(tables: Tables) -> Iterator[CodedFeature]:
    for name in (name for name in drawing_tables(tables) if name in (LINES, SYMBOLS)):
        for key, row in drawing_store.present_rows(tables, name).items():
            values = dict(zip(FIELDS[name], row.values))
            origin = tr("{layer}, feature {id}", layer=name, id=key)
            yield from _features(values["feature"] or values["code"] or "", origin, row.shape)


def _of_layers(run: Run) -> Iterator[CodedFeature]:
    for source in map(run.inputs.layer, filter(run.values.given, _SOURCES)):
        fields = [at for at in map(source.fields.lookupField, ("feature", "code")) if at >= 0]
        if not fields:
            raise KrovakError(
                tr(
                    "The layer {layer} has no field “feature”. Choose a layer from "
                    "krovak:drawfromcodes.",
                    layer=source.name,
                )
            )
        for features, geometries in WorkPlane(run, crs_from(JTSK)).batches(source):
            for feature, geometry in zip(features, geometries):
                code = next(filter(None, (as_text(feature[at]) for at in fields)), "")
                yield from _features(code, source.label(feature), bytes(geometry.asWkb()))


def _features(code: str, origin: str, shape: bytes) -> Iterator[CodedFeature]:
    geometry = ogr.CreateGeometryFromWkb(shape) if shape else None
    if geometry is None or geometry.IsEmpty():
        parts = []
    elif ogr.GT_IsSubClassOf(geometry.GetGeometryType(), ogr.wkbGeometryCollection):
        parts = [list(_pieces(part)) for part in geometry]
    else:
        parts = [list(_pieces(geometry))]
    values = [value for pieces in parts for piece in pieces for vertex in piece for value in vertex]
    if not (parts and all(parts) and all(abs(value) < _FARTHEST for value in values)):
        cause = tr("It has no geometry, or no length. Draw it again, or delete it.")
        raise KrovakError(f"{origin}: {cause}")
    yield from (CodedFeature(code, origin, pieces) for pieces in parts)


def _pieces(geometry: Any) -> Iterator[Part]:
    """A height that is not known becomes 0, as QGIS would leave it."""
    for index in range(geometry.GetGeometryCount()):
        yield from _pieces(geometry.GetGeometryRef(index))
    if geometry.GetGeometryCount() or geometry.IsEmpty():
        return
    points = [(e, n, h[0] if h and isfinite(h[0]) else 0.0) for e, n, *h in geometry.GetPoints()]
    step = 2 if geometry.GetGeometryName() == "CIRCULARSTRING" else 1
    for start in range(0, max(len(points) - 1, 1), step):
        yield tuple(points[start : start + step + 1])
