"""What all algorithms share: their description, their errors and the fate of their outputs."""

from __future__ import annotations

from contextlib import suppress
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

from ...core.errors import Cancelled, KrovakError
from ...core.i18n import tr, tr_later
from ..layers.batches import NeedsFeatures
from ..layers.gdal_calls import without_exceptions
from ..outputs.loading import Loaded
from ..outputs.run_outputs import Outputs
from ..outputs.stage import unstaged
from .gc_pause import gc_paused
from .inputs import Inputs
from .log import Log
from .run import Run
from .values import Values

Results = dict[str, Any]
NAME = "Křovák Toolbox"
ICONS = Path(__file__).resolve().parents[2] / "ui" / "icons"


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

    def compute(self, run: Run) -> Results | None:
        """Do the work. Layers and files opened through `run` join the results by themselves."""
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

    def prepareAlgorithm(
        self, parameters: Results, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> bool:
        """The desktop calls this on the main thread, and the next on a worker."""
        log = Log(feedback)
        self._prepared = [(Inputs(self, parameters, context, log), log)]
        self._loaded: list[Loaded] = []
        return True

    def processAlgorithm(
        self, parameters: Results, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> Results:
        inputs, log = self._prepared.pop()
        log.feedback = feedback or log.feedback
        layers, values = inputs.layers.values(), Values(self, parameters, context)

        def attempt() -> Results:
            outputs = Outputs(
                self, parameters, context, inputs.guard, layers, log.warn, log.check_cancelled
            )
            return self._all_or_nothing(Run(values, inputs, outputs, log, context))

        with gc_paused(), without_exceptions():
            with suppress(NeedsFeatures):
                return attempt()
            log.start_again(tr("The layer has rows that need the slower way. Starting again."))
            inputs.guard.release()
            for layer in layers:
                layer.plain_file = None
            return attempt()

    def _all_or_nothing(self, run: Run) -> Results:
        try:
            results = self.compute(run) or {}
            run.log.finish()
            written, self._loaded = run.outputs.commit()
            return {**written, **results}
        except Cancelled:
            run.log.warn(tr("Cancelled. Nothing was written."))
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
        finally:
            run.outputs.close()  # only now, since a traceback keeps GDAL's files open
        # Raised out here, so that no chained traceback reaches the log.
        raise QgsProcessingException(unstaged(message))

    def postProcessAlgorithm(
        self, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> Results:
        """Back on the main thread."""
        for output in self._loaded:
            output.show(context)
        return {}
