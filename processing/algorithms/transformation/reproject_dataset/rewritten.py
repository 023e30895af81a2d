"""The vector formats that cannot be changed in place, and that GDAL therefore writes anew."""

from __future__ import annotations

from itertools import islice
from typing import Any

import numpy as np
from osgeo import gdal, ogr

from .....core.errors import KrovakError
from .....core.geodesy import System
from .....core.i18n import tr
from ....crs.frames import Crs
from ....layers.gdal_calls import GdalError, attempt, options, watched
from ....layers.vertices import Vertices
from ....layers.wkb_shapes import WkbShapes
from .conversion import Converter, Fate, FileOutcome, crs_of_gdal, feature_name, gdal_crs

_DRIVERS = ["FlatGeobuf", "GML", "MapInfo File"]
# No schema is fetched from the network.
_SETTINGS = {"GML_DOWNLOAD_WFS_SCHEMA": "NO", "GML_DOWNLOAD_SCHEMA": "NO"}
_ROWS_AT_ONCE = 5000


class RewritingConverter(Converter):
    """Converts FlatGeobuf, GML or MapInfo, and reads the result back to see that it is whole."""

    def lacks_crs(self) -> bool:
        with options(_SETTINGS):
            source = self._open(self.private_copy())
            return any(crs_of_gdal(layer.GetSpatialRef()) is None for layer in _layers(source))

    def convert(self) -> list[FileOutcome]:
        try:
            with options(_SETTINGS), watched():
                source = self._open(self.private_copy())
                driver = source.GetDriver()
                target = attempt(
                    lambda: driver.Create(str(self.path), 0, 0, 0, gdal.GDT_Unknown),
                    self.dataset.name,
                )
                written = [self._layer(layer, target) for layer in _layers(source)]
                del target
                self._read_back(written)
        except GdalError as error:
            raise self._failure(str(error)) from None
        return [outcome for outcome, _ in written]

    def _open(self, path: object) -> Any:
        return attempt(
            lambda: gdal.OpenEx(str(path), gdal.OF_VECTOR | gdal.OF_VERBOSE_ERROR, _DRIVERS),
            self.dataset.name,
        )

    def _layer(self, layer: Any, target: Any) -> tuple[FileOutcome, list[float]]:
        """Copy a layer, and return its outcome and the sums and the count of its vertices."""
        work, name, schema = self.work, self.dataset.name, layer.GetLayerDefn()
        if schema.GetGeomFieldCount() > 1:
            raise self._failure(tr("it has several geometry columns"))
        crs: Crs | None = None
        if schema.GetGeomFieldCount():
            crs = work.source(crs_of_gdal(layer.GetSpatialRef()), name)
        system = gdal_crs(work.target) if crs else None
        copy = target.CreateLayer(
            layer.GetName(), system, layer.GetGeomType(), self._options(layer, target)
        )
        if copy is None:
            raise GdalError(gdal.GetLastErrorMsg())
        for index in range(schema.GetFieldCount()):
            copy.CreateField(schema.GetFieldDefn(index))
        total, count, sums = max(1, layer.GetFeatureCount()), 0, np.zeros(3)
        layer.ResetReading()
        while features := list(islice(iter(layer.GetNextFeature, None), _ROWS_AT_ONCE)):
            work.progress(count / total)
            shapes = _shapes(features)
            vertices = Vertices(shapes)
            if crs:

                def where(index: int, features: Any = features, vertices: Any = vertices) -> str:
                    return feature_name(name, features[vertices.owner[index]].GetFID())

                route = work.route(crs, vertices.z is not None)
                result = work.moved(route, vertices.x, vertices.y, vertices.z, where)
                vertices.move_to(result.east, result.north, result.z)
                sums += _sums(vertices)
            for feature, wkb in zip(features, shapes.blobs()):
                new = ogr.Feature(copy.GetLayerDefn())
                new.SetFrom(feature)
                if wkb:
                    new.SetGeometryDirectly(ogr.CreateGeometryFromWkb(wkb))
                copy.CreateFeature(new)
            count += len(features)
        note = tr("GDAL wrote it anew, so only its fields, values and geometries are sure to stay.")
        fate = Fate.CONVERTED if crs else Fate.COPIED
        return FileOutcome(name, fate, layer.GetName(), crs, count, note), sums.tolist()

    def _options(self, layer: Any, target: Any) -> list[str]:
        driver = target.GetDriver().ShortName
        if driver == "FlatGeobuf":  # an index would sort the features, and drop those without shape
            return ["SPATIAL_INDEX=NO"]
        if driver != "MapInfo File":
            return []
        # It stores whole numbers within bounds, and its default ones leave centimetres.
        frame = self.work.route(self.work.target, False).target_frame
        in_degrees = frame.system is System.ETRS89
        corners = ([11.0, 24.0], [46.0, 52.0]) if in_degrees else ([-1e6, 0.0], [-1.5e6, -8e5])
        x, y = frame.outward(*(axis.ravel() for axis in np.meshgrid(*corners)))
        encoding = layer.GetMetadataItem("ENCODING") or _charset(self.dataset.path)
        bounds = f"BOUNDS={x.min():.3f},{y.min():.3f},{x.max():.3f},{y.max():.3f}"
        return [bounds, *([f"ENCODING={encoding}"] if encoding else [])]

    def _read_back(self, written: list[tuple[FileOutcome, list[float]]]) -> None:
        result = self._open(self.path)
        layers = _layers(result)
        for (outcome, sums), layer in zip(written, layers):
            count, found = 0, np.zeros(3)
            while features := list(islice(iter(layer.GetNextFeature, None), _ROWS_AT_ONCE)):
                count, found = count + len(features), found + _sums(Vertices(_shapes(features)))
            if outcome.crs and count:
                self.work.check_written_crs(crs_of_gdal(layer.GetSpatialRef()), self.dataset.name)
            tolerance = (2e-8 if self.work.target.isGeographic() else 2e-3) * max(1, sums[2])
            if count != outcome.count or not np.allclose(found, sums, 0, tolerance):
                raise self._failure(tr("it does not read back as it was written"))
        if len(layers) != len(written):
            raise self._failure(tr("it does not read back as it was written"))

    def _failure(self, cause: str) -> KrovakError:
        return KrovakError(
            tr(
                "{name} cannot be written again in its format: {cause}. Save it as a GeoPackage "
                "first.",
                name=self.dataset.name,
                cause=cause.rstrip(". "),
            )
        )


def _charset(path: Any) -> str:
    """Return the code page that a MapInfo header names, if it is one of those used here."""
    with path.open("rb") as file:
        head = file.read(500).lower()
    pages = {b"windowslatin2": "CP1250", b"windowslatin1": "CP1252", b"utf-8": "UTF-8"}
    pages |= {b"iso8859_2": "ISO-8859-2", b"codepage852": "CP852"}
    return next((page for word, page in pages.items() if word in head), "")


def _layers(dataset: Any) -> list[Any]:
    return [dataset.GetLayer(index) for index in range(dataset.GetLayerCount())]


def _shapes(features: list[Any]) -> WkbShapes:
    geometries = (feature.GetGeometryRef() for feature in features)
    return WkbShapes.of([g.ExportToIsoWkb(ogr.wkbNDR) if g else b"" for g in geometries])


def _sums(vertices: Vertices) -> Any:
    return np.array([vertices.x.sum(), vertices.y.sum(), len(vertices.x)])
