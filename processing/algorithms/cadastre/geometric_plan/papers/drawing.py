"""The plan's drawing and the record's sketch, at the scale and on the paper that a run asks for."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property

from ......core.cadastre.drawings.cadastral_scene import SketchedSurvey
from ......core.cadastre.drawings.drawn import plan_drawing, sketch_drawing
from ......core.cadastre.drawings.surroundings import Surroundings
from ......core.cadastre.plan.corners import Corner
from ......core.cadastre.plan.model import Plan
from ......core.documents import Figure
from ......core.drawing.layout import MapDrawing
from ......core.drawing.page import PaperPage
from ......core.formats.cadastre.vfk.drawn_map import surroundings_of
from ......core.formats.cadastre.vfk.rows import Export
from .....reports.map_figure import map_figure
from .....reports.painted import text_width
from .....running.run import Run
from .....surveying.paper_parameters import drawing_choices
from .job_work import JobWork


class PlanDrawings:
    """Lays out each of the two once, and passes on what the layout has found."""

    def __init__(self, run: Run, plan: Plan, export: Export | None) -> None:
        self._run, self._plan, self._export = run, plan, export
        self._choices = drawing_choices(run)

    @cached_property
    def drawing(self) -> MapDrawing:
        """The plan's own drawing (grafické znázornění)."""
        run = self._run
        drawn = plan_drawing(self._plan, self._map, self._choices, text_width, run.log.progress)
        run.findings.extend(drawn.findings)
        return drawn

    def figure(self) -> Figure:
        """Return the drawing's first page for a protocol."""
        return map_figure(self.drawing)

    def sketch(self, work: JobWork, known: Sequence[Corner]) -> list[PaperPage]:
        """Return the sketch (náčrt), with the job's survey and the numbers of `known` points."""
        run, points = self._run, [corner.point for corner in known]
        given = {point.number for point in work.survey.given}
        control = list(
            {p.number: p for sight in work.sights for p in sight if p.number in given}.values()
        )
        survey = SketchedSurvey(control=control, identical=self._plan.identical, sights=work.sights)
        around = self._map or Surroundings(points=points)
        drawn = sketch_drawing(
            self._plan, around, self._choices, text_width, survey, run.log.progress
        )
        run.findings.extend(f for f in drawn.findings if f not in self.drawing.findings)
        return drawn.pages

    @cached_property
    def _map(self) -> Surroundings | None:
        return surroundings_of(self._export) if self._export else None
