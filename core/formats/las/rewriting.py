"""A LAS file with its points moved, a chunk at a time.

Every point format starts with X, Y and Z as 32-bit integers. Only those 12 bytes are rewritten, so
all formats and all extra bytes pass through unchanged.
"""

from __future__ import annotations

import struct
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import BinaryIO

import numpy as np

from ...arrays import Floats, Integers
from ...errors import KrovakError
from ...findings import Finding
from ...geodesy.ellipsoid import Triple
from ...i18n import tr
from . import header as las
from .crs_records import CrsModel, names_crs, needs_wkt
from .header import LasHeader, LasRecord

# Takes X, Y and Z and the index of the first of these points, and returns them moved.
MovePoints = Callable[[Floats, Floats, Floats, int], Sequence[Floats]]

CHUNK = 100_000  # points
_MOST_BYTES = 8 << 20  # of a chunk, as a point may have up to 64 kB
_MILLIMETRE, _FINEST, _OF_A_DEGREE = 0.001, 0.0001, 1e-8
_LARGEST = 2**31 - 1
_INDEXES = ("copc", "LAStools", "laszip encoded")  # they describe the old places and the packing


@dataclass(frozen=True)
class CloudChange:
    """How a cloud changes: its points by `move`, and its CRS to the whole record `crs_record`.

    `source` and `target` are the kinds of the two CRSs.
    """

    move: MovePoints
    crs_record: bytes
    source: CrsModel
    target: CrsModel


def first_point(header: LasHeader) -> Triple:
    """Return X, Y and Z of the first point as arrays, which are empty in a file without points."""
    with header.path.open("rb") as file:
        for _, stored in _chunks(header, file, 1):
            return _coordinates(header, stored)
    return np.empty(0), np.empty(0), np.empty(0)


def rewrite(
    header: LasHeader, target: Path, change: CloudChange, progress: Callable[[float], None]
) -> list[Finding]:
    """Write the changed cloud to `target`, which the caller must discard after an error.

    All records are kept, but for those of the old CRS and spatial indexes.
    """
    findings = _uncounted(header)
    records, extended = _kept(header.records), _kept(header.extended)
    block = bytearray(header.block)
    with header.path.open("rb") as old, target.open("wb") as new:
        new.write(block)
        for record in records:
            _copy(header, old, new, record.start, record.end)
        new.write(change.crs_record)
        padding = header.records[-1].end if header.records else len(block)
        _copy(header, old, new, padding, header.points_start)
        struct.pack_into("<II", block, las.POINTS_START, new.tell(), len(records) + 1)
        _write_points(header, old, new, block, change, progress)
        if header.minor_version >= 3:
            struct.pack_into("<Q", block, las.WAVEFORMS_START, 0)  # no point refers to any
        if header.minor_version >= 4:
            start = new.tell() if extended else 0
            struct.pack_into("<QI", block, las.EXTENDED_START, start, len(extended))
        for record in extended:
            _copy(header, old, new, record.start, record.end)
        block[las.ENCODING] |= las.WKT_BIT if needs_wkt(header) else 0
        new.seek(0)
        new.write(block)
    return findings


def _kept(records: Sequence[LasRecord]) -> list[LasRecord]:
    return [record for record in records if not names_crs(record) and record.user not in _INDEXES]


def _uncounted(header: LasHeader) -> list[Finding]:
    """Tell of points past the header's count, as a program leaves them when it is cut off."""
    end = header.extended[0].start if header.extended else header.path.stat().st_size
    spare = end - header.points_end
    if spare < header.point_length:
        return []
    if not header.count:
        raise las.damaged(header.path)
    text = tr(
        "{path} has {size} bytes after the {count} points that its header counts. They were left "
        "out. If points are missing, export the cloud again.",
        path=header.path,
        size=spare,
        count=header.count,
    )
    return [Finding.warning(text)]


def _write_points(
    header: LasHeader,
    old: BinaryIO,
    new: BinaryIO,
    block: bytearray,
    change: CloudChange,
    progress: Callable[[float], None],
) -> None:
    """Write the points, and put their scales, offsets and bounds into the header's `block`."""
    scales = _scales(header, old, change, progress)
    offsets, low, high = np.zeros(3), np.full(3, np.inf), np.full(3, -np.inf)
    done = 0
    for chunk, stored in _chunks(header, old, CHUNK):
        progress(done / header.count)
        moved = change.move(*_coordinates(header, stored), done)
        if not done:
            offsets = _offsets([float(values[0]) for values in moved], change.target)
        for axis, values in enumerate(moved):
            steps = values - offsets[axis]
            steps /= scales[axis]
            np.rint(steps, out=steps)
            least, most = steps.min(), steps.max()
            if not (least >= -_LARGEST and most <= _LARGEST):
                raise _too_far(header, done + int(np.argmin(np.abs(steps) <= _LARGEST)))
            low[axis], high[axis] = min(low[axis], least), max(high[axis], most)
            stored[:, axis] = steps
        new.write(chunk)
        done += len(stored)
    struct.pack_into("<6d", block, las.SCALES, *scales, *offsets)
    bounds = np.array([high, low]) * scales + offsets if done else np.zeros((2, 3))
    struct.pack_into("<6d", block, las.BOUNDS, *bounds.T.ravel())


def _scales(
    header: LasHeader, old: BinaryIO, change: CloudChange, progress: Callable[[float], None]
) -> list[float]:
    """Return a millimetre for each axis, or the input's own step if that is finer and fits."""
    x, y, z = (min(max(abs(scale), _FINEST), _MILLIMETRE) for scale in header.scales)
    plan = _MILLIMETRE if change.source is CrsModel.GEOGRAPHIC else min(x, y)
    if change.target is CrsModel.GEOGRAPHIC:
        return [_OF_A_DEGREE, _OF_A_DEGREE, z]
    if plan < _MILLIMETRE and _diagonal(header, old, progress) > 0.95 * _LARGEST * plan:
        plan = _MILLIMETRE
    return [plan, plan, plan if change.target is CrsModel.GEOCENTRIC else z]


def _diagonal(header: LasHeader, old: BinaryIO, progress: Callable[[float], None]) -> float:
    """Return the size of the cloud in plan by its points, since headers' bounds are often wrong."""
    ends = []
    for _, stored in _chunks(header, old, CHUNK):
        progress(0)
        ends += [[pick(stored[:, axis]) for axis in (0, 1)] for pick in (np.min, np.max)]
    sides = np.ptp(np.array(ends or [[0, 0]], float), axis=0) * header.scales[:2]
    return float(np.hypot(*sides))


def _offsets(first: Sequence[float], target: CrsModel) -> Floats:
    x, y, z = np.round(first, 0 if target is CrsModel.GEOGRAPHIC else -3)
    return np.array([x, y, z if target is CrsModel.GEOCENTRIC else 0.0])


def _too_far(header: LasHeader, index: int) -> KrovakError:
    return KrovakError(
        tr(
            "{path}, point {number}: it lies too far from the others for a LAS file to hold it. "
            "Remove stray points, or divide the cloud.",
            path=header.path,
            number=index + 1,
        )
    )


def _chunks(header: LasHeader, file: BinaryIO, most: int) -> Iterator[tuple[memoryview, Integers]]:
    """Yield the bytes of some points, and their X, Y and Z as a view [point, axis] into them."""
    length = header.point_length
    most = max(1, min(most, header.count, _MOST_BYTES // length))
    room = bytearray(most * length)
    file.seek(header.points_start)
    for done in range(0, header.count, most):
        count = min(most, header.count - done)
        chunk = memoryview(room)[: count * length]
        if file.readinto(chunk) != len(chunk):  # type: ignore[attr-defined]
            raise las.damaged(header.path)
        yield chunk, np.ndarray((count, 3), "<i4", room, strides=(length, 4))


def _coordinates(header: LasHeader, stored: Integers) -> Triple:
    x, y, z = (stored[:, axis] * header.scales[axis] + header.offsets[axis] for axis in range(3))
    return x, y, z


def _copy(header: LasHeader, old: BinaryIO, new: BinaryIO, start: int, end: int) -> None:
    old.seek(start)
    for position in range(start, end, _MOST_BYTES):
        size = min(_MOST_BYTES, end - position)
        if new.write(old.read(size)) != size:
            raise las.damaged(header.path)
