"""Units of angles and lengths, each as its size in radians or metres."""

from __future__ import annotations

from math import pi

GON = pi / 200
DEGREE = pi / 180
MIL = pi / 3200

FOOT = 0.3048
US_FOOT = 1200 / 3937
INCH = FOOT / 12
FATHOM = 1.896484  # the Viennese one, of the stable cadastre

# The ways to write an angle, by the names that a user chooses and a job stores.
GONS, DEGREES, SEXAGESIMAL, MILS = "gon", "degrees", "DDD.MMSS", "mil"
RADIANS = {GONS: GON, DEGREES: DEGREE, SEXAGESIMAL: DEGREE, MILS: MIL}


def sexagesimal_parts(packed: float) -> tuple[int, int, float]:
    """Return the degrees, minutes and seconds of an angle written as DDD.MMSS, without its sign."""
    degrees, rest = divmod(round(abs(packed) * 10**10), 10**10)
    return degrees, rest // 10**8, rest % 10**8 / 10**6


def unpacked_degrees(packed: float) -> float | None:
    """Return DDD.MMSS in decimal degrees, or None if it has too many minutes or seconds."""
    degrees, minutes, seconds = sexagesimal_parts(packed)
    if minutes > 59 or seconds > 60:
        return None
    return (degrees + minutes / 60 + seconds / 3600) * (-1 if packed < 0 else 1)
