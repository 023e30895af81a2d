"""From coded points to a finished site plan."""

from .export_drawing import ExportDrawing
from .site_plan.algorithm import SitePlan

ALGORITHMS = (SitePlan, ExportDrawing)
