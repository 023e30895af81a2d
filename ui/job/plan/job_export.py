"""The office's export that the open job keeps, read once for all pages of the Plan tab."""

from __future__ import annotations

from contextlib import ExitStack, suppress
from dataclasses import replace
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any, NamedTuple

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QObject, pyqtSignal

from ....core.cadastre.drawings.surroundings import Surroundings
from ....core.errors import KrovakError
from ....core.findings import Finding
from ....core.formats.cadastre.vfk.drawn_map import surroundings_of
from ....core.formats.cadastre.vfk.rows import Export, read_export
from ....processing.jobs.access import reading
from ....processing.jobs.records import StoredStep
from ....processing.plans.kept_export import export_step
from ....processing.running.recipes import inputs_of
from ..open_job import OpenJob
from .background import Background, Progress

EXPORT_FILES = ("EXPORT", "SECOND")


class _ReadExport(NamedTuple):
    export: Export
    surroundings: Surroundings
    files: dict[str, str]
    findings: list[Finding]


class JobExport(QObject):
    """Has the `export` of the step in which the user last gave one, or None while it is read.

    `files` are the parameters EXPORT and SECOND for a run, `name` is the file's name, and `trouble`
    says why it cannot be read.
    """

    changed = pyqtSignal()

    def __init__(self, job: OpenJob, installed: ExitStack) -> None:
        super().__init__()
        self._job, self.reader = job, Background(self)
        self.export: Export | None = None
        self.surroundings: Surroundings | None = None
        self.files: dict[str, str] = {}
        self.findings: list[Finding] = []
        self.name = self.trouble = ""
        self._inputs: dict[str, list[str]] = {}
        self._folder = ExitStack()
        self.reader.done.connect(self._take)
        installed.callback(self._forget)

    def follow_job(self) -> None:
        """Start reading the job's export, unless it is the one that was read."""
        step = None
        if path := self._job.path:
            try:
                with reading(path) as tables:
                    step = export_step(tables)
            except KrovakError:  # the dock tells it
                return
        kept = step.facts.inputs if step else {}
        inputs = {name: kept[name] for name in EXPORT_FILES if name in kept}
        if inputs == self._inputs and not self.trouble:
            return
        self._forget()
        self._inputs = inputs
        if step and path:
            self.name = Path(inputs["EXPORT"][0]).stem
            folder = self._folder.enter_context(TemporaryDirectory(prefix="krovak_"))
            step = replace(step, facts=replace(step.facts, inputs=inputs))
            self.reader.start(partial(_read, path, step, plan_algorithm(), Path(folder)))
        self.changed.emit()

    def _forget(self) -> None:
        self.reader.stop()
        self.export, self.files, self.findings, self.name, self.trouble = None, {}, [], "", ""
        self.surroundings = None
        with suppress(OSError):  # a virus scanner may hold the copy
            self._folder.close()

    def _take(self, result: _ReadExport | KrovakError) -> None:
        if isinstance(result, KrovakError):
            self.trouble = str(result)
        else:
            self.export, self.surroundings, self.files, self.findings = result
        self.changed.emit()


def plan_algorithm() -> Any:
    """Return krovak:geometricplan, whose parameters the tab fills."""
    return QgsApplication.processingRegistry().algorithmById("krovak:geometricplan")


def _read(
    path: Path, step: StoredStep, algorithm: Any, folder: Path, progress: Progress
) -> _ReadExport:
    with reading(path) as tables:
        files = inputs_of(tables, algorithm, step, folder)
    findings: list[Finding] = []
    export = read_export([Path(file) for file in files.values()], findings.append, progress)
    if export.office.id_at:  # it is built here, and not in the window's thread
        progress(1.0)
    return _ReadExport(export, surroundings_of(export), files, findings)
