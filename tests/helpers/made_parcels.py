"""Parcels and lines for the cadastre's core, from (Y, X) in metres from one origin."""

import numpy as np
from osgeo import ogr

from krovak_toolbox.core.cadastre.geometry.edges import straight, to_centimetres
from krovak_toolbox.core.cadastre.geometry.overlay import NewLine
from krovak_toolbox.core.cadastre.geometry.shapes import edges_of, flattened, rounded_area, turned
from krovak_toolbox.core.cadastre.parcels import Parcel
from krovak_toolbox.core.rules.applied import AppliedRules

ORIGIN = complex(1_045_000, 745_000)


class MapRules(AppliedRules):
    """Rules with a numeric map of 1:1000, as a run gives them to the areas' core."""

    def code_of(self, value):
        return self.rules.worst_code(map(int, str(value).split()))

    def coefficients(self, code):
        return self.rules.area_by_map.get(("numeric", 1000)) or self.rules.area_by_code.get(code)


def place(y, x):
    return to_centimetres(ORIGIN + complex(x, y))


def polygon(*rings):
    closed = ([place(*corner) for corner in (*ring, ring[0])] for ring in rings)
    return [turned(straight(ring), at == 0) for at, ring in enumerate(closed)]


def parcel(number, *rings, quality=3, off=0, **facts):
    """Its registered area is `off` from the true one."""
    shape = [polygon(*rings)]
    facts.setdefault("area_code", 2 if quality < 5 else 0)
    area = rounded_area(edges_of(shape)) + off
    return Parcel(number, shape, "999901", registered=area, quality=quality, **facts)


def line(*corners, name="line"):
    return NewLine(name, straight([place(*corner) for corner in corners]))


def star(random, count, hole=False):
    """A concave ring, and perhaps a hole in it."""
    angles = (np.arange(count) + random.uniform(0, 0.6, count)) * 2 * np.pi / count
    rings = [random.uniform(25, 90, count) * np.exp(1j * angles)]
    rings += [random.uniform(3, 9, count) * np.exp(1j * angles)] * hole
    return [[(z.imag, z.real) for z in ring] for ring in rings]


def geos(shape):
    """For GEOS to judge, with X first and about the origin."""
    rings = (
        [", ".join(f"{z.real} {z.imag}" for z in flattened(ring, 1e-5) - ORIGIN) for ring in one]
        for one in shape
    )
    text = ", ".join("((" + "), (".join(one) + "))" for one in rings)
    return ogr.CreateGeometryFromWkt(f"MULTIPOLYGON ({text})")
