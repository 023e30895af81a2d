"""What the reader and the writer of a .gkf must agree on."""

from __future__ import annotations

from ...adjustment import kinds

SIGHTED = (kinds.DIRECTION, kinds.DISTANCE, kinds.ANGLE, kinds.AZIMUTH, kinds.SLOPE, kinds.ZENITH)
GROUPS: dict[str, tuple[kinds.Kind, ...]] = {
    "obs": SIGHTED,
    "height-differences": (kinds.HEIGHT_DIFFERENCE,),
    "vectors": kinds.VECTOR,
    "coordinates": kinds.COORDINATE,
}
# A line of the description. Gama has no such setting, and gives both parts one m0.
APART_MARK, APART_VERSION = "krovak-toolbox: position and height apart, version ", 1
