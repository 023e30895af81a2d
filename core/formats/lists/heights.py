"""Which column of a coordinate list holds the heights that the user means."""

from __future__ import annotations

import re
from collections.abc import Sequence
from math import inf

from ...errors import KrovakError
from ...geodesy import Height
from ...i18n import tr
from ...text import fold, listed, read_number
from .headings import height_system_of
from .trials import DEGREES, Trial

ANY_HEIGHT, NO_HEIGHT = (-inf, inf), (inf, -inf)
_NEAR = 100.0  # metres from the other heights


def height_columns(trial: Trial, roles: Sequence[str | None]) -> dict[int, Height | None]:
    """Return the columns of heights with the system that each names, the nearest to the coordinates
    first."""
    after = max(trial.columns) + 1
    columns = sorted(
        (i for i, role in enumerate(roles) if role == "h" and i not in trial.columns),
        key=lambda i: (i < after, abs(i - after)),
    )
    systems = {i: height_system_of(trial.headings[i]) for i in columns}
    if Height.ELLIPSOIDAL in systems.values():
        # Alone, a rover's "Elevation" may be either. Beside an ellipsoidal height it is not that.
        systems |= {i: Height.BPV for i in columns if is_elevation(trial.headings[i])}
    return {i: system for i, system in systems.items() if any(trial.cells(i))} or systems


def chosen_height(
    trial: Trial, columns: dict[int, Height | None], asked: Height | None, origin: str
) -> int | None:
    """Return the column in the system `asked`, or else in the one that goes with the coordinates.

    A list whose heights all name another system than `asked` is refused.
    """
    wanted = asked or (Height.ELLIPSOIDAL if trial.kind == DEGREES else Height.BPV)
    for system in (wanted, None):
        for column in columns:
            if columns[column] is system:
                return column
    if asked and columns:
        described = [
            f"{column + 1} “{trial.headings[column]}” ({system.value})"
            for column, system in columns.items()
            if system
        ]
        raise KrovakError(
            tr(
                "SOURCE_HEIGHT is {asked}, but the header of {origin} says that its heights are "
                "not. Its columns of heights: {columns}. Change SOURCE_HEIGHT, or the header if "
                "that is wrong.",
                asked=asked.value,
                origin=origin,
                columns=listed(described),
            )
        )
    return next(iter(columns), None)


def whole_heights(trial: Trial) -> tuple[float, float]:
    """Return the range in which a whole number after the coordinates is a height and not a code.

    Beside heights with decimals there is none, unless the list drops trailing zeros, as one from a
    spreadsheet does.
    """
    cells = trial.cells(max(trial.columns) + 1)
    decimal = [cell for cell in cells if re.fullmatch(r"-?\d+[.,]\d+", cell)]
    heights = [value for value in map(read_number, decimal) if value is not None]
    if not heights:
        return ANY_HEIGHT
    written = [*decimal, *(cell for column in trial.columns for cell in trial.cells(column))]
    if any(re.search(r"[.,]\d*0$", cell) for cell in written):
        return NO_HEIGHT
    return min(heights) - _NEAR, max(heights) + _NEAR


def is_elevation(heading: str) -> bool:
    """Return whether a title is a rover's “Elevation” or “Altitude” that names no system."""
    return fold(heading).startswith(("elev", "alt")) and not height_system_of(heading)
