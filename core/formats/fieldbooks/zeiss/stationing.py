"""A stationing in M5, whose reference points were sighted before the circle was oriented."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from math import tau

from ....i18n import tr_later
from ....plane.places import signed
from ....points.numbers import number_key
from ....survey.observations import BackSight, Observation, Setup
from ....survey.sights import in_face_one
from ..source import BookSource
from ..stored_places import stored_bearing
from .records import M5Record


@dataclass
class Stationing:
    """The reference points with their letters as codes, and the `setup` once its station is known.

    `turn` is Om, which makes azimuths of the directions to them.
    """

    references: list[Observation] = field(default_factory=list)
    setup: Setup | None = None
    turn: float | None = None

    def reference(self, record: M5Record) -> Observation:
        """Return the pointing that a record of coordinates or of a direction belongs to."""
        same = [s for s in self.references if (s.target, s.code) == (record.number, record.code)]
        if same and (same[-1].direction is None or "Hz" not in record.values):
            return same[-1]
        stored = same[-1].stored if same else None
        self.references.append(
            Observation(record.line, record.number, code=record.code, stored=stored)
        )
        return self.references[-1]

    def settle_on(self, setup: Setup, source: BookSource) -> None:
        """Give the set-up its back-sights. Points that share a number get their letters added."""
        self.setup = setup
        letters = {number_key(setup.station): {"S"}}
        for seen in self.references:
            letters.setdefault(number_key(seen.target), set()).add(seen.code or "")
        for seen in self.references:
            if not seen.target or len(letters[number_key(seen.target)]) > 1:
                seen.target += seen.code or ""
            seen.stored = seen.stored and replace(seen.stored, number=seen.target)
            seen.code, seen.is_orientation = None, True
            if seen.direction is not None:
                source.add(seen)
            elif seen.stored:
                source.book.points.append(seen.stored)
        self.references = list(setup.observations)

    def turn_references(self, source: BookSource) -> None:
        """Put the back-sights on the oriented circle, on which the later sights are recorded."""
        if self.turn is not None:
            self._turn_by(self.turn, source.turn)

    def check_circle(self, source: BookSource) -> None:
        """Turn the back-sights back if the later sights show that the circle stayed as it was."""
        setup, turn = self.setup, self.turn
        if setup is None or (turn is not None and abs(signed(turn)) < 1e-6):
            return
        shown = [signed(shift) for shift in self._shifts(setup, source.turn)]
        if turn is not None and shown:
            if sum(abs(signed(shift - turn)) for shift in shown) < sum(map(abs, shown)):
                self._turn_by(-turn, source.turn + turn)
        elif self.references and len(setup.observations) > len(self.references):
            if turn is not None:
                what = tr_later(
                    "The sights after this stationing were taken as oriented by its Om, which "
                    "nothing in the book confirms. Check a known point."
                )
            else:
                what = tr_later(
                    "This stationing has no Om, so the circle was taken as not turned. Check a "
                    "known point."
                )
            source.warn(what, setup.line)

    def _turn_by(self, angle: float, shift: float) -> None:
        """Turn the back-sights, and say that `shift` then leads from a direction to a bearing."""
        if self.setup is None:
            return
        for seen in self.references:
            seen.direction = _normal((seen.direction or 0) + angle)
        used = [seen for seen in self.references if not seen.is_rejected]
        reading = (in_face_one(used[0]).direction or 0.0) if used else 0.0
        target = used[0].target if used else ""
        self.setup.back_sight = BackSight(target, reading, _normal(reading + shift))
        self.setup.stored_shift = None if used else shift % tau

    def _shifts(self, setup: Setup, to_bearing: float) -> Iterator[float]:
        """Yield by how much the azimuth of each later sight is greater than its direction."""
        azimuths = {number_key(s.target): in_face_one(s).direction for s in self.references}
        for seen in setup.observations[len(self.references) :]:
            azimuth = azimuths.get(number_key(seen.target))
            if pair := stored_bearing(setup, seen):
                yield pair[0] - to_bearing - pair[1]
            elif azimuth is not None:
                yield azimuth - (in_face_one(seen).direction or 0)


def _normal(angle: float) -> float:
    """A reading and the Om that makes it 0 must give exactly 0, which stands for no azimuth."""
    return 0.0 if abs(signed(angle)) < 1e-9 else angle % tau
