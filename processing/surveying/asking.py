"""Lets a run that a drop has started stop before it stores what the user must be asked about."""

from __future__ import annotations

import json
from collections.abc import Mapping
from dataclasses import astuple
from math import isnan
from typing import TYPE_CHECKING, Any

from ..running.run import Run

if TYPE_CHECKING:
    from ...core.job.first_system import SystemClue
    from ...core.job.ledger import PointDifference

# No algorithm declares these names, so they are in no dialog and no promise to scripts.
ASKS_FIRST = "krovak_asks_first"
_DIFFERENCES, _CLUE, AREA_OF_MAP = "krovak_differences", "krovak_clue", "krovak_area"
RECORD_OF_EXPORT = "krovak_record"  # it is empty unless the export has just one open record


def question_of(run: Run) -> dict[str, Any] | None:
    """If the run ASKS_FIRST and the job has its points otherwise, keep the step out of the job and
    return the run's results. Call it after the last point and before the report. A given
    ON_DUPLICATE is the user's answer."""
    is_open = run.values.given(ASKS_FIRST) and not run.values.given("ON_DUPLICATE")
    if not (run.job and is_open and (found := run.job.differences())):
        return None
    run.job.withhold()
    return {_DIFFERENCES: json.dumps(list(map(astuple, found)))}


def differences_in(results: Mapping[str, Any]) -> list[PointDifference]:
    """Return what `question_of` has put into a run's results. A stored run has nothing there."""
    from ...core.job.ledger import PointDifference

    return [PointDifference(*row) for row in json.loads(results.get(_DIFFERENCES, "[]"))]


def with_clue(system: str, y: float, x: float) -> dict[str, Any]:
    """Return the results of a run that only finds out which system its file is in."""
    return {_CLUE: json.dumps([system, y, x])}


def clue_in(results: Mapping[str, Any]) -> SystemClue:
    """Return what `with_clue` has put into a run's results."""
    from ...core.job.first_system import SystemClue

    system, y, x = json.loads(results[_CLUE])
    return SystemClue(system, None if isnan(y) else complex(x, y))
