"""The parameters that word the papers of a hand-in and shape their drawing."""

from __future__ import annotations

from ...core.drawing.choices import LARGEST_SCALE, SMALLEST_SCALE, DrawingChoices, read_moves
from ...core.drawing.page import PAPER_SIZES
from ...core.i18n import tr
from ..running import parameters as p
from ..running.run import Run


def paper_parameters(details: str = "") -> list[p.Definition]:
    """Return DETAILS, MAP_SCALE, PAPER_SIZE and MOVED_LABELS, which are all advanced.

    `details` is the help of the first, for papers other than the cadastre's.
    """
    details = details or tr(
        "A line for each, as in firm = Geo s.r.o. or verified_on = 3. 5. 2026. The manual lists "
        "the keys. The firm and the verifier default to those that QGIS remembers."
    )
    moved = tr("A line for each, as in plan: point 5 = by 4.0 -2.5, in millimetres on the paper.")
    return p.advanced(
        p.text("DETAILS", tr("Details for the papers"), details, optional=True, lines=True),
        p.integer(
            "MAP_SCALE",
            tr("Scale of the drawing"),
            tr("Such as 500 for 1:500. Without it, one is chosen in which the change is legible."),
            None,
            LARGEST_SCALE,
            SMALLEST_SCALE,
        ),
        p.guessed(
            "PAPER_SIZE",
            tr("Paper of the drawing"),
            tr("A drawing that does not fit goes on several pages."),
            PAPER_SIZES,
        ),
        p.text("MOVED_LABELS", tr("Moved labels"), moved, optional=True, lines=True),
    )


def drawing_choices(run: Run) -> DrawingChoices:
    """Return the scale, the paper and the moved labels that a run asks for."""
    return DrawingChoices(
        int(run.values.optional_number("MAP_SCALE") or 0),
        run.values.override("PAPER_SIZE") or "",
        read_moves(run.values.typed("MOVED_LABELS")),
    )
