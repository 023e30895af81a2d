"""Chainages and offsets as people type them."""

from __future__ import annotations

import re

from ..arrays import Floats, floats
from ..errors import KrovakError
from ..i18n import label, tr
from ..text import quoted, read_number, tidy

_KILOMETRES = re.compile(r"(-?)([0-9]{1,4})\+([0-9]{3}(?:[.,][0-9]*)?)")
_LARGEST = 1e8


def read_distances(text: str, name: str) -> Floats:
    """Read a list of metres, or of kilometres and metres such as 1+250.5, from the parameter
    `name`.

    Blanks and semicolons part them, and so do commas that cannot be one decimal mark.
    """
    distances = []
    for word in re.findall(r"[^\s;]+", tidy(text)):
        word = word.strip(",") if word.endswith(",") else word
        is_list = word.count(",") > 1 or ("," in word and "." in word) or ",-" in word
        distances += [
            _metres(part, name) for part in (word.split(",") if is_list else [word]) if part
        ]
    if not distances:
        raise _no_number(text, name)
    return floats(distances)


def _metres(word: str, name: str) -> float:
    parts = _KILOMETRES.fullmatch(word)
    value = read_number("".join(parts.groups()) if parts else word)
    if value is None or abs(value) > _LARGEST:
        raise _no_number(word, name)
    return value


def _no_number(word: str, name: str) -> KrovakError:
    return KrovakError(
        tr(
            "{name}: “{word}” is not a number. Write metres, parted by spaces.",
            name=label(name),
            word=quoted(word),
        )
    )
