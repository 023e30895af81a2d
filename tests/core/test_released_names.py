"""The names of docs/scripts.md can be imported from the addresses that it gives."""

import importlib
import re

import pytest

from host import ROOT

PAGE = (ROOT / "docs" / "scripts.md").read_text(encoding="utf-8")
TABLE = PAGE.partition("| Public names |")[2].partition("\n\n")[0]
ROWS = re.findall(r"^\| `([\w.]+)` \| (.*) \|$", TABLE, re.M)
RELEASED_MODULES = ["errors", "geodesy", "sheets", "formats.positions", "survey.areas"]
RELEASED_MODULES += ["survey.field_areas", "survey.shrinkage", "survey.point_numbers"]


def test_no_released_module_has_left_the_page():
    assert set(RELEASED_MODULES) <= {module for module, _ in ROWS}


@pytest.mark.parametrize(("module", "names"), ROWS)
def test_each_name_is_at_its_address(module, names):
    imported = importlib.import_module(f"krovak_toolbox.core.{module}")
    for part in names.split("; "):
        owners, _, members = part.partition(" with ")
        found = [getattr(imported, name) for name in re.findall(r"`(\w+)`", owners)]
        for member in re.findall(r"`(\w+)`", members.partition(", whose")[0]):
            assert hasattr(found[-1], member) or member in found[-1].__annotations__
