"""The Czech and Slovak map-sheet series. The names below are public."""

from .catalogue import Catalogue
from .cover import sheets_over
from .series import Series, Sheet

__all__ = ["Catalogue", "Series", "Sheet", "sheets_over"]
