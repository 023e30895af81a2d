"""From coded points to a finished site plan."""

from .draw_from_codes.algorithm import DrawFromCodes
from .export_drawing import ExportDrawing
from .site_plan.algorithm import SitePlan

ALGORITHMS = (DrawFromCodes, SitePlan, ExportDrawing)
