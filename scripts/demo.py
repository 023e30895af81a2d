"""The main job as a user runs it: the built ZIP, a scratch profile and qgis_process.

Usage: demo.py [polygon layer]. It leaves build/demo/demo.gpkg, map.png and areas.html.
"""

from __future__ import annotations

import json
import shutil
import subprocess
import sys
import tempfile
import zipfile
from pathlib import Path

import host
from build_zip import zip_path

OUTPUT = host.ROOT / "build" / "demo"
EXAMPLE = host.ROOT / "examples" / "parcels_etrs89.geojson"


def run(environment: dict[str, str], algorithm: str, **parameters: object) -> str | None:
    """Prints the algorithm's log, and returns its error if it fails."""
    arguments = [f"--{name}={value}" for name, value in parameters.items()]
    command = [host.qgis_process(), "--json", "run", algorithm, *arguments]
    done = subprocess.run(command, env=environment, cwd=OUTPUT, capture_output=True, text=True)
    if done.returncode:
        noise = ("QStandardPaths", "Application path", "Problem with", "qt.")
        return "\n".join(line for line in done.stderr.splitlines() if not line.startswith(noise))
    print(f"\n{algorithm}")
    log = json.loads(done.stdout[done.stdout.index("{") :]).get("log", {})
    for line in (*log.get("info", ()), *log.get("warning", ())):
        print("  " + line)
    return None


def main_job(environment: dict[str, str], layer: str, scratch: Path) -> bool:
    """Returns whether it had to be approximate."""
    jtsk, package = scratch / "jtsk.gpkg", OUTPUT / "demo.gpkg"
    reproject = {"INPUT": layer, "TARGET_CRS": "EPSG:5514", "OUTPUT": jtsk}
    error = run(environment, "krovak:reproject", **reproject)
    approximate = bool(error) and "krovak:installgrids" in error
    if approximate:
        error = run(environment, "krovak:reproject", APPROXIMATE="true", **reproject)
    areas, sheets = (
        f"ogr:dbname='{package}' table=\"{name}\" (geom)" for name in ("parcels", "sheets")
    )
    error = error or run(
        environment, "krovak:parcelareas", INPUT=jtsk, OUTPUT=areas, REPORT=OUTPUT / "areas.html"
    )
    error = error or run(
        environment, "krovak:sheetindex", SERIES="SM 1:5000", COVER=jtsk, OUTPUT=sheets
    )
    if error:
        sys.exit(error)
    return approximate


def draw_map() -> None:
    host.start_plugin()
    from qgis.core import QgsVectorLayer

    from drawing import render
    from krovak_toolbox.processing.algorithms.areas.parcel_areas import style_areas
    from krovak_toolbox.processing.algorithms.sheets.index_layer import style_index

    parcels, sheets = (
        QgsVectorLayer(f"{OUTPUT / 'demo.gpkg'}|layername={name}") for name in ("parcels", "sheets")
    )
    style_areas(parcels)
    style_index(sheets, 2500)
    render([parcels, sheets], OUTPUT / "map.png", parcels.extent(), margin=1.5)


def main() -> None:
    layer = sys.argv[1] if len(sys.argv) > 1 else str(EXAMPLE)
    path, bar, options = layer.partition("|")
    if not Path(path).exists():
        sys.exit(f"{path} does not exist. Give a polygon layer: make demo LAYER=parcels.gpkg")
    layer = f"{Path(path).resolve()}{bar}{options}"
    if OUTPUT in Path(path).resolve().parents:
        sys.exit(f"{OUTPUT} is emptied by each run. Move {path} out of it first.")
    shutil.rmtree(OUTPUT, ignore_errors=True)
    OUTPUT.mkdir(parents=True)
    with tempfile.TemporaryDirectory() as folder:
        environment, plugins = host.profile_environment(Path(folder))
        with zipfile.ZipFile(zip_path()) as archive:
            archive.extractall(plugins)
        enable = [host.qgis_process(), "plugins", "enable", "krovak_toolbox"]
        subprocess.run(enable, env=environment, cwd=OUTPUT, capture_output=True, check=True)
        approximate = main_job(environment, layer, Path(folder))
    draw_map()
    print(f"\nDone: {OUTPUT.relative_to(host.ROOT)} has demo.gpkg, map.png and areas.html.")
    if approximate:
        print("The official grids were not to be had, so this run was APPROXIMATE: up to 0.4 m off")
        print("in Czechia and 1.7 m in Slovakia.")


if __name__ == "__main__":
    main()
