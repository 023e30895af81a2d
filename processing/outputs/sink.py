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
    """Passes features straight into QGIS's own sink, as for a layer in memory."""

    def __init__(self, sink: QgsFeatureSink, destination: str, format: Format) -> None:
        self._sink = sink
        self.destination = destination
        self.format = format

    def add(self, features: list[QgsFeature]) -> None:
        """Write the features, or raise KrovakError if the format does not take one of them."""
        features = self.format.fitted(features)
        if features and not self._sink.addFeatures(features, QgsFeatureSink.Flag.FastInsert):
            raise self._failure(self._sink.lastError())

    def close(self) -> None:
        """Finish the writing. It is safe to call this twice."""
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
    """Writes a staged file, and reports a failure of the disk under the destination's name."""

    def __init__(self, sink: QgsFeatureSink, stage: Stage, format: Format) -> None:
        super().__init__(sink, str(stage.destination), format)
        self.stage = stage

    def add(self, features: list[QgsFeature]) -> None:
        """Write the features, and also fail for a disk error that GDAL only prints."""
        with self.stage.through_qgis():
            super().add(features)

    def close(self) -> None:
        """Close the file, and fail for an error at closing, which QGIS does not report."""
        with self.stage.writing(), watched():
            super().close()

    def read_back(self, path: Path) -> None:
        """Raise OSError unless the closed file holds all that was added."""
        read_back.features(path, self.format.count)

    def _failure(self, cause: str) -> KrovakError:
        is_ours = self.stage.is_to_blame(cause)
        return self.stage.failure(cause) if is_ours else super()._failure(cause)


class GeoPackageSink(FileSink):
    """Writes a table with geometries into the staged file `path`.

    QGIS writes a missing geometry as an empty one without Z, which breaks the standard.
    """

    def __init__(
        self,
        sink: QgsFeatureSink,
        stage: Stage,
        format: Format,
        path: Path,
        fields: QgsFields,
        key: str = "fid",
    ) -> None:
        super().__init__(sink, stage, format)
        self.path = path
        self.fields = fields
        self._key = key
        self._missing: list[int] = []

    def add(self, features: list[QgsFeature]) -> None:
        """Write the features, and note the keys of those without a geometry."""
        key = self.fields.lookupField(self._key)
        first = self.format.count + 1
        if not all(map(QgsFeature.hasGeometry, features)):
            self._missing += [
                row if key < 0 or is_null(feature[key]) else int(feature[key])
                for row, feature in enumerate(features, first)
                if not feature.hasGeometry()
            ]
        super().add(features)

    def close(self) -> None:
        """Close the file, and make the missing geometries NULL again."""
        super().close()
        missing, self._missing = self._missing, []
        if missing:
            with self.stage.writing():
                in_transaction(self.path, partial(clear_geometries, keys=missing))


class HeldSink(Sink):
    """Holds features in memory for what cannot be staged: a server's table, or an append."""

    def __init__(self, open: Callable[[], Sink], destination: str, format: Format) -> None:
        self._open = open
        self.destination = destination
        self.format = format
        self._held: list[QgsFeature] = []

    def add(self, features: list[QgsFeature]) -> None:
        """Keep copies of the features until the work has succeeded."""
        self._held += map(QgsFeature, self.format.fitted(features))

    def close(self) -> None:
        """Do nothing, since the destination is open only within `deliver`."""

    def deliver(self) -> None:
        """Open the destination and write all features. A failure is reported, but not undone."""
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
