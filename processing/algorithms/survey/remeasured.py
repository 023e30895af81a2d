"""Points of a job that a field book measures again."""

from __future__ import annotations

from dataclasses import replace

from ....core.points.determinations import ComputedPoints
from ....core.survey.stations.book_solution import BookSolution
from ...running.run import Run


def store_remeasured(run: Run, solution: BookSolution) -> None:
    """They come again, unless the book rests on them."""
    if run.job is None or run.values.given("CONTROL"):
        return
    held = {station.point.place for station in solution.stations}
    held |= {one.point.place for station in solution.stations for one in station.orientations}
    key, results = run.job.details.numbering.key, ComputedPoints()
    names = {one.point.place: one.point.number for one in run.job.points}
    numbers = set(map(key, names.values()))
    for given, found, station in solution.control_checks:
        if given.place not in held and given.place in names:
            number = given.number if key(given.number) in numbers else names[given.place]
            results.add(key(number), replace(found, number=number), station)
    run.job.add([group.mean() for group in results.all()])
