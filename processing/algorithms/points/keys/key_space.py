"""The coordinates in which a local key works, for a layer in some CRS."""

from __future__ import annotations

import numpy as np

from .....core.arrays import Floats
from .....core.errors import KrovakError
from .....core.geodesy.axes import to_east_north, to_yx
from .....core.geodesy.geocentric import from_geocentric, to_geocentric
from .....core.i18n import tr
from ....crs.frames import Crs, crs_label, frame_of
from ....running.run import Run


class KeySpace:
    """Leads a layer's coordinates to those in which a key works, and back.

    A key in the plane works on Y = -east and X = -north of the layer's own numbers, and refuses
    degrees. A spatial key works on geocentric coordinates, on Bessel for S-JTSK and on GRS80 for
    the rest. Without a CRS it takes east, north and Z.
    """

    def __init__(self, run: Run, crs: Crs, spatial: bool) -> None:
        self.spatial = spatial
        self._frame = None
        if crs.isValid() and crs.isGeographic() and not spatial:
            raise KrovakError(
                tr(
                    "A key in the plane needs metres, and {crs} is in degrees. Reproject first, or "
                    "use a spatial key.",
                    crs=crs_label(crs),
                )
            )
        if crs.isValid() and (spatial or "krovak" in crs.toWkt().lower()):
            self._frame = frame_of(crs, run.context.transformContext())

    def inward(self, x: Floats, y: Floats, z: Floats | None) -> Floats:
        """Return the key's coordinates as [point, axis], with NaN for a missing height or place."""
        frame = self._frame
        z = np.full(len(x), np.nan) if z is None else z
        if self.spatial and (frame is None or frame.geocentric):
            return np.column_stack((x, y, z))
        x, y = frame.inward(x, y) if frame else (x, y)
        if not self.spatial or frame is None:
            return np.column_stack(to_yx(x, y))
        return np.column_stack(to_geocentric(frame.system, x, y, z))

    def outward(self, places: Floats) -> tuple[Floats, Floats, Floats | None]:
        """Return the layer's x, y and z from the key's coordinates. A key in the plane has no z."""
        frame = self._frame
        if self.spatial and (frame is None or frame.geocentric):
            return places[:, 0], places[:, 1], places[:, 2]
        z = None
        if not self.spatial or frame is None:
            x, y = to_east_north(places[:, 0], places[:, 1])
        else:
            x, y, z = from_geocentric(frame.system, *places.T)
        return (*(frame.outward(x, y) if frame else (x, y)), z)
