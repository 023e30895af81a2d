"""The parameters that word a plan's papers and shape its drawing."""

from __future__ import annotations

from .....core.drawing.choices import LARGEST_SCALE, SMALLEST_SCALE
from .....core.drawing.page import PAPER_SIZES
from .....core.i18n import tr
from ....running import parameters as p


def paper_parameters() -> list[p.Definition]:
    """Return DETAILS, MAP_SCALE, PAPER_SIZE and MOVED_LABELS, which are all advanced."""
    details = tr(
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
