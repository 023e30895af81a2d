"""Our fields `y`, `x` and `h`, which must follow a point that is transformed.

They are ours in a layer that has all the fields of our point layers, and elsewhere in each
feature where they say what its geometry says.
"""

from __future__ import annotations

from collections.abc import Collection, Iterator
from contextlib import contextmanager

import numpy as np
from qgis.core import QgsFields

from ...core.arrays import Flags, Floats, Integers
from ...core.geodesy.axes import to_yx
from ...core.i18n import tr
from ..crs.frames import Crs, frame_of
from ..layers.batches import Batch
from ..layers.fields import holds_decimals, with_nulls
from ..layers.point_heights import (
    HEIGHT_FIELD,
    SAME_HEIGHT,
    lone_points,
    numbers_in,
    vertex_heights,
)
from ..layers.vertices import Vertices
from ..running.run import Run
from .point_layers import POINT_COLUMNS

_SAME_PLACE = 0.01  # metres


class OwnFields:
    """Keeps the fields `y`, `x` and `h` in step with moved points, and logs that at the end."""

    def __init__(
        self, run: Run, fields: QgsFields, source: Crs, target: Crs, uses_heights: bool = False
    ) -> None:
        """With `uses_heights`, `h` stands in for a Z that is missing or 0."""
        self._run, self._source, self._target = run, source, target
        self._is_ours = all(fields.lookupField(name) >= 0 for name in POINT_COLUMNS)
        axes = [fields.lookupField(name) for name in ("y", "x")]
        self._axes = axes if all(holds_decimals(fields, index) for index in axes) else []
        self._h = fields.lookupField(HEIGHT_FIELD) if uses_heights else -1
        self._writes_h = holds_decimals(fields, self._h)
        self._changed: dict[str, None] = {}
        self._left = self._from_field = 0
        run.log.at_end(self._log)

    @contextmanager
    def following(
        self, batch: Batch, vertices: Vertices, failed: Collection[int] = ()
    ) -> Iterator[None]:
        """Update the fields after the `with` block has moved `vertices`.

        `failed` holds the indexes of features that stay as they are, and the block may add to it.
        """
        if not self._axes and self._h < 0:
            yield
            return
        lone = lone_points(vertices)
        owners = vertices.owner[lone]
        place = self._in_plane(self._source, vertices, lone)
        if self._h >= 0:
            z = np.zeros(len(lone)) if vertices.z is None else np.nan_to_num(vertices.z[lone])
            vertices.z = vertex_heights(batch, vertices, self._h)
            self._from_field += np.count_nonzero((z == 0) & ~np.isnan(vertices.z[lone]))
        heights = None if vertices.z is None else vertices.z[lone]
        yield
        moved = ~np.isin(owners, list(failed))
        if self._axes:
            self._move_axes(
                batch, owners, moved, place, self._in_plane(self._target, vertices, lone)
            )
        if self._h >= 0 and heights is not None and vertices.z is not None:
            given = numbers_in(batch, self._h)[owners]
            moved &= vertices.z[lone] != heights
            follows = (self._is_ours | (np.abs(given - heights) <= SAME_HEIGHT)) & self._writes_h
            self._left += np.count_nonzero(moved & ~follows & ~np.isnan(given))
            self._set(batch, self._h, owners, moved & follows, vertices.z[lone])

    def _in_plane(self, crs: Crs, vertices: Vertices, lone: Integers) -> Floats:
        """Return Y and X in a Křovák or a local plane, and NaN in any other CRS."""
        east, north = vertices.x[lone], vertices.y[lone]
        if crs.isValid():
            frame = frame_of(crs, self._run.context.transformContext())
            if not frame.is_krovak:
                return np.full((2, len(lone)), np.nan)
            east, north = frame.inward(east, north)
        return np.array(to_yx(east, north))

    def _move_axes(
        self,
        batch: Batch,
        owners: Integers,
        moved: Flags,
        old: Floats,
        new: Floats,
    ) -> None:
        given = np.array([numbers_in(batch, field)[owners] for field in self._axes])
        follows = (np.abs(given - old) <= _SAME_PLACE).all(axis=0)
        # Between two other systems, ours are NULL or were added as S-JTSK, and still hold.
        follows |= self._is_ours & ~(np.isnan(old[0]) & np.isnan(new[0]))
        for field, values in zip(self._axes, new):
            self._set(batch, field, owners, moved & follows, values)

    def _set(
        self,
        batch: Batch,
        field: int,
        owners: Integers,
        chosen: Flags,
        values: Floats,
    ) -> None:
        batch.set_values(field, owners[chosen].tolist(), with_nulls(values[chosen]))
        if chosen.any():
            self._changed["h" if field == self._h else "y, x"] = None

    def _log(self) -> None:
        log = self._run.log
        if self._from_field:
            log.info(
                tr("Points whose height came from the field h: {count}", count=self._from_field)
            )
        if self._changed:
            log.info(
                tr("These fields follow the new geometry: {names}", names=", ".join(self._changed))
            )
        if self._left:
            log.warn(
                tr(
                    "Points whose field h was left as it is, as it differs from Z or takes no "
                    "decimals: {count}.",
                    count=self._left,
                )
            )
