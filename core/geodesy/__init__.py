"""The official Czech and Slovak routes between ETRS89 and S-JTSK.

The names below are released, and docs/scripts.md promises them. They take degrees and metres, with
planes as east and north (-Y, -X). Inside this package angles are radians, unless a docstring says
otherwise. A point that fails is NaN, and never stops the others.
"""

from .epochs import EpochShift
from .grid_store import GridStore
from .systems import Country, Height, System
from .transformation import Failure, Transformation

__all__ = ["Country", "EpochShift", "Failure", "GridStore", "Height", "System", "Transformation"]
