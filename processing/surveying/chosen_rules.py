"""The parameters that choose a rule set, and the limits that follow from them."""

from __future__ import annotations

import re
from typing import Any

from ...core.errors import KrovakError
from ...core.i18n import tr
from ...core.survey.rules import CZ_2013, GRAPHIC, NUMERIC, RULES, Coefficients
from ...core.text import quoted
from ..layers.fields import as_text
from ..running import parameters as p
from ..running.run import Run


def rule_parameters() -> list[p.Definition]:
    return [
        p.choice("RULES", tr("Rules"), tr("The decree whose limits apply."), RULES, CZ_2013.name),
        p.integer(
            "QUALITY",
            tr("Quality code"),
            tr("The code of the points, where the layer gives none. 3 stands for 0.14 m."),
            3,
            1,
            8,
        ),
    ]


def quality_field_parameter() -> p.Definition:
    return p.field(
        "QUALITY_FIELD",
        tr("Quality code field"),
        tr(
            "The code of each parcel, or the codes of its points, such as “3, 6”. The worst counts."
        ),
        "INPUT",
        optional=True,
    )


def map_parameters() -> list[p.Definition]:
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


class ChosenRules:
    def __init__(self, run: Run) -> None:
        self._run, self.rules = run, RULES[run.values.choice("RULES")]
        self.default_code = int(run.values.number("QUALITY"))
        self.rules.error_of(self.default_code)
        run.log.info(tr("Rules: {rules}", rules=self.rules.citation))

    def code_of(self, value: Any) -> int:
        """From an attribute that holds one code or several."""
        text = as_text(value)
        if not text:
            raise KrovakError(tr("The quality code is missing."))
        if not re.fullmatch(r"[0-9]{1,3}([.,]0+)?([ ,;/]+[0-9]{1,3})*", text):
            raise KrovakError(tr("“{value}” is not a quality code.", value=quoted(text)))
        return self.rules.worst_code(map(int, re.findall(r"\d+", re.sub(r"[.,]0+$", "", text))))

    def coefficients(self, code: int | None) -> Coefficients | None:
        """Of the area limit; None where it needs a code and there is none."""
        if self.rules.area_by_map:
            return self.rules.of_map(
                self._run.values.choice("MAP_TYPE"), int(self._run.values.number("MAP_SCALE"))
            )
        return None if code is None else self.rules.area_by_code[code]

    def area_formulas(self, codes: Any) -> str:
        """The limits in use, for a protocol."""
        if self.rules.area_by_map:
            scale, kind = (
                int(self._run.values.number("MAP_SCALE")),
                self._run.values.choice("MAP_TYPE"),
            )
            return f"1:{scale} ({kind}): {_formula(self.rules.of_map(kind, scale))}"
        return "; ".join(
            tr("code {code}: {limit}", code=code, limit=_formula(self.rules.area_by_code[code]))
            for code in sorted(codes)
        )


def _formula(coefficients: Coefficients) -> str:
    a, b = coefficients
    return f"{a:g} √P {'+' if b >= 0 else '−'} {abs(b):g} m²" if a else f"{b:g} m²"
