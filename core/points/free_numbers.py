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
        own = map(str, range(1, LAST_DETAIL_POINT + 1))
        details = self._taken.intersection(own).difference(map(self._key, control))
        highest = max(map(int, details), default=0)
        self._next = max(self._next, highest + 1)

    def take(self, may_come_again: Callable[[str], bool] | None = None) -> str:
        """Return the next free number. A taken one serves if `may_come_again` allows its key."""
        while True:
            number = f"{self.prefix}{self._next}"
            # Up to five plain digits are their own key, and a large job has 100 000 to pass.
            is_key = not self._taken or (not self.prefix and self._next < 100_000)
            key = number if is_key else self._key(number)
            self._next += 1
            if key not in self._taken or (may_come_again and may_come_again(key)):
                return number
            self.passed.append(number)
