"""Points that are clicked or come as a layer, or else are typed as the numbers of known points."""

from __future__ import annotations

from collections.abc import Sequence

from ....core.errors import KrovakError
from ....core.i18n import label, tr
from ....core.plane.places import Point
from ....core.points.numbers import typed_numbers
from ....core.points.ranges import spelled_out
from ....core.points.register import PointRegister
from ....core.text import listed
from ...running import parameters as p
from ...running.run import Run
from ...surveying.chosen_rules import rule_parameters
from ...surveying.in_job import job_parameters
from ...surveying.point_layers import keep_known, known_points, read_known
from ...surveying.work_plane import WorkPlane

NUMBERS, BY_NUMBER = "NUMBERS", "BY_NUMBER"


def known_parameters(makes_points: bool = True) -> list[p.Definition]:
    """Define the job and `CONTROL`, and the rules that test a known point which stands twice."""
    control, field = known_points()
    return [*job_parameters(makes_points), control, *p.advanced(field, *rule_parameters())]


def numbers_parameter() -> p.Definition:
    """Define `NUMBERS`, the known points that stand in place of an input layer."""
    help = tr("Those of known points, in order, in place of the layer: 101 102 110-125.")
    return p.text(NUMBERS, tr("Point numbers"), help, optional=True)


def by_number_parameter() -> p.Definition:
    """Define `BY_NUMBER`, the known points that stand in place of clicks."""
    help = tr("Known points, in place of clicks on the map: a number for each that is left empty.")
    return p.text(BY_NUMBER, tr("The points below by their numbers"), help, optional=True)


def clicked_point(name: str, title: str, help: str) -> p.Definition:
    """Define a point to click. It is optional, since `BY_NUMBER` may stand for it."""
    return p.point(name, title, help, optional=True)


class GivenPoints:
    """The points of a run's `layer` and its `clicked` parameters, or those typed in their place.

    Their plane is that of the known points if a number is typed, and else that of the first input.
    """

    def __init__(self, run: Run, layer: str = "", clicked: Sequence[str] = ()) -> None:
        self._run, self._known = run, PointRegister(())
        if layer:
            run.values.require_one(layer, NUMBERS)
        empty = [name for name in clicked if not run.values.given(name)]
        typed = self._words(BY_NUMBER) if clicked else []
        if len(typed) != len(empty):
            raise KrovakError(
                tr(
                    "BY_NUMBER needs one number for each point that is not clicked, and has "
                    "{count}. Not clicked: {names}.",
                    count=len(typed),
                    names=", ".join(map(label, empty)) or "–",
                )
            )
        self._numbers = dict(zip(empty, typed))
        if typed or run.values.given(NUMBERS):
            self._known, self.plane = read_known(run, "CONTROL")
        else:
            first = run.inputs.layer(layer).crs if layer else run.inputs.point(clicked[0])[1]
            self.plane = WorkPlane(run, first)

    def point(self, name: str, called: str | None = None) -> Point:
        """Return the point of the parameter `name`. A clicked one gets the number `called`."""
        if name in self._numbers:
            return self._used([self._known[self._numbers[name]]])[0]
        return self.plane.point(name, called)

    def listed(self) -> list[Point]:
        """Return the points of `NUMBERS`, or none where the layer is given. Refuse unknown
        numbers."""
        numbers = []
        for word in self._words(NUMBERS):
            of_word, findings = spelled_out(word, self._known)
            numbers += of_word
            self._run.findings.extend(findings)
        missing = [number for number in numbers if number not in self._known]
        if missing or (self._run.values.given(NUMBERS) and not numbers):
            raise KrovakError(
                tr(
                    "{name} names points that {origin} does not have: {numbers}. Check them.",
                    name=label(NUMBERS),
                    origin=self._known.origin,
                    numbers=listed(missing) or "–",
                )
            )
        return self._used([self._known[number] for number in numbers])

    def _words(self, name: str) -> list[str]:
        return typed_numbers(self._run.values.text(name))

    def _used(self, points: list[Point]) -> list[Point]:
        if points:
            keep_known(self._run, "CONTROL", points)
        return points
