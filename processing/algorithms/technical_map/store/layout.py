"""The stored format. To change it, raise `VERSION`, and keep reading the former ones.

Beside the five layers there are two tables of our own. `FACTS` has keys and values.
`DOWNLOAD` has what was imported, to compare the layers with, as blocks of zipped JSON.
"""

from __future__ import annotations

import json
import zlib
from collections.abc import Sequence

from .....core.dtm.records import DtmRecord

FORMAT, VERSION = "krovak-dtm", 1
FACTS, DOWNLOAD = "krovak_dtm", "krovak_dtm_download"
EPSG = 5514
COLUMNS = {"dtm_id": str, "code": str, "type": str, "operation": str, "level": int}

_LARGEST_BLOCK = 10**9  # bytes, unpacked


def packed(records: Sequence[DtmRecord]) -> bytes:
    """Return a block of `DOWNLOAD`."""
    rows = [
        (
            r.code,
            r.suffix,
            r.name,
            r.operation,
            r.dtm_id,
            r.level,
            r.attributes,
            r.form,
            r.parts,
            r.holes,
            r.section,
        )
        for r in records
    ]
    return zlib.compress(json.dumps(rows, separators=(",", ":"), check_circular=False).encode(), 1)


def unpacked(block: bytes) -> list[DtmRecord]:
    """Return the records of a block. One that is damaged raises ValueError or zlib's error."""
    rows = json.loads(zlib.decompressobj().decompress(block, _LARGEST_BLOCK))
    records = []
    for code, suffix, name, operation, key, level, values, form, parts, holes, section in rows:
        shape = (form, tuple(tuple(map(tuple, part)) for part in parts), tuple(holes))
        records.append(
            DtmRecord(code, suffix, name, operation, key, level, values, *shape, section)
        )
    return records
