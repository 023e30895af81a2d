"""The plugin as users get it: from the ZIP, from a clone, and as a wheel."""

import csv
import hashlib
import json
import os
import shutil
import subprocess
import sys
import zipfile
from importlib.util import find_spec

import build_zip
import host
from krovak_toolbox.core.geodesy.grid_files import GRID_FILES
from real_desktop import made_zip
from support import EXAMPLES, REFERENCE, needs_shared, official_folder, rows

SOURCE = shutil.ignore_patterns(".*", "build", "dist", "__pycache__", "*.egg-info")


def qgis_process(environment, folder, *arguments):
    command = [host.qgis_process(), *map(str, arguments)]
    done = subprocess.run(command, env=environment, cwd=folder, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    return done.stdout


def clean_profile(folder):
    environment, plugins = host.profile_environment(folder / "profil č. 1")
    environment.pop("KROVAK_GRIDS", None)
    return environment, plugins


def test_the_zip_meets_the_repositorys_rules(tmp_path, capsys):
    assert build_zip.gather_grids([]) == {}
    assert "Not bundled" in capsys.readouterr().out
    build_zip.build(tmp_path / "plugin.zip", {})
    with zipfile.ZipFile(tmp_path / "plugin.zip") as archive:
        names = archive.namelist()
        baseline = archive.read("krovak_toolbox/.secrets.baseline").decode()
    assert {name.split("/")[0] for name in names} == {"krovak_toolbox"}
    assert not [
        name for name in names if {"tests", "scripts", "__pycache__"} & set(name.split("/"))
    ]
    assert {"krovak_toolbox/LICENSE", "krovak_toolbox/i18n/krovak_cs.qm"} <= set(names)
    assert (tmp_path / "plugin.zip").stat().st_size < 20e6
    assert all(hashlib.sha1(grid.sha256.encode()).hexdigest() in baseline for grid in GRID_FILES)
    version = build_zip.zip_path().stem.split("-")[1]
    assert f'version = "{version}"' in (host.ROOT / "pyproject.toml").read_text(encoding="utf-8")


@needs_shared
def test_the_main_job_from_the_zip_on_real_parcels(tmp_path):
    environment, plugins = clean_profile(tmp_path)
    build_zip.build(tmp_path / "plugin.zip", build_zip.gather_grids([official_folder()]))
    shutil.unpack_archive(tmp_path / "plugin.zip", plugins)
    qgis_process(environment, tmp_path, "plugins", "enable", "krovak_toolbox")
    steps = [
        (
            "reproject",
            f"INPUT={REFERENCE / 'parcels' / 'jama.csv'}",
            "SOURCE_CRS=EPSG:5514",
            "TARGET_CRS=EPSG:4258",
            "OUTPUT=etrs.gpkg",
        ),
        ("reproject", "INPUT=etrs.gpkg", "TARGET_CRS=EPSG:5514", "OUTPUT=jtsk.gpkg"),
        (
            "parcelareas",
            "INPUT=jtsk.gpkg",
            "REGISTERED_FIELD=registered",
            "QUALITY_FIELD=quality",
            "OUTPUT=areas.csv",
        ),
        ("sheetindex", "SERIES=SM 1:5000", "COVER=jtsk.gpkg", "OUTPUT=sheets.geojson"),
    ]
    for name, *arguments in steps:
        qgis_process(environment, tmp_path, "run", f"krovak:{name}", *(f"--{a}" for a in arguments))
    with (tmp_path / "areas.csv").open(encoding="utf-8") as file:
        parcels = list(csv.DictReader(file))
    assert len(parcels) == len(rows("parcels/jama.csv"))
    assert max(abs(float(row["area_exact"]) - float(row["area_gdal"])) for row in parcels) < 0.02
    assert {row["area_ok"] for row in parcels} <= {"1", "true"}
    sheets = json.loads((tmp_path / "sheets.geojson").read_text(encoding="utf-8"))["features"]
    assert "120521" in {sheet["properties"]["number"] for sheet in sheets}


def test_the_main_job_from_the_zip_through_qgis_process(tmp_path):
    environment, plugins = clean_profile(tmp_path)
    shutil.unpack_archive(made_zip(tmp_path), plugins)
    qgis_process(environment, tmp_path, "plugins", "enable", "krovak_toolbox")
    steps = {
        "reproject": (f"--INPUT={EXAMPLES / 'parcels_etrs89.geojson'}", "--OUTPUT=jtsk"),
        "parcelareas": ("--INPUT=jtsk.gpkg", "--REGISTERED_FIELD=registered", "--OUTPUT=areas.csv"),
    }
    for name, arguments in steps.items():
        qgis_process(environment, tmp_path, "run", f"krovak:{name}", *arguments)
    with (tmp_path / "areas.csv").open(encoding="utf-8") as file:
        differences = [abs(float(row["area_diff"])) for row in csv.DictReader(file)]
    assert len(differences) > 3
    assert sorted(differences)[len(differences) // 2] <= 2


def test_a_clone_under_any_name_runs_and_speaks_czech(tmp_path):
    environment, plugins = clean_profile(tmp_path)
    shutil.copytree(host.ROOT, plugins / "krovak-main", ignore=SOURCE)
    qgis_process(environment, tmp_path, "plugins", "enable", "krovak-main")
    for settings in plugins.parents[1].glob("*/*.ini"):
        settings.write_text(
            settings.read_text() + "\n[locale]\noverrideFlag=true\nuserLocale=cs_CZ\n"
        )
    log = qgis_process(
        environment, tmp_path, "run", "krovak:sheetsbyname", "--NAMES=PRAH71", "--OUTPUT=a.csv"
    )
    assert "Praha 7-1" in (tmp_path / "a.csv").read_text(encoding="utf-8")
    assert "Počet listů: 1" in log


def test_the_wheel_gives_the_core_without_qgis(tmp_path):
    shutil.copytree(host.ROOT, tmp_path / "source", ignore=SOURCE)
    if find_spec("setuptools") and find_spec("setuptools.command.bdist_wheel"):
        build = "from setuptools import build_meta; build_meta.build_wheel('..')"
        subprocess.run(
            [sys.executable, "-c", build], cwd=tmp_path / "source", check=True, capture_output=True
        )
        shutil.unpack_archive(next(tmp_path.glob("*.whl")), tmp_path / "site", "zip")
    else:  # a bare Debian, without the tools of `make test`: the core must still stand alone
        shutil.copytree(tmp_path / "source", tmp_path / "site" / "krovak_toolbox")
    script = """
import importlib, pkgutil, sys
sys.modules.update(qgis=None, osgeo=None, PyQt5=None)
import krovak_toolbox.core as core
names = [module.name for module in pkgutil.walk_packages(core.__path__, core.__name__ + ".")]
list(map(importlib.import_module, names))
from krovak_toolbox.core.geodesy import System, Transformation
result = Transformation(System.ETRS89, System.JTSK03).apply(16.918263549, 48.373382615)
print(len(names), f"{result.east[0]:.2f}")
"""
    environment = {**os.environ, "PYTHONPATH": str(tmp_path / "site")}
    done = subprocess.run(
        [sys.executable, "-c", script],
        cwd=tmp_path,
        env=environment,
        capture_output=True,
        text=True,
    )
    assert done.stdout.split() == [
        str(len(list((host.ROOT / "core").rglob("*.py"))) - 1),
        "-585125.57",
    ], done.stderr


def test_the_manual_enables_the_plugin_before_its_first_command():
    manual = (host.ROOT / "docs" / "transformation.md").read_text(encoding="utf-8")
    commands = [line for line in manual.splitlines() if line.startswith("qgis_process ")]
    assert commands[0] == f"qgis_process plugins enable {build_zip.PACKAGE}"
