"""A run of krovak:checkdtm."""

from __future__ import annotations

from .....core.dtm.checks.checking import check_dtm
from .....core.dtm.checks.rules import DTM_RULE_TITLES
from .....core.dtm.records import DELETE, INSERT, UPDATE
from .....core.errors import KrovakError
from .....core.formats.identify import FileKind
from .....core.formats.jvf.reader import read_jvf
from .....core.gc_pause import gc_paused
from .....core.i18n import tr
from ....reports.document import Report
from ....running.algorithm import Results
from ....running.run import Run
from ....surveying.file_kinds import refusing_other_kinds
from ....surveying.file_verdicts import list_checks, tell_verdict, write_findings
from ..shared import FINDING_COLUMNS, check_caveat, given_catalogue, given_state


@gc_paused()
def check_dtm_file(run: Run) -> Results:
    """Read the file and its state, check the one against the other, and write what was found."""
    own, path = given_catalogue(run), run.inputs.file("INPUT")
    state = given_state(run, own)
    with refusing_other_kinds(run, ["INPUT"], FileKind.JVF):
        file = read_jvf(path, run.findings.add, lambda part: run.log.progress(0.4 + part / 5), own)
    counts = [file.count(operation) for operation in (INSERT, UPDATE, DELETE)]
    if state and not (file.is_change or any(counts)):
        raise KrovakError(
            tr(
                "{path} holds no changes. Give INPUT the change file, or leave STATE empty to "
                "check this one as a state.",
                path=path.name,
            )
        )
    verdict = check_dtm(file, state, own, run.log.check_cancelled)
    write_findings(run, verdict, FINDING_COLUMNS)
    report = Report(run, tr("Check of a change of the technical map"))
    report.key_values(
        (tr("Change file"), path.name),
        (tr("Downloaded state"), run.inputs.file("STATE").name if state else ""),
        ("JVF DTM", file.version),
        *zip((tr("Inserted records"), tr("Updated records"), tr("Deleted records")), counts),
    )
    tell_verdict(run, report, verdict, check_caveat())
    list_checks(report, verdict, DTM_RULE_TITLES)
    report.write()
    return {"ERROR_COUNT": len(verdict.errors), "WARNING_COUNT": len(verdict.warnings)}
