"""What all algorithms share: their description, their errors and the fate of their outputs."""

from __future__ import annotations

from dataclasses import dataclass
from enum import Enum
from html import escape
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingOutputDefinition,
)
from qgis.PyQt.QtGui import QIcon

from ..core.errors import Cancelled, KrovakError
from ..core.i18n import tr, tr_later
from .collector import collector_paused
from .job import Job

Results = dict[str, Any]
ICONS = Path(__file__).resolve().parents[1] / "ui" / "icons"


class Group(Enum):
    TRANSFORMATION = tr_later("Transformation")
    SHEETS = tr_later("Map sheets")
    AREAS = tr_later("Areas and accuracy")
    POINTS = tr_later("Points and local keys")
    SURVEY = tr_later("Survey computation")
    STAKEOUT = tr_later("Setting out")


@dataclass(frozen=True)
class About:
    """`tags` are not translated: they hold all three languages, so any of them finds it."""

    name: str
    group: Group
    title: str
    help: str
    tags: str


class Algorithm(QgsProcessingAlgorithm):
    """A subclass has `about`, `definitions` and `compute`."""

    on_main_thread = False

    def about(self) -> About:
        raise NotImplementedError

    def definitions(self) -> list[Any]:
        """Its parameters, and the values that it returns."""
        raise NotImplementedError

    def compute(self, job: Job) -> Results | None:
        """Do the work. Layers and files opened through `job` join the results by themselves."""
        raise NotImplementedError

    def name(self) -> str:
        return self.about().name

    def displayName(self) -> str:
        return self.about().title

    def group(self) -> str:
        return tr(self.about().group.value)

    def groupId(self) -> str:
        return self.about().group.name.lower()

    def tags(self) -> list[str]:
        return self.about().tags.split(", ")

    def shortHelpString(self) -> str:
        return "".join(f"<p>{escape(part, False)}</p>" for part in self.about().help.split("\n"))

    def icon(self) -> QIcon:
        return QIcon(self.svgIconPath())

    def svgIconPath(self) -> str:
        return str(ICONS / f"{self.groupId()}.svg")

    def flags(self) -> Any:
        flags = super().flags()
        return flags | QgsProcessingAlgorithm.Flag.FlagNoThreading if self.on_main_thread else flags

    def createInstance(self) -> Algorithm:
        return type(self)()

    def initAlgorithm(self, configuration: Any = None) -> None:
        for definition in self.definitions():
            if isinstance(definition, QgsProcessingOutputDefinition):
                self.addOutput(definition)
            else:
                self.addParameter(definition)

    def processAlgorithm(
        self, parameters: Results, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> Results:
        job = Job(self, parameters, context, feedback or QgsProcessingFeedback())
        self._styles = job.outputs.styles
        try:
            with collector_paused(), job.outputs:
                results = self.compute(job) or {}
                job.finish()
        except Cancelled:
            job.warn(tr("Cancelled. Nothing was written."))
            return {}
        except KrovakError as error:
            message = str(error)
        except OSError as error:
            message = tr(
                "The file {path} cannot be used: {cause}. Check that it is there, that you may "
                "use it and that no other program holds it.",
                path=error.filename or "",
                cause=error.strerror or error,
            )
        else:
            return {**job.outputs.results, **results}
        # Raised out here, so that no chained traceback reaches the log.
        raise QgsProcessingException(message)

    def postProcessAlgorithm(
        self, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> Results:
        """Style the outputs; this runs on the main thread."""
        self._styles.apply(context)
        return {}
