"""Where an algorithm's features go. None is dropped in silence."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from pathlib import Path

from qgis.core import QgsFeature, QgsFeatureSink, QgsFields
from qgis.PyQt import sip

from ...core.errors import KrovakError
from ...core.i18n import tr
from ..layers.fields import is_null
from ..layers.gdal_calls import watched
from . import read_back
from .formats import Format
from .sqlite_files import clear_geometries, in_transaction
from .stage import Stage, unstaged


class Sink:
    """Straight into QGIS's own sink, as for a layer in memory."""

    def __init__(self, sink: QgsFeatureSink, destination: str, format: Format) -> None:
        self._sink, self.destination, self.format = sink, destination, format

    def add(self, features: list[QgsFeature]) -> None:
        features = self.format.fitted(features)
        if features and not self._sink.addFeatures(features, QgsFeatureSink.Flag.FastInsert):
            raise self._failure(self._sink.lastError())

    def close(self) -> None:
        # A file is complete only when its writer is gone.
        if sip.ispyowned(self._sink) and not sip.isdeleted(self._sink):
            sip.delete(self._sink)

    def _failure(self, cause: str) -> KrovakError:
        return KrovakError(
            tr(
                "{destination} does not take a feature: {cause}. Check that the format suits "
                "these geometries and values; GeoPackage holds the most.",
                destination=self.destination,
                cause=unstaged(cause).rstrip(". "),
            )
        )


class FileSink(Sink):
    def __init__(self, sink: QgsFeatureSink, stage: Stage, format: Format) -> None:
        super().__init__(sink, str(stage.destination), format)
        self.stage = stage

    def add(self, features: list[QgsFeature]) -> None:
        with self.stage.through_qgis():
            super().add(features)

    def close(self) -> None:
        with self.stage.writing(), watched():
            super().close()

    def read_back(self, path: Path) -> None:
        read_back.features(path, self.format.count)

    def _failure(self, cause: str) -> KrovakError:
        is_ours = self.stage.is_to_blame(cause)
        return self.stage.failure(cause) if is_ours else super()._failure(cause)


class GeoPackageSink(FileSink):
    """For a table with geometries in the staged file `path`. QGIS writes a missing geometry as an
    empty one without Z, which breaks the standard, so those are made NULL again."""

    def __init__(
        self, sink: QgsFeatureSink, stage: Stage, format: Format, path: Path, fields: QgsFields
    ) -> None:
        super().__init__(sink, stage, format)
        self.path = path
        self.fields = fields
        self._missing: list[int] = []

    def add(self, features: list[QgsFeature]) -> None:
        key, first = self.fields.lookupField("fid"), self.format.count + 1
        if not all(map(QgsFeature.hasGeometry, features)):
            self._missing += [
                row if key < 0 or is_null(feature[key]) else int(feature[key])
                for row, feature in enumerate(features, first)
                if not feature.hasGeometry()
            ]
        super().add(features)

    def close(self) -> None:
        super().close()
        missing, self._missing = self._missing, []
        if missing:
            with self.stage.writing():
                in_transaction(self.path, partial(clear_geometries, keys=missing))


class HeldSink(Sink):
    """For what cannot be staged: a server's table, or a layer to append to. It gets its features
    only when the work has succeeded."""

    def __init__(self, open: Callable[[], Sink], destination: str, format: Format) -> None:
        self._open, self.destination, self.format = open, destination, format
        self._held: list[QgsFeature] = []

    def add(self, features: list[QgsFeature]) -> None:
        self._held += map(QgsFeature, self.format.fitted(features))

    def close(self) -> None:
        pass

    def deliver(self) -> None:
        sink = self._open()
        try:
            sink.add(self._held)
            if not sink._sink.flushBuffer():
                raise sink._failure(sink._sink.lastError())
        except KrovakError as error:
            partly = tr("Some features may be there already. Delete them before you run it again.")
            raise KrovakError(f"{error} {partly}") from None
        finally:
            sink.close()
        self.destination = sink.destination
