"""QGIS's own dialog of an algorithm, filled in for the user and followed by its protocol."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import ExitStack
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsApplication,
    QgsProcessingAlgorithm,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingParameterDefinition,
)

from ..core.documents import Document
from ..core.i18n import tr
from ..core.job.determinations import KEEP
from ..processing.outputs.destinations import TEMPORARY, Destination
from ..processing.running import parameters as p
from ..processing.running.algorithm import Algorithm
from ..processing.running.notices import ConvertedDataset, notices
from ..processing.running.processing_plugin import (
    HostDialog,
    new_dialog,
    show_dialog,
)
from ..processing.running.values import job_defaults
from . import last_values
from .dtm_values import with_open_map
from .job.dock import JobDock
from .job.open_job import free_job_path
from .lacks import Lack, Lacks
from .offer import Offer
from .preselection import preselect_layers
from .wiring import connect

_OFFER_A_CRS = ("krovak:reproject", "krovak:reprojectraster")


@dataclass
class _Press:
    """One press of Run: the parameters that it gave, the book that its file replaces, and the CRS
    that the user has accepted for a layer without one."""

    given: dict[str, Any] | None = None
    book: str | None = None
    source_crs: str | None = None


class Dialogs:
    """Makes the algorithms' dialogs with the last values and the open job, and shows the
    results."""

    def __init__(
        self,
        iface: Any,
        dock: JobDock,
        open_page: Callable[[str], None],
        lacks: Lacks,
        offer: Offer,
        installed: ExitStack,
    ) -> None:
        self._window, self._dock, self._job = iface.mainWindow(), dock, dock.job
        self._iface = iface
        self._open_page, self._lacks = open_page, lacks
        self._report: Document | None = None
        self.offer = offer
        self._dataset: ConvertedDataset | None = None
        self._made: list[HostDialog] = []
        Algorithm.make_dialog = self._make
        installed.callback(setattr, Algorithm, "make_dialog", None)
        installed.callback(self._close_all)
        connect(installed, notices.reported, self._keep_report)
        connect(installed, notices.dataset_converted, self._keep_dataset)
        installed.callback(offer.dismiss)

    def open(self, name: str) -> bool:
        """Show an algorithm's dialog until it is closed. Return False if the host cannot."""
        algorithm = _algorithm(f"krovak:{name}")
        return show_dialog(algorithm, self._job_values(algorithm))  # for a host without `_make`

    def _make(self, algorithm: QgsProcessingAlgorithm, _: Any) -> Any:
        """Return the filled dialog, or None where QGIS must make its own."""
        dialog = new_dialog(algorithm.create(), self._window)
        if dialog is None:
            self._lacks.tell(Lack.DIALOG)
            return None
        self._made = [*(made for made in self._made if not made.is_gone), dialog]
        values = self._first_values(algorithm)
        hidden = _hidden_changes(algorithm, values)
        if hidden and not dialog.unfold_advanced():
            values = {name: value for name, value in values.items() if name not in hidden}
            self._lacks.tell(Lack.ADVANCED)
        press = _Press()
        works = {
            Lack.VALUES: dialog.fill(values),
            Lack.RUN: dialog.on_run(partial(self._start, algorithm.id(), press)),
            Lack.FINISH: dialog.on_finish(partial(self._finished, algorithm.id(), press)),
            Lack.HELP: dialog.on_help(partial(self._open_page, algorithm.helpUrl())),
            Lack.CHOICES: dialog.translate_choices(algorithm),
        }
        for lack, is_well in works.items():
            if not is_well:
                self._lacks.tell(lack)
        return dialog.widget

    def _close_all(self) -> None:
        """Close the open dialogs, whose Run would crash QGIS once the provider is gone."""
        for dialog in self._made:
            dialog.close()

    def _first_values(self, algorithm: QgsProcessingAlgorithm) -> dict[str, Any]:
        values = last_values.recalled(algorithm)
        if algorithm.name() == "exportdtm":
            values = with_open_map(values, self._iface.activeLayer())
        preselect_layers(algorithm, values, has_job=self._job.path is not None)
        if algorithm.name() == "newjob":
            kept = {
                k: v for k, v in values.items() if k not in ("NAME", "CADASTRAL_AREA", "RECORD")
            }
            return {**kept, "OUTPUT": str(free_job_path(tr("Job"), None))}
        if self._job.path:
            values.pop("FIELD_BOOK", None)  # the job has it now, perhaps corrected
        return {**values, **self._job_values(algorithm)}

    def _job_values(self, algorithm: QgsProcessingAlgorithm) -> dict[str, Any]:
        if self._job.path is None or algorithm.name() == "newjob":
            return {}
        values = job_defaults(algorithm, self._job.details)
        if algorithm.parameterDefinition("JOB"):
            values["JOB"] = str(self._job.path)
        elif "RECORD" in values and not self._job.details.numbering.prefix:
            values |= {"CADASTRAL_AREA": "", "RECORD": ""}
        return values

    def _start(self, id: str, press: _Press) -> Callable[[dict[str, Any]], None]:
        self._report = press.given = press.book = press.source_crs = None
        return partial(self._prepare, id, press)

    def _prepare(self, id: str, press: _Press, parameters: dict[str, Any]) -> None:
        self._drop_doubled_outputs(_algorithm(id), parameters)
        self._replace_earlier_book(press, parameters)
        if press.given is None:  # later, the run's own layers may have changed the widgets
            press.given = dict(parameters)
        if id in _OFFER_A_CRS:  # last, since the answer must not be recalled for another layer
            self._offer_crs(press, parameters)

    def _offer_crs(self, press: _Press, parameters: dict[str, Any]) -> None:
        if press.source_crs is None:
            from .crs_offer import accepted_crs  # not needed as QGIS starts

            press.source_crs = ""  # for a widget that changes while the question is open
            press.source_crs = accepted_crs(parameters, self._window)
        if press.source_crs:
            parameters["SOURCE_CRS"] = press.source_crs

    def _replace_earlier_book(self, press: _Press, parameters: dict[str, Any]) -> None:
        """Let a book replace the job's book of its name, whose first results would else stand."""
        job, file = parameters.get("JOB"), parameters.get("FIELD_BOOK")
        if (
            job
            and file
            and not parameters.get("BOOK")
            and parameters.get("ON_DUPLICATE", KEEP) == KEEP
        ):
            if press.book is None:
                from .job.book_replacement import book_to_replace  # with all the readers

                press.book = ""  # for a widget that changes while the question is open
                press.book = book_to_replace(Path(str(job)), Path(str(file)), self._dock)
            parameters["BOOK"] = press.book

    def _drop_doubled_outputs(self, algorithm: Any, parameters: dict[str, Any]) -> None:
        """Drop the temporary points and protocol of a run, where the job shows them anyway."""
        job = parameters.get("JOB")
        if not job or (self._job.path and not self._job.is_at(Path(str(job)))):
            return
        if parameters.get("REPORT") == TEMPORARY:
            del parameters["REPORT"]
        for name, output in parameters.items():
            if isinstance(output, QgsProcessingOutputLayerDefinition):
                is_temporary = Destination(str(output.sink.staticValue())).provider == "memory"
                if is_temporary and p.IN_JOB in algorithm.parameterDefinition(name).metadata():
                    output.destinationProject = None

    def _keep_report(self, document: Document) -> None:
        self._report = document

    def _keep_dataset(self, dataset: ConvertedDataset) -> None:
        self._dataset = dataset

    def _finished(self, id: str, press: _Press, succeeded: bool, results: Any) -> None:
        report, self._report = self._report, None
        if not (succeeded and results):
            return
        if press.given is None:
            self._lacks.tell(Lack.RUN)
        else:
            last_values.remember(_algorithm(id), press.given)
        if self._dataset and self._dataset.path == Path(str(results.get("OUTPUT"))):
            from .dataset_offer import offer_dataset  # not needed as QGIS starts

            offer_dataset(self.offer, self._dataset)
            self._dataset = None
        job = results["OUTPUT"] if id == "krovak:newjob" else (press.given or {}).get("JOB")
        if job and (self._job.path is None or id == "krovak:newjob"):
            self._dock.open(Path(str(job)))
        if job and id != "krovak:newjob" and self._job.is_at(Path(str(job))):
            self._dock.show_result()
        elif report:
            self._dock.protocol.present(report)


def _algorithm(id: str) -> QgsProcessingAlgorithm:
    return QgsApplication.processingRegistry().algorithmById(id)


def _hidden_changes(algorithm: QgsProcessingAlgorithm, values: dict[str, Any]) -> list[str]:
    """Name the remembered values that would act from inside the folded box of advanced ones."""
    advanced = QgsProcessingParameterDefinition.Flag.FlagAdvanced
    return [
        definition.name()
        for definition in algorithm.parameterDefinitions()
        if definition.flags() & advanced
        and p.FROM_JOB not in definition.metadata()
        and values.get(definition.name()) not in (None, "", definition.defaultValue())
    ]
