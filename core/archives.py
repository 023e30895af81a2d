"""The one opener of a user's ZIP or gzipped file, with the limits that such a file must keep.

Nothing is unpacked to the disk here, so the names and folders inside an archive can do no harm.
"""

from __future__ import annotations

import gzip
import zipfile
import zlib
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from io import BufferedReader, BytesIO
from pathlib import Path
from typing import Any

from .errors import KrovakError
from .i18n import tr
from .text import listed, quoted

LARGEST_FILE = 10**9  # bytes, on the disk or unpacked
MOST_FILES = 20_000  # Czechia has some 13 000 cadastral areas
ZIP, GZIP = "ZIP", "gzip"

_CHUNK = 1 << 18
_ARCHIVE_ENDINGS = (".zip", ".7z", ".rar", ".tar", ".tgz", ".gz")
# The last three are how zipfile refuses a password, an unknown compression and a damaged offset.
_DAMAGE: list[type[Exception]] = [
    zipfile.BadZipFile,
    zlib.error,
    EOFError,
    RuntimeError,
    ValueError,
    OSError,
]
with suppress(ImportError):  # not every QGIS has this module
    import lzma

    _DAMAGE.append(lzma.LZMAError)


@dataclass(frozen=True)
class ArchiveEntry:
    """One file of an archive. `name` has its folders, and `in_zip` is its record in a ZIP."""

    name: str
    in_zip: zipfile.ZipInfo | None = None

    @property
    def base_name(self) -> str:
        """The name without its folders, whichever slash parts them."""
        return self.name.replace("\\", "/").rpartition("/")[2]


class Archive:
    """A file that `open_archive` has opened. `packing` is ZIP, GZIP, or empty for a plain file.

    A plain or gzipped file counts as an archive of one entry, so that a reader needs one way only.
    """

    def __init__(self, path: Path, file: BufferedReader, most_bytes: int) -> None:
        self._path, self._file = path, file
        self._most_bytes = most_bytes
        self._unpacked_bytes = 0
        self._size = max(path.stat().st_size, 1)
        self.packing = _packing_of(file.peek(4))
        self._entries = [ArchiveEntry(path.name)]
        if self.packing == ZIP:
            with self._refusing_damage():
                self._zip = zipfile.ZipFile(file)
            self._entries = [
                ArchiveEntry(record.filename, record)
                for record in self._zip.infolist()
                if not record.filename.endswith("/")
            ]

    @property
    def names(self) -> list[str]:
        """The names of all its files, with their folders. No limit is applied to them."""
        return [entry.name for entry in self._entries]

    @property
    def fraction_read(self) -> float:
        """How far into the file on the disk the reading has come, from 0 to 1."""
        return self._file.tell() / self._size

    def entries(
        self, is_wanted: Callable[[ArchiveEntry], bool] = lambda _: True, most: int = MOST_FILES
    ) -> list[ArchiveEntry]:
        """Return the wanted files. Refuse over `most` of them, or too many bytes in them."""
        wanted = list(filter(is_wanted, self._entries))
        if len(wanted) > most:
            raise KrovakError(
                tr(
                    "{path} holds over {count} files to read. Unpack it first.",
                    path=self._path.name,
                    count=most,
                )
            )
        self._check_unpacked(sum(entry.in_zip.file_size for entry in wanted if entry.in_zip))
        return wanted

    def chunks(self, entry: ArchiveEntry) -> Iterator[bytes]:
        """Yield the unpacked content of one file. A gzipped file inside a ZIP is unpacked too.

        The bytes are counted as they come, since an archive may understate its sizes.
        """
        with self._refusing_damage():
            stream = self._open(entry)
            while chunk := stream.read(_CHUNK):
                self._unpacked_bytes += len(chunk)
                self._check_unpacked(self._unpacked_bytes)
                yield chunk

    def head(self, entry: ArchiveEntry, size: int) -> bytes:
        """Return the first `size` unpacked bytes of one file, and read no further."""
        with self._refusing_damage():
            return bytes(self._open(entry).read(size))

    def refuse_inner_archives(self) -> None:
        """Name the archives inside this one, if it has any. Call it when nothing was found."""
        inner = [quoted(name) for name in self.names if name.lower().endswith(_ARCHIVE_ENDINGS)]
        if self.packing == GZIP and _packing_of(self.head(self._entries[0], 4)):
            inner = [self._path.stem]
        elif self.packing != ZIP:
            return
        if inner:
            raise KrovakError(
                tr(
                    "{path} holds another archive: {names}. Unpack it, and choose that one.",
                    path=self._path.name,
                    names=listed(inner),
                )
            )

    def damage(self) -> KrovakError:
        """Return the error for a file that cannot be unpacked."""
        return KrovakError(
            tr(
                "{path} cannot be unpacked: it is cut short, damaged or locked by a password. "
                "Download it again, or unpack it yourself.",
                path=self._path.name,
            )
        )

    def _open(self, entry: ArchiveEntry) -> Any:
        stream: Any = self._file
        if entry.in_zip:
            stream = self._zip.open(entry.in_zip)
        else:
            stream.seek(0)
        return gzip.GzipFile(fileobj=stream) if _packing_of(stream.peek(4)) == GZIP else stream

    def _check_unpacked(self, size: int) -> None:
        if size > self._most_bytes:
            megabytes = self._most_bytes / 10**6
            raise KrovakError(
                tr(
                    "{path} unpacks to more than the limit of {limit}. Unpack it yourself, and "
                    "take a part at a time.",
                    path=self._path.name,
                    limit=f"{megabytes:g} MB" if megabytes < 1000 else f"{megabytes / 1000:g} GB",
                )
            )

    @contextmanager
    def _refusing_damage(self) -> Iterator[None]:
        try:
            yield
        except tuple(_DAMAGE):
            if not self.packing:  # a fault of the disk, not of an archive
                raise
            raise self.damage() from None


@contextmanager
def open_archive(path: Path, most_bytes: int | None = None) -> Iterator[Archive]:
    """Open a ZIP, a gzipped file or a plain one. Its content tells which, not its name.

    It may unpack to `most_bytes` in all, or by default to `LARGEST_FILE`.
    """
    check_exists(path)
    with path.open("rb") as file:
        yield Archive(path, file, most_bytes or LARGEST_FILE)


def zipped(files: Mapping[str, bytes], is_dated: bool = True) -> bytes:
    """Return a ZIP of these files by their names. Unless it `is_dated`, the same files always give
    the same bytes."""
    packed = BytesIO()
    with zipfile.ZipFile(packed, "w") as archive:
        for name, content in files.items():
            entry = name if is_dated else zipfile.ZipInfo(name)
            archive.writestr(entry, content, zipfile.ZIP_DEFLATED)
    return packed.getvalue()


def packing_of(path: Path) -> str:
    """Return ZIP, GZIP, or nothing for a plain file. Refuse a missing or oversized file."""
    check_size(path)
    with path.open("rb") as file:
        return _packing_of(file.read(4))


def check_exists(path: Path) -> None:
    """Refuse a path that is missing, or that is a folder."""
    if not path.is_file():
        raise KrovakError(tr("{path} does not exist or is not a file. Check the path.", path=path))


def check_size(path: Path) -> None:
    """Refuse a file that is missing, or that is over 1 GB on the disk."""
    check_exists(path)
    if path.stat().st_size > LARGEST_FILE:
        raise KrovakError(tr("{path} is over the limit of 1 GB. Split it.", path=path))


def _packing_of(start: bytes) -> str:
    if start.startswith((b"PK\x03\x04", b"PK\x05\x06")):  # the second is an empty ZIP
        return ZIP
    return GZIP if start.startswith(b"\x1f\x8b") else ""
