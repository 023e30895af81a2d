"""What the user should know of a coordinate list: how it was read, and which rows are doubtful."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np

from ...arrays import Floats
from ...findings import Finding, at_lines
from ...i18n import tr, tr_later
from ...points.numbers import number_key
from ...text import listed, quoted
from ..ranges import far_rows
from .layout import Layout
from .reader import ListReader
from .trials import DEGREES, LOCAL, PROJECTED

_OTHER_SPELLING = re.compile(r"\n0|[- ]")
_METRES_IN_A_DEGREE = 100_000
_MOST_LINES = 21  # one more than a message names, so that it ends in an ellipsis


class _Numbers:
    """Keeps the point numbers packed, since a set of a million strings is slow and large."""

    def __init__(self) -> None:
        self._texts: list[str] = []
        self._hashes: list[Any] = []

    def add(self, numbers: tuple[str, ...]) -> None:
        text = "\n".join(numbers)
        keys = map(number_key, numbers) if _OTHER_SPELLING.search("\n" + text) else numbers
        self._texts.append(text)
        self._hashes.append(np.fromiter(map(hash, keys), np.int64, len(numbers)))

    def repeated(self) -> list[str]:
        """Return the first spelling of each number that stands more than once."""
        hashes = np.concatenate(self._hashes)
        if np.diff(np.sort(hashes)).all():
            return []
        _, firsts, counts = np.unique(hashes, return_index=True, return_counts=True)
        numbers = "\n".join(self._texts).split("\n")
        return [numbers[at] for at in np.sort(firsts[counts > 1]).tolist()]


class ListInspection:
    """Gathers the rows of a list as they are read, to find those that do not fit the rest."""

    def __init__(self) -> None:
        self.count = self.rejected_count = self._zero_heights = 0
        self._places: list[Floats] = []
        self._numbers = _Numbers()

    def add(
        self,
        lines: tuple[int, ...],
        numbers: tuple[str, ...],
        east: Floats,
        north: Floats,
        h: Floats,
    ) -> None:
        """Take a batch of rows. A height that is not known is NaN."""
        self._places.append(np.array([lines, east, north]))
        self._numbers.add(numbers)
        self._zero_heights += int(np.count_nonzero(h == 0))
        self.count += len(lines)

    def findings(self, reader: ListReader, origin: str) -> Iterator[Finding]:
        """Yield the count of the points, and the rows that are doubtful, once all are added."""

        def of_lines(message: str, lines: Sequence[int]) -> Finding:
            text = tr(message, lines=listed([str(line) for line in lines[:_MOST_LINES]]))
            return Finding.warning(text, location=at_lines(lines, origin))

        yield Finding.note(tr("Points read: {count}", count=self.count))
        if titles := [str(line) for line in sorted(reader.titles)]:
            yield Finding.note(
                tr("Lines taken as a title or a header: {lines}", lines=listed(titles))
            )
        yield from reader.remarks.findings()
        # Measures after the height are the list's own columns if most rows have them.
        stray = reader.spare_measures if 2 * len(reader.spare_measures) < self.count else []
        for message, lines in (
            (tr_later("Lines without coordinates, passed over: {lines}"), reader.passed_over),
            (
                tr_later(
                    "Tables of observations were passed over. They start on the lines {lines}."
                ),
                reader.observed,
            ),
            (tr_later("Lines read as points that may be titles: {lines}"), reader.like_titles),
            (
                tr_later(
                    "Heights without decimals, which may be codes. Check these lines: {lines}"
                ),
                reader.whole_heights,
            ),
            (
                tr_later(
                    "Heights without decimals, beside others with them, were taken as codes and "
                    "put into the note. Check these lines: {lines}"
                ),
                reader.whole_codes,
            ),
            (
                tr_later(
                    "Numbers of map symbols, such as 6.20, were taken as heights. If they are "
                    "codes, set COLUMNS. Check these lines: {lines}"
                ),
                reader.number_codes.as_heights,
            ),
            (
                tr_later(
                    "Digits that may be the codes of features were taken as quality codes. If they "
                    "are, set COLUMNS. Check these lines: {lines}"
                ),
                sorted(reader.number_codes.as_quality),
            ),
            (
                tr_later(
                    "Numbers that may be heights or coordinates went into the note. Set COLUMNS, "
                    "or check these lines: {lines}"
                ),
                sorted(reader.lost_measures + stray),
            ),
        ):
            if lines:
                yield of_lines(message, lines)
        if self.rejected_count:
            yield Finding.warning(tr("Rejected rows: {count}", count=self.rejected_count))
        if twice := self._numbers.repeated():
            yield Finding.warning(
                tr("Duplicate numbers, all kept: {numbers}", numbers=listed(twice, 200))
            )
        places = np.concatenate(self._places, axis=1)
        kind = reader.layout.kind
        far = places[0, far_rows(*places[1:] * (_METRES_IN_A_DEGREE if kind == DEGREES else 1))]
        if len(far):
            yield of_lines(
                tr_later("Points far from the rest, kept as they are. Check these lines: {lines}"),
                far.astype(int).tolist(),
            )
        if self._zero_heights and kind != LOCAL:
            yield Finding.warning(
                tr(
                    "Points with the height 0, which often stands for none: {count}.",
                    count=self._zero_heights,
                )
            )


def layout_findings(layout: Layout, crs: str) -> Iterator[Finding]:
    """Yield which column was taken for what, and what had to be assumed. `crs` is the system's
    name."""
    east, north = {DEGREES: ("lon", "lat"), PROJECTED: ("E", "N")}.get(layout.kind, ("Y", "X"))
    signed = [("-" if sign < 0 else "") + name for sign, name in zip(layout.signs, (east, north))]
    roles = {
        layout.point: tr("point"),
        layout.east: signed[0],
        layout.north: signed[1],
        layout.h: "h",
        layout.quality: tr("quality"),
    }
    columns = ", ".join(
        f"{index + 1} = {roles[index]}" for index in sorted(i for i in roles if i is not None)
    )
    yield Finding.note(
        tr(
            "Separator: {separator}. Columns: {columns}.",
            separator=tr(layout.cutter.separator),
            columns=columns,
        )
    )
    yield from _other_columns(layout, roles)
    if layout.point is None:
        yield Finding.warning(
            tr(
                "The list has no point numbers, so the points are numbered from 1. COLUMNS can "
                "change that."
            )
        )
    if layout.h is not None and layout.other_heights:
        yield Finding.warning(
            tr(
                "Several columns hold heights, and column {column} was taken. COLUMNS can "
                "change that.",
                column=layout.h + 1,
            )
        )
    if layout.may_be_swapped:
        yield Finding.warning(
            tr(
                "The axes were taken as the header names them, but the other order would suit the "
                "place better. If the header is wrong, set AXES."
            )
        )
    if layout.kind == LOCAL:
        yield Finding.warning(
            tr(
                "The coordinates are taken as local Y and X, without a CRS. Set CRS or AXES if "
                "they are not."
            )
        )
    elif not layout.checked and layout.kind != DEGREES:
        yield Finding.warning(
            tr(
                "The coordinates do not lie where {crs} is used. Check CRS and AXES.",
                crs=crs,
            )
        )
    else:
        yield Finding.note(tr("CRS: {crs}", crs=crs))


def _other_columns(layout: Layout, roles: dict[int | None, str]) -> Iterator[Finding]:
    after = max(layout.east, layout.north) + 1
    used = dict(roles)
    if layout.cutter.spaced and layout.h is None:
        used[after] = "h"
        yield Finding.note(
            tr(
                "From column {column} on: a height, a quality code and a note, where a row has "
                "them.",
                column=after + 1,
            )
        )
    named = [
        f"“{quoted(heading)}” = {used.get(index, tr('note'))}"
        for index, heading in enumerate(layout.headings)
        if heading and index not in layout.ignored
    ]
    if named:
        yield Finding.note(tr("By their headings: {columns}", columns=listed(named, 60)))
    if layout.height:
        yield Finding.note(
            tr("The header says that the heights are {system}.", system=layout.height.value)
        )
