"""Sheet names and coordinates in the locator bar."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import suppress
from typing import Any

from qgis.core import QgsLocatorFilter, QgsLocatorResult

from ..core.errors import KrovakError
from ..core.formats.positions import Position, read_position
from ..core.i18n import tr
from ..core.sheets import Sheet
from ..processing.crs.lasting import crs_from
from ..processing.surveying.sheet_catalogue import catalogue
from .wiring import icon


def places_for(text: str) -> list[Sheet | Position]:
    """Whatever else a person types into the bar is not ours, so a failure is no error here."""
    found: list[Sheet | Position] = []
    with suppress(KrovakError):
        found += catalogue().readings(text)
    with suppress(KrovakError):
        position = read_position(text)
        found += [position] * (not found or position.crs != "EPSG:4258")
    return found


class PlaceFilter(QgsLocatorFilter):
    def __init__(self, go_to: Callable[[Sheet | Position], None]) -> None:
        super().__init__()
        self._go_to = go_to

    def clone(self) -> PlaceFilter:
        return PlaceFilter(self._go_to)

    def name(self) -> str:
        return "krovak"

    def displayName(self) -> str:
        return tr("Map sheets and S-JTSK coordinates")

    def prefix(self) -> str:
        return "jtsk"

    def priority(self) -> Any:
        return QgsLocatorFilter.Priority.High

    def flags(self) -> Any:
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

    def triggerResult(self, result: QgsLocatorResult) -> None:
        stored = result.userData  # an attribute in old QGIS, a method in new
        index, _, text = (stored() if callable(stored) else stored).partition(":")
        self._go_to(places_for(text)[int(index)])
