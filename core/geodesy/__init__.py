"""The official Czech and Slovak routes. The names below are public."""

from .epochs import EpochShift
from .grid_store import GridStore
from .systems import Country, Height, System
from .transformation import Failure, Transformation

__all__ = ["Country", "EpochShift", "Failure", "GridStore", "Height", "System", "Transformation"]
