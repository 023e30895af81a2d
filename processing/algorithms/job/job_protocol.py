"""krovak:jobprotocol"""

from __future__ import annotations

from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from qgis.core import QgsProcessingParameterFileDestination

from ....core.errors import KrovakError
from ....core.i18n import tr
from ....core.job.protocol_parts import SECTIONS, ProtocolParts
from ...jobs.access import reading
from ...reports.document import write_document
from ...running import parameters as p
from ...running.algorithm import About, Algorithm, Group, version
from ...running.child_run import run_child
from ...running.run import Run
from ...surveying.in_job import job_file


class JobProtocol(Algorithm):
    """Writes the papers of a job. It only reads the job, and adds no step."""

    adds_to_job = False

    def about(self) -> About:
        return About(
            "jobprotocol",
            Group.JOB,
            tr("Protocol of a job"),
            tr(
                "Writes a job's protocol to hand in: its details, each step with its measures and "
                "checks, the list of coordinates with full numbers and quality codes, and a place "
                "to sign."
            ),
            "pdf, print, protokol o výpočtech, tisk, protokol o výpočtoch, tlač",
        )

    def definitions(self) -> list[Any]:
        return [
            job_file(tr("It is only read."), optional=False),
            p.choices(
                "LEAVE_OUT",
                tr("Sections to leave out"),
                tr("Open findings stay at the top of the protocol, whatever is left out."),
                SECTIONS,
                [],
            ),
            p.text(
                "STEPS",
                tr("Steps to list"),
                tr("Their numbers in the protocol, as in “1, 3-5”. Without it, all."),
                optional=True,
            ),
            *p.advanced(
                p.flag(
                    "ONLY_NEW",
                    tr("Only the new points"),
                    tr(
                        "Otherwise the list and the drawing also have the given points that were "
                        "used."
                    ),
                ),
                p.flag(
                    "FULL_NUMBERS",
                    tr("Full point numbers in the list"),
                    tr("They need the cadastral area's code and the survey record in the job."),
                    True,
                ),
            ),
            _paper(
                "OUTPUT",
                tr("Protocol"),
                tr("A PDF of numbered A4 pages, or one page of HTML."),
                "PDF (*.pdf);;" + tr("HTML files (*.html)"),
            ),
            _paper(
                "LIST",
                tr("Coordinate list"),
                tr("The job's points as text or CSV."),
                "Text (*.txt);;CSV (*.csv)",
            ),
            _paper("DRAWING", tr("Drawing"), tr("The same points as a DXF."), "DXF (*.dxf)"),
        ]

    def compute(self, run: Run) -> None:
        from ...jobs.protocol import protocol_of
        from ...reports.job_sketch import survey_sketch

        path, values, wanted = run.inputs.file("JOB"), run.values, run.outputs.wanted
        left_out = values.choices("LEAVE_OUT") if values.given("LEAVE_OUT") else []
        parts = ProtocolParts(left_out, values.text("STEPS"))
        protocol, findings = protocol_of(path, version(), None, parts, survey_sketch)
        if not any(map(wanted, ("OUTPUT", "LIST", "DRAWING"))):
            raise KrovakError(tr("There is nothing to write. Set OUTPUT, LIST or DRAWING."))
        run.findings.extend(findings)
        if wanted("OUTPUT"):
            write_document(run, "OUTPUT", protocol)
        if wanted("LIST"):
            _export(run, "LIST", values.flag("FULL_NUMBERS"), ".txt", ".csv")
        if wanted("DRAWING"):
            _export(run, "DRAWING", False, ".dxf")


def _paper(name: str, label: str, help: str, kinds: str) -> p.Definition:
    """Each file may be skipped. A dialog starts with the protocol alone."""
    is_usual = name == "OUTPUT"
    return p.helped(
        QgsProcessingParameterFileDestination(name, label, kinds, None, True, is_usual), help
    )


def _export(run: Run, output: str, full_numbers: bool, *endings: str) -> None:
    """The export writes to a scratch folder, so that all papers take their places together."""
    from ...jobs.listing import export_parameters

    stage = run.outputs.file(output, *endings)
    with reading(run.inputs.file("JOB")) as tables:
        parameters = export_parameters(tables, run.values.flag("ONLY_NEW"), full_numbers)
    with TemporaryDirectory(prefix="krovak_") as folder:
        file = Path(folder) / stage.path.name
        for warning in run_child(run, "exportpoints", parameters | {"OUTPUT": str(file)}):
            run.log.warn(warning)
        stage.write([file.read_bytes()])
