"""Reads the triangles of a LandXML surface as its designer made them."""

from __future__ import annotations

from array import array
from collections import deque
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path

import numpy as np

from ...arrays import Floats, Integers
from ...errors import KrovakError
from ...i18n import tr
from ...text import fold, listed, quoted
from ..ranges import ORIGINS, is_yx, krovak_crs
from ..xml_files import XmlElement, leaves
from .contents import HEAD, DesignContents, Progress, landxml_elements, new_name
from .coordinates import PairOrder, context_of, declared_crs, height_unit
from .shapes import ShapeContext


@dataclass
class DesignSurface:
    """The visible faces of a surface as `corners[face, corner, axis]`, in east, north and height.

    `lines` has the file's line of each. `krovak` is the CRS that the numbers' ranges tell, and
    `declared` the one that the file names. `notes` say how it was read.
    """

    name: str
    corners: Floats
    lines: Integers
    krovak: str | None
    declared: str | None
    notes: list[str]


@dataclass
class _Faces:
    """What one surface has, in the file's own units. A face has three rows of `numbers`."""

    rows: dict[str, int] = field(default_factory=dict)
    numbers: array[float] = field(default_factory=lambda: array("d"))
    faces: array[int] = field(default_factory=lambda: array("q"))
    lines: array[int] = field(default_factory=lambda: array("q"))
    hidden_count: int = 0

    def add(self, context: ShapeContext, node: XmlElement) -> None:
        """Take a point or a face, and refuse one that is not whole."""
        (self._add_point if node.name == "P" else self._add_face)(context, node)

    def _add_point(self, context: ShapeContext, node: XmlElement) -> None:
        numbers, name = context.numbers(node), node.attributes.get("id", "").strip()
        if len(numbers) != 3 or not name:
            cause = tr("A point of a surface needs an id and three numbers. Export it again.")
            raise context.error(node, cause)
        row = self.rows.setdefault(name, len(self.rows))
        if 3 * row == len(self.numbers):
            self.numbers.extend(numbers)
        elif self.numbers[3 * row : 3 * row + 3].tolist() != numbers:
            cause = tr(
                "The surface has two points with the id {id}. Export it again.", id=quoted(name)
            )
            raise context.error(node, cause)

    def _add_face(self, context: ShapeContext, node: XmlElement) -> None:
        if node.attributes.get("i", "").strip() in ("1", "true"):
            self.hidden_count += 1
            return
        rows = [self.rows.get(name, -1) for name in node.text.split()]
        if len(rows) not in (3, 4) or -1 in rows:
            cause = tr(
                "The face “{face}” does not name three points of its surface. Export it again.",
                face=quoted(node.text),
            )
            raise context.error(node, cause)
        for face in [rows] if len(rows) == 3 else [rows[:3], [rows[0], *rows[2:]]]:  # of a grid
            self.faces.extend(face)
            self.lines.append(node.line)


def read_surface(
    path: Path, only: str = "", by_ranges: bool = True, progress: Progress = lambda _: None
) -> DesignSurface:
    """Return the file's one surface with triangles, or that of the name `only`.

    Without `by_ranges`, the file is known not to be in S-JTSK. `progress` may raise to cancel.
    """
    contents, surfaces = _read(path, only, progress)
    name = _chosen(path.name, only, surfaces)
    read, context = surfaces[name], context_of(contents, path.name)
    faces = np.array(read.faces).reshape(-1, 3)
    units = context.unit, context.unit, height_unit(contents, context)
    first, second, h = (np.array(read.numbers).reshape(-1, 3) * units).T
    middle = float(np.median(first[faces])), float(np.median(second[faces]))
    krovak = krovak_crs(*middle) if by_ranges else None
    order = PairOrder.in_krovak(*middle) if krovak else PairOrder(False)
    x, y = order.x_and_y(first, second)
    if krovak and not (is_inside := is_yx(y, x, ORIGINS[krovak])[faces].all(axis=1)).all():
        cause = tr("This face has a corner far outside S-JTSK. Ask the designer for a sound file.")
        raise context.error(XmlElement("F", {}, read.lines[int(is_inside.argmin())], 0), cause)
    notes = [order.note()] if krovak else []
    if units != (1, 1, 1):
        notes.append(tr("The file's lengths were converted to metres."))
    if read.hidden_count:
        notes.append(tr("Hidden faces that were left out: {count}.", count=read.hidden_count))
    corners = np.column_stack((-y, -x, h))[faces]
    declared = declared_crs(contents.system)
    return DesignSurface(name, corners, np.array(read.lines), krovak, declared, notes)


def _read(path: Path, only: str, progress: Progress) -> tuple[DesignContents, dict[str, _Faces]]:
    """Points and faces come one by one, since a surface as a tree would fill the memory."""
    surfaces: dict[str, _Faces] = {}
    owners: deque[_Faces] = deque()  # of the elements that the parser has met, and not yet given
    current: _Faces | None = None

    def is_wanted(tag: str, attributes: Mapping[str, str]) -> bool:
        nonlocal current
        if tag == "Surface":
            name = new_name(attributes, surfaces)
            surfaces[name] = _Faces()
            current = surfaces[name] if not only or fold(name) == fold(only) else None
        elif tag in HEAD:
            return True
        elif current is not None:
            owners.append(current)
            return True
        return False

    contents, plain = DesignContents(), ShapeContext(path.name, 1.0, {})
    refusal = tr("{origin} is not LandXML. Export the surface as LandXML.", origin=path.name)
    picked = {**HEAD, **leaves("Surface", "P", "F")}
    for node in landxml_elements(path, picked, progress, refusal, is_wanted):
        if node.name in HEAD:
            contents.take_head(node)
        else:
            owners.popleft().add(plain, node)
    return contents, surfaces


def _chosen(origin: str, only: str, surfaces: dict[str, _Faces]) -> str:
    if only and surfaces:
        names = [only] if only in surfaces else [n for n in surfaces if fold(n) == fold(only)]
        if len(names) != 1:
            raise KrovakError(
                tr(
                    "{origin} has no surface “{name}”. Set SURFACE to one of: {names}.",
                    origin=origin,
                    name=quoted(only),
                    names=listed(list(surfaces), 50),
                )
            )
    names = [name for name, read in surfaces.items() if read.faces]
    names = [name for name in names if name == only] if only in surfaces else names
    if not names:
        raise KrovakError(
            tr(
                "{origin} has no triangles of a surface. Export it again with points and faces.",
                origin=origin,
            )
        )
    if len(names) > 1:
        raise KrovakError(
            tr(
                "{origin} has several surfaces. Set SURFACE to one of: {names}.",
                origin=origin,
                names=listed(names, 50),
            )
        )
    return names[0]
