"""The copy of the office's export that a job keeps, in which no owner is named."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

from ...core.cadastre.exchange import Exchange
from ...core.formats.cadastre.vfk.rows import copy_without_people
from ..jobs.records import LARGEST_INPUT
from ..running.run import Run


def keep_export(run: Run, paths: Sequence[Path]) -> Exchange | None:
    """Give the run's step the copy as its EXPORT, and return the export's survey records.

    Nothing is kept without a job, or if even the copy is too large.
    """
    if run.job is None:
        return None
    content, records = copy_without_people(paths, lambda _: run.log.check_cancelled())
    if len(content) > LARGEST_INPUT:
        return None
    run.job.keep_input("EXPORT", f"{paths[0].stem}.zip", content)
    run.job.copied_parameters |= {"EXPORT", "SECOND"}
    return records
