"""The numbers of the new parcels and the letters of their parts, with the user's changes."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import count
from string import ascii_lowercase

from ...errors import KrovakError
from ...i18n import tr
from ...text import listed, quoted
from ..geometry.edges import place_text
from ..geometry.overlay import Overlay, Piece, connected
from ..geometry.shapes import holds, inner_place
from ..parcels import BUILT_UP, LAND_KINDS, LAND_USES, Parcel, stem_and_subdivision, tidy_number
from .proposal import Proposal

_LETTER = re.compile("[a-z][0-9]{0,3}")
_NUMBER = re.compile("(st\\. )?[1-9][0-9]{0,4}(/[1-9][0-9]{0,2})?")


@dataclass(frozen=True)
class NamingRequest:
    """What the user wants for the piece at a place, or for those with a proposed number or
    letter. `origin` names it in a message."""

    origin: str
    target: complex | str
    number: str = ""
    letter: str = ""
    land_kind: int | None = None
    land_use: int | None = None

    def error(self, cause: str) -> KrovakError:
        """Return the error that refuses this request, with its origin before the cause."""
        return KrovakError(f"{self.origin}: {cause}")


def read_request(text: str, origin: str) -> NamingRequest:
    """Read `12/3 = st. 127`, `a = 12/4` or `a = c`, perhaps with the codes of kind and use."""
    match = re.fullmatch(
        "([^=]+)=([^=,;]+)(?:[,;] *([0-9]{1,2}) *)?(?:[,;] *([0-9]{1,2}) *)?", tidy_number(text)
    )
    if not match or not match[2].strip():
        form = tr("Write a proposed number or letter, = and the new one, as in 12/3 = st. 127.")
        raise KrovakError(f"{origin}: {form}")
    target, name = tidy_number(match[1]), tidy_number(match[2])
    kind, use = (int(code) if code else None for code in match.group(3, 4))
    number, letter = ("", name) if _LETTER.fullmatch(name) else (name, "")
    return NamingRequest(origin, target, number, letter, kind, use)


class Naming:
    """The number and the letter of each piece: the proposal, changed by the user's requests.

    Each of the `parts` has the pieces of one old parcel that adjoin and go to one new parcel.
    """

    def __init__(
        self,
        overlay: Overlay,
        parcels: Sequence[Parcel],
        proposal: Proposal,
        requests: Sequence[NamingRequest],
    ) -> None:
        self._overlay, self._parcels, self._proposal = overlay, parcels, proposal
        self.numbers = dict(proposal.numbers)
        self.letters: dict[Piece, str] = {}
        self.lands: dict[Piece, tuple[int | None, int | None]]
        self.lands = dict.fromkeys(proposal.built_on, (BUILT_UP, None))
        self.requested: dict[Piece, NamingRequest] = {}
        # Typed requests speak of the result of the others, and all at once, so that two can swap.
        for is_typed in (False, True):
            chosen = [
                request for request in requests if isinstance(request.target, str) == is_typed
            ]
            self._apply([(request, self._pieces(request)) for request in chosen])
            if is_typed:
                self._drop_lone_subdivisions()
            self.parts = self._parts()
            self._letter()

    def new_parcel(self, piece: Piece) -> tuple[str, str]:
        """Return the cadastral area and the number, which only together name one parcel."""
        return self._parcels[piece.old].cadastre, self.numbers[piece]

    def _pieces(self, request: NamingRequest) -> list[Piece]:
        target = request.target
        if isinstance(target, complex):
            pieces = [piece for piece in self._overlay.pieces if holds(piece.shape, target)]
            if not pieces:
                raise request.error(tr("It lies in none of the parcels."))
            return pieces
        pieces = [p for p in self.numbers if target in (self.numbers[p], self.letters.get(p))]
        if not pieces:
            new = {n for p, n in self.numbers.items() if n != self._parcels[p.old].number}
            raise request.error(
                tr(
                    "No parcel or part is called “{name}”. Proposed are: {names}.",
                    name=quoted(target),
                    names=listed(sorted(new | set(self.letters.values()))) or "–",
                )
            )
        return pieces

    def _apply(self, requests: list[tuple[NamingRequest, list[Piece]]]) -> None:
        usable = {*self.numbers.values(), *(parcel.number for parcel in self._parcels)}
        applied: dict[Piece, NamingRequest] = {}
        # A part's own request overrules that of its parcel.
        for request, pieces in sorted(requests, key=lambda pair: _is_letter(pair[0].target)):
            _check(request, usable)
            for piece in pieces:
                rival = applied.get(piece, request)
                is_alike = _is_letter(rival.target) == _is_letter(request.target)
                if is_alike and request.number and rival.number != request.number:
                    raise request.error(
                        tr(
                            "The part at {place} gets two numbers, {first} and {second}. Keep one.",
                            place=place_text(inner_place(piece.shape)),
                            first=rival.number,
                            second=request.number,
                        )
                    )
                if request.number:
                    self.numbers[piece] = request.number
                    self.requested[piece] = applied[piece] = request
                if request.letter:
                    self.letters[piece] = request.letter
                if request.land_kind is not None:
                    self.lands[piece] = request.land_kind, request.land_use

    def _drop_lone_subdivisions(self) -> None:
        """Take the /1 from a remainder if the user gave the other pieces other stems."""
        for number, stem in self._proposal.first_subdivisions.items():
            of_stem = [
                piece for piece, n in self.numbers.items() if stem_and_subdivision(n)[0] == stem
            ]
            if all(
                self.numbers[piece] == number and piece not in self.requested for piece in of_stem
            ):
                self.numbers.update(dict.fromkeys(of_stem, stem))

    def _parts(self) -> list[list[Piece]]:
        overlay = self._overlay
        pairs = (
            (overlay.left[e], overlay.left[e.reversed()])
            for e in filter(overlay.is_new, overlay.drawn)
        )
        return connected(
            overlay.pieces, ((a, b) for a, b in pairs if self.numbers[a] == self.numbers[b])
        )

    def _letter(self) -> None:
        """Give letters to the parts that merge, but not to a whole parcel, nor to a remainder
        that keeps its number."""
        siblings, merging = defaultdict(list), defaultdict(list)
        for part in self.parts:
            siblings[part[0].old].append(part)
            merging[self.new_parcel(part[0])].append(part)
        lettered = []
        for part in self.parts:
            old, number = self._parcels[part[0].old].number, self.numbers[part[0]]
            stays = old in (number, self._proposal.first_subdivisions.get(number))
            merges = len(merging[self.new_parcel(part[0])]) > 1
            if merges and len(siblings[part[0].old]) > 1 and not stays:
                lettered.append(part)
        given = [next(filter(None, map(self.letters.get, part)), "") for part in lettered]
        for letter in filter(None, given):
            if given.count(letter) > 1:
                raise KrovakError(
                    tr("Two parts have the letter {letter}. Change one.", letter=letter)
                )
        free = (letter for letter in _letters() if letter not in given)
        self.letters = {}
        for part, letter in zip(lettered, given):
            self.letters.update(dict.fromkeys(part, letter or next(free)))


def _is_letter(target: complex | str) -> bool:
    return isinstance(target, str) and _LETTER.fullmatch(target) is not None


def _check(request: NamingRequest, usable: set[str]) -> None:
    if request.number and request.number not in usable and not _NUMBER.fullmatch(request.number):
        raise request.error(
            tr(
                "“{name}” is no parcel number, such as 12/3 or st. 127.",
                name=quoted(request.number),
            )
        )
    is_misplaced = isinstance(request.target, str) and not _is_letter(request.target)
    if request.letter and (is_misplaced or not _LETTER.fullmatch(request.letter)):
        raise request.error(
            tr("Only a part that merges has a letter: a small one, such as a or a1.")
        )
    for code, known in ((request.land_kind, LAND_KINDS), (request.land_use, LAND_USES)):
        if code is not None and code not in known:
            raise request.error(
                tr(
                    "The code {code} of the land's kind or use is not one of: {codes}.",
                    code=code,
                    codes=", ".join(map(str, known)),
                )
            )


def _letters() -> Iterator[str]:
    for index in count():
        yield from (f"{letter}{index or ''}" for letter in ascii_lowercase)
