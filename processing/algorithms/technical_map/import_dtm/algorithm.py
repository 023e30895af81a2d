"""krovak:importdtm"""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingOutputNumber,
    QgsProcessingOutputString,
    QgsProcessingUtils,
)

from .....core.formats.identify import FileKind
from .....core.i18n import tr
from ....running import parameters as p
from ....running.algorithm import About, Algorithm, Group, Results
from ....running.run import Run
from ....surveying.file_kinds import refusing_other_kinds
from ..shared import schema_parameter


class ImportDtm(Algorithm):
    """Makes a GeoPackage of a JVF file, in which the map is edited with QGIS's own tools."""

    _layers: Sequence[tuple[str, str]] = ()  # their sources and titles

    def about(self) -> About:
        return About(
            "importdtm",
            Group.TECHNICAL_MAP,
            tr("Import technical map (JVF DTM)"),
            tr(
                "Reads a download of the Digital Technical Map, or a change file, in version 1.4.3 "
                "or 1.5. Gives a GeoPackage of styled layers, whose forms offer the official lists "
                "of values. Names of people are never read into it.\n"
                "Edit its layers, and then export the changes."
            ),
            "dtm, jvf, dmvs, zps, gad, digitální technická mapa, výdej dat, technická mapa kraje",
        )

    def definitions(self) -> list[Any]:
        return [
            p.file("INPUT", tr("JVF DTM file"), tr("A .jvf.xml, or a ZIP with one.")),
            *p.advanced(schema_parameter()),
            p.file_output(
                "OUTPUT", tr("Technical map"), tr("A new GeoPackage."), "GeoPackage (*.gpkg)"
            ),
            QgsProcessingOutputNumber("RECORD_COUNT", tr("Records")),
            QgsProcessingOutputString("VERSION", tr("Version of JVF DTM")),
        ]

    def compute(self, run: Run) -> Results:
        from .run import import_dtm

        self._layers = ()
        with refusing_other_kinds(run, ["INPUT"], FileKind.JVF):
            results, self._layers = import_dtm(run)
        return results

    def postProcessAlgorithm(
        self, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> Results:
        """Have QGIS load the layers, which it does by itself only for an output of one table."""
        from ....outputs.loading import WrittenLayer

        is_in_model = context.expressionContext().hasVariable("model_name")
        is_shown = Algorithm.make_dialog is not None and not is_in_model  # there is a desktop
        for source, title in self._layers if context.project() else ():
            if Path(source.rpartition("|")[0]).is_file() and not feedback.isCanceled():
                details = QgsProcessingContext.LayerDetails(
                    title, context.project(), "OUTPUT", QgsProcessingUtils.LayerHint.Vector
                )
                details.forceName = True
                if is_shown:
                    context.addLayerToLoadOnCompletion(source, details)
                WrittenLayer("OUTPUT", source, None, {}).show(context)  # with its stored style
        return super().postProcessAlgorithm(context, feedback)
