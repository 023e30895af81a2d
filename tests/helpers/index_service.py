"""An ArcGIS service with made-up SM sheets, on the loopback address."""

import json
import threading
from contextlib import contextmanager
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from itertools import product
from string import ascii_lowercase
from urllib.parse import parse_qs, urlparse

# 163 blocks stand for Czechia and 105 for Slovakia. They share the block 1212.
BLOCKS = {
    "CZ": [*product(range(12), range(13))] + [(12, cc) for cc in range(6, 13)],
    "SK": [(12, 12), *product(range(13, 21), range(16, 29))],
}
PAGE = {"CZ": 2000, "SK": 1000}


def block_name(country, rr, cc):
    letters = "".join(ascii_lowercase[number] for number in (rr, *divmod(cc, 10)))
    return f"{'Česká' if country == 'CZ' else 'Ľubá'} Ves {letters}"


def sheets(country):
    for rr, cc in BLOCKS[country]:
        rows = 5 if (country, rr, cc) == ("SK", 12, 12) else 10
        for column, row in product(range(10), range(rows)):
            east = -((36 - cc) * 25000 + column * 2500) + 0.001
            north = -(920000 + rr * 20000 + row * 2000)
            corners = ((0, 0), (0, -2000), (-2500, -2000), (-2500, 0), (0, 0))
            name = block_name(country, rr, cc)
            attributes = {"MAPNAME" if country == "CZ" else "NAZOV_ML": f"{name} {column}-{row}"}
            if country == "CZ":
                attributes["MAPNOM"] = f"Q{name[-3:].upper()}{column}{row}"
            rings = [[[east + de, north + dn] for de, dn in corners]]
            yield {"attributes": attributes, "geometry": {"rings": rings}}


class Service:
    """`spoil` takes the country, the offset and the reply, and may return bytes or a status."""

    def __init__(self, most=None):
        self.sheets = {country: list(sheets(country))[:most] for country in BLOCKS}
        self.asked, self.spoil = [], lambda country, offset, reply: None

    def answer(self, path):
        url = urlparse(path)
        country, query = url.path.split("/")[1], {k: v[0] for k, v in parse_qs(url.query).items()}
        self.asked.append((country, query))
        plane = {"CZ": "5514", "SK": "8353"}[country]
        if "where" in query or len(path) > 400 or query["outSR"] != plane or query["f"] != "json":
            return 403
        start = int(query["resultOffset"])
        end = start + min(int(query["resultRecordCount"]), PAGE[country])
        reply = {"features": self.sheets[country][start:end]}
        if end < len(self.sheets[country]):
            reply["exceededTransferLimit"] = True
        return self.spoil(country, start, reply) or json.dumps(reply).encode()


@contextmanager
def served(monkeypatch, most=None):
    service = Service(most)

    class Handler(BaseHTTPRequestHandler):
        def do_GET(self):
            answer = service.answer(self.path)
            status, body = (answer, b"") if isinstance(answer, int) else (200, answer)
            self.send_response(status)
            self.send_header("Content-Length", str(len(body)))
            self.end_headers()
            self.wfile.write(body)

        def log_message(self, *_):
            pass

    server = ThreadingHTTPServer(("127.0.0.1", 0), Handler)
    threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
    for country in BLOCKS:
        url = f"http://127.0.0.1:{server.server_port}/{country}/MapServer/0"
        monkeypatch.setenv(f"KROVAK_SHEETS_URL_{country}", url)
    monkeypatch.setattr("krovak_toolbox.core.sheets.sm_services.PAUSES", (0.01, 0.01))
    try:
        yield service
    finally:
        server.shutdown()
        server.server_close()
