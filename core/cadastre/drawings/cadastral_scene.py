"""Builds a scene of the cadastral map: its old state, and the points and lengths put on it."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace

from ...drawing.choices import DrawingChoices
from ...drawing.geometry import PaperBox
from ...drawing.page import BLACK, BLUE, RED, TextWidth
from ...drawing.scene import (
    OF_AREA,
    OF_LINE,
    OF_POINT,
    DrawnLine,
    DrawnMark,
    Hatching,
    LabelWord,
    MapLabel,
    MapPen,
    MapScene,
    MapSign,
)
from ...findings import Finding
from ...i18n import tr
from ...plane.places import Point
from ...plane.rounding import fixed
from ...text import fold, listed
from ..geometry.edges import Edge
from ..geometry.shapes import Shape, edges_of
from ..plan.model import CheckLength
from . import signs
from .surroundings import INNER_LINE, CodedLine, MappedParcel, Surroundings

# Sizes of fonts, whose digits are 0.72 as high. Those of a parcel must be 2 to 3 mm high (17.8).
_PARCEL, _SMALL_PARCEL, _POINT, _LENGTH = 3.4, 2.8, 2.5, 2.3
_SAGITTA = 0.001  # metres, which do not show even in a detail
_LEAST_REACH, _LONGEST_PAGE = 400.0, 0.85  # metres on the ground, and of paper
_WITH_HOOK, _WITH_DOTS = 3.5, 12.0  # millimetres of a line
_BORDERS_WITH_DOTS = (20602, 20632)
_FAR, _SHORTENED = 80.0, 18.0  # metres from the work to a far point, and of the sight to it
_TEMPORARY = {"kolik": "k.", "trubk": "tr.", "sloup": "sl.", "barv": "b."}  # 10.2, and by custom


@dataclass(frozen=True)
class SketchedSurvey:
    """What a sketch shows of the measurement. A sight is a station and its target.

    `sights` make up the survey network, and `staked` lead to points that were set out. A station
    or a target that is neither among the `control` nor a corner is an auxiliary point.
    """

    control: Sequence[Point] = ()
    identical: Sequence[Point] = ()
    sights: Sequence[tuple[Point, Point]] = ()
    staked: Sequence[tuple[Point, Point]] = ()


def course_of(edges: Sequence[Edge]) -> list[complex]:
    """Return the places along edges that follow each other, with arcs as short chords."""
    return [*(place for edge in edges for place in edge.chords(_SAGITTA)), edges[-1].end]


def temporary_mark(point: Point) -> str:
    """Return the short sign of the mark that a point's note names, such as “k.” for a peg."""
    note = fold(point.note or "")
    return next((sign for stem, sign in _TEMPORARY.items() if stem in note or note == sign), "")


class CadastralScene:
    """A `scene` in the making, which has the map as far round some places as a page can reach."""

    def __init__(
        self, name: str, places: Sequence[complex], choices: DrawingChoices, width: TextWidth
    ) -> None:
        self.scene, self.width = MapScene(name, focus_pen=MapPen(RED, 0.35)), width
        self._work = PaperBox.around(places)
        self._reach = self._work.grown(max(_LEAST_REACH, _LONGEST_PAGE * choices.scale))
        self._keys: Counter[str] = Counter()
        self._numbers: dict[complex, str] = {}

    def near(self, surroundings: Surroundings) -> Surroundings:
        """Return the surroundings without what no page can show."""
        (low, high), old = self._reach, surroundings

        def is_near(place: complex) -> bool:
            return low.real < place.real < high.real and low.imag < place.imag < high.imag

        def reaches(edges: Sequence[Edge]) -> bool:
            return any(is_near(e.start) or is_near(e.end) or e.length > _FAR for e in edges)

        return Surroundings(
            [line for line in old.lines if reaches(line.edges)],
            [p for p in old.parcels if reaches(p.edges) or is_near(p.place or 0j)],
            [mark for mark in old.marks if is_near(mark.place)],
            [shape for shape in old.buildings if reaches(edges_of(shape))],
            old.points,
        )

    def add_old_line(self, line: CodedLine, moved: Mapping[complex, complex]) -> None:
        """Draw a line of the map, whose refined corners have `moved`."""
        edges = [
            Edge(moved.get(start, start), moved.get(end, end), through)
            for start, end, through in line.edges
        ]
        pen = signs.PENS.get(line.code // 100, signs.OLD_PEN)
        if not line.is_boundary and line.code // 100 == INNER_LINE // 100:
            self.add_lines(edges, pen, signs.hook(BLACK), _WITH_HOOK)
        elif line.code in _BORDERS_WITH_DOTS:
            self.add_lines(edges, pen, signs.area_border(), _WITH_DOTS)
        else:
            self.add_lines(edges, pen)

    def add_lines(
        self, edges: Iterable[Edge], pen: MapPen, sign: MapSign | None = None, least: float = 0.0
    ) -> None:
        """Draw edges, each with a sign in its middle if it is `least` millimetres long."""
        self.scene.lines += [DrawnLine(course_of([edge]), pen, sign, least) for edge in edges]

    def add_old_marks(self, surroundings: Surroundings, without: Collection[complex]) -> None:
        """Draw the map's own symbols, apart from those at some places."""
        for mark in surroundings.marks:
            if mark.place not in without and (sign := signs.map_sign(mark.code)):
                self.scene.marks.append(DrawnMark(mark.place, sign, mark.along))

    def hatch(self, shape: Shape, colour: str, spacing: float, is_strip: bool = False) -> None:
        """Hatch a building or an easement."""
        rings = [course_of(ring) for polygon in shape for ring in polygon]
        self.scene.hatchings.append(Hatching(rings, colour, spacing, is_strip))

    def add_neighbour(self, parcel: MappedParcel, is_required: bool) -> None:
        """Write the number and the mark of a parcel that stays as it is."""
        word, sign = LabelWord(parcel.number), signs.land_sign(parcel.mark, BLACK, self.width)
        is_required = is_required and bool(parcel.edges)
        self.add_area(f"parcel {parcel.number}", word, parcel, sign, is_required)

    def add_area(
        self,
        key: str,
        word: LabelWord,
        area: MappedParcel,
        sign: MapSign | None = None,
        is_required: bool = True,
    ) -> None:
        """Write a number or a letter in an area. A building plot's number has no “st.”."""
        if word.text and (area.edges or area.place is not None):
            words = (replace(word, text=word.text.removeprefix("st. ")),)
            lines = [course_of([edge]) for edge in area.edges]
            self.scene.labels.append(
                MapLabel(
                    self._unique(key),
                    OF_AREA,
                    words,
                    _PARCEL,
                    lines,
                    is_required,
                    area.place,
                    area.along,
                    sign,
                    _SMALL_PARCEL,
                    keeps_sign=bool(sign) and area.mark == signs.BUILDING,
                )
            )

    def add_point(
        self,
        place: complex,
        number: str | LabelWord,
        sign: MapSign | None,
        *more: LabelWord,
        is_required: bool = True,
    ) -> None:
        """Draw a point with its number and `more` words, unless its place already has one."""
        if self._numbers.get(place):
            return
        word = LabelWord(number) if isinstance(number, str) else number
        if sign and place not in self._numbers:
            self.scene.marks.append(DrawnMark(place, sign))
        self._numbers[place] = word.text
        if word.text:
            key = self._unique(f"point {word.text}")
            words = tuple(each for each in (word, *more) if each.text)
            radius = max(sign.half.real if sign else 0, 0.35)
            self.scene.labels.append(
                MapLabel(key, OF_POINT, words, _POINT, [[place]], is_required, radius=radius)
            )

    def add_far_point(self, side: Edge, number: str, sign: MapSign | None) -> None:
        """Name the far end of a side along its beginning, so that no page has to reach it."""
        if number:
            stub = side.cut_at([side.at(_SHORTENED / side.length)])[0]
            words = (LabelWord(f"k bodu {number} ({fixed(side.length, 2)})"),)
            key = self._unique(f"towards {number}")
            self.scene.labels.append(MapLabel(key, OF_LINE, words, _LENGTH, [course_of([stub])]))
        self.add_point(side.end, number, sign, is_required=False)

    def add_length(self, edge: Edge, measured: float | None, is_required: bool = True) -> None:
        """Write a length along an edge. One that is computed stands in brackets (17.11)."""
        text = f"({fixed(edge.length, 2)})" if measured is None else fixed(measured, 2)
        ends = (self._numbers.get(z) or f"{z.imag:.0f}/{z.real:.0f}" for z in edge[:2])
        key, lines = self._unique("length " + " to ".join(sorted(ends))), [course_of([edge])]
        self.scene.labels.append(
            MapLabel(key, OF_LINE, (LabelWord(text),), _LENGTH, lines, is_required)
        )

    def add_check_length(self, length: CheckLength, sides: Collection[frozenset[complex]]) -> None:
        """Write a measured length. One that runs along none of the `sides` gets a dashed line."""
        edge = Edge(length.start.place, length.end.place)
        if edge.length:
            if frozenset(edge[:2]) not in sides:
                self.add_lines([edge], signs.CHECK_PEN)
            self.add_length(edge, length.measured)

    def add_survey(self, survey: SketchedSurvey, number_of: Callable[[Point], str]) -> None:
        """Draw the network in blue. `number_of` gives a point's number as it is to be printed.

        A far target is drawn at the end of a shortened sight, with its true distance (17.7).
        """
        sights = [*survey.sights, *survey.staked]
        stations = {station.place for station, _ in sights}
        near = PaperBox.around([*self._work, *stations]).grown(_FAR)
        control = {point.place for point in survey.control}
        for point in survey.identical:
            self.scene.marks.append(DrawnMark(point.place, signs.ring(2.2, BLUE, is_open=True)))
            self.add_point(point.place, number_of(point), signs.dot(0.5, BLACK))
        drawn = set()
        for at, (station, target) in enumerate(sights):
            start, end, sign, more = station.place, target.place, None, ""
            if start == end or (start, end) in drawn:
                continue
            drawn |= {(start, end), (end, start)}
            if not near.holds(end):
                more, sign = f" ({abs(end - start):.0f} m)", signs.shortening()
                end = start + (end - start) / abs(end - start) * _SHORTENED
            pen = signs.NETWORK_PEN if at < len(survey.sights) else signs.SIGHT_PEN
            self.add_lines([Edge(start, end)], pen, sign)
            for point, place, words in ((station, start, ""), (target, end, more)):
                mark = signs.ring(1.4, BLUE)
                if point.place in control:
                    mark = signs.map_sign(signs.CONTROL_POINT, BLUE) or mark
                self.add_point(
                    place, LabelWord(number_of(point), BLUE), mark, LabelWord(words, BLUE)
                )
        for point in (point for point in survey.control if near.holds(point.place)):
            sign = signs.map_sign(signs.CONTROL_POINT, BLUE)
            self.add_point(point.place, LabelWord(number_of(point), BLUE), sign)

    def _unique(self, key: str) -> str:
        self._keys[key] += 1
        return key if self._keys[key] == 1 else f"{key} ({self._keys[key]})"


def worded_marks(texts: Iterable[str]) -> list[Finding]:
    """Return a note if some of a drawing's texts stand in for the marks of kinds of land."""
    words = sorted(set(texts) & set(signs.IN_WORDS.values()))
    text = tr(
        "The drawing names these kinds of land in words, because the shapes of their map symbols "
        "are not known to the plugin: {kinds}.",
        kinds=listed(words),
    )
    return [Finding.note(text)] if words else []
