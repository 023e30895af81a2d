"""The SM index of each country from its authority's ArcGIS service, page by page."""

from __future__ import annotations

import json
import os
import time
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from functools import partial
from typing import Any
from urllib.parse import urlencode

import numpy as np

from ..errors import KrovakError
from ..i18n import tr
from ..text import quoted
from .sm_index import OfficialIndex

CREDIT = "SM sheet names: © ČÚZK and © GKÚ Bratislava."
LARGEST_REPLY = 30_000_000  # bytes; a page has about half a megabyte
PAUSES = (0.5, 2.0)  # seconds before each further try
# The 323 blocks of both countries have 32 300 sheets.
_MOST_SHEETS, _MOST_PAGES = 40_000, 200
_MOST_EMPTY = 2  # pages in a row. The envelope holds both countries, so the filter hides little
_ENVELOPE = "-925000,-1360000,-150000,-920000"

Fetch = Callable[[str], bytes]  # raises KrovakError
Progress = Callable[[float], None]


@dataclass(frozen=True)
class Service:
    """One authority's index layer. `page` sheets come at a time, of about `sheets` in all.

    `epsg` is the CRS to ask in, since the Slovak lattice is round in JTSK03.
    """

    country: str
    authority: str
    usual_url: str
    name_field: str
    code_field: str
    epsg: int
    page: int
    sheets: int

    @property
    def url(self) -> str:
        """The layer's address, which KROVAK_SHEETS_URL_CZ or KROVAK_SHEETS_URL_SK replaces."""
        return (os.environ.get(f"KROVAK_SHEETS_URL_{self.country}") or self.usual_url).rstrip("/")

    def query(self, offset: int) -> str:
        """Return the address of the page that starts at the sheet `offset`.

        It asks by envelope, since the Slovak firewall blocks `where=` and long addresses.
        """
        asked = {
            "f": "json",
            "outFields": ",".join(filter(None, (self.name_field, self.code_field))),
            "returnGeometry": "true",
            "geometry": _ENVELOPE,
            "geometryType": "esriGeometryEnvelope",
            "inSR": self.epsg,
            "outSR": self.epsg,
            "spatialRel": "esriSpatialRelIntersects",
            "resultOffset": offset,
            "resultRecordCount": self.page,
        }
        return f"{self.url}/query?{urlencode(asked, safe=',')}"


_CZECH = "https://ags.cuzk.gov.cz/arcgis/rest/services/KladyMapovychListu/MapServer/24"
_SLOVAK = "https://zbgis.skgeodesy.sk/zbgis/rest/services/ZBGIS_klady_export/MapServer/0"
SERVICES = {
    "CZ": Service("CZ", "ČÚZK", _CZECH, "MAPNAME", "MAPNOM", 5514, 2000, 16_300),
    "SK": Service("SK", "GKÚ", _SLOVAK, "NAZOV_ML", "", 8353, 1000, 10_500),
}


@dataclass(frozen=True)
class _Page:
    """Each sheet is its name, its code and its outline."""

    sheets: list[tuple[str, str, Any]]
    has_more: bool


def download(service: Service, fetch: Fetch, progress: Progress = lambda _: None) -> OfficialIndex:
    """Return the whole index, checked against the rule, or raise `KrovakError`.

    Each page is tried three times. `progress` may raise to cancel.
    """
    index = OfficialIndex()
    offset = fullest = empty = 0
    pages, sheets = set[frozenset[Any]](), set[Any]()
    for _ in range(_MOST_PAGES):
        done = min(0.99, offset / service.sheets)
        page = _with_retries(service, offset, fetch, partial(progress, done))
        given = {(name, code, outline.tobytes()): outline for name, code, outline in page.sheets}
        empty = empty + 1 if page.has_more and not given else 0
        is_repeated = given and page.has_more and frozenset(given) in pages
        if is_repeated or offset > _MOST_SHEETS or empty > _MOST_EMPTY:
            break
        pages.add(frozenset(given))
        new = [key for key in given if key not in sheets]
        sheets.update(new)
        for key in new:
            name, code, _bytes = key
            index.add(quoted(name), name, code, given[key], _area(given[key]))
        # A service may cut a page first and filter it after, so that it comes short or empty. A
        # step by the rows received then repeats some, but a longer one could miss some.
        fullest = max(fullest, len(page.sheets))
        offset += len(page.sheets) if new else fullest or service.page
        if not page.has_more:
            index.blocks()
            return index
    raise KrovakError(tr("Its pages repeat, or do not end."))


def _with_retries(service: Service, offset: int, fetch: Fetch, tick: Callable[[], None]) -> _Page:
    for pause in PAUSES:
        tick()
        with suppress(KrovakError):
            return _page(service, fetch(service.query(offset)))
        until = time.monotonic() + pause
        while time.monotonic() < until:
            tick()
            time.sleep(0.05)
    return _page(service, fetch(service.query(offset)))


def _page(service: Service, reply: bytes) -> _Page:
    if reply.lstrip(b"\xef\xbb\xbf \t\r\n").startswith(b"<"):
        raise KrovakError(tr("It answered with a web page and no data, as it does under load."))
    try:
        content = json.loads(reply)
        if "error" in content:
            error = content["error"]
            words = f"{error.get('code', '')} {error.get('message', '')}"
            raise KrovakError(tr("It reported the error “{cause}”.", cause=quoted(words, 200)))
        sheets = [_sheet(service, feature) for feature in content["features"]]
        return _Page(sheets, content.get("exceededTransferLimit") is True)
    except (ValueError, RecursionError):
        raise KrovakError(tr("Its reply is cut short or damaged.")) from None
    except (KeyError, TypeError, AttributeError, OverflowError):
        raise KrovakError(
            tr("Its reply has no sheets with the field {field}.", field=service.name_field)
        ) from None


def _sheet(service: Service, feature: Any) -> tuple[str, str, Any]:
    attributes = {key.upper(): value for key, value in feature["attributes"].items()}
    rings = (feature.get("geometry") or {}).get("rings") or ()
    outline = np.array([vertex[:2] for ring in rings for vertex in ring], float).reshape(-1, 2)
    name, code = attributes[service.name_field], attributes.get(service.code_field)
    return str(name or ""), str(code or ""), outline


def _area(ring: Any) -> float:
    east, north = (ring - ring[:1]).T
    return float(abs(east[:-1] @ north[1:] - east[1:] @ north[:-1]) / 2)
