"""Whether a stored finding of a step still holds.

A job has only the finding's words, in any of the languages, so its points are read from those.
Where they leave a doubt, the finding stays open.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Collection, Mapping, Sequence

from .determinations import DELETION, EDITED, GIVEN, HEIGHT, REPLACE, WHOLE, Determination

_LINES = re.compile(r"\b(lines?|řád(ek|k\w+)|riad(ok|k\w+)):? \d+(, \d+)*", re.IGNORECASE)
_REMARK = re.compile(r" \([^()]*\)")
_LIST = re.compile(r": ((?:[^\s,]+, )*[^\s,]*[^\s,.])$")  # a count would end with a full stop
_ONE_POINT = re.compile(r"(?:^|: )(?:Point|Bod) ([^\s,:]*\d[^\s,:]*)")
_WITH_DIFFERENCE = re.compile(r"([^\s,]+) \([-+]?\d+[.,]\d+ m\b")
_AS_ORIENTATION = re.compile(r"\b(?:orientation|orientace|orientácia) ([^\s,:]+):")
_REPLACED = re.compile(r"([^\s,]+) \([^()]*, (?:replaced|nahrazen|nahradený)\)")
_HEIGHT = re.compile(r"height|too (low|high)|výš[ek]", re.IGNORECASE)
_POSITION = re.compile(r"position|coordinates|polo[hz]|souřadn|súradn", re.IGNORECASE)


class FindingWords:
    """The points that a finding's text is about. `key_of` gives today's key of a number in it.

    `subjects` are all the points that it is about, or none if it does not list them all. `suspects`
    are known points that it blames.
    """

    def __init__(self, text: str, key_of: Callable[[str], str]) -> None:
        text = _LINES.sub("", text)
        bare = _REMARK.sub("", text)
        numbers = found[1].split(", ") if (found := _LIST.search(bare)) else []
        numbers = [] if "…" in text else numbers or _ONE_POINT.findall(bare)
        self.subjects = set(map(key_of, numbers))
        blamed = [*_WITH_DIFFERENCE.findall(text), *_AS_ORIENTATION.findall(text)]
        self.suspects = set(map(key_of, blamed))
        self._replaced = set(map(key_of, _REPLACED.findall(text)))
        self._is_of_heights = bool(_HEIGHT.search(text)) and not _POSITION.search(text)

    def is_settled(
        self, step: int, histories: Mapping[str, Sequence[Determination]], moved: Collection[str]
    ) -> bool:
        """Return whether the cause is gone, by the determinations of each of the `subjects`.

        It is gone if every subject was replaced or deleted after the step, or if the step itself
        was the correction of given points. It is also gone if every suspect is among the known
        points that have `moved`: the step is stale then, and running it again tests them anew.
        """
        if self.suspects and self.suspects.issubset(moved):
            return True
        return bool(self.subjects) and all(
            self._is_overruled(key, step, histories[key]) for key in self.subjects
        )

    def _is_overruled(self, key: str, step: int, entries: Sequence[Determination]) -> bool:
        own = [at for at, entry in enumerate(entries) if entry.value.step == step]
        if not own:
            return False
        if key in self._replaced and entries[own[-1]].value.origin == GIVEN:
            return True
        return any(map(self._overrules, entries[own[-1] + 1 :]))

    def _overrules(self, entry: Determination) -> bool:
        if entry.aspect == WHOLE and entry.on_duplicate == REPLACE:
            # A typed Y or X leaves the height as it was.
            return not (self._is_of_heights and entry.value.method == EDITED)
        return entry.aspect == DELETION or (entry.aspect == HEIGHT and self._is_of_heights)
