"""The copy of the office's export that a job keeps, in which no owner is named."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from tempfile import TemporaryDirectory

from ...core.cadastre.exchange import Exchange
from ...core.formats.cadastre.vfk.rows import Export, copy_without_people, read_export
from ...core.i18n import tr
from ..jobs.access import reading
from ..jobs.records import LARGEST_INPUT, StoredStep, counted_steps, input_of, steps_of
from ..jobs.tables import Tables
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


def export_step(tables: Tables) -> StoredStep | None:
    """Return the step in which the user last gave an export, if there is one."""
    holders = [step for step in counted_steps(steps_of(tables)) if "EXPORT" in step.facts.inputs]
    return max(holders, key=lambda holder: holder.facts.begun, default=None)


def export_of_run(run: Run, instead: str = "") -> Export | None:
    """Read EXPORT and SECOND, or else the job's copy, unless the parameter `instead` is set."""

    def read(paths: list[Path]) -> Export:
        return read_export(paths, run.findings.add, lambda part: run.log.progress(0.3 * part))

    if paths := [run.inputs.file(name) for name in ("EXPORT", "SECOND") if run.values.given(name)]:
        export = read(paths)
        keep_export(run, paths)
        return export
    if run.job is None or (instead and run.values.given(instead)):
        return None
    with reading(run.job.path) as tables:
        step = export_step(tables)
        if step is None:
            return None
        name, digest = step.facts.inputs["EXPORT"]
        content = input_of(tables, digest)
    run.log.info(tr("Export: {name}", name=Path(name).stem))
    run.job.keep_input("EXPORT", name, content)
    with TemporaryDirectory(prefix="krovak_") as folder:
        (copy := Path(folder, "export.zip")).write_bytes(content)
        return read([copy])
