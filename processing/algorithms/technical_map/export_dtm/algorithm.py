"""krovak:exportdtm"""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingOutputNumber, QgsProcessingParameterFolderDestination

from .....core.i18n import tr
from ....running import parameters as p
from ....running.algorithm import About, Algorithm, Group, Results
from ....running.run import Run
from ....surveying.in_job import job_file
from ....surveying.paper_parameters import paper_parameters
from ....surveying.point_layers import point_source
from ..shared import dtm_caveat, schema_parameter


class ExportDtm(Algorithm):
    """Writes the differences between the edited layers and the download as a change file."""

    adds_to_job = False

    def about(self) -> About:
        return About(
            "exportdtm",
            Group.TECHNICAL_MAP,
            tr("Export changes of the technical map (JVF DTM)"),
            tr(
                "Compares the edited layers of the technical map with the download, and writes the "
                "change file in the version that was read. It makes and removes the detail points, "
                "splits lines where they meet, and draws the area of the change."
            )
            + f"\n{dtm_caveat()}",
            "dtm, jvf, dmvs, zps, gad, as-built, digitální technická mapa, změnový soubor, "
            "geodetická aktualizační dokumentace, skutečné provedení",
        )

    def definitions(self) -> list[Any]:
        day = tr("Such as 2026-05-20 or 20. 5. 2026.")
        usual = tr("Without it, the one that QGIS remembers from a geometric plan.")
        details = {
            "JOB_NAME": (tr("Name of the job"), tr("The same as you enter in the portal.")),
            "SURVEYOR": (tr("Surveyor who made it"), usual),
            "ORGANISATION": (tr("Surveyor's organisation"), usual),
            "SURVEY_DATE": (tr("Date of the survey"), day),
            "AZI": (tr("Verifier's number (AZI)"), usual),
            "VERIFICATION_NUMBER": (tr("Number of the verification"), tr("From the AZI's record.")),
            "VERIFICATION_DATE": (tr("Date of the verification"), day),
        }
        state = tr(
            "The download, as .jvf.xml or ZIP. Without it, the copy that the GeoPackage keeps."
        )
        of_points = tr("They give heights and numbers to new vertices. Without them, the job's.")
        folder = QgsProcessingParameterFolderDestination(
            "PAPERS", tr("Folder for the papers"), None, True, False
        )
        in_folder = tr(
            "The change file with its coordinate list, sketch, title block and technical report."
        )
        return [
            p.file(
                "INPUT",
                tr("Edited technical map"),
                tr("The GeoPackage that the import made, with your edits saved."),
            ),
            *(
                p.text(name, *words, optional=name != "SURVEY_DATE")
                for name, words in details.items()
            ),
            job_file(tr("Its drawing is inserted, and its points give heights and numbers.")),
            *p.advanced(
                p.file("STATE", tr("Downloaded state"), state, optional=True),
                *point_source("POINTS", tr("Surveyed points"), of_points, optional=True),
                schema_parameter(),
                *_drawing_parameters(),
            ),
            *_paper_parameters(),
            p.file_output(
                "OUTPUT",
                tr("Change file"),
                tr("The portal takes a name that ends in .jvf.xml."),
                "JVF DTM (*.jvf.xml);;XML (*.xml)",
            ),
            p.helped(folder, in_folder),
            p.sink(
                "FINDINGS",
                tr("Findings"),
                tr("A point for each error and warning."),
                p.POINTS,
                True,
            ),
            QgsProcessingOutputNumber("ERROR_COUNT", tr("Errors")),
            QgsProcessingOutputNumber("WARNING_COUNT", tr("Warnings")),
            QgsProcessingOutputNumber("INSERTED", tr("Inserted records")),
            QgsProcessingOutputNumber("UPDATED", tr("Updated records")),
            QgsProcessingOutputNumber("DELETED", tr("Deleted records")),
        ]

    def compute(self, run: Run) -> Results:
        from .run import export_dtm

        return export_dtm(run)


def _drawing_parameters() -> list[p.Definition]:
    instead = tr("A layer from “Draw from codes” to insert, in place of the job's drawing.")
    return [
        p.flag(
            "WITH_DRAWING",
            tr("Insert the job's drawing"),
            tr("Its features whose codes have a type in the column dtm of the code table."),
            True,
        ),
        p.source("DRAWN_LINES", tr("Lines of the drawing"), instead, p.LINES, optional=True),
        p.source("DRAWN_SYMBOLS", tr("Symbols of the drawing"), instead, p.POINTS, optional=True),
        p.file(
            "CODES",
            tr("Code table"),
            tr("A CSV file or Groma's .cod. Without it, the job's last table or the default."),
            optional=True,
        ),
    ]


def _paper_parameters() -> list[p.Definition]:
    name = tr("Such as SUBJ-00000000_CZ053_00003. Without it, that of the change file.")
    method = tr("Your own words for the technical report.")
    details = tr(
        "A line for each, as in municipality = Lhota. The keys are district, municipality, "
        "cadastral_area, purpose, address and verifier."
    )
    own = p.advanced(
        p.text("FILE_NAME", tr("Name of the papers' files"), name, optional=True),
        p.text("METHOD", tr("Instruments and methods"), method, optional=True, lines=True),
    )
    return [*own, *paper_parameters(details)]
