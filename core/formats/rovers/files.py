"""From a path to the text of a rover's file, which may be zipped or hold more than text."""

from __future__ import annotations

import re
import shutil
import tempfile
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path, PurePosixPath

from ...errors import KrovakError
from ...i18n import tr
from ..text.decoding import TextFile, check_size, open_text

LARGEST_FILE, MOST_ZIPPED = 200 * 10**6, 100
MIXED = "latin-1"  # the codec of a receiver's log in which binary messages stand between sentences

_HEAD = 1 << 19
_SUFFIXES = (
    ".csv",
    ".txt",
    ".rw5",
    ".raw",
    ".jxl",
    ".xml",
    ".pos",
    ".nmea",
    ".nma",
    ".log",
    ".ubx",
)
_SENTENCE = re.compile(rb"\$[A-Z]{2}GGA,[ -~]{30,120}\*[0-9A-F]{2}")
_ZIP_FAULTS = (zipfile.BadZipFile, zlib.error, EOFError, OSError, RuntimeError, ValueError)


class _Forgiving(TextFile):
    """Controllers leave undecodable signs in their comments, which must not stop a reading."""

    def _check(self, number: int, lines: list[str], has_undecoded: bool) -> None:
        super()._check(number, lines, False)


def text_of(path: Path, encoding: str | None) -> TextFile:
    try:
        text = open_text(path, encoding)
    except KrovakError:
        if not _SENTENCE.search(_start_of(path)):
            raise
        return _Forgiving(path, MIXED)
    return _Forgiving(path, text.codec, text.doubt)


def head_of(text: TextFile) -> list[str]:
    """The first lines, however long they are: XML may stand on one."""
    return _start_of(text.path).decode(text.codec, "replace").replace("\ufeff", "").splitlines()


@contextmanager
def candidates(path: Path) -> Iterator[dict[str, Path]]:
    """By their names for messages: the file itself, or what a ZIP holds that may be a rover's."""
    check_size(path)
    _check_size(path, path.stat().st_size)
    if not _start_of(path).startswith(b"PK\x03\x04"):
        yield {path.name: path}
        return
    with tempfile.TemporaryDirectory() as folder:
        try:
            unpacked = _unpacked(path, Path(folder))
        except _ZIP_FAULTS:
            raise KrovakError(
                tr(
                    "{origin} cannot be unpacked: it may be damaged, or have a password. Unpack it "
                    "yourself.",
                    origin=path.name,
                )
            ) from None
        yield unpacked


def _unpacked(path: Path, folder: Path) -> dict[str, Path]:
    with zipfile.ZipFile(path) as archive:
        members = [
            member
            for member in archive.infolist()
            if member.filename.lower().endswith(_SUFFIXES)
            and not PurePosixPath(member.filename).name.startswith("._")
        ]
        if len(members) > MOST_ZIPPED:
            raise KrovakError(
                tr("{origin} holds over 100 text files. Unpack it first.", origin=path.name)
            )
        _check_size(path, sum(member.file_size for member in members))
        files = {}
        for index, member in enumerate(members):
            if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
                raise zipfile.BadZipFile  # not every QGIS has the modules for the other kinds
            # The member's own folders and odd letters never reach the disk.
            plain = re.sub(r"[^\w.-]", "_", member.filename[-60:], flags=re.ASCII)
            files[member.filename] = folder / f"{index}_{plain}"
            with archive.open(member) as packed, files[member.filename].open("wb") as file:
                shutil.copyfileobj(packed, file)
    return files


def _start_of(path: Path) -> bytes:
    with path.open("rb") as file:
        return file.read(_HEAD)


def _check_size(path: Path, size: int) -> None:
    if size > LARGEST_FILE:
        raise KrovakError(tr("{origin} is over the limit of 200 MB. Split it.", origin=path.name))
