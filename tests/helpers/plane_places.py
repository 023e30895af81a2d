"""Places as complex numbers, X + iY, in parameters and results."""

from math import pi

import numpy as np

from qgis_support import records

ORIGIN, GON = 1_045_000 + 745_000j, pi / 200


def at(z):
    return f"{-z.imag!r},{-z.real!r} [EPSG:5514]"


def places(result):
    return np.array([complex(row["x"], row["y"]) for row in records(result)])
