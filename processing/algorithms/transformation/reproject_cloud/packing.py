"""LAZ files, which QGIS's own PDAL tools unpack and pack where it has them."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

from qgis.core import (
    QgsApplication,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
)
from qgis.PyQt.QtCore import Qt

from .....core.errors import Cancelled, KrovakError
from .....core.formats.las.header import LasHeader, read_header
from .....core.i18n import tr
from ....running.run import Run

_CONVERTER = "pdal:convertformat"


def require_pdal(name: Path, is_input: bool) -> None:
    """Refuse the packed file `name` in a QGIS that has no PDAL tools."""
    if QgsApplication.processingRegistry().algorithmById(_CONVERTER) is not None:
        return
    cause = tr(
        "{path} is a packed cloud (LAZ), and this QGIS has no PDAL tools to unpack or pack one. "
        "They come with most builds of QGIS 3.32 and later.",
        path=name,
    )
    if is_input:
        remedy = tr("Convert it to LAS first, with LASzip or PDAL.")
    else:
        remedy = tr("End the name of the output in .las.")
    raise KrovakError(f"{cause} {remedy}")


def converted(
    run: Run, source: LasHeader, target: Path, name: Path, progress: Callable[[float], None]
) -> LasHeader:
    """Pack or unpack a cloud, by the ending of `target`, and check that nothing was lost.

    Messages call the cloud `name`.
    """

    def advance(percent: float) -> None:
        with suppress(Cancelled):  # Qt cannot carry it, and the tool has been told already
            progress(percent / 100)

    feedback = _Feedback()
    direct = Qt.ConnectionType.DirectConnection  # a worker thread has no event loop
    run.log.feedback.canceled.connect(feedback.cancel, direct)
    feedback.progressChanged.connect(advance, direct)
    algorithm = QgsApplication.processingRegistry().createAlgorithmById(_CONVERTER)
    context = QgsProcessingContext()  # its own, so that the layer lets go of the file at the end
    context.copyThreadSafeSettings(run.context)
    try:
        given = {"INPUT": str(source.path), "OUTPUT": str(target)}
        succeeded = algorithm.run(given, context, feedback)[1]
    except QgsProcessingException as error:
        succeeded = False
        feedback.errors.append(str(error))
    finally:
        run.log.feedback.canceled.disconnect(feedback.cancel)
        context.temporaryLayerStore().removeAllMapLayers()
    run.log.check_cancelled()
    result = read_header(target) if succeeded and target.exists() else None
    if result is None or result.count != source.count or result.is_packed == source.is_packed:
        raise KrovakError(
            tr(
                "PDAL could not unpack or pack {path}. Check the free space and that the file is "
                "whole, or work with LAS files. {cause}",
                path=name,
                cause=" ".join(feedback.errors),
            ).strip()
        )
    if result.point_length < source.point_length:
        run.log.warn(
            tr(
                "The PDAL tools of this QGIS have dropped the extra values of the points of "
                "{path}: {count} bytes of each. To keep them, work with LAS files.",
                path=name,
                count=source.point_length - result.point_length,
            )
        )
    return result


class _Feedback(QgsProcessingFeedback):
    """Keeps the tool's errors for our own message."""

    def __init__(self) -> None:
        super().__init__(False)
        self.errors: list[str] = []

    def reportError(self, error: str, fatalError: bool = False) -> None:  # noqa: N803
        self.errors.append(error)
