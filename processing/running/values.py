"""The plain values of a run's parameters: texts, choices, flags, numbers and field names."""

from __future__ import annotations

from math import isfinite
from typing import Any

from qgis.core import QgsProcessingAlgorithm, QgsProcessingContext

from ...core.errors import KrovakError
from ...core.i18n import label, tr
from ...core.job.details import JobDetails
from ..layers.fields import is_null
from ..layers.input_layer import InputLayer
from .parameters import AUTO, FROM_JOB


def is_given(value: Any) -> bool:
    """Return whether a parameter's value is anything but NULL or a blank text."""
    return not is_null(value) and not (isinstance(value, str) and not value.strip())


def both_set(first: str, second: str) -> KrovakError:
    """Return the error for two parameters that exclude each other."""
    return KrovakError(
        tr(
            "Both {first} and {second} are set. Clear one of them.",
            first=label(first),
            second=label(second),
        )
    )


def job_defaults(algorithm: QgsProcessingAlgorithm, job: JobDetails) -> dict[str, Any]:
    """Return the values that a job's details give to the parameters marked `from_job`."""
    marks = {
        definition.name(): definition.metadata().get(FROM_JOB)
        for definition in algorithm.parameterDefinitions()
    }
    return {name: getattr(job, detail) for name, detail in marks.items() if detail}


class Values:
    """Reads a run's plain parameters by name. The job's details fill in those left out."""

    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        job: JobDetails | None = None,
    ) -> None:
        self._defaults = job_defaults(algorithm, job) if job else {}
        left_out = {k: v for k, v in self._defaults.items() if not is_given(parameters.get(k))}
        parameters = {**parameters, **left_out}
        self._algorithm = algorithm
        self._parameters = parameters
        self._context = context

    def has(self, name: str) -> bool:
        """Return whether the algorithm has such a parameter at all."""
        return self._algorithm.parameterDefinition(name) is not None

    def options(self, name: str) -> list[str]:
        """Return the untranslated options of a choice, or none if the algorithm lacks it."""
        return list(self._algorithm.parameterDefinition(name).options()) if self.has(name) else []

    def given(self, name: str) -> bool:
        """Return whether the caller or the job has set a value. A default does not count."""
        return is_given(self._parameters.get(name))

    def settings(self) -> dict[str, Any]:
        """Return the plain values that were given, and are not just the job's."""
        values: dict[str, Any] = {}
        for definition in self._algorithm.parameterDefinitions():
            name, kind = definition.name(), definition.type()
            if not self.given(name):
                continue
            if kind == "enum" and definition.allowMultiple():
                values[name] = self.choices(name)
            elif kind in ("string", "enum", "field"):
                values[name] = self.typed(name)
            elif kind in ("number", "boolean"):
                values[name] = self.number(name) if kind == "number" else self.flag(name)
        return {name: value for name, value in values.items() if value != self._defaults.get(name)}

    def require_one(self, first: str, second: str) -> None:
        """Refuse the run unless exactly one of the two parameters is set."""
        if self.given(first) == self.given(second):
            raise KrovakError(
                tr("Set one of {first} and {second}.", first=label(first), second=label(second))
            )

    def typed(self, name: str) -> str:
        """Return a text with its leading empty lines, which count in a line's number."""
        return str(self._algorithm.parameterAsString(self._parameters, name, self._context))

    def output_path(self, name: str) -> str:
        """Return the path of an output file or folder. QGIS names one for a temporary output."""
        return str(self._algorithm.parameterAsFileOutput(self._parameters, name, self._context))

    def text(self, name: str) -> str:
        """Return a text without the white space around it, or "" if it was left out."""
        return self.typed(name).strip()

    def choice(self, name: str) -> str:
        """Return the chosen option, or "" for an optional choice that was left out."""
        chosen = self.text(name)
        return self._checked(name, chosen) if chosen else ""

    def choices(self, name: str) -> list[str]:
        """Return the chosen options, given as a list or with commas. Refuse an unknown one."""
        given = (
            self._parameters.get(name) or self._algorithm.parameterDefinition(name).defaultValue()
        )
        names = given.split(",") if isinstance(given, str) else given
        return [self._checked(name, str(option).strip()) for option in names]

    def override(self, name: str) -> str | None:
        """Return the chosen option, or None if it is "auto" or the algorithm lacks the choice."""
        chosen = self.choice(name) if self.has(name) else AUTO
        return None if chosen in ("", AUTO) else chosen

    def flag(self, name: str) -> bool:
        """Return whether a check box is ticked, or its default if it was left out."""
        return bool(self._algorithm.parameterAsBoolean(self._parameters, name, self._context))

    def number(self, name: str) -> float:
        """Return a number or its default. Refuse NaN and infinity."""
        value = float(self._algorithm.parameterAsDouble(self._parameters, name, self._context))
        if not isfinite(value):
            raise KrovakError(tr("{name} must be a finite number.", name=label(name)))
        return value

    def optional_number(self, name: str) -> float | None:
        """Return a finite number, or None if it was left out."""
        return self.number(name) if self.given(name) else None

    def field(self, name: str, source: InputLayer, usual: str = "") -> int | None:
        """Return the index of the field that a parameter names, or None. Refuse a missing field."""
        field = self.text(name) or usual
        index = source.fields.lookupField(field) if field else None
        if index is not None and index < 0:
            raise KrovakError(
                tr(
                    "The layer {layer} has no field “{field}”. Set {name} to one of: {fields}.",
                    layer=source.name,
                    field=field,
                    name=label(name),
                    fields=", ".join(source.fields.names()),
                )
            )
        return index

    def field_or_first(self, name: str, source: InputLayer, *usual: str) -> int | None:
        """Return the field that a parameter names, or else the first of the `usual` that exists."""
        present = (index for index in map(source.fields.lookupField, usual) if index >= 0)
        return self.field(name, source) if self.given(name) else next(present, None)

    def _checked(self, name: str, chosen: str) -> str:
        if chosen not in self.options(name):
            raise KrovakError(
                tr(
                    "{name} cannot be “{value}”. Choose one of: {options}.",
                    name=label(name),
                    value=chosen,
                    options=", ".join(self.options(name)),
                )
            )
        return chosen
