"""krovak:pointnumbers"""

from __future__ import annotations

from typing import Any

from ....core.errors import KrovakError
from ....core.i18n import tr
from ....core.points.numbers import completed, in_digits, split
from ....core.text import listed
from ...layers.fields import as_text, extend_fields
from ...running import parameters as p
from ...running.algorithm import About, Algorithm, Group
from ...running.run import Run
from ...surveying.point_layers import point_source

_COLUMNS = {
    "point_full": str,
    "point_own": str,
    "point_kind": str,
    "cadastre": str,
    "record": int,
    "tl_sheet": str,
}


class PointNumbers(Algorithm):
    """Copies a point layer, and adds fields with the full number and its parts."""

    def about(self) -> About:
        return About(
            "pointnumbers",
            Group.POINTS,
            tr("Split or compose point numbers"),
            tr(
                "Splits point numbers of 12 or 15 digits into the cadastral area, the survey "
                "record or triangulation sheet, and the own number, and tells each point's kind.\n"
                "With a cadastral area, short numbers such as 4001, 001230045 or 123-45 are "
                "completed first."
            ),
            "full number, úplné číslo bodu, zpmz, katastrální území, katastrálne územie",
        )

    def definitions(self) -> list[Any]:
        return [
            *point_source("INPUT", tr("Points"), tr("Numbered points in any CRS.")),
            p.text(
                "CADASTRAL_AREA",
                tr("Cadastral area"),
                tr("Its code, to complete short numbers."),
                optional=True,
            ),
            p.integer(
                "RECORD",
                tr("Survey record"),
                tr("The number of the survey record (ZPMZ)."),
                0,
                0,
                99_999,
            ),
            *p.advanced(
                p.choice(
                    "DIGITS", tr("Digits"), tr("15 today, 12 in old records."), ("15", "12"), "15"
                )
            ),
            p.sink(
                "OUTPUT", tr("With numbers"), tr("The same features in the same order."), p.POINTS
            ),
        ]

    def compute(self, run: Run) -> None:
        source = run.inputs.layer("INPUT")
        area = run.values.text("CADASTRAL_AREA")
        field = run.values.field("INPUT_FIELD", source, "point")
        record = int(run.values.number("RECORD"))
        digits = int(run.values.choice("DIGITS"))
        fields = extend_fields(source.fields, _COLUMNS, run.log.warn)
        sink = run.outputs.layer("OUTPUT", fields, source.wkb_type, source.crs)
        other = []
        for features in source.batches():
            for feature in features:
                try:
                    full = completed(in_digits(as_text(feature[field])), area, record, digits)
                except KrovakError as fault:
                    raise KrovakError(f"{source.label(feature)}: {fault}") from None
                parts = split(full)
                added: list[Any] = [None] * len(_COLUMNS)
                if parts:
                    is_full = parts.area or parts.sheet
                    added = [
                        is_full and full,
                        parts.own,
                        parts.kind,
                        parts.area,
                        parts.record,
                        parts.sheet,
                    ]
                else:
                    other.append(as_text(feature[field]))
                feature.setAttributes([*feature.attributes(), *added])
            sink.add(features)
        if other:
            run.log.warn(
                tr(
                    "Numbers of another form, left with NULL: {count} ({numbers})",
                    count=len(other),
                    numbers=listed(other),
                )
            )
