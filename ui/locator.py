"""Sheet names and coordinates in the locator bar."""

from __future__ import annotations

import re
from collections.abc import Callable
from contextlib import suppress
from typing import TYPE_CHECKING, Any

from qgis.core import QgsLocatorFilter, QgsLocatorResult

from ..core.errors import KrovakError
from ..core.i18n import tr
from ..core.sheets import Sheet
from ..core.sheets.naming import UnknownBlock
from ..processing.crs.thread_safe import crs_from
from ..processing.surveying.sheet_catalogue import catalogue, lacks_names
from .sheet_names import download_label
from .wiring import icon

if TYPE_CHECKING:
    from ..core.formats.positions import Position

_DOWNLOAD = "download"


def places_for(text: str) -> list[Sheet | Position]:
    """Return the sheets and the position that a text can stand for.

    Whatever else a person types into the bar is not ours, so a failure is no error here.
    """
    from ..core.formats.positions import read_position

    places: list[Sheet | Position] = []
    with suppress(KrovakError):
        places += catalogue().readings(text)
    with suppress(KrovakError):
        position = read_position(text)
        if not places or position.crs != "EPSG:4258":
            places.append(position)
    return places


def misses_a_name(text: str, is_meant_for_us: bool) -> bool:
    """Tell whether a text is about an SM block whose name a download would bring.

    Any word could be an unknown block. So without our prefix it must look like a place or a sheet,
    with a capital, an accent or a sheet's digits.
    """
    try:
        sheets = [sheet for sheet in catalogue().readings(text) if sheet.series.family == "SM"]
        return any(sheet.name[0].isdigit() for sheet in sheets) and lacks_names()
    except UnknownBlock:
        is_like = text[:1].isupper() or not text.isascii() or bool(re.search(r"\d-?\d", text))
        return len(text) > 3 and (is_meant_for_us or is_like) and lacks_names()
    except KrovakError:
        return False


class PlaceFilter(QgsLocatorFilter):
    """Offers the sheets and positions that a typed text can mean, and goes to the chosen one."""

    def __init__(
        self, go_to: Callable[[Sheet | Position], None], download_names: Callable[[], None]
    ) -> None:
        super().__init__()
        self._go_to, self._download_names = go_to, download_names

    def clone(self) -> PlaceFilter:
        """Return a filter with the same callbacks, since QGIS makes one for each search."""
        return PlaceFilter(self._go_to, self._download_names)

    def name(self) -> str:
        """Return the untranslated name under which QGIS keeps the filter's settings."""
        return "krovak"

    def displayName(self) -> str:
        return tr("Map sheets and S-JTSK coordinates")

    def prefix(self) -> str:
        """Return the word that limits a search to this filter."""
        return "jtsk"

    def priority(self) -> Any:
        """Put our results above those of QGIS's general filters."""
        return QgsLocatorFilter.Priority.High

    def flags(self) -> Any:
        """Declare the filter fast, so that QGIS runs it on the main thread."""
        return QgsLocatorFilter.Flags(QgsLocatorFilter.Flag.FlagFast)

    def fetchResults(self, text: str, context: Any, feedback: Any) -> None:
        for index, place in enumerate(places_for(text)):
            result = QgsLocatorResult(self, text, f"{index}:{text}")
            if isinstance(place, Sheet):
                result.displayString, result.icon = place.name, icon("sheets")
                result.description = catalogue().offered(place.series).name
                result.description += " " + tr("(rough)") if place.series.roughly_placed else ""
            else:
                result.icon, result.description = icon("panel"), crs_from(place.crs).description()
            result.score = 1
            self.resultFetched.emit(result)
        if misses_a_name(text, context.usingPrefix):
            result = QgsLocatorResult(self, download_label(), _DOWNLOAD)
            result.description = tr("The name of this SM block is not known yet.")
            result.icon, result.score = icon("sheets"), 0
            self.resultFetched.emit(result)

    def triggerResult(self, result: QgsLocatorResult) -> None:
        stored = result.userData  # an attribute in old QGIS, a method in new
        index, _, text = (stored() if callable(stored) else stored).partition(":")
        if index == _DOWNLOAD:
            self._download_names()
        else:
            self._go_to(places_for(text)[int(index)])
