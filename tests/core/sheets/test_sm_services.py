"""Paging, against a service that cuts a page first and then filters some of its rows away."""

import json
from dataclasses import replace
from urllib.parse import parse_qs, urlparse

import pytest

from index_service import sheets
from krovak_toolbox.core.sheets.sm_services import SERVICES, download

SHEETS = [sheet for sheet, _ in zip(sheets("CZ"), range(100))]


@pytest.mark.parametrize("served", [20, 7])
@pytest.mark.parametrize(("at", "hidden"), [(5, 0.5), (28, 1), (40, 2), (0, 2.5), (100, 2)])
def test_short_and_empty_pages_give_each_sheet_once(at, hidden, served):
    rows = [*SHEETS[:at], *[None] * int(hidden * served), *SHEETS[at:]]
    asked = 20 if at else served  # before any row has come, nothing tells how long a page is

    def fetch(url):
        start = int(parse_qs(urlparse(url).query)["resultOffset"][0])
        page = list(filter(None, rows[start : start + served]))
        more = start + served < len(rows)
        return json.dumps({"features": page, "exceededTransferLimit": more}).encode()

    assert download(replace(SERVICES["CZ"], page=asked), fetch).sheets == {"0000": 100}
