"""A run of krovak:exportdtm."""

from __future__ import annotations

from datetime import datetime

from .....core.dtm.change import make_change
from .....core.dtm.records import DELETE, INSERT, UPDATE
from .....core.formats.jvf.writer import ENDING, change_text
from .....core.gc_pause import gc_paused
from .....core.i18n import tr
from ....running.algorithm import Results
from ....running.run import Run
from ..shared import dtm_caveat
from .inputs import read_submission, read_work


@gc_paused()
def export_dtm(run: Run) -> Results:
    """Find the change, and write its file."""
    work, version = read_work(run)
    submission = read_submission(run, work.catalogue)
    stage = run.outputs.file("OUTPUT", ".xml")
    run.log.progress(0.5)
    change = make_change(work, run.findings.add, run.log.check_cancelled)
    change.version, change.submission = version, submission
    run.log.progress(0.8)
    stage.write([change_text(change, work.catalogue, datetime.now()).encode()])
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
    run.findings.warn(dtm_caveat())
    return {"INSERTED": inserted, "UPDATED": updated, "DELETED": deleted}
