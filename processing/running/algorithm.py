"""What all algorithms share: their description, their errors and the fate of their outputs."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from enum import Enum
from functools import cache
from html import escape
from pathlib import Path
from typing import TYPE_CHECKING, Any, ClassVar

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingOutputDefinition,
)
from qgis.PyQt.QtGui import QIcon

from ...core.documents import Document
from ...core.errors import Cancelled, KrovakError
from ...core.gc_pause import gc_pauses_ended
from ...core.i18n import labelled, language, tr, tr_later
from ...core.text import fold
from ..crs.thread_safe import is_main_thread
from ..jobs.job_layers import LayerOrigin, mark_as_result, refresh, refuse_edited
from ..layers.batches import NeedsFeatures
from ..layers.gdal_calls import without_exceptions
from ..outputs.stage import unstaged
from .findings import FindingCollector
from .log import Log
from .notices import notices
from .recipes import keep_recipe
from .run import Run
from .values import Values

if TYPE_CHECKING:
    from ..jobs.step import Rerun, Step
    from ..outputs.loading import WrittenLayer
    from .inputs import Inputs

Results = dict[str, Any]
NAME = "Křovák Toolbox"
ROOT = Path(__file__).resolve().parents[2]
ICONS = ROOT / "ui" / "icons"
# For a message that names another algorithm, or a parameter that its own has not.
LABELS: dict[str, str] = {}


class Group(Enum):
    """The groups of the toolbox in the order of the menu, each with its page of the manual."""

    JOB = tr_later("Job"), "job"
    SURVEY = tr_later("Survey computation"), "survey"
    POINTS = tr_later("Points and local keys"), "lists"
    GNSS = "GNSS", "gnss"
    NETWORKS = tr_later("Adjustment and levelling"), "adjustment"
    STAKEOUT = tr_later("Setting out"), "setting-out"
    DRAWING = tr_later("Drawing"), "site-plan"
    TERRAIN = tr_later("Terrain"), "terrain"
    CADASTRE = tr_later("Cadastre"), "cadastre"
    TECHNICAL_MAP = tr_later("Technical map (DTM)"), "technical-map"
    AREAS = tr_later("Areas and accuracy"), "areas"
    TRANSFORMATION = tr_later("Transformation"), "transformation"
    SHEETS = tr_later("Map sheets"), "sheets"

    @property
    def title(self) -> str:
        """The group's name in the user's language, without its number."""
        return tr(self.value[0])


@dataclass(frozen=True)
class About:
    """What the toolbox, the menu and the help say of an algorithm.

    `tags` are not translated: they hold all three languages, so any of them finds it. `page` is for
    an algorithm whose page of the manual is not its group's.
    """

    name: str
    group: Group
    title: str
    help: str
    tags: str
    page: str = ""

    @property
    def page_path(self) -> Path:
        """The Markdown file of the manual that describes the algorithm."""
        return ROOT / "docs" / f"{self.page or self.group.value[1]}.md"


@cache
def version() -> str:
    """Return the plugin's version as metadata.txt gives it."""
    lines = (ROOT / "metadata.txt").read_text(encoding="utf-8").splitlines()
    return next(line.partition("=")[2] for line in lines if line.startswith("version="))


class Algorithm(QgsProcessingAlgorithm):
    """The base of every algorithm. A subclass has `about`, `definitions` and `compute`."""

    on_main_thread = False
    adds_to_job = True
    # The layers whose vertices move with the job's points when its step runs again.
    layers_on_points: tuple[str, ...] = ()
    _rerun: Rerun | None = None
    make_dialog: ClassVar[Callable[[Any, Any], Any] | None] = None  # the desktop sets it
    before_dialog_runs: Callable[[Results], None] | None = None  # and this, which may change them

    def about(self) -> About:
        """Return its id, group, title and help, in the user's language."""
        raise NotImplementedError

    def definitions(self) -> list[Any]:
        """Return the definitions of its parameters and of the values that it returns."""
        raise NotImplementedError

    def compute(self, run: Run) -> Results | None:
        """Do the work. Layers and files opened through `run` join the results by themselves."""
        raise NotImplementedError

    def name(self) -> str:
        """Return the id that follows “krovak:” in models and scripts."""
        return self.about().name

    def displayName(self) -> str:
        return self.about().title

    def group(self) -> str:
        """Return the group's title after a number, since the toolbox sorts by name."""
        group = self.about().group
        return f"{list(Group).index(group) + 1:02} {group.title}"

    def groupId(self) -> str:
        return self.about().group.name.lower()

    def tags(self) -> list[str]:
        """Return the search words, also without accents, which QGIS minds and people omit."""
        words = [*self.about().tags.split(", "), self.about().title]
        return list(dict.fromkeys([*words, *map(fold, words)]))

    def helpUrl(self) -> str:
        return self.about().page_path.as_uri()

    def createCustomParametersWidget(self, parent: Any = None) -> Any:
        return Algorithm.make_dialog(self, parent) if Algorithm.make_dialog else None

    def preprocessParameters(self, parameters: Results) -> Results:
        if self.before_dialog_runs:
            self.before_dialog_runs(parameters)
        return parameters

    def shortHelpString(self) -> str:
        return "".join(f"<p>{escape(part, False)}</p>" for part in self.about().help.split("\n"))

    def icon(self) -> QIcon:
        """Return the icon that all algorithms of its group share."""
        return QIcon(self.svgIconPath())

    def svgIconPath(self) -> str:
        return str(ICONS / f"{self.groupId()}.svg")

    def flags(self) -> Any:
        """Return QGIS's usual flags, and forbid a worker thread if `on_main_thread` is set."""
        flags = super().flags()
        return flags | QgsProcessingAlgorithm.Flag.FlagNoThreading if self.on_main_thread else flags

    def createInstance(self) -> Algorithm:
        return type(self)()

    def initAlgorithm(self, configuration: Any = None) -> None:
        for definition in self.definitions():
            if isinstance(definition, QgsProcessingOutputDefinition):
                self.addOutput(definition)
            else:
                LABELS.setdefault(definition.name(), definition.description())
                self.addParameter(definition)
        LABELS[f"krovak:{self.name()}"] = self.displayName()

    def prepareAlgorithm(
        self, parameters: Results, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> bool:
        """Read the inputs. The desktop calls this on the main thread, and the next on a worker."""
        from .inputs import Inputs

        log = Log(feedback)
        self._prepared = [(Inputs(self, parameters, context, log), log)]
        self._written_layers: list[WrittenLayer] = []
        self._afterwards: list[Callable[[QgsProcessingContext], None]] = []
        self._documents: list[Document] = []
        self._stored_step: Step | None = None
        self._changed_job: Path | None = None
        return True

    def processAlgorithm(
        self, parameters: Results, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> Results:
        outcome = self._outcome(parameters, context, feedback)
        if isinstance(outcome, str):
            # QGIS never frees the traceback, so it must hold nothing that keeps a file open.
            del parameters, context, feedback
            raise QgsProcessingException(outcome)
        return outcome

    def run_again(
        self,
        parameters: Results,
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
        rerun: Rerun | None,
    ) -> str:
        """Run on this thread within another run, such as a job's recomputation. Return why it
        failed, or nothing."""
        self._rerun = rerun
        self.prepareAlgorithm(parameters, context, feedback)
        outcome = self._outcome(parameters, context, feedback)
        return outcome if isinstance(outcome, str) else ""

    def _outcome(
        self, parameters: Results, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> Results | str:
        """Return the results, or the message of a failure."""
        inputs, log = self._prepared.pop()
        log.feedback = feedback or log.feedback
        own_labels = {
            definition.name(): definition.description()
            for definition in self.parameterDefinitions()
        }
        is_script = Algorithm.make_dialog is None and language() == "en"
        with gc_pauses_ended(), without_exceptions(), labelled({**LABELS, **own_labels}, is_script):
            with suppress(NeedsFeatures):
                return self._all_or_nothing(parameters, inputs, log, context)
            log.start_again(tr("The layer has rows that need the slower way. Starting again."))
            inputs.guard.release()
            inputs.fast_path.give_up()
            return self._all_or_nothing(parameters, inputs, log, context)

    def _step(self, inputs: Inputs, log: Log) -> Step | None:
        if inputs.job is None:
            return None
        refuse_edited(inputs.edited_job_layers)
        if not self.adds_to_job:
            return None
        from ..jobs.step import Step  # not needed as QGIS starts

        return Step(
            inputs.job, self.name(), self.displayName(), version(), log.info, log.warn, self._rerun
        )

    def _all_or_nothing(
        self, parameters: Results, inputs: Inputs, log: Log, context: QgsProcessingContext
    ) -> Results | str:
        from ..outputs.run_outputs import Outputs

        layers = inputs.layers.values()
        outputs = Outputs(
            self,
            parameters,
            context,
            inputs.guard,
            layers,
            log.warn,
            log.check_cancelled,
            inputs.fast_path,
        )
        try:
            step = self._step(inputs, log)
            values = Values(self, parameters, context, step.details if step else None)
            if step and values.has("ON_DUPLICATE"):
                step.on_duplicate = values.choice("ON_DUPLICATE")
            run = Run(values, inputs, outputs, log, context, FindingCollector(log, step), step)
            results = self.compute(run) or {}
            if step and step.needs_recipe:
                keep_recipe(self, run, step)
            log.finish()
            if step:  # for the findings that no report has taken
                run.with_findings(Document(""))
            last = step.commit if step else None
            written, self._written_layers = outputs.commit(inputs.source_name(), last)
            self._stored_step, self._afterwards = step, outputs.afterwards
            if step:
                self._changed_job = step.path
            self._documents = run.documents
            return {**written, **results}
        except Cancelled:
            log.warn(tr("Cancelled. Nothing was written."))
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
        except MemoryError:
            message = ""  # it is worded below, when the traceback has let go of the data
        finally:
            outputs.close()  # only now, since a traceback keeps GDAL's files open
        return unstaged(message) or tr(
            "The computer has run out of memory, and nothing was written. Close other programs, "
            "or take a part of the data at a time."
        )

    def postProcessAlgorithm(
        self, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> Results:
        """Style the layers and tell the desktop what has changed, back on the main thread."""
        for output in self._written_layers:
            layer = output.show(context)
            if layer is not None and (step := self._stored_step):
                mark_as_result(layer, LayerOrigin(step.path, step.number, step.time, output.name))
        for action in self._afterwards if is_main_thread() else ():
            action(context)
        if self._changed_job:
            if is_main_thread():
                refresh(context.project(), self._changed_job)
            notices.job_changed.emit(self._changed_job)
        for document in self._documents:
            notices.reported.emit(document)
        return {}
