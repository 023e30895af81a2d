"""The Czech and Slovak map-sheet series.

The names below are released, and docs/scripts.md promises them. A position is east and north in the
CRS of its series. That is EPSG:5514 metres (-Y, -X) for SM, ZM, ZTM and TL, EPSG:4178 degrees for
S-42, and metres of a Cassini plane for the stable cadastre.
"""

from .catalogue import Catalogue
from .cover import sheets_over
from .series import Series, Sheet

__all__ = ["Catalogue", "Series", "Sheet", "sheets_over"]
