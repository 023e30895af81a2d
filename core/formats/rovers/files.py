"""Leads from a path to the text of a rover's file, which may be zipped or hold more than text."""

from __future__ import annotations

import re
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path, PurePosixPath

from ...archives import ZIP, open_archive, packing_of
from ...errors import KrovakError
from ...i18n import tr
from ..text.decoding import TextFile, open_text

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


class _Forgiving(TextFile):
    """Controllers leave undecodable signs in their comments, which must not stop a reading."""

    def _check(self, number: int, lines: list[str], has_undecoded: bool) -> None:
        super()._check(number, lines, False)


def text_of(path: Path, encoding: str | None) -> TextFile:
    """Open the file as text. A binary one is refused, unless NMEA sentences stand in it."""
    try:
        text = open_text(path, encoding)
    except KrovakError:
        if not has_sentence(_start_of(path)):
            raise
        return _Forgiving(path, MIXED)
    return _Forgiving(path, text.codec, text.doubt)


def head_of(text: TextFile) -> list[str]:
    """Return the first lines, however long they are, since XML may stand on one."""
    return _start_of(text.path).decode(text.codec, "replace").replace("\ufeff", "").splitlines()


def has_sentence(head: bytes) -> bool:
    """Return whether these bytes hold an NMEA position, as a receiver's binary log may."""
    return _SENTENCE.search(head) is not None


def is_candidate(name: str) -> bool:
    """Return whether a file of this name in a ZIP is looked at. A Mac's “._” files are not."""
    return name.lower().endswith(_SUFFIXES) and not PurePosixPath(name).name.startswith("._")


@contextmanager
def candidates(path: Path) -> Iterator[dict[str, Path]]:
    """Give the files that may be a rover's, by their names for messages.

    That is the file itself, or the text files of a ZIP, which are unpacked to a temporary folder.
    """
    packing = packing_of(path)
    if path.stat().st_size > LARGEST_FILE:
        raise KrovakError(tr("{origin} is over the limit of 200 MB. Split it.", origin=path.name))
    if packing != ZIP:
        yield {path.name: path}
        return
    with tempfile.TemporaryDirectory() as folder:
        yield _unpacked(path, Path(folder))


def _unpacked(path: Path, folder: Path) -> dict[str, Path]:
    files = {}
    with open_archive(path, LARGEST_FILE) as archive:
        entries = archive.entries(lambda entry: is_candidate(entry.name), MOST_ZIPPED)
        for index, entry in enumerate(entries):
            # The entry's own folders and odd letters never reach the disk.
            plain = re.sub(r"[^\w.-]", "_", entry.name[-60:], flags=re.ASCII)
            files[entry.name] = folder / f"{index}_{plain}"
            with files[entry.name].open("wb") as file:
                file.writelines(archive.chunks(entry))
    return files


def _start_of(path: Path) -> bytes:
    with path.open("rb") as file:
        return file.read(_HEAD)
