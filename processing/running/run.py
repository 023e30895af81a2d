"""What an algorithm works with while it runs."""

from __future__ import annotations

from dataclasses import dataclass

from qgis.core import QgsProcessingContext

from ..outputs.run_outputs import Outputs
from .inputs import Inputs
from .log import Log
from .values import Values


@dataclass(frozen=True)
class Run:
    values: Values
    inputs: Inputs
    outputs: Outputs
    log: Log
    context: QgsProcessingContext
