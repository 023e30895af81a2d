"""A download as it comes: a plain file, a gzipped one, or a ZIP of either. Nothing is unpacked
to the disk."""

from __future__ import annotations

import codecs
import gzip
import lzma
import zipfile
import zlib
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from itertools import chain
from pathlib import Path
from typing import Any

from ..errors import KrovakError
from ..i18n import tr
from .text.decoding import LARGEST_FILE, check_size

_CHUNK = 1 << 18
_WIDE = ((b"\xff\xfe", "utf-16"), (b"\xfe\xff", "utf-16"))
_DAMAGE = (zipfile.BadZipFile, gzip.BadGzipFile, zlib.error, lzma.LZMAError, EOFError)
# How zipfile refuses a password, an unknown compression, and a name or an offset that is damaged.
_UNREADABLE = (*_DAMAGE, RuntimeError, NotImplementedError, ValueError, OSError)


@dataclass(frozen=True)
class Member:
    """`chunks` start with `head`. Text in UTF-16 comes as UTF-8, and no byte-order mark is left."""

    name: str
    head: bytes
    chunks: Iterator[bytes]


def members(path: Path, progress: Callable[[float], None]) -> Iterator[Member]:
    """Each must be read before the next is asked for."""
    check_size(path)
    size, unpacked = max(path.stat().st_size, 1), 0
    with path.open("rb") as file:

        def chunks(stream: Any) -> Iterator[bytes]:
            nonlocal unpacked
            with _readable(path, _DAMAGE if stream is file else _UNREADABLE):
                if stream.peek(2)[:2] == b"\x1f\x8b":
                    stream = gzip.GzipFile(fileobj=stream)
                while chunk := stream.read(_CHUNK):
                    unpacked += len(chunk)
                    _check_unpacked(path, unpacked)
                    progress(file.tell() / size)
                    yield chunk

        if not file.peek(2).startswith(b"PK"):
            yield _member(path.name, chunks(file))
            return
        with _readable(path):
            archive = zipfile.ZipFile(file)
        _check_unpacked(path, sum(entry.file_size for entry in archive.infolist()))
        for entry in archive.infolist():
            with _readable(path):
                stream = archive.open(entry)
            yield _member(f"{path.name}/{entry.filename}", chunks(stream))


def _member(name: str, chunks: Iterator[bytes]) -> Member:
    head = next(chunks, b"")
    codec = next((codec for mark, codec in _WIDE if head.startswith(mark)), None)
    if codec is None and head[:4].count(0) == 2 and head[:2].count(0) == 1:
        codec = "utf-16-be" if head[0] == 0 else "utf-16-le"
    if codec:
        chunks = map(str.encode, codecs.iterdecode(chain([head], chunks), codec, "replace"))
        head = next(chunks, b"")
    while head.startswith(codecs.BOM_UTF8):
        head = head[3:]
    return Member(name, head, chain([head], chunks))


def _check_unpacked(path: Path, size: int) -> None:
    if size > LARGEST_FILE:
        raise KrovakError(
            tr(
                "{path} unpacks to more than the limit of 1 GB. Take one cadastral area at a time.",
                path=path.name,
            )
        )


@contextmanager
def _readable(path: Path, faults: tuple[type[Exception], ...] = _UNREADABLE) -> Iterator[None]:
    try:
        yield
    except faults:
        raise KrovakError(
            tr(
                "{path} cannot be unpacked: it is cut short, damaged or locked by a password. "
                "Download it again, or unpack it yourself.",
                path=path.name,
            )
        ) from None
