"""A run of krovak:exportdtm."""

from __future__ import annotations

from datetime import datetime

from .....core.dtm.change import make_change
from .....core.dtm.records import DELETE, INSERT, UPDATE
from .....core.errors import KrovakError
from .....core.formats.jvf.writer import ENDING, change_text
from .....core.gc_pause import gc_paused
from .....core.i18n import tr
from ....running.algorithm import Results
from ....running.run import Run
from ..shared import check_caveat
from .hand_in import check_and_hand_in
from .inputs import read_submission, read_work


@gc_paused()
def export_dtm(run: Run) -> Results:
    """Find the change, and write its file, its findings and its papers."""
    if (rules := run.stated_rules) and not rules.is_czech:
        raise KrovakError(
            tr(
                "This tool has no Slovak technical map, and the job's rules are {rules}. Choose "
                "another job, or clear JOB.",
                rules=rules.name,
            )
        )
    work, version = read_work(run)
    submission = read_submission(run, work.catalogue)
    stage = run.outputs.file("OUTPUT", ".xml")
    run.log.progress(0.5)
    change = make_change(work, run.findings.add, run.log.check_cancelled)
    change.version, change.submission = version, submission
    run.log.progress(0.8)
    stage.write([change_text(change, work.catalogue, datetime.now()).encode()])
    verdict = check_and_hand_in(run, work, stage)
    if not stage.path.name.endswith(ENDING):
        run.findings.warn(tr("The portal takes a name that ends in .jvf.xml."))
    if not change.records:
        run.findings.warn(
            tr("The layers do not differ from the download, so the change file has no records.")
        )
    inserted, updated, deleted = map(change.count, (INSERT, UPDATE, DELETE))
    run.log.info(
        tr(
            "Version {version}. Inserted: {inserted}. Updated: {updated}. Deleted: {deleted}.",
            version=version,
            inserted=inserted,
            updated=updated,
            deleted=deleted,
        )
    )
    run.findings.warn(check_caveat())
    counts = {"ERROR_COUNT": len(verdict.errors), "WARNING_COUNT": len(verdict.warnings)}
    return counts | {"INSERTED": inserted, "UPDATED": updated, "DELETED": deleted}
