"""What a step keeps of its run so that it can run again, and the parameters made of that."""

from __future__ import annotations

import json
from collections.abc import Callable
from pathlib import Path, PurePosixPath
from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingAlgorithm, QgsProcessingParameterDefinition

from ...core.job.renumbering import NumberChanges
from ...core.points.numbers import typed_numbers
from ..crs.frames import Crs
from ..crs.thread_safe import crs_from, prepare_for_output
from ..jobs import records
from ..jobs.access import undamaged
from ..jobs.records import LARGEST_INPUT, StoredStep
from ..jobs.tables import Tables
from ..layers.packed_layer import packed, unpacked
from ..outputs.destinations import TEMPORARY
from .run import Run

if TYPE_CHECKING:
    from ..jobs.step import Step

# These act as a book's file is read, or bring the book, which the job keeps by itself.
READING = ("ANGLE_UNIT", "DISTANCES", "STATION", "ENCODING")
_OF_THE_BOOK = ("FIELD_BOOK", "OBSERVATIONS", "BOOK", *READING)
# These list point numbers, and follow a renumbering as the book does.
_NUMBER_LISTS = ("ROUTE", "ORIENTATIONS", "FIXED", "FIXED_HEIGHTS", "OBSERVED")
# These are the typed lines of a geometric plan, which always sees today's numbers.
_NUMBER_LINES = ("JOINS", "REFINED", "LENGTHS", "ON_BOUNDARY", "MARKED", "IDENTICAL")
PLAIN_KINDS = ("string", "enum", "number", "boolean", "field", "crs", "point")


def keep_recipe(algorithm: QgsProcessingAlgorithm, run: Run, step: Step) -> None:
    """Give a step its run's settings, files and layers, unless one of those is too large.

    Known points from a layer have joined the job, and are taken from there the next time.
    """
    passed_over = {"JOB", *step.known_parameters, *(_OF_THE_BOOK if step.facts.states else ())}
    passed_over |= {f"{name}_FIELD" for name in step.known_parameters} | step.copied_parameters
    settings, inputs = run.values.settings(), {}
    for definition in algorithm.parameterDefinitions():
        name, kind = definition.name(), definition.type()
        if name in passed_over or definition.isDestination() or not run.values.given(name):
            settings.pop(name, None)
        elif kind == "file":
            path = run.inputs.file(name)
            is_small = path.is_file() and path.stat().st_size <= LARGEST_INPUT
            inputs[name] = path.name, path.read_bytes() if is_small else None
        elif kind == "source":
            layer = run.inputs.layer(name)
            inputs[name] = layer.name, packed(layer, LARGEST_INPUT)
        elif kind == "crs" and (crs := run.inputs.crs(name)):
            settings[name] = _text_of(crs)
        elif kind == "point":
            place, crs = run.inputs.point(name)
            system = f" [{_text_of(crs)}]" if crs.isValid() else ""
            settings[name] = f"{place.x()!r},{place.y()!r}{system}"
    step.facts.settings = settings
    step.facts.can_run_again = all(content is not None for _, content in inputs.values())
    for parameter, (name, content) in inputs.items() if step.facts.can_run_again else ():
        step.keep_input(parameter, name, content or b"")


def settings_of(
    tables: Tables, algorithm: QgsProcessingAlgorithm, step: StoredStep
) -> dict[str, Any]:
    """Return the plain parameters with which a step runs again, JOB among them.

    A job may come from anybody, so none of them may name a file to read or to write.
    """
    from ..jobs.review import PLAN  # not needed as QGIS starts

    plain = {d.name() for d in algorithm.parameterDefinitions() if d.type() in PLAIN_KINDS}
    settings = {name: value for name, value in step.facts.settings.items() if name in plain}
    settings["JOB"] = str(tables.path)
    numbering = records.details_of(tables).numbering
    changes = NumberChanges(records.renumberings_of(tables), numbering, step.number)
    if changes and step.facts.method == PLAN:
        settings = renumbered_plan(settings, changes.now)
    if step.facts.states:
        settings = {name: value for name, value in settings.items() if name not in _OF_THE_BOOK}
        for name in settings.keys() & _NUMBER_LISTS:
            settings[name] = " ".join(map(changes.now, typed_numbers(str(settings[name]))))
    return settings


def renumbered_plan(settings: dict[str, Any], now: Callable[[str], str]) -> dict[str, Any]:
    """Return a geometric plan's settings with the point numbers that `now` gives."""
    from ...core.points.typed_lines import renumbered  # not needed as QGIS starts

    typed = settings.keys() & _NUMBER_LINES
    return settings | {n: renumbered(str(settings[n]), now, n == "LENGTHS") for n in typed}


def inputs_of(
    tables: Tables, algorithm: QgsProcessingAlgorithm, step: StoredStep, folder: Path
) -> dict[str, Any]:
    """Return a step's layers in memory, and its files in `folder` under their own names."""
    inputs: dict[str, Any] = {}
    for count, (parameter, (name, digest)) in enumerate(step.facts.inputs.items()):
        content = records.input_of(tables, digest)
        if algorithm.parameterDefinition(parameter).type() == "source":
            with undamaged(tables.path):
                stored = json.loads(content)
                crs = crs_from(stored["crs"]) if stored["crs"] else Crs()
                prepare_for_output(crs)
                inputs[parameter] = unpacked(stored, name, crs)
        else:
            # A job may come from anybody, so the name must not lead out of the folder.
            path = (
                folder
                / str(count)
                / (PurePosixPath(name.replace("\\", "/").replace(":", "_")).name or "_")
            )
            path.parent.mkdir()
            path.write_bytes(content)
            inputs[parameter] = str(path)
    return inputs


def needed_outputs(algorithm: QgsProcessingAlgorithm) -> dict[str, Any]:
    """Return a temporary destination for each output that an algorithm cannot do without."""
    optional = QgsProcessingParameterDefinition.Flag.FlagOptional
    outputs = algorithm.destinationParameterDefinitions()
    return {output.name(): TEMPORARY for output in outputs if not output.flags() & optional}


def _text_of(crs: Crs) -> str:
    return str(crs.authid() or crs.toWkt())
