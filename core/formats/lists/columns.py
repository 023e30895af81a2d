"""How the lines of a coordinate list are cut into cells."""

from __future__ import annotations

import re
from collections.abc import Sequence
from functools import partial

from ...text import tidy
from ..angles import MARKED_ANGLE, SPACED_ANGLE, SPACED_MINUTES
from ..text.cells import COMMA_AND_SPACE_CUTTER, MARK_CUTTERS, SEPARATORS, Cutter

_LARGE = r"[-+]?[1-9](?:[0-9]{5,6}|[0-9]{2}[ '][0-9]{3}|[ '][0-9]{3}[ '][0-9]{3})(?:[.,][0-9]*)?"
_SMALL = r"[-+]?[0-9]{1,3}(?: [0-9]{3})?[.,][0-9]+"
# Spaces inside small numbers count only where nothing else explains the line.
_SURELY_GROUPED = re.compile(r"\S+ .*(\d 0\d\d[.,]|\d \d{3}[.,]\d+ -?\d{1,3} \d{3}[.,])")
_ALL_COMMAS = re.compile(r"([^,]*),(-?\d{6,7},\d+),(-?\d{6,7},\d+)(?:,(\d{1,4},\d+))?(?:,(.*))?")
_GROUPED_NUMBER = r"[0-9]{2,4} [0-9]{4} [0-9]{4}|[0-9]{6} [0-9]{5} [0-9]{4}"


def _by_all_commas(line: str) -> list[str]:
    """Cut at commas that also mark the decimals. The size of S-JTSK numbers tells them apart."""
    match = _ALL_COMMAS.fullmatch(line.strip())
    return list(match.groups("")) if match else [line]


def _by_pattern(pattern: re.Pattern[str], mark: str, of_angles: bool, line: str) -> list[str]:
    text = tidy(line.replace(mark, " "))
    match = pattern.fullmatch(text)
    if not match:  # the parts of a damaged angle must not pass for whole degrees
        return text.split(maxsplit=1 if of_angles else -1)
    *number, first, second, rest = match.groups("")
    # Programs print a long number in groups of digits.
    return [*(part.replace(" ", "") for part in number), first, second, *rest.split()]


def cutters(sample: Sequence[str] = (), only: str | None = None) -> list[Cutter]:
    """Return the ways to cut a list, from the plainest to the most forgiving.

    Of two that read as many rows, the first is taken. `only` is a separator that the user has set.
    """
    choices = [
        *MARK_CUTTERS,
        Cutter("space", str.split, True),
        COMMA_AND_SPACE_CUTTER,
        Cutter("comma", _by_all_commas, False, (1, 2)),
    ]
    grouped = any(_SURELY_GROUPED.match(tidy(line)) for line in sample)
    shapes = [("space", _LARGE), ("space", _SMALL)] if grouped else [("space", _LARGE)]
    angles = (MARKED_ANGLE, SPACED_ANGLE, SPACED_MINUTES)
    shapes += [(name, value) for name in ("space", "semicolon", "comma", "bar") for value in angles]
    for name, value in shapes:
        numbered = rf"({_GROUPED_NUMBER}|\S+) "
        for number in [numbered] if value == _SMALL else ["", numbered]:
            pattern = re.compile(rf"{number}({value}),? ({value})(?: (.*))?")
            columns = (1, 2) if number else (0, 1)
            cut = partial(_by_pattern, pattern, SEPARATORS[name], value in angles)
            if any(pattern.fullmatch(tidy(line.replace(SEPARATORS[name], " "))) for line in sample):
                choices.append(Cutter(name, cut, True, columns, value in angles))
    return [cutter for cutter in choices if only in (None, cutter.separator)]
