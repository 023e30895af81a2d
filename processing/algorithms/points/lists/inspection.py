"""What the log says of a coordinate list: how it was read, and which rows are doubtful."""

from __future__ import annotations

from collections import Counter
from typing import Any

import numpy as np

from .....core.arrays import Floats
from .....core.formats.lists.layout import Layout
from .....core.formats.lists.reader import ListReader
from .....core.formats.lists.trials import DEGREES, LOCAL, PROJECTED
from .....core.formats.ranges import far_rows
from .....core.i18n import tr, tr_later
from .....core.text import listed, quoted
from ....crs.frames import Crs, crs_label
from ....running.log import Log


class _Numbers:
    """Packed, since a set of a million strings is slow and large."""

    def __init__(self) -> None:
        self._texts: list[str] = []
        self._hashes: list[Any] = []

    def add(self, numbers: tuple[str, ...]) -> None:
        self._texts.append("\n".join(numbers))
        self._hashes.append(np.fromiter(map(hash, numbers), np.int64, len(numbers)))

    def repeated(self) -> list[str]:
        if np.diff(np.sort(np.concatenate(self._hashes))).all():
            return []
        counts = Counter("\n".join(self._texts).split("\n"))
        return [number for number, count in counts.items() if count > 1]


class ListInspection:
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
        self._places.append(np.array([lines, east, north]))
        self._numbers.add(numbers)
        self._zero_heights += int(np.count_nonzero(h == 0))
        self.count += len(lines)

    def log(self, log: Log, reader: ListReader, kind: str) -> None:
        places = np.concatenate(self._places, axis=1)

        def lines(found: Any) -> str:
            return listed([str(int(line)) for line in found])

        log.info(tr("Points read: {count}", count=self.count))
        if reader.titles:
            log.info(tr("Lines taken as a title or a header: {lines}", lines=lines(reader.titles)))
        # Measures after the height are the list's own columns if most rows have them.
        stray = reader.spare_measures if 2 * len(reader.spare_measures) < self.count else []
        for message, found in (
            (tr_later("Lines without coordinates, passed over: {lines}"), reader.passed_over),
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
                    "Numbers that may be heights or coordinates went into the note. Set COLUMNS, "
                    "or check these lines: {lines}"
                ),
                sorted(reader.lost_measures + stray),
            ),
        ):
            if found:
                log.warn(tr(message, lines=lines(found[:21])))
        if self.rejected_count:
            log.warn(tr("Rejected rows: {count}", count=self.rejected_count))
        if twice := self._numbers.repeated():
            log.warn(tr("Duplicate numbers, all kept: {numbers}", numbers=listed(twice, 200)))
        far = places[0, far_rows(*places[1:] * (100_000 if kind == DEGREES else 1))]
        if len(far):
            log.warn(
                tr(
                    "Points far from the rest, kept as they are. Check these lines: {lines}",
                    lines=lines(far[:21]),
                )
            )
        if self._zero_heights and kind != LOCAL:
            log.warn(
                tr(
                    "Points with the height 0, which often stands for none: {count}.",
                    count=self._zero_heights,
                )
            )


def log_layout(log: Log, layout: Layout, crs: Crs) -> None:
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
    log.info(
        tr(
            "Separator: {separator}. Columns: {columns}.",
            separator=tr(layout.cutter.separator),
            columns=columns,
        )
    )
    _log_other_columns(log, layout, roles)
    if layout.point is None:
        log.warn(
            tr(
                "The list has no point numbers, so the points are numbered from 1. COLUMNS can "
                "change that."
            )
        )
    if layout.h is not None and layout.other_heights:
        log.warn(
            tr(
                "Several columns hold heights, and column {column} was taken. COLUMNS can "
                "change that.",
                column=layout.h + 1,
            )
        )
    if layout.kind == LOCAL:
        log.warn(
            tr(
                "The coordinates are taken as local Y and X, without a CRS. Set CRS or AXES if "
                "they are not."
            )
        )
    elif not layout.checked and layout.kind != DEGREES:
        log.warn(
            tr(
                "The coordinates do not lie where {crs} is used. Check CRS and AXES.",
                crs=crs_label(crs),
            )
        )
    else:
        log.info(tr("CRS: {crs}", crs=crs_label(crs)))


def _log_other_columns(log: Log, layout: Layout, roles: dict[int | None, str]) -> None:
    after, used = max(layout.east, layout.north) + 1, dict(roles)
    if layout.cutter.spaced and layout.h is None:
        used[after] = "h"
        log.info(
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
        log.info(tr("By their headings: {columns}", columns=listed(named, 60)))
    if layout.height:
        log.info(tr("The header says that the heights are {system}.", system=layout.height.value))
