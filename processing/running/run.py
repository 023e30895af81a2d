"""What an algorithm works with while it runs."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from typing import TYPE_CHECKING

from qgis.core import QgsProcessingContext

from ...core.documents import Document, paragraphs_of
from ...core.points.numbers import NO_NUMBERING, Numbering
from ...core.rules.decrees import RULES, Rules
from ..jobs import records
from ..jobs.access import reading
from .findings import FindingCollector
from .log import Log
from .values import Values

if TYPE_CHECKING:
    from ..jobs.step import Step
    from ..outputs.run_outputs import Outputs
    from .inputs import Inputs


@dataclass(frozen=True)
class Run:
    """The parts of one execution of an algorithm. `job` is its step, if it has a JOB, and
    `documents` are the reports that it has written."""

    values: Values
    inputs: Inputs
    outputs: Outputs
    log: Log
    context: QgsProcessingContext
    findings: FindingCollector
    job: Step | None = None
    documents: list[Document] = field(default_factory=list)

    @property
    def numbering(self) -> Numbering:
        """The cadastral area and the survey record of the job, in which short numbers are meant."""
        return self.job.details.numbering if self.job else NO_NUMBERING

    @property
    def stated_rules(self) -> Rules | None:
        """The rules that RULES names, or else those of the job, also of one that is only read."""
        if name := self.values.override("RULES"):
            return RULES[name]
        if self.job:
            return RULES[self.job.details.rules]
        if self.inputs.job is None:
            return None
        with reading(self.inputs.job) as tables:
            return RULES[records.details_of(tables).rules]

    def with_findings(self, document: Document) -> Document:
        """Return a protocol with the run's findings at its top. With a job, the protocol joins the
        job's own, and gains what the job has to add."""
        if self.job:
            self.findings.extend(self.job.new_findings())
        top = paragraphs_of(self.findings.take_for_protocol())
        document = replace(document, blocks=[*top, *document.blocks])
        return self.job.join(document) if self.job else document
