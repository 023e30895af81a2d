"""The parameters of a local key as text: as a user types them, and as a protocol prints them."""

from __future__ import annotations

import re
from math import tau

import numpy as np

from ..errors import KrovakError
from ..i18n import decimal, tr
from ..text import read_numbers, tidy
from ..units import GON
from .helmert import Helmert
from .local_key import AFFINE, SPATIAL, Key

COORDINATE_FRAME, EXACT_FRAME, POSITION_VECTOR = CONVENTIONS = (
    "coordinate frame",
    "coordinate frame, exact",
    "position vector",
)


def read_key(text: str, convention: str = COORDINATE_FRAME) -> Key:
    """Return the key whose parameters are typed in `text`. Their count tells its kind.

    A similarity is `ty tx scale rotation`, with the rotation in gon. An affine key is
    `ty tx a b c d`. A spatial key is `tx ty tz rx ry rz ppm`, with rotations in arcseconds in the
    given `convention`. Any other text is refused, and so is a key that has no inverse.
    """
    read = read_numbers(text)
    values = [value for value in read if value is not None]
    has_spaced_thousands = re.search(r"\d 0\d\d[ .,]", tidy(text))
    if len(values) != len(read) or len(values) not in (4, 6, 7) or has_spaced_thousands:
        raise KrovakError(
            tr(
                "PARAMETERS must be 4 numbers (similarity), 6 (affine) or 7 (spatial), parted by "
                "spaces or semicolons, with no spaces inside a number."
            )
        )
    if len(values) == 4:
        key = Key.from_similarity(values[0], values[1], values[2], values[3] * GON)
    elif len(values) == 6:
        key = Key(AFFINE, np.array(values[:2]), np.reshape(values[2:], (2, 2)))
    else:
        tx, ty, tz, rx, ry, rz, ppm = values
        if convention == POSITION_VECTOR:
            rx, ry, rz = -rx, -ry, -rz
        helmert = Helmert(tx, ty, tz, rx, ry, rz, ppm, exact=convention == EXACT_FRAME)
        key = Key.from_helmert(helmert)
    if np.linalg.det(key.matrix) == 0:
        raise KrovakError(tr("This key would flatten the layer. Check its scale."))
    return key


def printed_parameters(key: Key) -> list[tuple[str, str]]:
    """Return the names and values of a key's parameters, in the order in which they are typed."""

    def numbers(places: int, *values: float) -> str:
        return " ".join(decimal(value, f".{places}f") for value in values)

    if key.kind == SPATIAL:
        helmert = key.helmert()
        return [
            ("tx, ty, tz (m)", numbers(4, helmert.tx, helmert.ty, helmert.tz)),
            ('rx, ry, rz (")', numbers(6, helmert.rx, helmert.ry, helmert.rz)),
            ("ppm", numbers(5, helmert.ppm)),
            (tr("Convention"), tr("coordinate frame, exact")),
        ]
    shift = ("ty, tx (m)", numbers(4, *key.shift))
    if key.kind == AFFINE:
        return [shift, ("a, b, c, d", numbers(12, *key.matrix.ravel()))]
    scale, rotation = key.similarity()
    return [
        shift,
        (tr("Scale factor"), numbers(12, scale)),
        (tr("Rotation (gon)"), numbers(10, rotation % tau / GON)),
    ]
