"""Imports go down the ladder, never in a circle, and never from one toolbox group into another."""

import ast
import re
from collections import defaultdict
from functools import cache
from graphlib import CycleError, TopologicalSorter

import pytest

import host
import translations

# Those on one rung of `core` do not import each other, apart from the base modules of the first.
CORE = (
    ("i18n", "errors", "text", "units", "arrays", "files", "archives", "gc_pause", "findings"),
    ("field_titles", "geodesy"),
    ("sheets",),
    ("plane",),
    ("points",),
    ("rules",),
    ("documents", "drawing"),
    ("adjustment", "alignment", "mapping"),
    ("terrain",),
    ("survey",),
    ("levelling", "gnss", "cadastre"),
    ("dtm",),
    ("formats",),
    ("job",),
)
ROOMS = (
    "layers",
    "crs",
    "outputs",
    "fast_geopackage",
    "jobs",
    "running",
    "reports",
    "surveying",
    "plans",
    "algorithms",
    "provider",
)
LADDER = (
    *(tuple(f"core.{name}" for name in names) for names in CORE),
    *((f"processing.{room}",) for room in ROOMS),
    ("ui",),
    ("plugin",),
)
# ui reaches an algorithm by its id, and core stands without QGIS.
BARRED = {
    "core": ("qgis", "PyQt5", "krovak_toolbox", "processing"),
    "ui": (".processing.algorithms", ".processing.provider", "PyQt5", "krovak_toolbox"),
}
QT_METHODS = {"data", "flags", "activate", "deactivate"}


@cache
def parsed(text):
    return ast.parse(text)


def imported(module, text):
    """Ours with a dot before their full name. Imports inside functions count too."""
    for node in ast.walk(parsed(text)):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            base = ["", *module.split(".")[: -node.level]] if node.level else []
            for alias in node.names:
                yield ".".join([*base, *filter(None, [node.module]), alias.name])


def within(name, package):
    return f"{name}.".startswith(f"{package}.")


def place_of(name):
    """The rung, and the package on it."""
    places = ((rung, package) for rung, packages in enumerate(LADDER) for package in packages)
    return next((place for place in places if within(name, place[1])), None)


def goes_down(module, name):
    here, there = place_of(module), place_of(name)
    if here is None or there is None:
        return False
    if here[1] == there[1] == "processing.algorithms":
        return module.split(".")[2] == name.split(".")[2]
    return here == there or there[0] < here[0] or there[0] == here[0] == 0


def faults(module, text):
    barred = BARRED.get(module.split(".")[0], ("PyQt5", "krovak_toolbox"))
    for name in imported(module, text):
        is_barred = any(within(name, package) for package in barred)
        if is_barred or (name.startswith(".") and not goes_down(module, name[1:])):
            yield name


def cycle_in(modules):
    """Return modules that import each other in a circle, or subfolders of one folder that do.

    The modules that lie loose in a folder may stand both above and below its subfolders.
    """
    imports = defaultdict(set)
    for module, text in modules.items():
        for name in (name[1:] for name in imported(module, text) if name.startswith(".")):
            owner = name.rpartition(".")[0]
            places = (name, f"{name}.__init__", owner, f"{owner}.__init__")
            target = next(place for place in places if place in modules)
            imports[module].add(target)
            for ours, theirs in zip(folders_of(module), folders_of(target)):
                if ours != theirs:
                    imports[ours].add(theirs)
                    break
    try:
        TopologicalSorter(imports).prepare()
    except CycleError as error:
        return error.args[1]
    return []


def folders_of(module):
    parts = module.split(".")[:-1]
    return ["/".join(parts[:depth]) + "/" for depth in range(1, len(parts) + 1)]


@cache
def sources():
    paths = {
        path: path.relative_to(host.ROOT).with_suffix("") for path in translations.source_files()
    }
    return [
        (".".join(name.parts), path.read_text(encoding="utf-8")) for path, name in paths.items()
    ]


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
        ("core.text", "from .plane.places import Point"),
        ("core.adjustment.network", "from ..survey.sights import Sight"),
        ("core.gnss.limits", "from ..levelling.book import LevelBook"),
        ("core.rules.checks", "def late():\n    from ..job import ledger"),
        ("core.newcomer", "from .text import tidy"),
        ("ui.panel", "from ..processing.algorithms.sheets import sheet_index"),
        ("ui.panel", "from PyQt5.QtCore import Qt"),
    ],
)
def test_such_an_import_would_be_caught(module, line):
    assert len(list(faults(module, line))) == 1


def test_no_imports_go_in_a_circle():
    assert cycle_in(dict(sources())) == []


@pytest.mark.parametrize(
    "modules",
    [
        {"core.a": "from .b import f", "core.b": "def f():\n    from . import a"},
        {"p.__init__": "from .a import f", "p.a": "from . import NAME"},
        {"p.a.x": "from ..b import y", "p.a.z": "", "p.b.y": "", "p.b.w": "from ..a.z import f"},
    ],
)
def test_such_a_circle_would_be_caught(modules):
    assert len(set(cycle_in(modules))) == 2


def test_every_part_of_core_has_its_rung():
    entries = {path.stem for path in (host.ROOT / "core").iterdir()} - {"__pycache__", "__init__"}
    assert entries == {name for names in CORE for name in names}


@cache
def classes():
    by_name = defaultdict(dict)
    for module, text in sources():
        for node in ast.walk(parsed(text)):
            if isinstance(node, ast.ClassDef):
                by_name[node.name][module] = node
    return by_name


def test_a_class_name_has_one_meaning():
    assert {name: list(where) for name, where in classes().items() if len(where) > 1} == {}


def is_inherited(method, owner):
    """Whether a base class describes it. The methods of Qt and QGIS are not known here, but most
    are in camel case."""
    for base in map(ast.unparse, owner.bases):
        if base.startswith("Q") and (method != method.lower() or method in QT_METHODS):
            return True
        for ours in classes().get(base, {}).values():
            names = {node.name for node in ours.body if isinstance(node, ast.FunctionDef)}
            if method in names or is_inherited(method, ours):
                return True
    return False


def undocumented(owner):
    for node in owner.body:
        if isinstance(node, (ast.ClassDef, ast.FunctionDef)) and not node.name.startswith("_"):
            is_override = isinstance(owner, ast.ClassDef) and is_inherited(node.name, owner)
            if not (ast.get_docstring(node) or is_override):
                yield node.name
            if isinstance(node, ast.ClassDef):
                yield from undocumented(node)


def test_every_public_name_has_a_docstring():
    names = [(module, name) for module, text in sources() for name in undocumented(parsed(text))]
    assert names == []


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
