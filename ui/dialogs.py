"""QGIS's own dialog of an algorithm, filled in for the user and followed by its protocol."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import ExitStack
from functools import partial
from pathlib import Path
from typing import Any
from weakref import WeakSet

from qgis.core import (
    QgsApplication,
    QgsProcessingAlgorithm,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingParameterDefinition,
)
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtWidgets import QGroupBox

from ..core.documents import Document
from ..core.i18n import tr
from ..core.job.ledger import KEEP
from ..processing.outputs.destinations import TEMPORARY, Destination
from ..processing.running import parameters as p
from ..processing.running.algorithm import Algorithm
from ..processing.running.notices import notices
from ..processing.running.values import job_defaults
from . import last_values
from .job.book_replacement import book_to_replace
from .job.dock import JobDock
from .job.open_job import free_job_path
from .preselection import preselect_layers
from .wiring import connect


class Dialogs:
    """Makes the algorithms' dialogs with the last values and the open job, and shows the
    results."""

    def __init__(
        self, dock: JobDock, open_page: Callable[[str], None], installed: ExitStack
    ) -> None:
        self._dock, self._job, self._open_page = dock, dock.job, open_page
        self._report: Document | None = None
        self._made: WeakSet[Any] = WeakSet()
        Algorithm.make_dialog = self._make
        installed.callback(setattr, Algorithm, "make_dialog", None)
        installed.callback(self._close_all)
        connect(installed, notices.reported, self._keep_report)

    def _make(self, algorithm: QgsProcessingAlgorithm, parent: Any) -> Any:
        """Return the filled dialog, or None where QGIS must make its own."""
        try:
            from processing.gui.AlgorithmDialog import AlgorithmDialog  # QGIS's own plugin
        except ImportError:
            return None
        given = dict[str, Any]()
        instance = algorithm.create()
        instance.before_dialog_runs = partial(self._prepare, algorithm.id(), given)
        dialog = AlgorithmDialog(instance, parent=parent)
        values = self._first_values(algorithm)
        dialog.setParameters(values)
        if _hides_a_change(algorithm, values):
            for box in dialog.findChildren(QGroupBox, "grpAdvanced"):
                QTimer.singleShot(0, partial(_unfold, box))
        dialog.buttonBox().helpRequested.disconnect()
        dialog.buttonBox().helpRequested.connect(partial(self._open_page, algorithm.helpUrl()))
        dialog.algorithmFinished.connect(partial(self._finished, algorithm.id(), given))
        self._made.add(dialog)
        return dialog

    def _close_all(self) -> None:
        """Close the open dialogs, whose Run would crash QGIS once the provider is gone."""
        for dialog in list(self._made):
            if not sip.isdeleted(dialog):
                dialog.close()

    def _first_values(self, algorithm: QgsProcessingAlgorithm) -> dict[str, Any]:
        values = last_values.recalled(algorithm)
        takes_job = algorithm.parameterDefinition("JOB")
        preselect_layers(algorithm, values, has_job=self._job.path is not None)
        if algorithm.name() == "newjob":
            kept = {
                k: v for k, v in values.items() if k not in ("NAME", "CADASTRAL_AREA", "RECORD")
            }
            return {**kept, "OUTPUT": str(free_job_path(tr("Job"), None))}
        if self._job.path:
            values.pop("FIELD_BOOK", None)  # the job has it now, perhaps corrected
            values |= job_defaults(algorithm, self._job.details)
            values |= {"JOB": str(self._job.path)} if takes_job else {}
            if not (takes_job or self._job.details.numbering.prefix):
                values |= {"CADASTRAL_AREA": "", "RECORD": ""} if "RECORD" in values else {}
        return values

    def _prepare(self, id: str, given: dict[str, Any], parameters: dict[str, Any]) -> None:
        self._drop_doubled_outputs(_algorithm(id), parameters)
        self._replace_earlier_book(parameters)
        self._report = None
        given.clear()
        given.update(parameters)

    def _replace_earlier_book(self, parameters: dict[str, Any]) -> None:
        """Let a book replace the job's book of its name, whose first results would else stand."""
        job, file = parameters.get("JOB"), parameters.get("FIELD_BOOK")
        if (
            job
            and file
            and not parameters.get("BOOK")
            and parameters.get("ON_DUPLICATE", KEEP) == KEEP
        ):
            parameters["BOOK"] = book_to_replace(Path(str(job)), Path(str(file)), self._dock)

    def _drop_doubled_outputs(self, algorithm: Any, parameters: dict[str, Any]) -> None:
        """Drop the temporary points and protocol of a run, where the job shows them anyway."""
        output, job = parameters.get("OUTPUT"), parameters.get("JOB")
        if not job or (self._job.path and not self._job.is_at(Path(str(job)))):
            return
        if parameters.get("REPORT") == TEMPORARY:
            del parameters["REPORT"]
        if isinstance(output, QgsProcessingOutputLayerDefinition):
            is_temporary = Destination(str(output.sink.staticValue())).provider == "memory"
            if is_temporary and p.IN_JOB in algorithm.parameterDefinition("OUTPUT").metadata():
                output.destinationProject = None

    def _keep_report(self, document: Document) -> None:
        self._report = document

    def _finished(self, id: str, given: dict[str, Any], succeeded: bool, results: Any) -> None:
        if not (succeeded and results):
            return
        last_values.remember(_algorithm(id), given)
        job = results["OUTPUT"] if id == "krovak:newjob" else given.get("JOB")
        if job and (self._job.path is None or id == "krovak:newjob"):
            self._dock.open(Path(str(job)))
        if job and id != "krovak:newjob" and self._job.is_at(Path(str(job))):
            self._dock.show_result()
        elif self._report:
            self._dock.protocol.present(self._report)


def _algorithm(id: str) -> QgsProcessingAlgorithm:
    return QgsApplication.processingRegistry().algorithmById(id)


def _hides_a_change(algorithm: QgsProcessingAlgorithm, values: dict[str, Any]) -> bool:
    """Tell whether a remembered value would act from inside the folded box of advanced ones."""
    advanced = QgsProcessingParameterDefinition.Flag.FlagAdvanced
    return any(
        definition.flags() & advanced
        and p.FROM_JOB not in definition.metadata()
        and values.get(definition.name()) not in (None, "", definition.defaultValue())
        for definition in algorithm.parameterDefinitions()
    )


def _unfold(box: QGroupBox) -> None:
    if not sip.isdeleted(box):
        box.setProperty("saveCollapsedState", False)
        box.setProperty("collapsed", False)
