"""The protocol of a run. It goes to its output, and joins the job's protocol."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from datetime import date

from ...core.documents import MOST_ROWS, Document
from ...core.findings import Finding
from ...core.geodesy import Country
from ...core.i18n import day, tr
from ..running.algorithm import version
from ..running.run import Run
from .as_html import as_html

ENDINGS = (".html", ".pdf")


class Report(Document):
    """The protocol of a run. Its findings stand at the top, whenever they were added."""

    def __init__(self, run: Run, title: str, output: str = "REPORT") -> None:
        super().__init__(title)
        self._run, self._output = run, output
        self.wanted = run.outputs.wanted(output) or run.job is not None

    def add_findings(self, findings: Iterable[Finding]) -> None:
        """Give the findings of a computation to the run's collector."""
        self._run.findings.extend(findings)

    def alert(self, message: str) -> None:
        """Add a fault that only this run can know of. Those of `core` come as findings."""
        self._run.findings.add(Finding.fault(message))

    def warning(self, message: str) -> None:
        """Add a warning that only this run can know of."""
        self._run.findings.warn(message)

    def caution(self, message: str) -> None:
        """Add a warning that the log gets by another way."""
        self._run.findings.add_unlogged(Finding.warning(message))

    def passed(self, message: str) -> None:
        """State at the top that a test was met."""
        self._run.findings.add(Finding.passed(message))

    def log(self, message: str) -> None:
        """Write to the log alone what the protocol shows in another form."""
        self._run.log.info(message)

    def note(self, message: str) -> None:
        """Add a paragraph here, and write it to the log too."""
        self._run.log.info(message)
        self.paragraph(message)

    def table(
        self, headers: Sequence[str], rows: Iterable[Sequence[object]], most: int | None = MOST_ROWS
    ) -> None:
        """Add a table, but only if anybody will see it: a large one takes time to format."""
        if self.wanted:
            super().table(headers, rows, most)

    def write(self) -> None:
        """Write the protocol to its output, if that is wanted, and to the job."""
        document = Document(
            self.title, self.blocks, self.running_head, self.is_landscape, self.country
        )
        document = self._run.with_findings(document)
        if self._run.outputs.wanted(self._output):
            write_document(self._run, self._output, document)


def write_document(run: Run, output: str, document: Document) -> None:
    """Write a protocol to an output, as HTML or as PDF by the file's ending."""
    if document.country is None and (rules := run.stated_rules):
        document = replace(document, country=rules.country)
    stage = run.outputs.file(output, *ENDINGS)
    stage.write([rendered(document, stage.path.suffix, run.log.progress)])
    run.documents.append(document)


def rendered(
    document: Document, suffix: str, progress: Callable[[float], None] = lambda _: None
) -> bytes:
    """Return a protocol as the bytes of a PDF if `suffix` asks for one, and else of a web page."""
    if suffix.lower() == ".pdf":
        from .as_pdf import as_pdf  # not needed as QGIS starts

        return as_pdf(document, footer(document), progress)
    return as_html(document, footer(document)).encode()


def footer(document: Document) -> str:
    """Return the line under a protocol: the version, today's date, and who has not approved it."""
    return tr(
        "Křovák Toolbox {version}, {date}. This program is not approved by {authority} for "
        "cadastral work.",
        authority="ÚGKK SR" if document.country is Country.SK else "ČÚZK",
        version=version(),
        date=day(date.today()),
    )
