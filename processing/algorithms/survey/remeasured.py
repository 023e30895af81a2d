"""Points of a job that a field book measures again."""

from __future__ import annotations

from dataclasses import replace

from ....core.survey.book_solution import Solution
from ....core.survey.determinations import Results
from ...running.run import Run


def store_remeasured(run: Run, solution: Solution) -> None:
    """They come again, unless the book rests on them."""
    if run.job is None or run.values.given("CONTROL"):
        return
    held = {station.point.z for station in solution.stations}
    held |= {one.point.z for station in solution.stations for one in station.orientations}
    key, results = run.job.details.numbering.key, Results()
    names = {one.point.z: one.point.number for one in run.job.points}
    numbers = set(map(key, names.values()))
    for given, found, station in solution.control_checks:
        if given.z not in held and given.z in names:
            number = given.number if key(given.number) in numbers else names[given.z]
            results.add(key(number), replace(found, number=number), station)
    run.job.add([group.mean() for group in results.all()])
