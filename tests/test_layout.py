"""Imports go down the ladder, and never from one toolbox group into another."""

import ast
import re

import pytest

import host
import translations

ROOMS = (
    "layers",
    "crs",
    "outputs",
    "fast_geopackage",
    "jobs",
    "running",
    "reports",
    "surveying",
    "algorithms",
    "provider",
)
LADDER = ("core", *(f"processing.{room}" for room in ROOMS), "ui", "plugin")
# ui reaches an algorithm by its id, and core stands without QGIS.
BARRED = {
    "core": ("qgis", "PyQt5", "krovak_toolbox", "processing"),
    "ui": (".processing.algorithms", ".processing.provider", "PyQt5", "krovak_toolbox"),
}


def imported(module, text):
    """Ours with a dot before their full name."""
    for node in ast.walk(ast.parse(text)):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            base = ["", *module.split(".")[: -node.level]] if node.level else []
            for alias in node.names:
                yield ".".join([*base, *filter(None, [node.module]), alias.name])


def within(name, package):
    return f"{name}.".startswith(f"{package}.")


def rung(name):
    return next((at for at, room in enumerate(LADDER) if within(name, room)), None)


def faults(module, text):
    barred = BARRED.get(module.split(".")[0], ("PyQt5", "krovak_toolbox"))
    for name in imported(module, text):
        if any(within(name, package) for package in barred):
            yield name
        elif name.startswith("."):
            in_groups = all(within(one, "processing.algorithms") for one in (module, name[1:]))
            is_across = in_groups and module.split(".")[2] != name.split(".")[3]
            if is_across or rung(name[1:]) is None or rung(name[1:]) > rung(module):
                yield name


def sources():
    for path in translations.source_files():
        module = ".".join(path.relative_to(host.ROOT).with_suffix("").parts)
        yield module, path.read_text(encoding="utf-8")


def test_no_import_goes_up_or_across():
    assert [(module, name) for module, text in sources() for name in faults(module, text)] == []


@pytest.mark.parametrize(
    ("module", "line"),
    [
        ("processing.layers.fields", "from ..running.run import Run"),
        ("processing.crs.registration.operations", "from ... import outputs"),
        (
            "processing.algorithms.areas.parcel_areas",
            "from ..survey.protocol import SurveyProtocol",
        ),
        ("processing.algorithms.areas.parcel_areas", "from .. import points"),
        ("processing.provider", "from ..ui import panel"),
        ("core.text", "from ..processing.layers import fields"),
        ("core.text", "import qgis.core"),
        ("ui.panel", "from ..processing.algorithms.sheets import sheet_index"),
        ("ui.panel", "from PyQt5.QtCore import Qt"),
    ],
)
def test_such_an_import_would_be_caught(module, line):
    assert len(list(faults(module, line))) == 1


def test_processing_has_no_loose_file_but_the_provider():
    entries = {path.name for path in (host.ROOT / "processing").iterdir()} - {"__pycache__"}
    assert entries == {"__init__.py", "provider.py", *ROOMS} - {"provider"}


def test_one_module_knows_the_fast_path():
    users = {
        module
        for module, text in sources()
        if any(within(name, ".processing.fast_geopackage") for name in imported(module, text))
        and not within(module, "processing.fast_geopackage")
    }
    assert users == {"processing.running.fast_path"}


def test_the_source_suits_qgis_4():
    unfit = re.compile(r"\.exec_\(|QRegExp|\bQt\.[A-Z]\w+\b(?!\.)")
    assert [module for module, text in sources() if unfit.search(text)] == []
