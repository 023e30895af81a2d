"""Gives new points the numbers that no other point has."""

from __future__ import annotations

from collections.abc import Callable, Iterable

from .numbers import LAST_DETAIL_POINT, Numbering


class FreeNumbers:
    """Counts up from `first`, and passes over the numbers that are taken in any spelling.

    `passed` lists the numbers that it has passed over.
    """

    def __init__(
        self, numbering: Numbering, taken: Iterable[str], first: int = 1, prefix: str = ""
    ) -> None:
        self.prefix, self.passed = prefix, list[str]()
        self._key, self._next = numbering.key, first
        self._taken = set(map(numbering.key, taken))

    def go_past_the_detail_points(self, control: Iterable[str] = ()) -> None:
        """Go on after the record's highest detail point, so that no gap is filled. The numbers of
        `control` are taken, but are no detail points."""
        details = self._taken.difference(map(self._key, control))
        own = (int(key) for key in details if len(key) <= 4 and key.isdecimal())
        highest = max((number for number in own if number <= LAST_DETAIL_POINT), default=0)
        self._next = max(self._next, highest + 1)

    def take(self, may_come_again: Callable[[str], bool] = lambda _: False) -> str:
        """Return the next free number. A taken one serves if `may_come_again` allows its key."""
        while True:
            number = f"{self.prefix}{self._next}"
            self._next += 1
            if (
                not self._taken
                or (key := self._key(number)) not in self._taken
                or may_come_again(key)
            ):
                return number
            self.passed.append(number)
