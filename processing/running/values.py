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
    return not is_null(value) and not (isinstance(value, str) and not value.strip())


def both_set(first: str, second: str) -> KrovakError:
    return KrovakError(
        tr(
            "Both {first} and {second} are set. Clear one of them.",
            first=label(first),
            second=label(second),
        )
    )


def job_defaults(algorithm: QgsProcessingAlgorithm, job: JobDetails) -> dict[str, Any]:
    marks = {one.name(): one.metadata().get(FROM_JOB) for one in algorithm.parameterDefinitions()}
    return {name: getattr(job, detail) for name, detail in marks.items() if detail}


class Values:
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
        self._algorithm, self._parameters, self._context = algorithm, parameters, context

    def has(self, name: str) -> bool:
        """Whether the algorithm has such a parameter at all."""
        return self._algorithm.parameterDefinition(name) is not None

    def options(self, name: str) -> list[str]:
        return list(self._algorithm.parameterDefinition(name).options()) if self.has(name) else []

    def given(self, name: str) -> bool:
        return is_given(self._parameters.get(name))

    def settings(self) -> dict[str, Any]:
        """The plain values that were given, and are not just the job's."""
        readers = {"string": self.text, "enum": self.text, "number": self.number}
        found = {
            one.name(): readers.get(one.type(), self.flag)(one.name())
            for one in self._algorithm.parameterDefinitions()
            if one.type() in (*readers, "boolean") and self.given(one.name())
        }
        return {name: value for name, value in found.items() if value != self._defaults.get(name)}

    def require_one(self, first: str, second: str) -> None:
        if self.given(first) == self.given(second):
            raise KrovakError(
                tr("Set one of {first} and {second}.", first=label(first), second=label(second))
            )

    def typed(self, name: str) -> str:
        """With its leading empty lines, which count in a line's number."""
        return str(self._algorithm.parameterAsString(self._parameters, name, self._context))

    def text(self, name: str) -> str:
        return self.typed(name).strip()

    def choice(self, name: str) -> str:
        """The chosen string, or "" for an optional choice that was left out."""
        chosen = self.text(name)
        return self._checked(name, chosen) if chosen else ""

    def choices(self, name: str) -> list[str]:
        given = (
            self._parameters.get(name) or self._algorithm.parameterDefinition(name).defaultValue()
        )
        names = given.split(",") if isinstance(given, str) else given
        return [self._checked(name, str(one).strip()) for one in names]

    def override(self, name: str) -> str | None:
        """A choice that is not "auto", if the algorithm has it at all."""
        chosen = self.choice(name) if self.has(name) else AUTO
        return None if chosen in ("", AUTO) else chosen

    def flag(self, name: str) -> bool:
        return bool(self._algorithm.parameterAsBoolean(self._parameters, name, self._context))

    def number(self, name: str) -> float:
        value = float(self._algorithm.parameterAsDouble(self._parameters, name, self._context))
        if not isfinite(value):
            raise KrovakError(tr("{name} must be a finite number.", name=label(name)))
        return value

    def optional_number(self, name: str) -> float | None:
        return self.number(name) if self.given(name) else None

    def field(self, name: str, source: InputLayer, usual: str = "") -> int | None:
        """The index of the field that a parameter names, if it names one."""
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
        """The field that a parameter names, or else the first of the `usual` that exists."""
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
