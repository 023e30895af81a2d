"""Cut and fill between a new state of the ground and an old one.

Each triangle of one is clipped by those of the other, and each piece is split where the two
surfaces cross. Fill is where the new state is higher. Nothing is sampled on a grid.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from enum import IntEnum

import numpy as np

from ...arrays import Flags, Floats
from ..box_tree import boxes_around, z_order
from ..model import Progress, TerrainModel
from ..triangulation.building import build_terrain
from ..triangulation.ground import Ground, GroundLine
from .outlines import OutlineGatherer, are_within, ring_area
from .pieces import ConvexPieces, TriangleCutter

LEAST_AREA = 0.005  # square metres; less comes of rounding, and is not worth a word
_UNCHANGED = 5e-6  # metres of height that rounding makes on a slope; only the map ignores them
_TRIANGLES_AT_ONCE = 4000


class GroundChange(IntEnum):
    """What has become of the ground at a place."""

    CUT = -1
    FILL = 1
    NOT_COVERED = 2


@dataclass
class EarthMass:
    """The cut or the fill of an area. It is `depth` thick at the `deepest` place, which is east
    plus i times north. `rings` are the lines that bound it, as `OutlineGatherer` gives them."""

    volume: float = 0.0
    area: float = 0.0
    depth: float = 0.0
    deepest: complex = 0j
    rings: list[Floats] = field(default_factory=list)


@dataclass(frozen=True)
class Earthwork:
    """The result in one area, whose size in plan is `whole`. Both states cover `compared` of it.

    Without a region, the area is all that either model covers. If some of it is not covered,
    `outlines` has the rings of each model there, and `region_outline` those of any region.
    """

    cut: EarthMass
    fill: EarthMass
    whole: float
    compared: float
    without_new: float
    without_old: float
    outlines: list[list[Floats]]
    region_outline: list[Floats]

    @property
    def not_covered(self) -> float:
        """The area that lacks one of the states or both, and so has no volume."""
        return _noticeable(self.whole - self.compared)

    def rings(self, change: GroundChange) -> list[Floats]:
        """Return closed lines among which are all that bound the ground with this change."""
        if change is GroundChange.NOT_COVERED:
            return [ring for rings in (*self.outlines, self.region_outline) for ring in rings]
        return (self.cut if change is GroundChange.CUT else self.fill).rings

    def has_at(self, change: GroundChange, east: Floats, north: Floats) -> Flags:
        """Return at which places the ground has this change, by the lines that `rings` gives."""
        if change is not GroundChange.NOT_COVERED:
            return are_within(self.rings(change), east, north)
        is_on = np.array([are_within(rings, east, north) for rings in self.outlines])
        if self.region_outline:
            return are_within(self.region_outline, east, north) & ~is_on.all(axis=0)
        return np.asarray(is_on.any(axis=0) & ~is_on.all(axis=0))


class StateComparison:
    """Compares the `new` model with an `old` one or with a level, in one area after another.

    With None for the old state, each area is a heap that was measured once: its base is a model
    of nothing but its outline, at the heights that the new model has there.
    """

    def __init__(self, new: TerrainModel, old: TerrainModel | float | None) -> None:
        self._new, self._old, self._fine = new, old, new
        self._origin = complex(round(float(new.east.mean())), round(float(new.north.mean())))
        self._progress: Progress = lambda _: None
        self._done = 0.0
        # The finer model is cut by the coarser, since small pieces are quickly told apart.
        coarse = old
        if isinstance(old, TerrainModel) and np.median(old.areas) < np.median(new.areas):
            self._fine, coarse = old, new
        self._size = float(np.sqrt(2 * np.median(self._fine.areas)))
        self._coarse = self._cutter(coarse) if isinstance(coarse, TerrainModel) else coarse

    def within(self, region: TerrainModel | None, progress: Progress = lambda _: None) -> Earthwork:
        """Return the cut and the fill in a region, or wherever there is a model."""
        new, old, coarse, self._progress, self._done = (
            self._new,
            self._old,
            self._coarse,
            progress,
            0,
        )
        if old is None or coarse is None:
            old = self._base(self._rings(self._clipped(new, region, 0.1)))
            coarse = self._cutter(old) if isinstance(old, TerrainModel) else old
        sums, on_fine = _MassSums(self._origin), 0.0
        for pieces in self._clipped(self._fine, region, 0.85):
            on_fine += pieces.area_and_volume()[0]
            if isinstance(coarse, TriangleCutter):
                for both in coarse.cut(pieces, -1):
                    sums.add(both if self._fine is new else replace(both, rise=-both.rise))
                    progress(self._done)
            else:
                sums.add(replace(pieces, rise=pieces.rise - coarse))
        models = [new, old] if isinstance(old, TerrainModel) else [new]
        whole = sum(float(model.areas.sum()) for model in ([region] if region else models))
        whole -= sums.compared if region is None and len(models) > 1 else 0
        lacks, outlines, around = [0.0, 0.0], [], []
        if _noticeable(whole - sums.compared):
            for at, model in enumerate(models[:1] if self._old is None else models):
                blocks = () if model is self._fine else self._clipped(model, region, 0.92)
                covered = sum(pieces.area_and_volume()[0] for pieces in blocks)
                lacks[at] = _noticeable(whole - (on_fine if model is self._fine else covered))
            outlines = [self._rings(self._near(model, region, 0.95)) for model in models]
            around = self._rings(self._near(region, None, 0.95)) if region else []
        cut, fill = sums.masses()
        return Earthwork(cut, fill, whole, sums.compared, lacks[0], lacks[1], outlines, around)

    def _cutter(self, model: TerrainModel) -> TriangleCutter:
        return TriangleCutter(model, self._origin, self._size)

    def _near(
        self, model: TerrainModel, region: TerrainModel | None, until: float
    ) -> Iterator[ConvexPieces]:
        """Yield blocks of the triangles that may meet a region, while the progress goes `until`."""
        if region is None:
            corner = model.triangles[:, 0]
            chosen = z_order(model.east[corner], model.north[corner])
        else:
            chosen = next(model.tree.pairs(boxes_around(region.east[None], region.north[None])))[1]
        start = self._done
        for first in range(0, len(chosen), _TRIANGLES_AT_ONCE):
            self._done = start + (until - start) * first / len(chosen)
            self._progress(self._done)
            block = chosen[first : first + _TRIANGLES_AT_ONCE]
            yield ConvexPieces.of_triangles(model, block, self._origin)
        self._done = until

    def _clipped(
        self, model: TerrainModel, region: TerrainModel | None, until: float
    ) -> Iterator[ConvexPieces]:
        cutter = self._cutter(region) if region else None
        for pieces in self._near(model, region, until):
            for inside in cutter.cut(pieces) if cutter else (pieces,):
                self._progress(self._done)
                yield inside

    def _rings(self, blocks: Iterable[ConvexPieces]) -> list[Floats]:
        outline = OutlineGatherer(self._origin)
        for pieces in blocks:
            outline.add(pieces)
        return outline.rings()

    def _base(self, rings: list[Floats]) -> TerrainModel | float:
        """Span the outer rings of a heap. Where there is no heap, any level serves."""
        outer = [GroundLine("", ring) for ring in rings if ring_area(ring) > LEAST_AREA]
        return model_within(outer, lambda _: self._progress(self._done)) if outer else 0.0


def model_within(rings: Sequence[GroundLine], progress: Progress = lambda _: None) -> TerrainModel:
    """Return triangles that fill polygons, with no other vertices than those of their rings."""
    return build_terrain(Ground(np.zeros((0, 3)), rings=rings), progress).model


class _MassSums:
    """Adds up the cut and the fill of pieces, whose rise is the new height less the old."""

    def __init__(self, origin: complex) -> None:
        self.compared, self._origin = 0.0, origin
        self._masses = {sign: (EarthMass(), OutlineGatherer(origin)) for sign in (-1, 1)}

    def add(self, pieces: ConvexPieces) -> None:
        if not len(pieces.counts):
            return
        self.compared += pieces.area_and_volume()[0]
        is_noise = np.abs(pieces.rise) <= _UNCHANGED
        for sign, (mass, outline) in self._masses.items():
            depths = sign * pieces.rise
            part = pieces.where_positive(depths)[0]
            area, volume = part.area_and_volume()
            if is_noise.any():
                part = pieces.where_positive(np.where(is_noise, 0, depths))[0]
                area = part.area_and_volume()[0]
            mass.volume, mass.area = mass.volume + abs(volume), mass.area + area
            outline.add(part)
            if (depth := float(depths.max())) > max(mass.depth, _UNCHANGED):
                mass.depth, mass.deepest = depth, pieces.places[depths.argmax()] + self._origin

    def masses(self) -> list[EarthMass]:
        return [replace(mass, rings=outline.rings()) for mass, outline in self._masses.values()]


def _noticeable(area: float) -> float:
    return area if area >= LEAST_AREA else 0.0
