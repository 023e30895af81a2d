"""Writes a change of the base map as JVF DTM. The catalogue says where each attribute goes."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from datetime import datetime
from itertools import count

from ...dtm import records as r
from ...dtm.catalogue import DtmCatalogue, DtmType, Slot, is_former
from ...dtm.records import DtmContents, DtmRecord, Part, in_centimetres
from ...errors import KrovakError
from ...i18n import tr
from ..xml_files import as_xml_text
from .reader import CHANGES, RECORD, ROOT
from .schemas import GML

ENDING = ".jvf.xml"
# The details of a submission, in the order that version 1.5 demands.
DETAILS = (
    "NazevZakazky",
    "CisloStavbyZakazky",
    "PartnerInvestor",
    "Zpracovatel",
    "OrganizaceZpracovatele",
    "DatumMereni",
    "DatumZpracovani",
    "AZI",
    "DatumOvereni",
    "CisloOvereni",
)

_NAMESPACES = (
    f'xmlns="objtyp" xmlns:cmn="cmn" xmlns:atr="atr" xmlns:gml="{GML}" '
    'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"'
)
_ENDINGS = {r.INSERT: "Ins", r.UPDATE: "Upd", r.DELETE: "Del"}
_AREA_WORDS = {r.INSERT: "NEW", r.DELETE: "DEL"}
_ORDER = (r.DELETE, r.UPDATE, r.INSERT)


def change_text(change: DtmContents, catalogue: DtmCatalogue, now: datetime) -> str:
    """Return the file of a change, in the version that it states, with a line for each record.

    Coordinates are rounded to centimetres. The attributes must be complete.
    """
    return "\n".join(_ChangeWriter(change, catalogue).lines(now)) + "\n"


class _ChangeWriter:
    def __init__(self, change: DtmContents, catalogue: DtmCatalogue) -> None:
        self._change, self._catalogue = change, catalogue
        self._is_former = is_former(change.version)
        self._unused = {record.dtm_id for record in change.records}
        taken = frozenset(self._unused)
        self._counts = (number for number in map(str, count(1)) if number not in taken)

    def lines(self, now: datetime) -> Iterator[str]:
        yield '<?xml version="1.0" encoding="UTF-8"?>'
        yield f"<{ROOT} {_NAMESPACES}><DataJVFDTM>"
        yield _leaf("cmn:VerzeJVFDTM", self._change.version)
        yield _leaf("cmn:DatumZapisu", now.isoformat(timespec="seconds"))
        yield _leaf("cmn:TypZapisu", CHANGES)
        yield "<Data>"
        by_type: dict[tuple[str, str], list[DtmRecord]] = defaultdict(list)
        for record in sorted(self._change.records, key=lambda its: _ORDER.index(its.operation)):
            by_type[record.code, record.suffix].append(record)
        for key, records in sorted(by_type.items()):
            yield from self._type(self._known(key, records[0]), records)
        yield "</Data>"
        yield from self._closing_block()
        yield f"</DataJVFDTM></{ROOT}>"

    def _known(self, key: tuple[str, str], record: DtmRecord) -> DtmType:
        if key not in self._catalogue.types or not record.is_surveyed:
            raise KrovakError(
                tr(
                    "The type {code} ({name}) is no point or line of the base map in version "
                    "{version}, and cannot be written.",
                    code=record.code,
                    name=record.name,
                    version=self._catalogue.version,
                )
            )
        return self._catalogue.types[key]

    def _type(self, kind: DtmType, records: list[DtmRecord]) -> Iterator[str]:
        space = _space(kind.namespace)
        codes = f' code_base="{as_xml_text(kind.code)}" code_suffix="{as_xml_text(kind.suffix)}"'
        yield f"<{kind.element}>"
        yield _leaf("ObjektovyTypNazev", kind.name, space + codes)
        yield _leaf("KategorieObjektu", kind.category, space)
        yield _leaf("SkupinaObjektu", kind.group, space)
        yield _leaf("ObsahovaCast", kind.section, space)
        yield f"<ZaznamyObjektu{space}>"
        for record in records:
            body = _element("AtributyObjektu", _attributes(kind.slots[record.operation], record))
            if record.parts:
                body += _element("GeometrieObjektu", self._geometry(kind, record))
            if self._is_former:
                yield _element(RECORD, _leaf("cmn:ZapisObjektu", record.operation) + body)
            else:
                yield _element(RECORD + _ENDINGS[record.operation], body)
        yield f"</ZaznamyObjektu></{kind.element}>"

    def _geometry(self, kind: DtmType, record: DtmRecord) -> str:
        shape, holder = ("LineString", "posList") if record.form == r.LINE else ("Point", "pos")
        size = min(map(len, record.parts[0]))
        positions = _element(f"gml:{holder}", _positions(record.parts[0], size))
        text = _element(f"gml:{shape}", positions, self._identity(record, size))
        for namespace, name in reversed(kind.holders):
            if namespace == GML:
                text = _element(f"gml:{name}", text)
            else:
                text = _element(name, text, _space(namespace))
        return text

    def _identity(self, record: DtmRecord, size: int) -> str:
        number = record.dtm_id
        if not (number.isascii() and number.isdigit() and number in self._unused):
            number = next(self._counts)
        self._unused.discard(number)
        return f' gml:id="ID{number}_{record.suffix}" srsName="EPSG:5514" srsDimension="{size}"'

    def _surfaces(self, outline: DtmRecord) -> list[str]:
        polygons: list[str] = []
        for index, ring in enumerate(outline.parts):
            text = _element("gml:LinearRing", _element("gml:posList", _positions(ring, 2)))
            if index in outline.holes:
                polygons[-1] += _element("gml:interior", text)
            else:
                polygons.append(_element("gml:exterior", text))
        shapes = (_element("gml:Polygon", rings, self._identity(outline, 2)) for rings in polygons)
        return [_element("gml:surfaceProperty", shape) for shape in shapes]

    def _closing_block(self) -> Iterator[str]:
        change = self._change
        name = "DoprovodneInformace" if self._is_former else "DoprovodneInformaceGAD"
        yield f'<{name} xmlns="dopinf"><UdajeOZmenach><ZaznamZmeny>'
        yield from (
            _leaf(key, change.submission[key]) for key in DETAILS if key in change.submission
        )
        for area in change.outlines_of(r.CHANGE_AREA):
            yield from (_element(r.CHANGE_AREA, surface) for surface in self._surfaces(area))
        yield _leaf("Konsolidace", "false")
        yield "</ZaznamZmeny></UdajeOZmenach>"
        areas = [
            self._complete_area(outline, surface)
            for outline in change.outlines_of(r.COMPLETE_AREA)
            for surface in self._surfaces(outline)
        ]
        if areas or not self._is_former:
            yield _element(r.COMPLETE_AREA, "\n".join(areas) or '<ZaznamOKZPS xsi:nil="true"/>')
        yield f"</{name}>"

    def _complete_area(self, outline: DtmRecord, surface: str) -> str:
        word = _AREA_WORDS[outline.operation]
        level = _leaf(f"atr:{r.LEVELS[0]}", str(outline.level or 0))
        geometry = _element("GeometrieObjektu", _element("PlochaZPS", surface))
        if not self._is_former:
            return _element("ZaznamOKZPS", level + _leaf("TypZaznamuOKZPS", word) + geometry)
        names = (r.POSITION_CLASS, r.HEIGHT_CLASS, r.METHOD)
        rest = "".join(_leaf(f"atr:{name}", outline.attributes[name]) for name in names)
        groups = _element("atr:SpolecneAtributyVsechObjektu", _leaf("atr:PopisObjektu", word))
        groups += _element("atr:SpolecneAtributyObjektuZPS", level + rest)
        return _element("ZaznamZPS", _element("AtributyObjektu", groups) + geometry)


def _attributes(slots: Iterable[Slot], record: DtmRecord) -> str:
    level = "" if record.level is None else str(record.level)
    values: Mapping[str, str] = {
        **record.attributes,
        **dict.fromkeys(r.LEVELS, level),
        "ID": record.dtm_id,
    }
    groups: dict[tuple[str, str, bool], str] = defaultdict(str)
    for slot in slots:
        value = values.get(slot.name, "")
        leaf = _leaf(f"atr:{slot.name}", value) if value or slot.is_required else ""
        groups[slot.group, slot.group_namespace, slot.is_group_required] += leaf
    return "".join(
        _element(name, leaves, _space(namespace)) if name else leaves
        for (name, namespace, is_required), leaves in groups.items()
        if leaves or is_required
    )


def _positions(part: Part, size: int) -> str:
    return " ".join(f"{v / 100:.2f}" for vertex in part for v in in_centimetres(vertex[:size]))


def _space(namespace: str) -> str:
    return f' xmlns="{as_xml_text(namespace)}"' if namespace else ""


def _leaf(name: str, text: str, attributes: str = "") -> str:
    return _element(name, as_xml_text(text), attributes)


def _element(name: str, content: str, attributes: str = "") -> str:
    return f"<{name}{attributes}>{content}</{name}>"
