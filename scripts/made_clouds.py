"""Made-up LAS files for the tests and the benchmark, and a plain reading of one."""

from __future__ import annotations

import struct
from collections.abc import Sequence
from pathlib import Path
from types import SimpleNamespace

import numpy as np

POINT_LENGTHS = {0: 20, 1: 28, 2: 26, 3: 34, 4: 57, 6: 30, 7: 36, 8: 38}
Record = tuple[bytes, int, bytes]  # user ID, number and content


def geo_keys(*pairs: tuple[int, int]) -> Record:
    rows = [(1, 1, 0, len(pairs)), *((key, 0, 1, value) for key, value in pairs)]
    return b"LASF_Projection", 34735, b"".join(struct.pack("<4H", *row) for row in rows)


def scattered(count: int, corner: Sequence[float], size: float = 2000.0) -> np.ndarray:
    """Seeded points in a square, with heights up to 50 m above the corner's."""
    return np.random.default_rng(count).random((count, 3)) * (size, size, 50) + corner


def write_las(
    path: Path,
    points: np.ndarray,
    *,
    minor: int = 4,
    point_format: int = 6,
    scales: Sequence[float] = (0.001, 0.001, 0.001),
    extra: int = 0,
    records: Sequence[Record] = (),
    extended: Sequence[Record] = (),
    padding: bytes = b"",
) -> str:
    """Every byte of a point after its coordinates is seeded noise. The bounds are left at zero."""
    points = np.asarray(points, float).reshape(-1, 3)
    count, length = len(points), POINT_LENGTHS[point_format] + extra
    offsets = np.floor(points.mean(axis=0)) if count else np.zeros(3)
    rows = np.random.default_rng(1).integers(0, 256, (count, length), np.uint8)
    rows[:, :12] = np.rint((points - offsets) / scales).astype("<i4", order="C").view(np.uint8)
    header = bytearray((227, 227, 227, 235, 375)[minor])
    before, after = (
        b"".join(struct.pack(layout, 0, *name, len(body), b"") + body for *name, body in listed)
        for layout, listed in (("<H16sHH32s", records), ("<H16sHQ32s", extended))
    )
    start = len(header) + len(before) + len(padding)
    header[:4], header[24:26] = b"LASF", (1, minor)
    header[6] = 16 if point_format >= 6 else 0
    old_count = 0 if point_format >= 6 else count
    layout = len(header), start, len(records), point_format, length, old_count
    struct.pack_into("<HIIBHI", header, 94, *layout)
    struct.pack_into("<6d", header, 131, *scales, *offsets)
    if minor == 4:
        struct.pack_into(
            "<QIQ", header, 235, start + rows.size if after else 0, len(extended), count
        )
    with path.open("wb") as file:
        file.writelines((header, before, padding, rows.data if count else b"", after))
    return str(path)


def read_las(path: Path | str) -> SimpleNamespace:
    """Written apart from the plugin's reader. `rest` is each point from its 13th byte on."""
    data = Path(path).read_bytes()
    position, start, record_count, _, length, count = struct.unpack_from("<HIIBHI", data, 94)
    after, extended_count, long_count = (
        struct.unpack_from("<QIQ", data, 235) if data[25] == 4 else (0, 0, 0)
    )
    count = count or long_count

    def listed(layout: str, position: int, count: int) -> tuple[list[Record], int]:
        found = []
        for _ in range(count):
            _, user, number, size, _ = struct.unpack_from(layout, data, position)
            position += struct.calcsize(layout) + size
            found.append((user.partition(b"\0")[0], number, data[position - size : position]))
        return found, position

    records, end = listed("<H16sHH32s", position, record_count)
    rows = np.frombuffer(data, np.uint8, count * length, start).reshape(count, length)
    numbers = np.frombuffer(data, "<f8", 12, 131)
    return SimpleNamespace(
        header=data[:position],
        points=rows[:, :12].copy().view("<i4") * numbers[:3] + numbers[3:6],
        rest=rows[:, 12:],
        scales=numbers[:3].tolist(),
        bounds=numbers[6:].reshape(3, 2),
        records=records,
        padding=data[end:start],
        extended=listed("<H16sHQ32s", after, extended_count)[0],
    )
