"""QGIS starts without the plugin's heavy parts, each of which is imported when it is first used."""

import subprocess
import sys

import host

START = """
import sys
import host
host.start_qgis()
from small_desktop import SmallDesktop
window = SmallDesktop()
plugin = sys.modules["krovak_toolbox"].classFactory(window)
plugin.initGui()
print(*(name.partition(".")[2] for name in sys.modules if name.startswith("krovak_toolbox.")))
plugin.unload()
"""
HEAVY = {
    "core.adjustment": ("adjusting", "solving"),
    "core.cadastre": ("area_verdicts", "part_balancing"),
    "core.formats": ("gkf", "landxml", "levels", "positions", "rovers", "xml_files"),
    "core.formats.fieldbooks": ("gsi", "mapa2", "table"),
    "core.formats.lists": ("height_list", "inspection", "reader"),
    "core.job": ("calculator", "descriptions", "ledger"),
    "core.mapping": ("computation", "legend"),
    "core.survey": ("key_checks", "obstacle", "stations.book_solution", "traverses"),
    "processing": ("fast_geopackage", "running.inputs"),
    "processing.jobs": ("fresh_points", "point_table", "protocol", "review", "step", "undoing"),
    "processing.outputs": ("run_outputs", "sink", "tables"),
    "ui.job": ("book_tab", "calculator", "drawing", "drops", "papers", "plan", "points", "tabs"),
}


def test_the_heavy_modules_wait_for_their_first_use():
    command = [sys.executable, "-c", START]
    done = subprocess.run(command, cwd=host.ROOT / "scripts", capture_output=True, text=True)
    imported = set(done.stdout.split())
    assert "processing.provider" in imported, done.stderr
    heavy = {f"{package}.{name}" for package, names in HEAVY.items() for name in names}
    paths = (host.ROOT / name.replace(".", "/") for name in heavy)
    assert [path for path in paths if not (path.is_dir() or path.with_suffix(".py").exists())] == []
    assert heavy & imported == set()
    assert [name for name in imported if ".algorithms." in name and name.endswith(".run")] == []
