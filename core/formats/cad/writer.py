"""Writes a DXF of release 12 in CP1250, which every surveying and CAD program reads.

A spot is the drawing's first coordinate plus i times its second, which runs up. Angles are radians,
anticlockwise. GDAL's writer is not used: it cuts arcs into chords, and makes every label an MTEXT,
whose codes a user's note could trigger.
"""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from colorsys import rgb_to_hsv
from contextlib import contextmanager
from itertools import count, zip_longest
from math import cos, degrees, inf, isfinite, sin
from textwrap import wrap

from ...drawing.page import BLACK, CAPITAL, CENTRE, LEFT, RIGHT, WHITE, PaperPage
from ...errors import KrovakError
from ...i18n import tr
from ...plane.rounding import fixed
from ...text import unaccented

MILLIMETRES, METRES = 4, 6  # as $INSUNITS has them
AS_BLOCK = "block"  # the colour of a block's entity that takes that of each insert
_LONGEST_NAME, _LONGEST_TEXT = 31, 255
_SOLID, _BETWEEN_PAGES = "CONTINUOUS", 20.0
_CLOSED, _IN_SPACE, _EVEN_DASHES, _SPATIAL_VERTEX = 1, 8, 128, 32
_ALIGNS = {LEFT: 0, CENTRE: 1, RIGHT: 2}
_SHADES = (1.0, 0.72, 0.55, 0.4, 0.22)  # of each of the 24 hues in CAD's palette


class DxfWriter:
    """Gathers layers, blocks and entities, and `chunks` then gives the file.

    An entity names its layer by any title. One that `layer` has not described is black and solid.
    An entity's `colour` and `dashes` are those of its layer, unless they are given.
    """

    def __init__(self, units: int | None = METRES) -> None:
        self.layer_names, self.block_names = CadNames(), CadNames()
        self._units = units
        self._layers: dict[str, tuple[int, str]] = {}
        self._types: dict[tuple[float, ...], str] = {(): _SOLID}
        self._type_names = CadNames(_SOLID, "BYLAYER", "BYBLOCK")
        self._blocks: list[bytes] = []
        self._entities: list[bytes] = []
        self._extent = [inf, inf, -inf, -inf]
        self._view: list[float] = []

    def layer(
        self,
        title: str,
        colour: str | int = BLACK,
        dashes: Sequence[float] = (),
        is_shown: bool = True,
    ) -> None:
        """Describe a layer, unless it is there. Its colour is #rrggbb, or a number of CAD's."""
        number = colour if isinstance(colour, int) else colour_number(colour)
        look = number if is_shown else -number, self.line_type(dashes)
        self._layers.setdefault(self.layer_names[title], look)

    def line_type(self, dashes: Sequence[float], title: str = "") -> str:
        """Return the name of the line type with these dashes and gaps, in the drawing's units."""
        pattern = tuple(round(length, 6) for length in dashes)
        if pattern not in self._types:
            self._types[pattern] = self._type_names.new(title or f"DASHED{len(self._types)}")
        return self._types[pattern]

    @contextmanager
    def block(self, title: str) -> Iterator[None]:
        """Make a block of what is drawn meanwhile. On the layer "0", it looks as its insert."""
        name, outside = self.block_names[title], (self._entities, self._extent)
        self._entities, self._extent = self._blocks, list(self._extent)
        self._entities.append(
            _groups(0, "BLOCK", 8, 0, 2, name, 70, 0, 10, 0.0, 20, 0.0, 30, 0.0, 3, name)
        )
        yield
        self._entities.append(_groups(0, "ENDBLK", 8, 0))
        self._entities, self._extent = outside

    def line(
        self,
        layer: str,
        spots: Sequence[complex],
        *,
        bulges: Sequence[float] = (),
        z: float | Sequence[float] = 0.0,
        colour: str = "",
        dashes: Sequence[float] | None = None,
        width: float = 0.0,
    ) -> None:
        """Add a polyline, which is closed if it ends where it starts.

        The bulge at a spot is the tangent of a quarter of the arc that starts there. With a `z` for
        each spot the line lies in space, where it can have neither arcs nor a width.
        """
        heights = [] if isinstance(z, (int, float)) else list(z)
        is_closed = len(spots) > 2 and spots[0] == spots[-1] and heights[:1] == heights[-1:]
        flags = (_IN_SPACE if heights else _EVEN_DASHES) + (_CLOSED if is_closed else 0)
        level = z if isinstance(z, (int, float)) else 0.0
        head = self._head("POLYLINE", layer, colour, dashes)
        widths = (40, _number(width), 41, _number(width)) if width else ()
        groups = [*head, 66, 1, 10, 0.0, 20, 0.0, 30, _number(level), 70, flags, *widths]
        own = spots[:-1] if is_closed else spots
        for spot, bulge, height in zip_longest(own, bulges[: len(own)], heights[: len(own)]):
            groups += (0, "VERTEX", *head[2:4], *self._at(spot, height if heights else level))
            if heights:
                groups += (70, _SPATIAL_VERTEX)
            elif bulge:
                groups += (42, f"{bulge:.12f}")
        self._add(*groups, 0, "SEQEND", *head[2:4])

    def circle(
        self,
        layer: str,
        centre: complex,
        radius: float,
        *,
        z: float = 0.0,
        colour: str = "",
        dashes: Sequence[float] | None = None,
    ) -> None:
        """Add a full circle, which no bulge can describe."""
        for corner in (centre - radius * (1 + 1j), centre + radius * (1 + 1j)):
            self._at(corner, z)
        head = self._head("CIRCLE", layer, colour, dashes)
        self._add(*head, *self._at(centre, z), 40, _number(radius))

    def fill(self, layer: str, outline: Sequence[complex], colour: str = "") -> None:
        """Fill a closed outline that is convex. The format has no fill for any other."""
        sides = [end - start for start, end in zip(outline, outline[1:])]
        turns = [(b * a.conjugate()).imag for a, b in zip(sides, [*sides[1:], *sides[:1]])]
        if turns and (min(turns) > -1e-9 or max(turns) < 1e-9):
            for second, third in zip(outline[1:-2], outline[2:-1]):
                self._corners("SOLID", layer, colour, (outline[0], second, third), (0.0,) * 3)

    def face(self, layer: str, spots: Sequence[complex], heights: Sequence[float]) -> None:
        """Add a triangle in space, as a terrain model is made of."""
        self._corners("3DFACE", layer, "", spots, heights)

    def point(self, layer: str, spot: complex, z: float = 0.0, decimals: int = 6) -> None:
        """Add a point, legally rounded, which CAD shows as a small cross."""
        self._at(spot, z)
        first, second, third = (fixed(value, decimals) for value in (spot.real, spot.imag, z))
        self._add(*self._head("POINT", layer), 10, first, 20, second, 30, third)

    def insert(
        self,
        layer: str,
        block: str,
        spot: complex,
        scale: float = 1.0,
        *,
        angle: float = 0.0,
        z: float = 0.0,
        colour: str = "",
    ) -> None:
        """Put a block, which `block` has made under this title, at a spot."""
        size = _number(scale)
        self._add(
            *self._head("INSERT", layer, colour),
            *(2, self.block_names[block], *self._at(spot, z), 41, size, 42, size, 43, size),
            *(50, _number(degrees(angle) % 360)),
        )

    def text(
        self,
        layer: str,
        spot: complex,
        text: str,
        height: float,
        *,
        angle: float = 0.0,
        align: float = LEFT,
        z: float = 0.0,
        colour: str = "",
    ) -> None:
        """Add a text with capitals of this `height`, whose base line goes through the spot.

        It stays plain whatever it holds. What is too long for the format goes on in further lines.
        """
        for row in _rows(text):
            groups = [*self._head("TEXT", layer, colour), *self._at(spot, z)]
            groups += (40, _number(height), 1, row)
            if angle:
                groups += (50, _number(degrees(angle) % 360))
            if align != LEFT:
                groups += (72, _ALIGNS[align], *self._at(spot, z, 1))
            self._add(*groups)
            spot += 1.5 * height * complex(sin(angle), -cos(angle))

    def page(self, layer: str, page: PaperPage, corner: complex = 0j, scale: float = 1.0) -> None:
        """Add the strokes and texts of a page, with its lower left `corner` at a spot.

        `scale` is the drawing's units to a millimetre. White, which only blanks out, is left out.
        """
        top = corner + 1j * page.height * scale
        for stroke in page.strokes:
            spots = [top + spot.conjugate() * scale for spot in stroke.spots]
            if stroke.fill and spots[0] != spots[-1]:
                spots.append(spots[0])
            if stroke.fill and stroke.fill != WHITE:
                self.fill(layer, spots, stroke.fill)
            if len(spots) > 1 and stroke.colour != WHITE:
                dashes = [length * scale for length in stroke.dashes]
                self.line(layer, spots, colour=stroke.colour, dashes=dashes)
        for text in page.texts:
            spot, height = top + text.spot.conjugate() * scale, CAPITAL * text.size * scale
            look = {"angle": -text.angle, "align": text.align}
            self.text(layer, spot, text.text, height, colour=text.colour, **look)

    def keep_view(self) -> None:
        """Have the drawing open on what it has by now, if anything, and not on the whole."""
        self._view = list(self._extent) if isfinite(self._extent[0]) else []

    def chunks(self, later: Iterator[object] | None = None) -> Iterator[bytes]:
        """Yield the file in pieces. A very long one need not be held whole: each step of `later`
        may add entities, on layers that are described by now."""
        yield from self._header()
        yield from self._tables()
        yield _groups(0, "SECTION", 2, "BLOCKS")
        yield from self._blocks
        yield _groups(0, "ENDSEC", 0, "SECTION", 2, "ENTITIES")
        yield from self._entities
        self._entities = []
        for _ in later or ():
            yield b"".join(self._entities)
            self._entities.clear()
        yield _groups(0, "ENDSEC", 0, "EOF")

    def _header(self) -> Iterator[bytes]:
        yield _groups(0, "SECTION", 2, "HEADER", 9, "$ACADVER", 1, "AC1009")
        yield _groups(9, "$DWGCODEPAGE", 3, "ANSI_1250", 9, "$PDMODE", 70, 3, 9, "$PDSIZE", 40, 0.2)
        if self._units:
            yield _groups(9, "$INSUNITS", 70, self._units, 9, "$LTSCALE", 40, 1.0)
        if isfinite(self._extent[0]):
            left, bottom, right, top = map(_number, self._extent)
            yield _groups(9, "$EXTMIN", 10, left, 20, bottom, 30, 0.0)
            yield _groups(9, "$EXTMAX", 10, right, 20, top, 30, 0.0)
        yield _groups(0, "ENDSEC")

    def _tables(self) -> Iterator[bytes]:
        types = [
            (
                *(2, name, 70, 0, 3, "", 72, 65, 73, len(dashes), 40, _number(sum(dashes))),
                *(g for at, dash in enumerate(dashes) for g in (49, _number(dash * (-1) ** at))),
            )
            for dashes, name in self._types.items()
        ]
        layers = [(2, name, 70, 0, 62, c, 6, kind) for name, (c, kind) in self._layers.items()]
        # CAD's own first font has no Czech letters.
        font = (2, "STANDARD", 70, 0, 40, 0.0, 41, 1.0, 50, 0.0, 71, 0, 42, 1.0, 3, "arial.ttf")
        tables: dict[str, Sequence[tuple[object, ...]]] = {
            "VPORT": self._views(),
            "LTYPE": types,
            "LAYER": layers,
            "STYLE": [font],
        }
        yield _groups(0, "SECTION", 2, "TABLES")
        for kind, entries in tables.items():
            if entries:
                yield _groups(0, "TABLE", 2, kind, 70, len(entries))
                yield from (_groups(0, kind, *entry) for entry in entries)
                yield _groups(0, "ENDTAB")
        yield _groups(0, "ENDSEC")

    def _views(self) -> list[tuple[object, ...]]:
        """Without a view, CAD opens at the origin, a thousand kilometres from the drawing."""
        left, bottom, right, top = self._view or self._extent
        if not isfinite(left):
            return []
        height = 1.1 * max(top - bottom, (right - left) / 1.5, 1.0)
        view = (
            *(2, "*ACTIVE", 70, 0, 10, 0.0, 20, 0.0, 11, 1.0, 21, 1.0),
            *(12, _number((left + right) / 2), 22, _number((bottom + top) / 2), 13, 0.0, 23, 0.0),
            *(14, 1.0, 24, 1.0, 15, 1.0, 25, 1.0, 16, 0.0, 26, 0.0, 36, 1.0, 17, 0.0, 27, 0.0),
            *(37, 0.0, 40, _number(height), 41, 1.5, 42, 50.0, 43, 0.0, 44, 0.0, 50, 0.0, 51, 0.0),
            *(71, 0, 72, 1000, 73, 1, 74, 3, 75, 0, 76, 0, 77, 0, 78, 0),
        )
        return [view]

    def _head(
        self, kind: str, layer: str, colour: str = "", dashes: Sequence[float] | None = None
    ) -> list[object]:
        name = self.layer_names[layer]
        if name not in self._layers:
            self.layer(layer)
        own_colour, own_type = self._layers[name]
        head: list[object] = [0, kind, 8, name]
        if dashes is not None and self.line_type(dashes) != own_type:
            head += (6, self.line_type(dashes))
        if colour and colour_number(colour) != abs(own_colour):
            head += (62, colour_number(colour))
        return head

    def _at(self, spot: complex, z: float, index: int = 0) -> tuple[object, ...]:
        first, second, extent = spot.real, spot.imag, self._extent
        if not isfinite(first + second + z):
            raise KrovakError(tr("A drawing cannot hold a coordinate that is not a number."))
        if not (extent[0] <= first <= extent[2] and extent[1] <= second <= extent[3]):
            extent[:2] = min(extent[0], first), min(extent[1], second)
            extent[2:] = max(extent[2], first), max(extent[3], second)
        return 10 + index, _number(first), 20 + index, _number(second), 30 + index, _number(z)

    def _corners(
        self, kind: str, layer: str, colour: str, spots: Sequence[complex], zs: Sequence[float]
    ) -> None:
        corners = (self._at(spots[at], zs[at], index) for index, at in enumerate((0, 1, 2, 2)))
        self._add(*self._head(kind, layer, colour), *(g for corner in corners for g in corner))

    def _add(self, *codes_and_values: object) -> None:
        self._entities.append(_groups(*codes_and_values))


class CadNames(dict[str, str]):
    """The name for each title in one of a drawing's tables. No two titles share one.

    Release 12 allows 31 capitals without accents, digits, `$`, `-` and `_`.
    """

    def __init__(self, *reserved: str) -> None:
        super().__init__()
        self._taken = set(reserved)

    def __missing__(self, title: str) -> str:
        return self.setdefault(title, self.new(title))

    def new(self, title: str) -> str:
        """Return a name like the title that has not been given out yet."""
        plain = re.sub("[^A-Z0-9$_-]+", "_", unaccented(title).upper()) or "_"
        endings = (f"_{number}" if number > 1 else "" for number in count(1))
        names = (plain[: _LONGEST_NAME - len(ending)] + ending for ending in endings)
        name = next(name for name in names if name not in self._taken)
        self._taken.add(name)
        return name


def pages_as_dxf(pages: Sequence[PaperPage], layer: str = "0") -> Iterator[bytes]:
    """Yield a drawing in millimetres of paper, with the pages side by side on one layer."""
    writer, left = DxfWriter(MILLIMETRES), 0.0
    for page in pages:
        writer.page(layer, page, complex(left))
        left += page.width + _BETWEEN_PAGES
    return writer.chunks()


def colour_number(colour: str) -> int:
    """Return the colour of CAD's palette that is most like #rrggbb.

    Black and white are both 7, which shows on any background.
    """
    if colour == AS_BLOCK:
        return 0
    hue, saturation, value = rgb_to_hsv(*(part / 255 for part in bytes.fromhex(colour[1:7])))
    if saturation < 0.2 or value < 0.15:
        return 8 if 0.25 < value < 0.9 else 7
    step = round(24 * hue) % 24
    shade = min(range(len(_SHADES)), key=lambda at: abs(_SHADES[at] - value))
    if shade == 0 and saturation > 0.7 and step % 4 == 0:
        return 1 + step // 4
    return 10 * (step + 1) + 2 * shade + (saturation <= 0.7)


def _groups(*codes_and_values: object) -> bytes:
    return ("%3d\r\n%s\r\n" * (len(codes_and_values) // 2) % codes_and_values).encode("cp1250")


def _number(value: float) -> str:
    text = f"{value + 0.0:.6f}".rstrip("0")
    return text + "0" if text[-1] == "." else text


def _rows(text: str) -> list[str]:
    whole = _plain(text)
    if len(whole) <= _LONGEST_TEXT:
        return [whole] if whole else []
    return [_plain(row) for row in wrap(" ".join(text.split()), _LONGEST_TEXT // len("\\U+0000"))]


def _plain(text: str) -> str:
    """Escape whatever CAD would take for a code, and the letters that CP1250 lacks."""
    text = re.sub(r"%(?=%)|\\|\^", _by_number, " ".join(text.split()))
    if text.isascii() and text.isprintable():
        return text
    return "".join(
        letter if letter.isprintable() and letter.encode("cp1250", "ignore") else _by_number(letter)
        for letter in text
    )


def _by_number(letter: str | re.Match[str]) -> str:
    return f"\\U+{min(ord(letter[0]), 0xFFFD):04X}"
