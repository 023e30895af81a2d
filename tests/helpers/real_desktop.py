"""Runs a scenario in a real QGIS window under Xvfb, with the plugin installed from its ZIP."""

import json
import shutil
import subprocess

import build_zip
import host
import made_grids

# No news feed, and a proxy that leads nowhere, keep the desktop off the network. Nobody is there
# to answer its question about datum shifts.
SETTINGS = """
[core]
NewsFeed\\httpsfeedqgisorg\\disabled=true
[app]
projections\\promptWhenMultipleTransformsExist=false
news-feed\\items\\httpsfeedqgisorg\\disabled=true
[proxy]
proxyEnabled=true
proxyType=HttpProxy
proxyHost=127.0.0.1
proxyPort=9
"""


def made_zip(folder):
    """The plugin's ZIP, with the made grids and their checksums."""
    build_zip.build(folder / "plain.zip", made_grids.contents())
    shutil.unpack_archive(folder / "plain.zip", folder / "unpacked")
    made_grids.teach(folder / "unpacked" / build_zip.PACKAGE)
    return shutil.make_archive(str(folder / "plugin"), "zip", folder / "unpacked")


def play(scenario, folder, archive, language="en", timeout=180, **settings):
    """What the scenario has noted. It reads `settings` from settings.json in its folder."""
    profiles = folder / "profil č. #1"
    environment, plugins = host.profile_environment(profiles)
    (plugins.parents[1] / "QGIS").mkdir()
    (plugins.parents[1] / "QGIS" / "QGIS3.ini").write_text(SETTINGS)
    settings |= {"zip": str(archive), "timeout": timeout}
    (folder / "settings.json").write_text(json.dumps(settings))
    environment.pop("KROVAK_GRIDS", None)
    environment.update(QT_QPA_PLATFORM="xcb", PYTHONPATH=str(host.ROOT / "tests" / "scenarios"))
    screen = ["xvfb-run", "-a", "-s", "-screen 0 1400x900x24"]
    options = ["--nologo", "--noversioncheck", "--lang", language, "--profiles-path", str(profiles)]
    command = [*screen, "timeout", "-s", "KILL", str(timeout), "qgis", *options, "--code", scenario]
    done = subprocess.run(command, env=environment, cwd=folder, capture_output=True, text=True)
    assert (folder / "notes.json").exists(), done.stdout + done.stderr
    notes = json.loads((folder / "notes.json").read_text())
    assert "failure" not in notes, notes["failure"]
    return notes
