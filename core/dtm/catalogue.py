"""The types of objects, their attributes and the lists of values, for one version of JVF.

The two catalogues beside this file are made from ČÚZK's schemas by scripts/dtm_catalogue.py.
"""

from __future__ import annotations

import json
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

from .records import BASE_MAP, INSERT, KEPT_BY_REGION, LEVELS, PEOPLE

FORMER_VERSION, PRESENT_VERSION = "1.4.3", "1.5.0.2"
TEXT, INTEGER, BOOLEAN = "text", "integer", "boolean"
UNDETERMINED = "99"  # "nezjištěno", which the decree bars from new data


class DtmAttribute(NamedTuple):
    """What an attribute may hold. `values` has the label of each code, if it has a list, and
    `longest` the most letters of a text, or 0."""

    kind: str = TEXT
    title: str = ""
    values: Mapping[str, str] = {}
    longest: int = 0


class Slot(NamedTuple):
    """The place of an attribute in a record. `group` is the element around it, if there is one,
    and an empty `group_namespace` is that of the type."""

    name: str
    is_required: bool
    group: str
    group_namespace: str
    is_group_required: bool


@dataclass(frozen=True)
class DtmType:
    """One type with one kind of geometry. `slots` has its attributes for each operation, and
    `holders` the namespaces and names of the elements between GeometrieObjektu and the GML."""

    code: str
    suffix: str
    name: str
    category: str
    group: str
    section: str
    element: str
    namespace: str
    slots: Mapping[str, tuple[Slot, ...]]
    holders: tuple[tuple[str, str], ...]

    @property
    def own_attributes(self) -> list[str]:
        """The attributes of an insert, without the ID, the level and what the region fills."""
        others = {"ID", *LEVELS, *KEPT_BY_REGION, *PEOPLE}
        return [slot.name for slot in self.slots[INSERT] if slot.name not in others]


@dataclass(frozen=True)
class DtmCatalogue:
    """The types by their code and suffix, and the attributes by their names."""

    version: str
    types: Mapping[tuple[str, str], DtmType]
    attributes: Mapping[str, DtmAttribute]

    @classmethod
    def of(cls, facts: Mapping[str, Any]) -> DtmCatalogue:
        """Make it from plain lists and texts, as the schemas' reader gives and JSON stores them."""
        known = [Slot(*slot) for slot in facts["slots"]]
        layouts = [tuple(known[index] for index in layout) for layout in facts["layouts"]]
        types = {}
        for code, suffix, name, category, group, section, element, space, *rest in facts["types"]:
            slots = {operation: layouts[index] for operation, index in rest[0].items()}
            holders = tuple((namespace, wrapper) for namespace, wrapper in rest[1])
            texts = (name, category, group, section, element, space)
            types[code, suffix] = DtmType(code, suffix, *texts, slots, holders)
        attributes = {name: DtmAttribute(*rest) for name, *rest in facts["attributes"]}
        return cls(facts["version"], types, attributes)

    def attribute(self, name: str) -> DtmAttribute:
        """Return what is known of an attribute. An unknown one is a free text."""
        return self.attributes.get(name, _FREE_TEXT)

    def base_types(self, suffix: str) -> list[DtmType]:
        """Return the types of the base map that have this kind of geometry."""
        kinds = self.types.values()
        return [kind for kind in kinds if kind.section == BASE_MAP and kind.suffix == suffix]


_FREE_TEXT = DtmAttribute()


def is_former(version: str) -> bool:
    """Return whether a version is 1.4 or older, whose records state their operation as a value."""
    return version.startswith(("1.0", "1.1.", "1.2", "1.3", "1.4"))


def catalogue_path(version: str) -> Path:
    """Return the file of the catalogue that comes with the plugin for exactly this version."""
    return Path(__file__).with_name(f"catalogue_{version}.json")


def catalogue_for(version: str) -> DtmCatalogue:
    """Return the nearest of the two catalogues that come with the plugin."""
    return _shipped(FORMER_VERSION if is_former(version) else PRESENT_VERSION)


@cache
def _shipped(version: str) -> DtmCatalogue:
    return DtmCatalogue.of(json.loads(catalogue_path(version).read_text(encoding="utf-8")))
