"""The files of a download from the cadastre, read in chunks, and which of them are its data."""

from __future__ import annotations

import codecs
import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from itertools import chain
from pathlib import Path

from ...archives import GZIP, ZIP, Archive, ArchiveEntry, open_archive

_UTF16_MARKS = (codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)


@dataclass(frozen=True)
class Member:
    """One file of a download. Its `chunks` start with `head`.

    Text in UTF-16 comes as UTF-8, and no byte-order mark is left.
    """

    name: str
    head: bytes
    chunks: Iterator[bytes]


def check_unpacked_size(path: Path, check_cancelled: Callable[[], None]) -> None:
    """Refuse a download that unpacks to over the limit, before any of it is held in memory.

    A gzipped file does not state its size reliably, so it is unpacked once for nothing. That takes
    a small part of the time that reading it does.
    """
    with open_archive(path) as archive:
        for entry in archive.entries():
            if archive.packing == GZIP or (entry.in_zip and entry.name.lower().endswith(".gz")):
                for _ in archive.chunks(entry):
                    check_cancelled()


def members(path: Path, archive: Archive, progress: Callable[[float], None]) -> Iterator[Member]:
    """Yield the files of the archive at `path`. Read each before asking for the next."""

    def chunks(entry: ArchiveEntry) -> Iterator[bytes]:
        for chunk in archive.chunks(entry):
            progress(archive.fraction_read)
            yield chunk

    for entry in archive.entries():
        name = f"{path.name}/{entry.name}" if archive.packing == ZIP else path.name
        yield _member(name, chunks(entry))


def is_vfk(head: bytes) -> bool:
    """Return whether a file that starts so is VFK. An uncompressed ZIP of one is not."""
    has_header = re.search(rb"(?:^|[\r\n])\s*&H[A-Z]+;", head[:2000]) is not None
    return has_header and not head.startswith(b"PK\3\4")


def is_ruian(head: bytes) -> bool:
    """Return whether a file that starts so is in the exchange format of RÚIAN."""
    has_root = re.search(rb"<(?:\w+:)?VymennyFormat[\s>]", head[:5000]) is not None
    return has_root and not head.startswith(b"PK\3\4")


def _member(name: str, chunks: Iterator[bytes]) -> Member:
    head = next(chunks, b"")
    codec = "utf-16" if head.startswith(_UTF16_MARKS) else None
    if codec is None and head[:4].count(0) == 2 and head[:2].count(0) == 1:
        codec = "utf-16-be" if head[0] == 0 else "utf-16-le"
    if codec:
        chunks = map(str.encode, codecs.iterdecode(chain([head], chunks), codec, "replace"))
        head = next(chunks, b"")
    while head.startswith(codecs.BOM_UTF8):
        head = head[3:]
    return Member(name, head, chain([head], chunks))
