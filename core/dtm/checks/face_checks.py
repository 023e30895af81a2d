"""The checks inside the areas of complete ZPS, where the region derives polygons.

No real change was seen together with its state, so all that they find are warnings.
"""

from __future__ import annotations

from collections import defaultdict

import numpy as np

from ...arrays import Floats
from ...cadastre.geometry.edges import Edge
from ...cadastre.geometry.faces import OUTSIDE, edges_by_face, faces_left, outline, shape_of
from ...cadastre.geometry.shapes import inner_place, signed_area
from ...i18n import tr
from .. import records as r
from ..records import DtmRecord
from .flat import (
    FlatRegion,
    flat_of,
    flat_of_place,
    is_enclosed,
    paths_of,
    place_of_flat,
    sides_along,
)
from .rules import SMALLEST_FACE, DtmRule
from .site import CheckedSite, name_of

_BOUNDARIES = {f"0100000{code}" for code in (*range(299, 310), 370, 371)}
# Bridges, tunnels, subways and underground objects form faces apart: their types, and their kinds
# among the boundaries of transport structures.
_APART = {f"0100000{code:03}" for code in (58, 60, 62, 64, 66, 197, 309)}
_KIND, _KINDS_APART = "TypDopravniStavbyNeboPlochy", ("16", "17", "18", "19", "20")
_AREA_NOISE = 1e-6


def check_faces(site: CheckedSite) -> None:
    """Run the checks 3.7, 3.12, 4.1 to 4.3 and 4.7, for each level that has such an area."""
    issued = site.state.outlines_of(r.COMPLETE_AREA) if site.state else []
    areas = [area._replace(operation=r.STATE) for area in issued]
    areas += site.file.outlines_of(r.COMPLETE_AREA) if site.is_change else []
    areas = [area for area in areas if site.is_near(area.vertices)]
    for level in sorted({area.level or 0 for area in areas}):
        _LevelFaces(site, level, [area for area in areas if (area.level or 0) == level]).check()


class _LevelFaces:
    def __init__(self, site: CheckedSite, level: int, areas: list[DtmRecord]) -> None:
        self._site = site
        self._old, self._new, self._gone = (
            FlatRegion(area for area in areas if area.operation == operation)
            for operation in (r.STATE, r.INSERT, r.DELETE)
        )
        records = [rec for rec in site.after if (rec.level or 0) == level and not _is_apart(rec)]
        self._points = [record for record in records if record.suffix == r.DEFINITION_POINT]
        self._sides = {
            side: record
            for record in filter(_is_boundary, records)
            for path in paths_of(record)
            if len(path) > 1
            for side in sides_along(path)
        }

    def check(self) -> None:
        self._check_ends()
        self._check_outlines()
        edges = (Edge(place_of_flat(side.start), place_of_flat(side.end)) for side in self._sides)
        faces = edges_by_face(faces_left(edges))
        flats = np.array([flat_of(point.spots[0]) for point in self._points], complex)
        housed: set[int] = set()
        for number, face in faces.items():
            self._site.check_cancelled()
            if number != OUTSIDE:
                housed.update(self._check_face(outline(face), flats))
        for at, (point, flat) in enumerate(zip(self._points, flats.tolist())):
            if at not in housed and self._is_judged(flat) and not self._may_close_unseen(flat):
                text = tr("No closed boundary surrounds the definition point. Close the boundary.")
                self._site.warn(DtmRule.WITHOUT_FACE, text, flat, point)

    def _is_complete(self, flat: complex) -> bool:
        return self._new.holds(flat) or (self._old.holds(flat) and not self._gone.holds(flat))

    def _is_judged(self, flat: complex) -> bool:
        site = self._site
        is_near = site.is_near([(flat.real / 100, flat.imag / 100)])
        return is_near and site.is_downloaded(flat) and self._is_complete(flat)

    def _may_close_unseen(self, flat: complex) -> bool:
        """An area that leaves the download may have its boundaries out there."""
        extent = self._site.extent
        region = self._new if self._new.holds(flat) else self._old
        ends = (end for side in region.sides for end in side[:2])
        return bool(extent) and any(not extent.holds(z) or extent.has_on_edge(z) for z in ends)

    def _check_ends(self) -> None:
        meeting: dict[complex, list[DtmRecord]] = defaultdict(list)
        for side, record in self._sides.items():
            for end in side[:2]:
                meeting[end].append(record)
        for flat, records in meeting.items():
            if len(records) == 1 and self._is_judged(flat):
                text = tr(
                    "The boundary ends freely in an area of complete ZPS. Join it to another."
                )
                self._site.warn(DtmRule.FREE_END, text, flat, *records)

    def _check_outlines(self) -> None:
        site, new = self._site, set(self._new.sides)
        for side in dict.fromkeys([*self._new.sides, *self._old.sides]):
            site.check_cancelled()
            middle = (side.start + side.end) / 2
            if side in self._sides or not site.is_near(
                (z.real / 100, z.imag / 100) for z in side[:2]
            ):
                continue
            is_replaced = side not in new and (self._gone.holds(middle) or self._new.holds(middle))
            is_seen = all(
                site.is_downloaded(z) and not site.extent.has_on_edge(z) for z in side[:2]
            )
            if is_seen and not is_replaced and (side in new or site.concerns(middle)):
                text = tr(
                    "The outline of the area of complete ZPS does not follow a boundary here. Draw "
                    "it through the same vertices."
                )
                site.warn(DtmRule.COMPLETE_OUTLINE, text, middle)

    def _check_face(self, edges: list[Edge], flats: Floats) -> list[int]:
        """Check a face, and return the indices of the definition points in it."""
        site = self._site
        sides = [Edge(_whole(edge.start), _whole(edge.end)) for edge in edges]
        corners = np.array([side.start for side in sides])
        if not sides or not site.is_near((z.real / 100, z.imag / 100) for z in corners.tolist()):
            return []
        in_box = (flats.real >= corners.real.min()) & (flats.real <= corners.real.max())
        in_box &= (flats.imag >= corners.imag.min()) & (flats.imag <= corners.imag.max())
        inside = [at for at in in_box.nonzero()[0].tolist() if is_enclosed(sides, flats[at])]
        if not (shape := shape_of(edges)):
            return inside
        flat = flat_of_place(inner_place(shape))
        points = [self._points[at] for at in inside]
        gone = (c for c in site.changes if c.suffix == r.DEFINITION_POINT and c.parts)
        olds = (flat_of((site.former_of(record) or record).spots[0]) for record in gone)
        is_touched = any(map(site.concerns, [flat, *corners.tolist(), *flats[inside].tolist()]))
        if not self._is_complete(flat) or not (
            is_touched or any(is_enclosed(sides, old) for old in olds)
        ):
            return inside
        if not all(map(site.is_downloaded, corners.tolist())):
            return inside
        if (area := abs(signed_area(edges))) <= SMALLEST_FACE + _AREA_NOISE:
            text = tr(
                "A face has only {area} m², and must have over {least} m².",
                area=round(area, 3),
                least=SMALLEST_FACE,
            )
            site.warn(DtmRule.SMALL_FACE, text, flat)
        if not points:
            text = tr("The face has no definition point. Add one.")
            site.warn(DtmRule.EMPTY_FACE, text, flat)
        elif len(points) > 1:
            text = tr("The face has {count} definition points. Keep one.", count=len(points))
            last = points[-1]  # a changed one, if there is any
            site.warn(DtmRule.CROWDED_FACE, f"{name_of(last)}: {text}", flat_of(last.spots[0]))
        return inside


def _whole(place: complex) -> complex:
    flat = flat_of_place(place)
    return complex(round(flat.real), round(flat.imag))


def _is_boundary(record: DtmRecord) -> bool:
    is_bounding = record.code in _BOUNDARIES or record.attributes.get(r.BOUNDS_AREA) == "1"
    return record.form == r.LINE and is_bounding


def _is_apart(record: DtmRecord) -> bool:
    return record.code in _APART or record.attributes.get(_KIND) in _KINDS_APART
