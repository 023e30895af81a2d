"""The one way of a run's findings to the log, the protocol and the job."""

from __future__ import annotations

from collections.abc import Iterable
from typing import TYPE_CHECKING

from ...core.findings import Finding, Severity, in_order
from ...core.i18n import tr
from .log import Log

if TYPE_CHECKING:
    from ..jobs.step import Step


class FindingCollector:
    """Logs each finding at once, and keeps it for the top of the run's protocol.

    A fault on the lines of a job's field book also turns those lines red in the job's table.
    """

    def __init__(self, log: Log, job: Step | None) -> None:
        self._log, self._job = log, job
        self._waiting: list[Finding] = []

    def add(self, finding: Finding) -> None:
        """Take one finding."""
        is_grave = finding.severity in (Severity.FAULT, Severity.WARNING)
        (self._log.warn if is_grave else self._log.info)(finding.text)
        self._waiting.append(finding)
        self._mark_lines(finding)

    def add_unlogged(self, finding: Finding) -> None:
        """Take a finding for the protocol alone, where the log has it in another form."""
        self._waiting.append(finding)

    def extend(self, findings: Iterable[Finding], most: int | None = None) -> None:
        """Take several findings. Those past the first `most` only mark their lines, and are
        counted in one further finding."""
        findings = list(findings)
        untold = [] if most is None else findings[most:]
        for finding in findings[:most]:
            self.add(finding)
        for finding in untold:
            self._mark_lines(finding)
        if untold:
            text = tr("Further faults: {count}.", count=len(untold))
            self.add(Finding(in_order(untold)[0].severity, text))

    def warn(self, text: str) -> None:
        """Take a warning that is about the run as a whole."""
        self.add(Finding.warning(text))

    def take_for_protocol(self) -> list[Finding]:
        """Return the findings that no protocol has had yet."""
        waiting, self._waiting = self._waiting, []
        return waiting

    def _mark_lines(self, finding: Finding) -> None:
        if self._job and finding.severity is Severity.FAULT:
            for location in (finding.location, *finding.other_locations):
                if location.lines:
                    self._job.books.mark_lines(location, location.remark or finding.text)
