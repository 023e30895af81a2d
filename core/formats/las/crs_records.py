"""The two forms in which a LAS file names its CRS: a WKT, and GeoTIFF's keys."""

from __future__ import annotations

import struct
from dataclasses import dataclass
from enum import IntEnum

from .header import RECORD, LasHeader, LasRecord

_USER, _WKT, _KEYS, _WKT_2 = "LASF_Projection", 2112, 34735, 4224
_MODEL, _RASTER_TYPE, _GEOGRAPHIC, _PROJECTED, _UNIT = 1024, 1025, 2048, 3072, 3076
_VERTICAL, _VERTICAL_UNIT = 4096, 4099
_METRE, _NO_CODE = 9001, 32767
_PDAL_CRS = ("PDAL", 4225)  # as PROJJSON, which PDAL prefers to the standard's records
_FIRST_WKT_FORMAT = 6


class CrsModel(IntEnum):
    """The kinds of CRS, by GeoTIFF's numbers."""

    PROJECTED = 1
    GEOGRAPHIC = 2
    GEOCENTRIC = 3


@dataclass(frozen=True)
class StatedCrs:
    """A CRS as a file has it: a `wkt`, or the EPSG codes of the plan and the heights, or nothing.

    A code that is not known is 0.
    """

    wkt: str = ""
    code: int = 0
    vertical_code: int = 0


def stated_crs(header: LasHeader) -> StatedCrs:
    """Return the CRS in a file's records. Of two forms, the one that the header announces wins."""
    keys = _keys(header.content(_USER, _KEYS))
    # The geographic code beside a projection of the user's own is only that projection's base.
    is_projected = _PROJECTED in keys or keys.get(_MODEL) == CrsModel.PROJECTED
    code, vertical = (
        value if value < _NO_CODE else 0
        for value in (
            keys.get(_PROJECTED if is_projected else _GEOGRAPHIC, 0),
            keys.get(_VERTICAL, 0),
        )
    )
    if needs_wkt(header) or not code:
        for name in ((_USER, _WKT), (_USER, _WKT_2), ("liblas", _WKT)):
            wkt = header.content(*name).partition(b"\0")[0].decode("utf-8", "replace").strip()
            if "[" in wkt:  # some programs write '' for no CRS
                return StatedCrs(wkt)
    return StatedCrs("", code, vertical)


def needs_wkt(header: LasHeader) -> bool:
    """Return whether this file's CRS is to be written as a WKT, and not as keys."""
    return header.has_wkt_bit or header.point_format >= _FIRST_WKT_FORMAT


def names_crs(record: LasRecord) -> bool:
    """Return whether a record describes the CRS, in any program's form."""
    return record.user in (_USER, "liblas") or (record.user, record.number) == _PDAL_CRS


def wkt_record(header: LasHeader, wkt: str) -> bytes:
    """Return the whole record that states this WKT in a file like `header`."""
    return _record(header, _WKT, b"OGC coordinate system WKT", wkt.encode() + b"\0")


def keys_record(header: LasHeader, crs: StatedCrs, model: CrsModel, in_metres: bool) -> bytes:
    """Return the whole record that states a CRS's codes in a file like `header`."""
    keys = {_MODEL: int(model), _RASTER_TYPE: 1}
    keys[_PROJECTED if model is CrsModel.PROJECTED else _GEOGRAPHIC] = crs.code
    if model is CrsModel.PROJECTED and in_metres:
        keys[_UNIT] = _METRE
    if crs.vertical_code:
        keys.update({_VERTICAL: crs.vertical_code, _VERTICAL_UNIT: _METRE})
    rows = [(1, 1, 0, len(keys)), *((key, 0, 1, value) for key, value in keys.items())]
    content = b"".join(struct.pack("<4H", *row) for row in rows)
    return _record(header, _KEYS, b"GeoTIFF GeoKeyDirectoryTag", content)


def fits_keys(code: int) -> bool:
    """Return whether GeoTIFF's keys can hold this EPSG code."""
    return 0 < code < _NO_CODE


def _record(header: LasHeader, number: int, description: bytes, content: bytes) -> bytes:
    signature = 0xAABB if header.minor_version == 0 else 0
    return RECORD.pack(signature, _USER.encode(), number, len(content), description) + content


def _keys(content: bytes) -> dict[int, int]:
    rows = struct.iter_unpack("<4H", content[8 : len(content) // 8 * 8])
    return {key: value for key, elsewhere, _, value in rows if not elsewhere}
