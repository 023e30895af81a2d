"""Decides whose limits apply to a run, and defines the parameters that choose them."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from typing import Any

from ...core.errors import KrovakError
from ...core.geodesy import Country
from ...core.i18n import decimal, language, tr
from ...core.rules.applied import AppliedRules
from ...core.rules.checks import USUAL_LIMITS, FieldLimits
from ...core.rules.decrees import (
    CZ_2013,
    GRAPHIC,
    NUMERIC,
    RULES,
    SK_2009,
    USUAL_CODE,
    Coefficients,
)
from ...core.text import quoted
from ..layers.fields import as_text, is_null
from ..layers.input_layer import InputLayer
from ..running import parameters as p
from ..running.run import Run

RULES_OF_COUNTRY = {Country.CZ: CZ_2013, Country.SK: SK_2009}


def rule_parameters() -> list[p.Definition]:
    """Return RULES and QUALITY, which default to the job's."""
    rules = p.choice(
        "RULES", tr("Rules"), tr("The decree whose limits apply."), RULES, CZ_2013.name
    )
    rules.setGuiDefaultValueOverride(usual_rules())
    help = tr("The code of the points, where the layer gives none. 3 stands for 0.14 m.")
    quality = p.integer("QUALITY", tr("Quality code"), help, USUAL_CODE, 1, 8)
    return [p.from_job("rules", rules), p.from_job("quality", quality)]


def rules_of(run: Run, country: Country | None = None) -> AppliedRules:
    """Return the rules of a run: those of its parameters, or else those of its job.

    Without either, they are those of the `country` where the points lie, or else the Czech ones.
    """
    details = run.job.details if run.job else None
    rules = run.stated_rules or RULES_OF_COUNTRY[country or Country.CZ]
    if run.values.has("RULES") and run.values.has("QUALITY"):
        return AppliedRules(rules, int(run.values.number("QUALITY")))
    return AppliedRules(rules, details.quality if details else USUAL_CODE)


def usual_rules() -> str:
    """Return the rules that a dialog offers first. A script's default must not depend on the
    language."""
    return (SK_2009 if language() == "sk" else CZ_2013).name


def limit_parameters() -> list[p.Definition]:
    """Return the three limits of field work, which default to the job's."""
    usual = USUAL_LIMITS
    orientation = p.number(
        "ORIENTATION_LIMIT",
        tr("Limit of an orientation (gon)"),
        tr("The largest residual of a direction to a known point."),
        usual.orientation_gon,
    )
    per_root = p.number(
        "DISTANCE_LIMIT",
        tr("Limit of a distance: a of a √s + b m"),
        tr("s is the distance in metres."),
        usual.per_root,
    )
    constant = p.number(
        "DISTANCE_CONSTANT",
        tr("Limit of a distance: b (m)"),
        tr("The same limit serves repeated height differences."),
        usual.constant,
    )
    return [p.from_job(limit.name().lower(), limit) for limit in (orientation, per_root, constant)]


def chosen_limits(run: Run) -> FieldLimits:
    """Return the run's limits of field work. Where an algorithm has no such parameter, the job's
    limit serves, or the usual one."""
    usual = run.job.details.limits if run.job else USUAL_LIMITS

    def limit(name: str, otherwise: float) -> float:
        return run.values.number(name) if run.values.has(name) else otherwise

    limits = FieldLimits(
        orientation_gon=limit("ORIENTATION_LIMIT", usual.orientation_gon),
        per_root=limit("DISTANCE_LIMIT", usual.per_root),
        constant=limit("DISTANCE_CONSTANT", usual.constant),
    )
    limits.check()
    return limits


def quality_field_parameter() -> p.Definition:
    """Return the parameter that names the field with each parcel's quality code."""
    return p.field(
        "QUALITY_FIELD",
        tr("Quality code field"),
        tr(
            "The code of each parcel, or the codes of its points, such as “3, 6”. The worst "
            "counts. Without it, a field “quality” serves."
        ),
        "INPUT",
        optional=True,
    )


def quality_field(run: Run, source: InputLayer) -> int | None:
    """Return the index of the field with quality codes, if there is one, and name it in the log."""
    field = run.values.field_or_first("QUALITY_FIELD", source, "quality")
    if field is not None:
        run.log.info(tr("Quality codes: the field “{name}”", name=source.fields.at(field).name()))
    return field


def map_parameters() -> list[p.Definition]:
    """Return the scale and the kind of the map, by which some decrees limit an area."""
    return [
        p.integer(
            "MAP_SCALE",
            tr("Map scale, 1 to"),
            tr("Sets the area limit under the Slovak and the 2002 rules."),
            1000,
            1,
            100_000,
        ),
        p.choice(
            "MAP_TYPE",
            tr("Map type"),
            tr(
                "Slovak rules: a numeric map, or any other. 2002 rules: a numeric area against a "
                "graphic one, or two graphic ones."
            ),
            (NUMERIC, GRAPHIC),
            NUMERIC,
        ),
    ]


class ChosenRules(AppliedRules):
    """The rules of a run that is judged by them, with the quality codes and the map of its layer.

    Making it checks the quality code, and names the rules in the log.
    """

    def __init__(self, run: Run) -> None:
        applied = rules_of(run)
        super().__init__(applied.rules, applied.default_code)
        self._run = run
        self.rules.error_of(self.default_code)
        run.log.info(tr("Rules: {rules}", rules=self.rules.citation))

    def warn_of_assumed(self, warn: Callable[[str], None], verdicts: int) -> None:
        """Tell how many verdicts rest on the default code. That is a warning unless the user set
        the code."""
        if verdicts:
            tell = warn if self.default_code == USUAL_CODE else self._run.log.info
            tell(
                tr(
                    "Verdicts that rest on the assumed quality code {code}, as the layer gives "
                    "none: {count}. Fill a field “quality”, or set QUALITY.",
                    code=self.default_code,
                    count=verdicts,
                )
            )

    def given_codes(self, values: Sequence[Any]) -> list[Any]:
        """Return the attributes of a quality field, with None where the default code is to serve.
        It serves only in a field that the user did not name, wherever that holds no code."""
        if self._run.values.given("QUALITY_FIELD"):
            return ["" if is_null(value) else value for value in values]
        texts = list(map(as_text, values))
        codes = {text: text for text in set(texts) if self._is_code(text)}
        return list(map(codes.get, texts))

    def _is_code(self, text: str) -> bool:
        try:
            return bool(self.code_of(text))
        except KrovakError:
            return False

    def code_of(self, value: Any) -> int:
        """Return the worst code of an attribute that holds one code or several."""
        text = as_text(value)
        if not text:
            raise KrovakError(tr("The quality code is missing."))
        if not re.fullmatch(r"[0-9]{1,3}([.,]0+)?([ ,;/]+[0-9]{1,3})*", text):
            raise KrovakError(tr("“{value}” is not a quality code.", value=quoted(text)))
        return self.rules.worst_code(map(int, re.findall(r"\d+", re.sub(r"[.,]0+$", "", text))))

    def coefficients(self, code: int | None) -> Coefficients | None:
        """Return a and b of the area limit, or None where the run has no code or map for it."""
        if self.rules.area_by_map and not self._run.values.has("MAP_SCALE"):
            return None
        if self.rules.area_by_map:
            return self.rules.of_map(
                self._run.values.choice("MAP_TYPE"), int(self._run.values.number("MAP_SCALE"))
            )
        return None if code is None else self.rules.area_by_code[code]

    def area_formulas(self, codes: Any) -> str:
        """Return the area limits in use as formulas, for a protocol."""
        if self.rules.area_by_map:
            scale, kind = (
                int(self._run.values.number("MAP_SCALE")),
                self._run.values.choice("MAP_TYPE"),
            )
            return f"1:{scale} ({tr(kind)}): {_formula(self.rules.of_map(kind, scale))}"
        return "; ".join(
            tr("code {code}: {limit}", code=code, limit=_formula(self.rules.area_by_code[code]))
            for code in sorted(codes)
        )


def _formula(coefficients: Coefficients) -> str:
    a, b = coefficients
    return (
        f"{decimal(a)} √P {'+' if b >= 0 else '−'} {decimal(abs(b))} m²"
        if a
        else f"{decimal(b)} m²"
    )
