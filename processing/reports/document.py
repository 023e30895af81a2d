"""The protocol of a run. It goes to its output, and joins the job's protocol."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from datetime import date

from ...core.documents import ALERT, PASSED, TONES, WARNING, Document, Paragraph
from ...core.i18n import day, tr
from ..running.algorithm import version
from ..running.run import Run
from .as_html import as_html
from .as_pdf import as_pdf

ENDINGS = (".html", ".pdf")


class Report(Document):
    """Alerts and warnings stand at the top whenever they are added, and go to the log too."""

    def __init__(self, run: Run, title: str, output: str = "REPORT") -> None:
        super().__init__(title)
        self._run, self._output = run, output
        self.wanted = run.outputs.wanted(output) or run.job is not None
        self._top: dict[str, list[str]] = {tone: [] for tone in TONES}

    def alert(self, message: str) -> None:
        self._run.log.warn(message)
        self._top[ALERT].append(message)

    def warning(self, message: str) -> None:
        self._run.log.warn(message)
        self.caution(message)

    def caution(self, message: str) -> None:
        """A warning that the log gets by another way."""
        self._top[WARNING].append(message)

    def passed(self, message: str) -> None:
        self._run.log.info(message)
        self._top[PASSED].append(message)

    def log(self, message: str) -> None:
        """What the protocol shows in another form."""
        self._run.log.info(message)

    def note(self, message: str) -> None:
        """A paragraph that goes to the log too."""
        self._run.log.info(message)
        self.paragraph(message)

    def table(self, headers: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
        if self.wanted:
            super().table(headers, rows)

    def write(self) -> None:
        top = [Paragraph(text, tone) for tone, texts in self._top.items() for text in texts]
        document = Document(self.title, [*top, *self.blocks], self.running_head, self.is_landscape)
        if self._run.job:
            document = self._run.job.join(document)
        if self._run.outputs.wanted(self._output):
            write_document(self._run, self._output, document)


def write_document(run: Run, output: str, document: Document) -> None:
    stage = run.outputs.file(output, *ENDINGS)
    stage.write([rendered(document, stage.path.suffix, run.log.progress)])
    run.documents.append(document)


def rendered(
    document: Document, suffix: str, progress: Callable[[float], None] = lambda _: None
) -> bytes:
    if suffix.lower() == ".pdf":
        return as_pdf(document, footer(), progress)
    return as_html(document, footer()).encode()


def footer() -> str:
    return tr(
        "Křovák Toolbox {version}, {date}. This program is not approved by ČÚZK for cadastral "
        "work.",
        version=version(),
        date=day(date.today()),
    )
