"""Everything in a LAS file but its points: the header, and the records before and after them."""

from __future__ import annotations

import struct
from dataclasses import dataclass
from math import isfinite
from pathlib import Path
from typing import BinaryIO

from ...errors import KrovakError
from ...i18n import tr

# The bytes of the header at which these stand.
ENCODING, POINTS_START, SCALES, BOUNDS, WAVEFORMS_START, EXTENDED_START = 6, 96, 131, 179, 227, 235
WKT_BIT = 0x10
# Reserved, user ID, number, length and description.
RECORD, _EXTENDED_RECORD = struct.Struct("<H16sHH32s"), struct.Struct("<H16sHQ32s")

_SHORTEST_HEADER = (227, 227, 227, 235, 375)  # by the minor version
_SHORTEST_POINT = (20, 28, 26, 34, 57, 63, 30, 36, 38, 59, 67)  # by the point format
_WAVEFORM_FORMATS = (4, 5, 9, 10)
_PACKED_BITS = 0xC0
_LASZIP, _IN_CHUNKS = ("laszip encoded", 22204), (b"\2\0", b"\3\0")  # its record, and its methods


@dataclass(frozen=True)
class LasRecord:
    """A variable-length record, as the bytes from `start` to `end`. Its content is at `body`."""

    user: str
    number: int
    start: int
    body: int
    end: int


@dataclass(frozen=True)
class LasHeader:
    """What a LAS or LAZ file says of itself. `block` is the header as it is stored.

    A coordinate is its stored integer times its scale, plus its offset. `records` stand before the
    points, and `extended` after them.
    """

    path: Path
    block: bytes
    minor_version: int
    point_format: int
    is_packed: bool
    point_length: int
    count: int
    points_start: int
    scales: tuple[float, ...]
    offsets: tuple[float, ...]
    records: tuple[LasRecord, ...]
    extended: tuple[LasRecord, ...]

    @property
    def has_wkt_bit(self) -> bool:
        """Whether the header announces its CRS as WKT. The WKT itself may still be missing."""
        return bool(self.block[ENCODING] & WKT_BIT)

    @property
    def points_end(self) -> int:
        """The byte that follows the last point of a file that is not packed."""
        return self.points_start + self.count * self.point_length

    def content(self, user: str, number: int) -> bytes:
        """Return the content of the last record with this name, or nothing if there is none."""
        for record in reversed((*self.records, *self.extended)):
            if (record.user, record.number) == (user, number):
                with self.path.open("rb") as file:
                    file.seek(record.body)
                    return file.read(record.end - record.body)
        return b""


def read_header(path: Path) -> LasHeader:
    """Read all but the points. Refuse another format, a damaged file, and waveforms."""
    size = path.stat().st_size
    with path.open("rb") as file:
        block = _block(path, file)
        minor = block[25]
        start, record_count, format_byte, length, count = struct.unpack_from(
            "<IIBHI", block, POINTS_START
        )
        extended_start = extended_count = 0
        if minor >= 4:
            extended_start, extended_count, long_count = struct.unpack_from(
                "<QIQ", block, EXTENDED_START
            )
            count = max(count, long_count)  # the old one is 0 in new formats and in large files
        if not len(block) <= start <= size:
            raise damaged(path)
        numbers = struct.unpack_from("<6d", block, SCALES)
        point_format, is_packed = format_byte & ~_PACKED_BITS, bool(format_byte & _PACKED_BITS)
        _check_points(path, point_format, length, numbers)
        end = start if is_packed else start + count * length
        if end > size:
            raise KrovakError(
                tr(
                    "{path} is cut short: it holds {found} of its {count} points. Copy or "
                    "download it again.",
                    path=path,
                    found=(size - start) // length,
                    count=count,
                )
            )
        if extended_count and extended_start < end:
            raise damaged(path)
        records = _records(path, file, RECORD, len(block), record_count, start)
        extended = _records(path, file, _EXTENDED_RECORD, extended_start, extended_count, size)
    header = LasHeader(
        path,
        block,
        minor,
        point_format,
        is_packed,
        length,
        count,
        start,
        numbers[:3],
        numbers[3:],
        records,
        extended,
    )
    if is_packed and _packed_end(header) > size:  # PDAL would never finish with it
        raise damaged(path)
    return header


def damaged(path: Path) -> KrovakError:
    """Return the error for a file whose parts do not fit what its header says."""
    return KrovakError(
        tr(
            "{path} is damaged: its header does not agree with its content. Export or download "
            "it again.",
            path=path,
        )
    )


def _packed_end(header: LasHeader) -> int:
    """Return the byte that a LAZ file must reach: the table that follows its packed points."""
    if header.content(*_LASZIP)[:2] not in _IN_CHUNKS or not header.count:
        return 0
    with header.path.open("rb") as file:
        file.seek(header.points_start)
        table = int.from_bytes(file.read(8), "little", signed=True)
    return max(table, header.points_start) + 8


def _block(path: Path, file: BinaryIO) -> bytes:
    block = file.read(_SHORTEST_HEADER[0])
    if not block.startswith(b"LASF"):
        raise KrovakError(
            tr(
                "{path} is not a LAS or LAZ point cloud. Unpack an archive first, and for points "
                "in a text file run krovak:convertpoints.",
                path=path,
            )
        )
    if len(block) < _SHORTEST_HEADER[0]:
        raise damaged(path)
    major, minor = block[24:26]
    if major != 1 or minor >= len(_SHORTEST_HEADER):
        raise KrovakError(
            tr(
                "{path} is LAS {version}, and only versions 1.0 to 1.4 are read. Export it as "
                "LAS 1.4.",
                path=path,
                version=f"{major}.{minor}",
            )
        )
    (size,) = struct.unpack_from("<H", block, 94)
    block += file.read(max(size - len(block), 0))
    if len(block) != size or size < _SHORTEST_HEADER[minor]:
        raise damaged(path)
    return block


def _check_points(path: Path, point_format: int, length: int, numbers: tuple[float, ...]) -> None:
    if point_format in _WAVEFORM_FORMATS:
        raise KrovakError(
            tr(
                "{path} has waveforms (point format {format}), whose directions would be wrong in "
                "another CRS. Export it without waveforms.",
                path=path,
                format=point_format,
            )
        )
    if point_format >= len(_SHORTEST_POINT) or length < _SHORTEST_POINT[point_format]:
        raise damaged(path)
    if not all(map(isfinite, numbers)) or 0 in numbers[:3]:
        raise damaged(path)


def _records(
    path: Path, file: BinaryIO, layout: struct.Struct, start: int, count: int, limit: int
) -> tuple[LasRecord, ...]:
    found = []
    for _ in range(count):
        body = start + layout.size
        if body > limit:
            raise damaged(path)
        file.seek(start)
        _, user, number, length, _ = layout.unpack(file.read(layout.size))
        if body + length > limit:
            raise damaged(path)
        name = user.partition(b"\0")[0].decode("latin-1")  # writers leave litter after the zero
        found.append(LasRecord(name, number, start, body, body + length))
        start = body + length
    return tuple(found)
