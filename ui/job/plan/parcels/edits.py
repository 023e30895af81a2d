"""Turns an edit in the tables of parcels and parts into the texts of NUMBERS and BUILDINGS."""

from __future__ import annotations

from .....core.cadastre.geometry.shapes import holds, inner_place
from .....core.cadastre.parcels import tidy_number
from .....core.cadastre.plan.areas import NewParcel, Part
from .....core.cadastre.plan.model import Plan


class NamingEdits:
    """Edits the two texts. Their lines speak of the `proposal`, while the user sees the `plan`."""

    def __init__(self, plan: Plan, proposal: Plan, numbers: str, buildings: str) -> None:
        self._plan, self._proposal = plan, proposal
        self._requests, self._buildings = _entries(numbers), _entries(buildings)

    @property
    def numbers(self) -> str:
        """The text of NUMBERS, without the lines that change nothing."""
        return _text({target: to for target, to in self._requests.items() if to != [target]})

    @property
    def buildings(self) -> str:
        """The text of BUILDINGS."""
        return _text(self._buildings)

    def renumber(self, new: NewParcel, number: str) -> None:
        """Give a parcel another number. It swaps with a piece of the same parcel or with a wholly
        new one, and joins any other that has this number."""
        former, number = new.parcel.number, tidy_number(number)
        rival = next((other for other in self._plan.new if other.parcel.number == number), None)
        is_fresh = all(old.parcel.number != number for old in self._plan.old)
        swaps = rival is not None and (is_fresh or _sources(rival) == _sources(new))
        self._name(new, number)
        if rival and swaps:
            self._name(rival, former)
        renamed = {former: number, number: former} if swaps else {former: number}
        self._buildings = {renamed.get(name, name): to for name, to in self._buildings.items()}

    def set_land(self, new: NewParcel, kind: int, use: int | None) -> None:
        """Give a parcel the codes of a kind of land and of its use."""
        for target in self._targets(new):
            name = self._requests.get(target, [new.parcel.number])[0]
            self._requests[target] = [name, *(str(code) for code in (kind, use) if code)]

    def set_building(self, new: NewParcel, words: list[str]) -> None:
        """Give a parcel the type and perhaps the use of its building, or take them away."""
        self._buildings.pop(new.parcel.number, None)
        if words:
            self._buildings[new.parcel.number] = words

    def proposed_letter(self, part: Part) -> str:
        """Return the letter by which a line can name this part, if the proposal gave it one."""
        place = inner_place(part.shape)
        return next((p.letter for p in self._proposal.parts if holds(p.shape, place)), "")

    def rename_part(self, part: Part, name: str) -> None:
        """Give a part another letter, or the number of the parcel that it is to become or join."""
        name = tidy_number(name)
        for rival in (other for other in self._plan.parts if other.letter == name):
            if target := self.proposed_letter(rival):
                self._requests[target] = [part.letter]
        self._requests[self.proposed_letter(part)] = [name]

    def _name(self, new: NewParcel, number: str) -> None:
        for target in self._targets(new):
            self._requests[target] = [number, *self._requests.get(target, [""])[1:]]

    def _targets(self, new: NewParcel) -> list[str]:
        """Return the proposed numbers and letters of all that makes up a parcel."""
        shape, number = new.parcel.shape, new.parcel.number
        sent = [target for target, to in self._requests.items() if to[0] == number]
        inside = [
            part.new
            for part in self._proposal.parts
            if part.letter not in sent and holds(shape, inner_place(part.shape))
        ]
        letters = {part.letter for part in self._proposal.parts}
        return list(dict.fromkeys([*inside, *(t for t in sent if t in letters)])) or [number]


def _sources(new: NewParcel) -> set[str]:
    return {part.old.parcel.number for part in new.parts}


def _entries(text: str) -> dict[str, list[str]]:
    lines = (line.partition("=") for line in text.splitlines() if line.strip())
    return {
        tidy_number(name): [word.strip() for word in to.replace(";", ",").split(",")]
        for name, _, to in lines
    }


def _text(entries: dict[str, list[str]]) -> str:
    return "\n".join(f"{name} = {', '.join(to)}" for name, to in entries.items())
