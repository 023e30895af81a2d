"""The parts of a file's name that may be a sheet's, as in WRTO24.2025.BENE09.zip."""

from __future__ import annotations

import re
from collections.abc import Iterator

_ENDINGS = re.compile(
    r"(\.(aux|ovr|tar|copc|tiff?|jpe?g|jp2|png))*\.[a-z][a-z0-9]{1,4}$|\.7z$", re.I
)
_PART = re.compile(r"[^._\s]+")
_MOST_PARTS = 12


def has_ending(name: str) -> bool:
    """Tell whether a name ends as a file's does. The sheet V.S.II.17.bf does not."""
    return bool(_ENDINGS.search(name)) and not re.search(r"\d\.[a-i]{2}$", name)


def stem_of(path: str) -> str | None:
    """Return a file's name without its folder and endings.

    A text that is no path, and has neither an ending nor an underscore, gives None.
    """
    name = re.split(r"[\\/]", path.strip("\"' "))[-1]
    stem = _ENDINGS.sub("", name)
    return stem if stem != name or "_" in name or "\\" in path else None


def spans_in(stem: str) -> Iterator[tuple[int, int]]:
    """Yield the start and end of each part of a stem that may name a sheet, the longest first.

    Short of the whole stem, a bare number is a year or a count, a bare word is a place, and a span
    that a small number follows is a name cut short. Those are left out.
    """
    parts = list(_PART.finditer(stem))[:_MOST_PARTS]
    yield 0, len(stem)
    for count in range(len(parts) - 1, 0, -1):
        for first in range(len(parts) - count + 1):
            start, end = parts[first].start(), parts[first + count - 1].end()
            is_mixed = re.search(r"\d", stem[start:end]) and re.search(
                r"[^\d._\s]", stem[start:end]
            )
            if is_mixed and not re.match(r"[._\s]+\d{1,2}(?![^._\s])", stem[end:]):
                yield start, end
