"""The converters of a DXF, a shapefile and a GeoJSON, which change only their coordinates."""

from __future__ import annotations

import re
from copy import deepcopy
from typing import Any

import numpy as np

from .....core.archives import check_size
from .....core.arrays import Floats, Integers, floats
from .....core.errors import KrovakError
from .....core.formats.cad.drawing import NEAR_ORIGIN, MovedDrawing
from .....core.formats.geojson import GeoJsonText
from .....core.formats.shapefile import ShapeRecords
from .....core.gc_pause import gc_paused
from .....core.geodesy import System
from .....core.geodesy.axis_forms import form_name, forms_of
from .....core.geodesy.diagnosis import mirrored_note
from .....core.i18n import tr
from ....crs.frames import Crs, crs_label
from ....crs.reprojector import Reprojector
from ....crs.thread_safe import crs_from
from .conversion import (
    Converter,
    Fate,
    FileOutcome,
    changes_heights,
    feature_name,
    is_idle,
    write_prj,
)


class DrawingConverter(Converter):
    """Converts a DXF, which has a CRS only if a .prj lies beside it."""

    def convert(self) -> list[FileOutcome]:
        work, dataset = self.work, self.dataset
        check_size(dataset.path)
        with gc_paused():
            drawing = MovedDrawing(dataset.path.read_bytes(), dataset.name, work.progress)
            crs = work.source(self.own_crs(), dataset.name, drawing.sample)
            for end in (crs, work.target):
                if end.isGeographic():
                    raise KrovakError(
                        tr(
                            "{name} is a drawing, whose circles, texts and blocks cannot be in "
                            "degrees. In place of {crs}, choose a CRS in metres, such as EPSG:5514 "
                            "or EPSG:25833.",
                            name=dataset.name,
                            crs=crs_label(end),
                        )
                    )
            route = work.route(crs, work.converts_heights)

            def move(x: Floats, y: Floats, z: Floats, is_own: bool) -> Any:
                tally = route.tally if is_own else deepcopy(route.tally)
                result = route.apply(x, y, _heights(route, z))
                route.tally = tally
                new_z = z if result.z is None else np.where(z == 0, z, result.z)
                return result.east, result.north, new_z

            chunks = drawing.move(move, lambda place, z: _why(route, place, z))
            if is_idle(route):
                work.copy(dataset.path, self.path)
            else:
                with self.path.open("wb") as file:
                    file.writelines(chunks)
        if prj := dataset.side(".prj"):
            write_prj(work, self.folder / prj.name, dataset.name)
        notes = [] if is_idle(route) else [finding.text for finding in drawing.findings]
        stuck = [FileOutcome(dataset.name, Fate.UNCONVERTED, note=note) for note in notes]
        return [FileOutcome(dataset.name, Fate.CONVERTED, crs=crs), *stuck]


def _heights(route: Reprojector, z: Floats) -> Floats | None:
    """Return a drawing's heights. All in it has a Z, so zero stands for none."""
    return np.where(z == 0, np.nan, z) if changes_heights(route) else None


def _why(route: Reprojector, place: complex, z: float) -> str:
    x, y = floats([place.real]), floats([place.imag])
    frame = route.source_frame
    if abs(place) < NEAR_ORIGIN:
        return tr("It lies near the origin, so it is in a local system. Place it on the map first.")
    is_plain = frame.system is not System.ETRS89 and not frame.legs
    if is_plain and mirrored_note(frame.system, place.real, place.imag):
        return tr(
            "The drawing has S-JTSK as {form}, while {crs} needs (-Y, -X). Turn or mirror it in "
            "your CAD program first.",
            form=form_name(int(forms_of(x, y)[0])),
            crs=crs_label(route.source),
        )
    return route.reason(route.apply(x, y, _heights(route, floats([z]))), 0, x, y)


class ShapefileConverter(Converter):
    """Converts a shapefile. Its .dbf and .cpg are copied byte for byte."""

    def convert(self) -> list[FileOutcome]:
        work, dataset = self.work, self.dataset
        index_file = dataset.side(".shx")
        if index_file is None:
            raise KrovakError(
                tr("{name} lacks its .shx file. Get a whole copy of it.", name=dataset.name)
            )
        shapes, index = (bytearray(file.read_bytes()) for file in (dataset.path, index_file))
        records = ShapeRecords(shapes, index, dataset.name)
        crs = work.source(self.own_crs(), dataset.name, records.corner)
        route = work.route(crs, records.has_z)

        def move(x: Floats, y: Floats, z: Floats | None, owners: Integers) -> Any:
            result = work.moved(route, x, y, z, lambda at: feature_name(dataset.name, owners[at]))
            return result.east, result.north, result.z

        if not (is_idle(route) and crs == self.own_crs()):
            records.move(move, work.progress)
        self.path.write_bytes(shapes)
        (self.folder / index_file.name).write_bytes(index)
        ending = ".PRJ" if dataset.path.suffix.isupper() else ".prj"
        prj = dataset.side(".prj") or dataset.path.with_suffix(ending)
        write_prj(work, self.folder / prj.name, dataset.name)
        for side in filter(None, map(dataset.side, (".dbf", ".cpg"))):
            work.copy(side, self.folder / side.name)
        count, note = (len(index) - 100) // 8, work.height_note(records.has_z)
        return [FileOutcome(dataset.name, Fate.CONVERTED, "", crs, count, note)]


class GeoJsonConverter(Converter):
    """Converts a GeoJSON, which keeps its ids, nested values and foreign members."""

    def own_crs(self) -> Crs | None:
        return _named_crs(self._read())

    def convert(self) -> list[FileOutcome]:
        work, name, text = self.work, self.dataset.name, self._read()
        if work.target.authid().partition(":")[0] not in ("EPSG", "ESRI"):
            work.check_written_crs(None, name)
        crs, positions = work.source(_named_crs(text), name), text.positions
        has_z = any(len(position) > 2 for position in positions)
        x, y, z = np.array([(*at, np.nan)[:3] for at in positions], float).reshape(-1, 3).T.copy()
        route = work.route(crs, has_z)
        result = work.moved(
            route, x, y, z if has_z else None, lambda at: feature_name(name, text.owners[at])
        )
        axes: list[Any] = [result.east, result.north]
        axes += [result.z] if changes_heights(route) else []
        for position, new in zip(positions, np.column_stack(axes).tolist()):
            position[: len(new)] = new[: len(position)]
        self.path.write_bytes(text.written(work.target.authid()))
        return [FileOutcome(name, Fate.CONVERTED, crs=crs, note=work.height_note(has_z))]

    def _read(self) -> GeoJsonText:
        check_size(self.dataset.path)
        with gc_paused():
            return GeoJsonText(self.dataset.path.read_bytes(), self.dataset.name)


def _named_crs(text: GeoJsonText) -> Crs | None:
    named = re.search(r"(?i)(EPSG|ESRI)\b.*\b(\d+)$", text.crs)
    crs = crs_from(f"{named[1].upper()}:{named[2]}") if named else None
    return crs if crs and crs.isValid() else None
