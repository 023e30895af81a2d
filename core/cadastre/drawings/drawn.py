"""The three drawings of cadastral work, as finished pages. Each `progress` may raise."""

from __future__ import annotations

from collections.abc import Callable, Sequence

from ...drawing.choices import DrawingChoices
from ...drawing.geometry import PaperBox
from ...drawing.layout import MapDrawing, lay_out
from ...drawing.page import RED, TextWidth
from ...drawing.scene import LabelWord, MapScene
from ...plane.places import Point
from ..plan.model import CheckLength, Plan
from . import signs
from .cadastral_scene import CadastralScene, SketchedSurvey, temporary_mark, worded_marks
from .plan_scene import PlanScene
from .surroundings import Surroundings

STAKING = "staking"
NO_SURVEY = SketchedSurvey()
Progress = Callable[[float], None]


def plan_drawing(
    plan: Plan,
    surroundings: Surroundings | None,
    choices: DrawingChoices,
    width: TextWidth,
    progress: Progress = lambda _: None,
) -> MapDrawing:
    """Return the plan's drawing (grafické znázornění). Without surroundings, the neighbours are
    those of `plan.around`."""
    scene = PlanScene(plan, surroundings, choices, width).scene()
    return _laid_out(scene, choices, width, None, progress)


def sketch_drawing(
    plan: Plan,
    surroundings: Surroundings | None,
    choices: DrawingChoices,
    width: TextWidth,
    survey: SketchedSurvey = NO_SURVEY,
    progress: Progress = lambda _: None,
) -> MapDrawing:
    """Return the sketch of the survey record (náčrt), which adds to the plan's drawing the old
    points' numbers, the hatched buildings, all measured lengths and the survey."""
    scene = PlanScene(plan, surroundings, choices, width, survey).scene()
    return _laid_out(scene, choices, width, None, progress)


def staking_drawing(
    points: Sequence[Point],
    surroundings: Surroundings,
    choices: DrawingChoices,
    width: TextWidth,
    box: PaperBox,
    lengths: Sequence[CheckLength] = (),
    survey: SketchedSurvey = NO_SURVEY,
    progress: Progress = lambda _: None,
) -> MapDrawing:
    """Return the map of a setting-out sketch, in a `box` of an upright A4 page (16.31).

    There must be a point. Numbers are printed as they are given, and a note such as “kolík” gives
    the mark's sign. A side between two of the points gets its measured length, or else the computed
    one. Where the box is too small, it has an overview, and the map follows on further pages.
    """
    places = {point.place for point in points}
    drawn = CadastralScene(STAKING, list(places), choices, width)
    old = drawn.near(surroundings)
    for line in old.lines:
        drawn.add_old_line(line, {})
    drawn.add_old_marks(old, places)
    for point in points:
        kind = temporary_mark(point)
        drawn.add_point(
            point.place, point.number, signs.dot(1.0, RED), LabelWord(kind and f" {kind}")
        )
    drawn.add_survey(survey, lambda point: point.number)
    measured = {frozenset((m.start.place, m.end.place)): m.measured for m in lengths}
    for edge in (edge for line in old.lines if line.is_boundary for edge in line.edges):
        if places.issuperset(edge[:2]) and frozenset(edge[:2]) not in measured:
            drawn.add_length(edge, None)
    sides = {frozenset(edge[:2]) for line in old.lines for edge in line.edges}
    for length in lengths:
        drawn.add_check_length(length, sides)
    for parcel in old.parcels:
        drawn.add_neighbour(parcel, any(not places.isdisjoint(e[:2]) for e in parcel.edges))
    drawn.scene.focus += [[place] for place in places]
    return _laid_out(drawn.scene, choices, width, box, progress)


def _laid_out(
    scene: MapScene,
    choices: DrawingChoices,
    width: TextWidth,
    box: PaperBox | None,
    progress: Progress,
) -> MapDrawing:
    drawing = lay_out(scene, choices, width, box, progress)
    drawing.findings += worded_marks(text.text for page in drawing.pages for text in page.texts)
    return drawing
