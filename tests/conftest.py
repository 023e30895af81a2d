import os
import shutil
import sys
import threading
from functools import partial
from http.server import HTTPServer, SimpleHTTPRequestHandler
from pathlib import Path

import pytest

TESTS = Path(__file__).resolve().parent
sys.path += [str(TESTS / "helpers"), str(TESTS.parent / "scripts")]

import host  # noqa: E402

host.import_package()

import made_grids  # noqa: E402
from support import official_folder  # noqa: E402

official_folder()  # looked for while KROVAK_GRIDS is still the user's
made_grids.install()
for name in ("GRIDS_URL", "SHEETS_URL_CZ", "SHEETS_URL_SK"):
    os.environ[f"KROVAK_{name}"] = "http://127.0.0.1:9"  # no test may reach a real server


@pytest.fixture(autouse=True)
def closed_files():
    """QGIS closes a layer's file from the event loop, which most tests do not run."""
    yield
    if qt := sys.modules.get("qgis.PyQt.QtCore"):
        qt.QCoreApplication.sendPostedEvents(None, qt.QEvent.Type.DeferredDelete)


@pytest.fixture
def official_grids(monkeypatch):
    if official_folder() is None:
        pytest.skip("compares with the official grids; set KROVAK_GRIDS")
    monkeypatch.setenv("KROVAK_GRIDS", str(official_folder()))
    # PROJ remembers a grid by its name, so the one derived from these needs another.
    monkeypatch.setattr("krovak_toolbox.processing.crs.registration.grid_cache.VERSION", 100)


@pytest.fixture(params=["made", "official"])
def either_grids(request):
    if request.param == "official":
        request.getfixturevalue("official_grids")


@pytest.fixture
def no_grids(monkeypatch, tmp_path):
    folder = tmp_path / "no grids"
    folder.mkdir()
    monkeypatch.setenv("KROVAK_GRIDS", str(folder))
    return folder


@pytest.fixture
def profile():
    """The plugin's folder in the scratch profile, empty before and after."""
    host.start_plugin()
    from krovak_toolbox.processing.crs.profile import profile_folder

    shutil.rmtree(profile_folder(), ignore_errors=True)
    yield profile_folder()
    shutil.rmtree(profile_folder(), ignore_errors=True)


@pytest.fixture
def served(tmp_path, monkeypatch):
    """A folder of grids behind a loopback server."""
    folder = tmp_path / "served"
    folder.mkdir()
    for grid in made_grids.folder().glob("*.tif"):
        shutil.copyfile(grid, folder / grid.name)
    server = HTTPServer(("127.0.0.1", 0), partial(SimpleHTTPRequestHandler, directory=str(folder)))
    threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
    monkeypatch.setenv("KROVAK_GRIDS_URL", f"http://127.0.0.1:{server.server_port}")
    monkeypatch.delenv("KROVAK_GRIDS")
    yield folder
    server.shutdown()
    server.server_close()
