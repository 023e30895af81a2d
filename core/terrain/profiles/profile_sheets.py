"""The sheets of a long profile: the ground above its datum, and bands of chainage and curves."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from math import ceil, tau

import numpy as np

from ...alignment.elements import ARC, CLOTHOID, Element
from ...arrays import Floats, counting
from ...drawing.page import LEFT, RIGHT, Inscription, PaperPage, Stroke
from ...i18n import tr
from ...plane.formatting import rounded
from ..model import Progress
from .along_axis import AT_STAKE, ON_CURVE, GroundSection, GroundTrace, LongProfile
from .panel import (
    BINDING,
    BLOCK_HEIGHT,
    GREY,
    MARGIN,
    SMALL,
    SPACING,
    THIN,
    USUAL,
    GroundPanel,
    SheetDetails,
    centred,
    check_sheet_count,
    datum_under,
    frame_sheets,
    kilometres,
    lettered_points,
    mark_datum,
    smaller_scales,
    spaced,
    upright,
)

_NAMES, _START = BINDING + 4, BINDING + 54  # where the bands' names and the axis start
_SPARE, _FOLD = 8.0, 210.0
# The lower edge of each band, below the datum line.
_CHAINAGES, _KILOMETRES, _SECTIONS, _CURVES = 17.0, 26.0, 33.0, 51.0
_LEAST_STEP = 40.0  # millimetres of length between two changes of the datum
_LONGEST_RISE = 5.0  # millimetres between two points at which the datum may change


@dataclass(frozen=True)
class _DatumStretch:
    """The points of one sheet that share a datum."""

    ground: GroundTrace
    datum: float


class ProfileSheets:
    """Lays a long profile out. `height_scale` is the first from the wanted one on that fits."""

    def __init__(
        self,
        profile: LongProfile,
        sections: Sequence[GroundSection],
        details: SheetDetails,
        scales: tuple[int, int],
    ) -> None:
        self._profile, self._sections, self._details = profile, sections, details
        self._length_scale, self._across = scales[0], 1000 / scales[0]
        self._base = details.paper[0] - MARGIN - BLOCK_HEIGHT - _CURVES
        self._borders = self._page_borders()
        for scale in smaller_scales(scales[1]):
            self.height_scale = scale
            stretches = map(self._stretches, self._borders[:-1], self._borders[1:])
            self._of_pages = list(stretches)
            if None not in self._of_pages:
                break

    def pages(self, progress: Progress = lambda _: None) -> list[PaperPage]:
        """Return the sheets. One on which the axis has no ground is left out."""
        borders = zip(self._borders[:-1], self._borders[1:], self._of_pages)
        pages: list[PaperPage] = []
        for start, end, own in borders:
            progress(len(pages) / len(self._of_pages))
            pages += [self._page(start, end, own)] if own else []
        title = tr("Long profile of the axis {name}", name=self._profile.axis.name)
        frame_sheets(pages, self._details, title, f"1:{self._length_scale}/{self.height_scale}")
        return pages

    def _page_borders(self) -> Floats:
        """Return the distances at which sheets meet, which are round chainages if they can be."""
        along = self._profile.ground.along
        first, last = (float(along[0]), float(along[-1])) if len(along) else (0.0, 0.0)
        room = (self._details.paper[1] - MARGIN - _SPARE - _START) / self._across
        check_sheet_count((last - first) / room)
        step, borders = 20 / self._across, [first]
        while last - borders[-1] > room:
            end = borders[-1] + room
            borders.append(end - float(self._profile.chainages(np.array([end]))[0]) % step)
        return np.array([*borders, last] if last > first else borders)

    def _stretches(self, start: float, end: float) -> list[_DatumStretch] | None:
        """Part a sheet's ground where the datum must change. Return None if that is too often."""
        up, room = 1000 / self.height_scale, self._base - MARGIN - 8
        ground = _between(self._profile.ground, start, end)
        if len(ground) and np.abs(np.diff(ground.h)).sum() * up > 1e6:
            return None
        ground, stretches = _divided(ground, _LONGEST_RISE / up), []
        while len(ground):
            lows, highs = np.minimum.accumulate(ground.h), np.maximum.accumulate(ground.h)
            datums = np.array([datum_under(low, up) for low in lows.tolist()])
            count = int(np.append((highs - datums) * up > room, True).argmax())
            is_last = count == len(ground)
            if not is_last:
                lengths = (ground.along[:count] - ground.along[0]) * self._across
                if not count or lengths[-1] < _LEAST_STEP:
                    return None
                is_stake = ground.cause[:count] == AT_STAKE
                stakes = np.flatnonzero(is_stake & (lengths >= max(_LEAST_STEP, lengths[-1] - 25)))
                count = int(stakes[-1]) + 1 if len(stakes) else count
            stretches.append(_DatumStretch(ground.taken(slice(count)), float(datums[count - 1])))
            if is_last:
                break
            is_joined = ground.part[count] == ground.part[count - 1]
            ground = ground.taken(slice(count - 1 if is_joined else count, None))
        return stretches

    def _page(self, start: float, end: float, stretches: list[_DatumStretch]) -> PaperPage:
        height, widest = self._details.paper
        right = _START + (end - start) * self._across
        page = PaperPage(min(widest, _FOLD * ceil((right + _SPARE + MARGIN) / _FOLD)), height)
        origin = complex(_START - start * self._across, self._base)
        bands = {
            0.0: tr("Datum (m)"),
            _CHAINAGES: tr("Chainage (km)"),
            _KILOMETRES: tr("Hectometres"),
            _SECTIONS: tr("Cross-sections"),
            _CURVES: tr("Straights and curves"),
        }
        for below, name in bands.items():
            left = complex(_NAMES, self._base + below)
            ends = (left, complex(right + 3, left.imag))
            page.strokes.append(Stroke(ends, THIN if below else 0.35))
            page.texts.append(Inscription(left - 1.2j, name, USUAL))
        spot = complex(_NAMES, self._base - 8)
        page.texts.append(Inscription(spot, tr("Ground heights (m)"), USUAL))
        self._draw_ground(page, origin, stretches)
        self._draw_hectometres(page, origin, start, end)
        own = [section for section in self._sections if start - 1e-6 <= section.along <= end + 1e-6]
        along = np.array([section.along for section in own]) * self._across
        room = self._details.measure(str(len(self._sections)), USUAL, False) + 1.5
        for at in spaced(along, room).tolist():
            centred(page, origin + along[at] + 1j * (_SECTIONS - 2.3), str(own[at].number), USUAL)
        self._draw_curves(page, origin + 1j * (_SECTIONS + _CURVES) / 2, start, end)
        return page

    def _draw_ground(
        self, page: PaperPage, origin: complex, stretches: list[_DatumStretch]
    ) -> None:
        spacing, last = SPACING / self._across, -np.inf
        cuts = np.array([section.along for section in self._sections])
        for number, stretch in enumerate(stretches):
            ground = stretch.ground
            panel = GroundPanel(origin, stretch.datum, self._across, 1000 / self.height_scale)
            stakes = np.flatnonzero(ground.cause == AT_STAKE)
            is_cut = np.isin(np.round(ground.along[stakes], 3), np.round(cuts, 3))
            rows, slots = lettered_points(ground, np.append(stakes[is_cut], stakes), spacing)
            rows, slots = rows[slots >= last + spacing], slots[slots >= last + spacing]
            panel.draw(page, ground, rows, slots)
            feet = panel.spots(slots, stretch.datum).tolist()
            for foot, chainage in zip(feet, self._profile.chainages(ground.along[rows]).tolist()):
                page.strokes.append(Stroke((foot, foot + 1j * _CHAINAGES), THIN, GREY))
                upright(page, foot + 1j * (_CHAINAGES - 1), kilometres(chainage))
            last = float(slots.max(initial=last))
            if number:
                self._mark_change(page, panel, stretches[number - 1], ground)
            else:
                mark_datum(page, complex(_START - 6, origin.imag), stretch.datum)

    def _mark_change(
        self, page: PaperPage, panel: GroundPanel, before: _DatumStretch, ground: GroundTrace
    ) -> None:
        """Draw a line up the sheet where the datum changes, with both heights at its top."""
        foot = complex(panel.spots(ground.along[:1], panel.datum)[0])
        top = complex(foot.real, MARGIN + 6)
        page.strokes.append(Stroke((foot, top), 0.25, dashes=(2.0, 1.0)))
        for side, datum, align in ((-1, before.datum, RIGHT), (1, panel.datum, LEFT)):
            text = tr("datum {height}", height=rounded(datum, 2))
            spot = top + side - 1j
            page.texts.append(Inscription(spot, text, SMALL, align=align, is_bold=True))

    def _draw_hectometres(self, page: PaperPage, origin: complex, start: float, end: float) -> None:
        profile, step = self._profile, 100.0 if self._across >= 0.1 else 1000.0
        index, reach, _ = profile.axis.stakes(step)
        along, chainages = profile.joints[index] + reach, profile.axis.chainage[index] + reach
        is_round = np.abs(chainages - step * np.round(chainages / step)) < 0.001
        rows = np.flatnonzero(is_round & (along >= start - 0.001) & (along <= end + 0.001))
        ring = np.exp(1j * np.linspace(0, tau, 17))
        for row in rows[spaced(along[rows] * self._across, 9)].tolist():
            top, hectometre = origin + along[row] * self._across + 1j * _CHAINAGES, chainages[row]
            is_whole = round(hectometre) % 1000 == 0
            page.strokes.append(Stroke((top, top + 1.6j)))
            page.strokes.append(Stroke((top + 2.6j + ring).tolist(), 0.5 if is_whole else 0.18))
            centred(page, top + 7.4j, rounded(hectometre / 1000, 1), USUAL)

    def _draw_curves(self, page: PaperPage, origin: complex, start: float, end: float) -> None:
        """Draw straights in the middle of the band, right turns above it and left turns below."""
        profile, line = self._profile, []
        joints, elements = profile.joints, profile.axis.elements
        own = np.flatnonzero((joints[1:] > start + 1e-6) & (joints[:-1] < end - 1e-6))
        for at, element in zip(own.tolist(), elements.taken(own).each()):
            ends = np.clip(joints[at : at + 2], start, end)
            levels = -4.5 * np.sign([element.curvature, element.end_curvature])
            spots = origin + ends * self._across + 1j * np.interp(ends, joints[at : at + 2], levels)
            line += spots.tolist()
            page.strokes += [Stroke((spot - 0.8j, spot + 0.8j), THIN) for spot in line[-2:]]
            room = (ends[1] - ends[0]) * self._across - 1
            fitting = (t for t in _titles(element) if self._details.measure(t, SMALL, False) < room)
            if text := next(fitting, ""):
                # The text stands on the side of the band that the line leaves free.
                below = 3.2 if levels.sum() < 0 else -1.4
                centred(page, complex(spots.real.mean(), origin.imag + below), text)
        page.strokes.append(Stroke(line, 0.35))
        if elements.sharpest.any():  # the vertices of a plain line have no names
            names = profile.axis.main_names()
            own = np.flatnonzero((joints >= start - 1e-6) & (joints <= end + 1e-6))
            for at in own[spaced(joints[own] * self._across, 8)].tolist():
                centred(page, origin + joints[at] * self._across + 8.1j, names[at])


def _titles(element: Element) -> list[str]:
    """Return what may be written at an element, from the longest text to the shortest."""
    length = rounded(element.length, 2)
    if element.kind == ARC:
        radius = f"R={rounded(abs(1 / element.curvature), 2)}"
        return [f"{radius}  d={length}", radius]
    if element.kind == CLOTHOID:
        parameter = (element.length / abs(element.end_curvature - element.curvature)) ** 0.5
        return [f"L={length}  A={rounded(parameter, 2)}", f"L={length}"]
    return [tr("straight {length}", length=length), length]


def _between(ground: GroundTrace, start: float, end: float) -> GroundTrace:
    """Return the ground between two distances, with a point at each if there is ground."""
    for border in (start, end):
        at = int(np.searchsorted(ground.along, border))
        is_inner = 0 < at < len(ground) and ground.part[at - 1] == ground.part[at]
        if is_inner and np.abs(ground.along[at - 1 : at + 1] - border).min() > 1e-6:
            added = border, np.interp(border, ground.along, ground.h), ground.part[at], AT_STAKE
            columns = zip(vars(ground).values(), added)
            ground = GroundTrace(*(np.insert(column, at, value) for column, value in columns))
    return ground.taken(slice(*np.searchsorted(ground.along, (start - 2e-6, end + 2e-6))))


def _divided(ground: GroundTrace, longest_rise: float) -> GroundTrace:
    """Return the same line with points added, so that it rises little between any two."""
    rise = np.diff(ground.h, append=ground.h[-1:]) * (np.diff(ground.part, append=0) == 0)
    counts = np.maximum(np.ceil(np.abs(rise) / longest_rise), 1).astype(np.intp)
    row, rank = counting(counts)
    share, run = rank / counts[row], np.diff(ground.along, append=ground.along[-1:])
    return GroundTrace(
        ground.along[row] + share * run[row],
        ground.h[row] + share * rise[row],
        ground.part[row],
        np.where(rank > 0, ON_CURVE, ground.cause[row]),
    )
