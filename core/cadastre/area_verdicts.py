"""Parcels' areas against the register, batch by batch, keeping only as many as a protocol shows."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from math import isnan
from typing import Any, NamedTuple, Protocol

import numpy as np

from ..arrays import Floats
from ..errors import KrovakError
from ..findings import Finding, Location
from ..i18n import tr
from ..plane.areas import Measures
from ..rules.decrees import AT_THE_LIMIT, Coefficients, Rules
from ..text import listed, quoted

_OVER, _FAULTY, _SOUND = range(3)


class AreaRules(Protocol):
    """The rules of a run, with the map and the quality codes that its area limits depend on."""

    rules: Rules
    default_code: int

    def code_of(self, value: Any) -> int:
        """Return the worst of the codes in an attribute, or refuse one that holds none."""

    def coefficients(self, code: int | None) -> Coefficients | None:
        """Return those of the area limit, or None if it needs a code and there is none."""


def limits_go_by_code(rules: Rules) -> bool:
    """Return whether an area's limit follows from the quality of its points, and not from a map.

    Only such work gives a part a limit of its own, doubles the limit of several graphic parcels,
    and has verdicts that rest on a quality code.
    """
    return bool(rules.area_by_code)


class JudgedArea(NamedTuple):
    """One parcel's row of a protocol, with NaN for what is not known. `ok` is 1, 0 or NaN."""

    name: str
    note: str
    place: complex | None
    exact: float
    rounded: float
    perimeter: float
    sigma: float
    registered: float
    difference: float
    limit: float
    ok: float


@dataclass(frozen=True)
class JudgedBatch:
    """The values of `JudgedArea` for a batch of parcels. A note says why one is missing."""

    rounded: Floats
    sigma: Floats
    difference: Floats
    limit: Floats
    ok: Floats
    notes: list[str]


class AreaVerdicts:
    """Judges batches of parcels, and keeps `most_rows` each of the failed, faulty and sound ones.

    `assumed_count` is the number of verdicts that rest on the assumed quality code.
    """

    def __init__(self, area_rules: AreaRules, most_rows: int) -> None:
        self._area_rules, self._most_rows = area_rules, most_rows
        self._by_value: dict[Any, tuple[float, float, float, str]] = {}
        self._counts: Counter[int] = Counter()
        self._rows: list[list[JudgedArea]] = [[], [], []]
        self._is_compared = False
        self.used_codes: set[int] = set()
        self.total_area = 0.0
        self.assumed_count = 0

    @property
    def count(self) -> int:
        """The number of all parcels so far, also of those whose rows were not kept."""
        return sum(self._counts.values())

    @property
    def over_count(self) -> int:
        """The number of parcels that differ from the register by more than their limit."""
        return self._counts[_OVER]

    @property
    def rows(self) -> list[JudgedArea]:
        """The kept parcels: first those over the limit, then the faulty ones, then the rest."""
        return [row for rows in self._rows for row in rows]

    def judge(
        self,
        measures: Measures,
        rounded: Floats,
        reasons: dict[int, str],
        qualities: Sequence[int | str | None] | None,
        registered: Floats | None,
        name_of: Callable[[int], str],
        registered_text: Callable[[int], str] = lambda _: "",
    ) -> JudgedBatch:
        """Compare the `rounded` areas with the `registered` ones, if there are any.

        `reasons` says why a row has no area. A quality of None is the assumed one. A registered
        area that is NaN or negative is quoted from `registered_text`.
        """
        rules = self._area_rules.rules
        rounded = np.maximum(rounded, rules.least_area)
        notes = [reasons.get(index, "") for index in range(len(rounded))]
        m_xy, a, b = self._by_quality(qualities, notes)
        unknown: Floats = np.full(len(rounded), np.nan)
        difference = limit = ok = register = unknown
        if registered is not None:
            self._is_compared = True
            register = _sound_areas(registered, registered_text, notes)
            difference = rounded - register
            limit = rules.area_limit(a, b, rounded, register)
            limit = np.where(np.isnan(difference), np.nan, limit)
            ok = np.where(np.isnan(limit), np.nan, np.abs(difference) <= limit + AT_THE_LIMIT)
            if limits_go_by_code(rules):
                assumed = qualities is None or np.array([code is None for code in qualities])
                self.assumed_count += np.count_nonzero(~np.isnan(ok) & assumed)
        notes = [note.strip() for note in notes]
        batch = JudgedBatch(rounded, measures.spread * m_xy, difference, limit, ok, notes)
        self._keep(batch, measures, register, name_of)
        return batch

    def limit_findings(self) -> list[Finding]:
        """Name the parcels over the limit, or say that all pass. Without a register, do neither."""
        if over := self._rows[_OVER]:
            text = tr(
                "Parcels over the limit: {count} ({names}).",
                count=self.over_count,
                names=listed([row.name for row in over]),
            )
            subject = over[0].name if self.over_count == 1 else ""
            return [Finding.fault(text, subject, Location(place=over[0].place))]
        if self._is_compared and self._counts[_SOUND]:
            return [Finding.passed(tr("All parcels that could be judged are within their limit."))]
        return []

    def input_warnings(self) -> list[Finding]:
        """Count the parcels with a bad polygon, code or registered area, and name the first."""
        if not self._rows[_FAULTY]:
            return []
        first = self._rows[_FAULTY][0]
        text = tr(
            "Parcels with a fault, see the field “reason”: {count}. The first is {name}: {reason}",
            count=self._counts[_FAULTY],
            name=first.name,
            reason=first.note,
        )
        return [Finding.warning(text, first.name, Location(place=first.place))]

    def _by_quality(self, values: Sequence[int | str | None] | None, notes: list[str]) -> Floats:
        """Return m_xy and the limit's two coefficients. A bad code gives NaN, and a note."""
        assumed = self._area_rules.default_code
        if values is None:
            return np.array(self._of_value(assumed)[:3])
        entries = [self._of_value(assumed if value is None else value) for value in values]
        for index, (*_, fault) in enumerate(entries):
            if fault:
                notes[index] += " " + fault
        return np.array([entry[:3] for entry in entries]).T

    def _of_value(self, value: int | str) -> tuple[float, float, float, str]:
        if value not in self._by_value:
            try:
                code, fault = self._area_rules.code_of(value), ""
                self.used_codes.add(code)
            except KrovakError as error:
                code, fault = None, str(error)
            a, b = self._area_rules.coefficients(code) or (np.nan, np.nan)
            self._by_value[value] = self._area_rules.rules.m_xy.get(code or 0, np.nan), a, b, fault
        return self._by_value[value]

    def _keep(
        self,
        batch: JudgedBatch,
        measures: Measures,
        registered: Floats,
        name_of: Callable[[int], str],
    ) -> None:
        """Count the batch, and keep as many of its rows as there is still room for."""
        has_note = list(map(bool, batch.notes))
        kinds = np.where(batch.ok == 0, _OVER, np.where(has_note, _FAULTY, _SOUND))
        self.total_area += float(np.nansum(batch.rounded))
        columns = (measures.x, measures.y, measures.area, batch.rounded, measures.perimeter)
        table = np.array(
            [*columns, batch.sigma, registered, batch.difference, batch.limit, batch.ok]
        )
        for kind, rows in enumerate(self._rows):
            indexes = np.flatnonzero(kinds == kind)
            self._counts[kind] += len(indexes)
            for index in indexes[: self._most_rows - len(rows)].tolist():
                x, y, *values = table[:, index].tolist()
                place = None if isnan(x) else complex(x, y)
                rows.append(JudgedArea(name_of(index), batch.notes[index], place, *values))


def _sound_areas(areas: Floats, text_of: Callable[[int], str], notes: list[str]) -> Floats:
    """Return the registered areas with NaN for each that is none, and note why."""
    is_sound = areas >= 0
    for index in np.flatnonzero(~is_sound).tolist():
        text = text_of(index)
        fault = tr("The registered area “{value}” is not a number of m².", value=quoted(text))
        notes[index] += " " + (fault if text else tr("The registered area is missing."))
    return np.where(is_sound, areas, np.nan)
