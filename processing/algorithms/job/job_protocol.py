"""krovak:jobprotocol"""

from __future__ import annotations

from typing import Any

from ....core.i18n import tr
from ...jobs.protocol import protocol_of
from ...reports.document import write_document
from ...running import parameters as p
from ...running.algorithm import About, Algorithm, Group, version
from ...running.run import Run
from ...surveying.in_job import job_file


class JobProtocol(Algorithm):
    """Writes the whole protocol of a job. It only reads the job, and adds no step."""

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
            p.file_output(
                "OUTPUT",
                tr("Protocol"),
                tr("A PDF of numbered A4 pages, or one page of HTML."),
                "PDF (*.pdf);;" + tr("HTML files (*.html)"),
            ),
        ]

    def compute(self, run: Run) -> None:
        protocol, findings = protocol_of(run.inputs.file("JOB"), version())
        run.findings.extend(findings)
        write_document(run, "OUTPUT", protocol)
