"""Downloads from a loopback server that replies in pieces."""

import random
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

import pytest
from qgis.core import QgsApplication, QgsProcessingAlgRunnerTask, QgsProcessingContext
from qgis.PyQt.QtCore import QCoreApplication

import qgis_support
from krovak_toolbox.core.errors import KrovakError
from krovak_toolbox.processing.running.log import Log
from krovak_toolbox.processing.running.network import download

PIECE = b"x" * 65536


class Handler(BaseHTTPRequestHandler):
    """The first word of the path says how it replies."""

    def do_GET(self):
        _, way, *rest = self.path.split("/")
        self.server.asked.append(way)
        with suppress(ConnectionError):
            getattr(self, way)("/" + "/".join(rest))

    def head(self, status, **headers):
        self.send_response(status)
        for name, value in headers.items():
            self.send_header(name.replace("_", "-"), value)
        self.end_headers()

    def moved(self, rest):
        self.head(302, Location=rest, Content_Length="5")
        self.wfile.write(b"moved")

    def circle(self, _):
        self.moved("/circle")

    def whole(self, _):
        self.head(200, Content_Length=str(3 * len(PIECE)), Cache_Control="max-age=3600")
        for _ in range(3):
            self.wfile.write(PIECE)
            time.sleep(0.02)

    def small(self, _):
        self.head(200, Content_Length="1")
        self.wfile.write(b"x")

    def short(self, _):
        self.head(200, Content_Length=str(2 * len(PIECE)))
        self.wfile.write(PIECE)

    def missing(self, _):
        self.head(404, Content_Length="0")

    def endless(self, _):
        self.head(200)
        self.server.has_begun.set()
        while not self.server.is_over.wait(0.02):
            self.wfile.write(PIECE)

    def silent(self, _):
        self.server.has_begun.set()
        self.server.is_over.wait()

    def log_message(self, *_):
        pass


@pytest.fixture
def server():
    served = ThreadingHTTPServer(("127.0.0.1", 0), Handler)
    served.asked, served.has_begun, served.is_over = [], threading.Event(), threading.Event()
    served.url = f"http://127.0.0.1:{served.server_port}"
    threading.Thread(target=served.serve_forever, args=(0.01,), daemon=True).start()
    yield served
    served.is_over.set()
    served.shutdown()
    served.server_close()


@pytest.mark.parametrize("path", ["/whole", "/moved/moved/whole"])
def test_a_reply_comes_whole_and_never_from_the_cache(server, path):
    for _ in range(2):
        assert download(Log(None), server.url + path, 3 * len(PIECE)) == 3 * PIECE
    assert server.asked.count("whole") == 2


@pytest.mark.parametrize("path", ["/short", "/missing", "/moved/missing", "/circle"])
def test_a_failed_reply_is_an_error(server, path):
    with pytest.raises(KrovakError):
        download(Log(None), server.url + path, 10**6)


@pytest.mark.parametrize("path", ["/endless", "/moved/endless"])
def test_an_endless_reply_is_given_up_on_any_thread(server, path):
    with pytest.raises(KrovakError, match="far too long"):
        download(Log(None), server.url + path, 200_000)
    with ThreadPoolExecutor(1) as pool, pytest.raises(KrovakError, match="far too long"):
        pool.submit(download, Log(None), server.url + path, 200_000).result()


def has_come(condition, seconds):
    end = time.monotonic() + seconds
    while not condition() and time.monotonic() < end:
        QCoreApplication.processEvents()
        time.sleep(0.001)
    return condition()


@pytest.mark.usefixtures("profile")
@pytest.mark.parametrize("path", ["/endless", "/moved/endless", "/silent"])
def test_thirty_cancelled_tasks_end_within_a_second_each(server, path, monkeypatch):
    monkeypatch.setenv("KROVAK_SHEETS_URL_CZ", server.url + path)
    chance = random.Random(24)
    for _ in range(30):
        server.has_begun.clear()
        log, context, ended = qgis_support.Log(), QgsProcessingContext(), []
        algorithm = qgis_support.algorithm("importsheetnames")
        task = QgsProcessingAlgRunnerTask(algorithm, {"COUNTRY": "CZ"}, context, log)
        task.executed.connect(lambda *_, ended=ended: ended.append(True))
        QgsApplication.taskManager().addTask(task)
        assert has_come(server.has_begun.is_set, 30)
        time.sleep(chance.uniform(0, 0.04))
        task.cancel()
        assert has_come(ended.__len__, 1)
        assert "Cancelled" in log


def test_one_download_after_another_beside_a_running_event_loop(server):
    """A new reply often gets the address of the last one."""

    def download_many():
        return {download(Log(None), server.url + "/small", 10) for _ in range(150)}

    with ThreadPoolExecutor(1) as pool:
        done = pool.submit(download_many)
        assert has_come(done.done, 60)
    assert done.result() == {b"x"}
