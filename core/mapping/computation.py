"""A whole drawing, from the codes of points and from typed lines."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from math import nan

from ..errors import KrovakError
from ..findings import Finding
from ..i18n import tr
from ..plane.places import Point
from ..plane.rounding import fixed
from ..points.register import PointRegister
from ..points.typed_lines import read_corners
from ..text import quoted
from . import legend
from .chains import ChainFollower, PointChain, typed_chain
from .codes import HEIGHT_LABEL, JOIN, LINE, REMARK_LABEL, CodeRow, CodeTable
from .figures import Knot
from .grammar import NoteMeaning, NoteReader
from .hachures import SlopeFeet
from .layers import LINES, SLOPES, SYMBOLS, DrawingOptions
from .rows import DrawnLayers, DrawnRow, curve_wkb, point_wkb, strokes_wkb
from .shaping import OUT_OF_SQUARE, ShapedLine, shaped
from .slips import CodeSlip, CodeSlips

_SOFT_GROUND = (legend.SPOT_HEIGHT, legend.SLOPE_TOP, legend.SLOPE_FOOT, "3.06", "3.08", "3.13")


@dataclass(frozen=True)
class SiteDrawing:
    """What was drawn: the rows of the `layers`, and the `lines` behind those of the lines.

    `used` are the numbers that it rests on, also those that no point has yet. `typed_keys` are the
    keys of the rows of each typed line, and `joins` those of a `ChainFollower`.
    """

    layers: DrawnLayers
    lines: list[ShapedLine]
    slips: CodeSlips
    findings: list[Finding]
    used: list[str]
    typed_keys: dict[str, list[str]]
    joins: list[str]


def draw_site(
    register: PointRegister,
    table: CodeTable,
    typed: Sequence[str] = (),
    options: DrawingOptions | None = None,
    progress: Callable[[float], None] = lambda _: None,
    alone: bool = False,
    joins: Sequence[str] = (),
) -> SiteDrawing:
    """Draw the register's points in their order, and then the typed lines. No slip stops it.

    Lines that are shown `alone`, without the rest of their drawing, get no hachures. `joins` are
    those of the last drawing, under today's numbers.
    """
    draughtsman = _Draughtsman(register, table, options or DrawingOptions(), progress)
    return draughtsman.draw(typed, alone, joins)


class _Draughtsman:
    def __init__(
        self,
        register: PointRegister,
        table: CodeTable,
        options: DrawingOptions,
        progress: Callable[[float], None],
    ) -> None:
        self._register, self._table, self._options = register, table, options
        self._progress = progress
        self._layers: DrawnLayers = {SLOPES: [], LINES: [], SYMBOLS: []}
        self._slips = CodeSlips()
        self._findings: list[Finding] = []
        self._used: list[str] = []
        self._counts: Counter[tuple[str, str]] = Counter()
        self._with_height: set[str] = set()
        self._typed_keys: dict[str, list[str]] = {}

    def draw(self, typed: Sequence[str], alone: bool, joins: Sequence[str]) -> SiteDrawing:
        follower = ChainFollower(self._register, self._slips, joins)
        chains = [*self._coded_chains(follower), *self._typed_chains(typed)]
        self._used += (line.rpartition(" ")[2] for line in follower.joins)
        lines = []
        for done, chain in enumerate(chains):
            if done % 1000 == 0:
                self._progress(0.4 + 0.4 * done / len(chains))
            lines += shaped(chain, self._slips)
        for line in lines:
            self._add_line(LINES, line, _line_symbol(line.chain.row), curve_wkb(line.knots))
        self._add_hachures([] if alone else lines)
        findings = [*self._findings, *self._slips.findings(), *_squaring_findings(lines)]
        return SiteDrawing(
            self._layers, lines, self._slips, findings, self._used, self._typed_keys, follower.joins
        )

    def _coded_chains(self, follower: ChainFollower) -> Iterator[PointChain]:
        options, points = self._options, self._register.points
        notes = NoteReader(self._table, options.glued_marks, options.first_code_only)
        for done, point in enumerate(points):
            if done % 5000 == 0:
                self._progress(0.4 * done / len(points))
            meaning = notes.meaning(point.note or "")
            if not meaning.codes:
                self._doubt_numbers(point)
            for word in meaning.unknown:
                self._slips.add(CodeSlip.UNKNOWN, point.number, word)
            if meaning.codes:
                self._used.append(point.number)
                self._add_symbols(point, meaning)
            for code in meaning.codes if options.join_codes else ():
                follower.take(point, code)
        return follower.chains()

    def _doubt_numbers(self, point: Point) -> None:
        """A list's reader knows no code table, so it takes a number for a quality or a height."""
        if point.quality and str(point.quality) in self._table.by_key:
            self._slips.add(CodeSlip.AS_QUALITY, point.number, str(point.quality))
        elif point.h:
            for text in (f"{point.h:.2f}", f"{point.h:.0f}"):
                if text in self._table.by_key and float(text) == point.h:
                    self._slips.add(CodeSlip.AS_HEIGHT, point.number, text)

    def _typed_chains(self, typed: Sequence[str]) -> Iterator[PointChain]:
        notes = NoteReader(self._table, self._options.glued_marks, first_only=True)
        for text in typed:
            self._used += (corner.number for corner in read_corners(text.rpartition(":")[2]))
            try:
                chain, unknown = typed_chain(text, notes, self._register)
            except KrovakError as fault:
                said = tr("The line “{line}” is not drawn. {cause}", line=quoted(text), cause=fault)
                self._findings.append(Finding.fault(said))
                continue
            if unknown:
                said = tr(
                    "The code “{code}” is not in the code table, so its typed lines are plain.",
                    code=quoted(unknown),
                )
                if Finding.warning(said) not in self._findings:
                    self._findings.append(Finding.warning(said))
            is_line = chain.row.kind == LINE
            for point in chain.points:
                if not is_line:
                    self._add_symbol(point, chain.row, chain.row.symbol, "", chain.typed)
                elif chain.row.label == HEIGHT_LABEL:
                    self._add_height(point, chain.row)
            if is_line or chain.is_circle:
                yield chain

    def _add_symbols(self, point: Point, meaning: NoteMeaning) -> None:
        for code in meaning.codes:
            if code.row.kind != LINE:
                self._add_symbol(point, code.row, code.row.symbol, meaning.remark)
        for code in meaning.codes:
            if code.row.kind == LINE and code.row.label == HEIGHT_LABEL:
                self._add_height(point, code.row)

    def _add_height(self, point: Point, row: CodeRow) -> None:
        if point.h is not None and point.number not in self._with_height:
            self._add_symbol(point, row, legend.SPOT_HEIGHT, "")

    def _add_symbol(
        self, point: Point, row: CodeRow, symbol: str, remark: str, typed: str = ""
    ) -> None:
        label = remark if row.label == REMARK_LABEL else ""
        if row.label == HEIGHT_LABEL and point.h is not None:
            if point.number not in self._with_height:
                label = height_text(point.h, row, self._options)
            self._with_height.add(point.number)
        look = row.name, symbol, row.layer, row.colour, row.terrain
        values = point.number, row.name, *look, point.h, label or None, 0.0
        shape = point_wkb(Knot(point.place, nan if point.h is None else point.h))
        self._add(SYMBOLS, row.name, point.number, values, shape, typed)

    def _add_line(self, layer: str, line: ShapedLine, symbol: str, shape: bytes) -> None:
        chain, row = line.chain, line.chain.row
        # A parallel was not measured, so it is no edge of the terrain.
        terrain = "no" if line.offset or layer == SLOPES or row.kind != LINE else row.terrain
        values = chain.code, line.points, row.name, symbol, row.layer, row.colour, terrain
        # A coded line stays the same line when it gains points.
        is_whole = chain.typed or JOIN in chain.marks[0]
        numbers = line.points if is_whole else chain.points[0].number
        self._add(layer, f"{chain.code} {line.offset}", numbers, values, shape, chain.typed)

    def _add(
        self,
        layer: str,
        kind: str,
        numbers: str,
        values: Sequence[object],
        shape: bytes,
        typed: str,
    ) -> None:
        key = f"{kind.replace(':', '')}: {numbers}"
        self._counts[layer, key] += 1
        key = f"{self._counts[layer, key]} {key}"
        self._layers[layer].append(DrawnRow(key, values, shape))
        if typed:
            self._typed_keys.setdefault(typed, []).append(key)

    def _add_hachures(self, lines: list[ShapedLine]) -> None:
        tops = [line for line in lines if line.chain.row.symbol == legend.SLOPE_TOP]
        feet = SlopeFeet(line.knots for line in lines if line.chain.row.symbol == legend.SLOPE_FOOT)
        spacing = legend.HACHURE_SPACING * self._options.map_scale / 1000
        for done, top in enumerate(line for line in tops if not line.offset):
            self._progress(0.8 + 0.2 * done / len(tops))
            if strokes := feet.hachures(top.knots, spacing):
                self._add_line(SLOPES, top, legend.HACHURES, strokes_wkb(strokes))
            else:
                self._slips.add(CodeSlip.NO_FOOT, top.chain.points[0].number, top.chain.code)


def _line_symbol(row: CodeRow) -> str:
    return row.symbol if row.kind == LINE else legend.PLAIN_LINE


def height_text(h: float, row: CodeRow, options: DrawingOptions) -> str:
    """Return a height as a plan letters it, such as `256.15`, `256.2` or `56.15`."""
    digits = 1 if options.decimetres and row.symbol in _SOFT_GROUND else 2
    text = fixed(h, digits)
    return text[-3 - digits :] if options.short_heights and h > 0 else text


def _squaring_findings(lines: Iterable[ShapedLine]) -> Iterator[Finding]:
    for line in lines:
        if line.shift:
            text = tr(
                "Squaring the outline {points} moved a corner by {shift:.3f} m at most. The points "
                "themselves have not moved.",
                points=quoted(line.points),
                shift=line.shift,
            )
            yield Finding.warning(text) if line.shift > OUT_OF_SQUARE else Finding.note(text)
