"""Reads the facts of a catalogue from ČÚZK's ZIP of schemas. No import of theirs is fetched."""

from __future__ import annotations

import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any, NamedTuple

from ...archives import ArchiveEntry, open_archive
from ...dtm.catalogue import BOOLEAN, INTEGER, TEXT, DtmCatalogue
from ...dtm.records import DELETE, INSERT, UPDATE
from ...errors import KrovakError
from ...i18n import tr
from ...text import tidy
from ..xml_files import XmlElement, read_xml

GML = "http://www.opengis.net/gml/3.2"
LARGEST_SCHEMAS = 50 * 10**6  # ČÚZK's unpack to 4 MB

_RECORDS = {INSERT: "ZaznamObjektuIns", UPDATE: "ZaznamObjektuUpd", DELETE: "ZaznamObjektuDel"}
_FIXED = ("ObjektovyTypNazev", "KategorieObjektu", "SkupinaObjektu", "ObsahovaCast")
_CONTAINERS = ("sequence", "all", "choice", "complexContent", "extension")
_DETAILS = ("NazevZakazky", "Zpracovatel", "OrganizaceZpracovatele", "AZI", "CisloOvereni")
_LONGEST_TITLE = 45  # a longer description is a sentence, and no name
_DEEPEST_WRAPPER = 4
_is_name = re.compile(r"[^\W\d][\w.-]*").fullmatch


class _Declared(NamedTuple):
    """A declaration, with the root of its schema, which knows the prefixes."""

    node: XmlElement
    root: XmlElement

    @property
    def name(self) -> str:
        return self.node.attributes.get("name", "")

    @property
    def namespace(self) -> str:
        return self.root.attributes.get("targetNamespace", "")

    def resolved(self, key: str) -> tuple[str, str]:
        prefix, _, name = self.node.attributes.get(key, "").rpartition(":")
        return self.root.attributes.get(prefix or "xmlns", ""), name


class _Schemas:
    def __init__(self, roots: list[XmlElement]) -> None:
        self.elements: dict[tuple[str, str], _Declared] = {}
        self._types: dict[tuple[str, str], _Declared] = {}
        for root in roots:
            for node in root.children:
                declared = _Declared(node, root)
                table = self.elements if node.name == "element" else self._types
                table[declared.namespace, declared.name] = declared

    def type_of(self, element: _Declared) -> _Declared | None:
        inner = element.node.first("complexType") or element.node.first("simpleType")
        return (
            _Declared(inner, element.root) if inner else self._types.get(element.resolved("type"))
        )

    def members(self, element: _Declared) -> Iterator[tuple[_Declared, bool]]:
        """Yield the elements within one, each with whether it is required."""
        if kind := self.type_of(element):
            for node in _elements_in(kind.node):
                member = _Declared(node, kind.root)
                if "ref" in node.attributes:
                    space, name = member.resolved("ref")
                    member = self.elements.get((space, name)) or _foreign(space, name)
                yield member, node.attributes.get("minOccurs") != "0"

    def member(self, element: _Declared | None, name: str) -> _Declared | None:
        members = self.members(element) if element else ()
        return next((member for member, _ in members if member.name == name), None)

    def attribute(self, element: _Declared) -> list[Any]:
        """Return its name, kind, title, list of values and greatest length."""
        kind = self.type_of(element)
        restriction = kind.node.first("restriction") if kind else None
        base = (restriction or element.node).attributes.get("base" if restriction else "type", "")
        facets = restriction.children if restriction else []
        values = {
            facet.attributes.get("value", ""): _documentation(facet)
            for facet in facets
            if facet.name == "enumeration"
        }
        lengths = [
            facet.attributes.get("value", "") for facet in facets if facet.name == "maxLength"
        ]
        longest = int(lengths[0]) if lengths and re.fullmatch("[0-9]{1,9}", lengths[0]) else 0
        base, title = base.lower(), _documentation(element.node)
        holds = BOOLEAN if base.endswith("boolean") else INTEGER if "integer" in base else TEXT
        return [element.name, holds, title if len(title) <= _LONGEST_TITLE else "", values, longest]


def read_catalogue(path: Path) -> DtmCatalogue:
    """Return the catalogue of the schemas in a ZIP, as ČÚZK publishes it."""
    return DtmCatalogue.of(read_facts(path))


def read_facts(path: Path) -> dict[str, Any]:
    """Return what `DtmCatalogue.of` takes. A ZIP without JVF's schemas is refused."""
    with open_archive(path, LARGEST_SCHEMAS) as archive:
        entries = archive.entries(_is_own_schema)
        roots = [read_xml(b"".join(archive.chunks(entry)), entry.base_name) for entry in entries]
        schemas = _Schemas(roots)
        stated = schemas.elements.get(("cmn", "VerzeJVFDTM"))
        versions = list(schemas.attribute(stated)[3]) if stated else []
        layouts: dict[tuple[Any, ...], int] = {}
        used = {name: schemas.elements.get(("dopinf", name)) for name in _DETAILS}
        types = [
            facts
            for element in schemas.elements.values()
            if element.namespace != "objtyp"
            and (facts := _type_facts(schemas, element, layouts, used))
        ]
        if not (versions and types):
            archive.refuse_inner_archives()
            raise KrovakError(
                tr(
                    "{path} holds no schemas of JVF DTM. Choose the ZIP of XSD files as ČÚZK "
                    "publishes it.",
                    path=path.name,
                )
            )
    slots = {slot: at for at, slot in enumerate(sorted({s for row in layouts for s in row}))}
    return {
        "version": versions[-1],
        "types": sorted(types, key=lambda facts: facts[:2]),
        "layouts": [[slots[slot] for slot in layout] for layout in layouts],
        "slots": list(slots),
        "attributes": [schemas.attribute(found) for _, found in sorted(used.items()) if found],
    }


def _is_own_schema(entry: ArchiveEntry) -> bool:
    folders = entry.name.replace("\\", "/").lower().split("/")
    is_foreign = "ext" in folders[-4:-1] or entry.base_name.startswith("._")
    return folders[-1].endswith(".xsd") and not is_foreign


def _type_facts(
    schemas: _Schemas,
    element: _Declared,
    layouts: dict[tuple[Any, ...], int],
    used: dict[str, _Declared | None],
) -> list[Any] | None:
    """Return the row of an element that is a type. Its layouts and attributes are added."""
    members = {member.name: member for member, _ in schemas.members(element)}
    if not (members.keys() >= {*_FIXED, "ZaznamyObjektu"} and _is_name(element.name)):
        return None
    codes = {
        node.attributes.get("name"): node.attributes.get("fixed", "")
        for node in members[_FIXED[0]].node.below("attribute")
    }
    general = schemas.member(members["ZaznamyObjektu"], "ZaznamObjektu")
    records = {
        operation: schemas.elements.get((element.namespace, name), general)
        for operation, name in _RECORDS.items()
    }
    indices = {
        operation: layouts.setdefault(tuple(_slots(schemas, record, used)), len(layouts))
        for operation, record in records.items()
    }
    texts = [members[name].node.attributes.get("fixed", "") for name in _FIXED]
    wrappers = _wrappers(schemas, schemas.member(records[INSERT], "GeometrieObjektu"))
    code, suffix = codes.get("code_base", ""), codes.get("code_suffix", "")
    return [code, suffix, *texts, element.name, element.namespace, indices, wrappers]


def _slots(
    schemas: _Schemas, record: _Declared | None, used: dict[str, _Declared | None]
) -> Iterator[tuple[Any, ...]]:
    holder = schemas.member(record, "AtributyObjektu")
    for member, is_required in schemas.members(holder) if holder else ():
        leaves = list(schemas.members(member))
        space = "" if holder and member.namespace == holder.namespace else member.namespace
        group = (member.name, space, is_required) if leaves else ("", "", False)
        for leaf, is_leaf_required in leaves or [(member, is_required)]:
            if _is_name(leaf.name) and _is_name(member.name):
                used[leaf.name] = leaf
                yield (leaf.name, is_required and is_leaf_required, *group)


def _wrappers(schemas: _Schemas, element: _Declared | None) -> list[list[str]]:
    found: list[list[str]] = []
    while element and len(found) < _DEEPEST_WRAPPER:
        element = next((member for member, _ in schemas.members(element)), None)
        is_shape = element and element.namespace == GML and element.name[:1].isupper()
        if element and not is_shape and _is_name(element.name):
            found.append([element.namespace, element.name])
        else:
            break
    return found


def _elements_in(node: XmlElement) -> Iterator[XmlElement]:
    for child in node.children:
        if child.name == "element":
            yield child
        elif child.name in _CONTAINERS:
            yield from _elements_in(child)


def _foreign(namespace: str, name: str) -> _Declared:
    root = XmlElement("schema", {"targetNamespace": namespace}, 0, 1)
    return _Declared(XmlElement("element", {"name": name}, 0, 2), root)


def _documentation(node: XmlElement) -> str:
    return tidy(node.text_at("annotation", "documentation"))
