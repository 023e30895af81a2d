"""The parcels of RÚIAN's exchange format (VFR).

GDAL's driver is not used: it writes files beside its input, and sets no limit on a gzipped one.
A town's file is too large to hold as a tree, so each parcel is cut out and parsed alone.
"""

from __future__ import annotations

import re
from collections.abc import Iterator

from ...cadastre.geometry.edges import Edge, arcs, circle, straight
from ...cadastre.geometry.faces import loose_end
from ...cadastre.geometry.shapes import Polygon, turned
from ...cadastre.parcels import Parcel, note_subdivisions, parcel_number
from ...errors import KrovakError
from ...i18n import tr
from ...text import quoted
from ..xml_files import XmlElement, read_xml
from .members import Member

_START = re.compile(rb"<(?:\w+:)?(Parcela|KatastralniUzemi(?= [^>]*id=)|Hlavicka)[\s>]")
_END = re.compile(rb"</(?:\w+:)?VymennyFormat\s*>")
_LARGEST_ELEMENT = 10**7
_FARTHEST = 1e7  # metres


def read_ruian(member: Member) -> list[Parcel]:
    """Return the parcels of one file. Refuse a file of changes, and one without outlines."""
    parcels = []
    cadastre_names = {}
    for element in _elements(member):
        if element.name == "Parcela":
            parcels.append(_parcel(element, member.name))
        elif element.name == "KatastralniUzemi":
            cadastre_names[_text(element, "Kod")] = _text(element, "Nazev")
        elif _text(element, "TypDavky") not in ("Plna", ""):
            raise KrovakError(
                tr(
                    "{name} is a file of changes, which holds no whole map. Order or download "
                    "the state of the cadastral area.",
                    name=member.name,
                )
            )
    if not any(parcel.shape for parcel in parcels):
        raise KrovakError(
            tr(
                "{name} holds no outlines of parcels. Download the municipality's complete set "
                "with original boundaries, whose name ends in UKSH.",
                name=member.name,
            )
        )
    for parcel in parcels:
        parcel.cadastre_name = cadastre_names.get(parcel.cadastre, "")
    note_subdivisions(parcels)
    return parcels


def _elements(member: Member) -> Iterator[XmlElement]:
    """Yield the header, the cadastral areas and the parcels, each parsed by itself."""
    text = b""
    line = 1
    for chunk in member.chunks:
        text += chunk
        done = 0
        while start := _START.search(text, done):
            line += text.count(b"\n", done, start.start())
            done = start.start()
            end = re.compile(rb"</(?:\w+:)?%s\s*>" % start[1]).search(text, done)
            if end is None:
                break
            origin = tr("{name}, the element at line {line}", name=member.name, line=line)
            yield read_xml(text[done : end.end()], origin)
            line += text.count(b"\n", done, end.end())
            done = end.end()
        kept = done if start else max(done, len(text) - 1000)
        line += text.count(b"\n", done, kept)
        text = text[kept:]
        if len(text) > _LARGEST_ELEMENT:
            break
    if _START.search(text) or not _END.search(text):
        raise KrovakError(
            tr("{name} is cut short or damaged. Download or copy it again.", name=member.name)
        )


def _text(element: XmlElement, *path: str) -> str:
    child = element.first(*path)
    return child.text if child else ""


def _parcel(element: XmlElement, origin: str) -> Parcel:
    id = _text(element, "Id")

    def whole(name: str) -> int | None:
        text = _text(element, name)
        if text and not re.fullmatch("[0-9]{1,15}", text):
            cause = tr("{column} cannot be “{value}”.", column=name, value=quoted(text, 30))
            remedy = tr("The file is damaged. Download or copy it again.")
            raise KrovakError(f"{origin}, Id {quoted(id, 30)}: {cause} {remedy}")
        return int(text) if text else None

    shares = [
        f"{_text(share, 'BonitovanaJednotkaKod'):0>5}:{_text(share, 'Vymera')}"
        for share in element.below("BonitovanyDil")
    ]
    stem = whole("KmenoveCislo")
    series = whole("DruhCislovaniKod")
    parcel = Parcel(
        parcel_number(stem or "", whole("PododdeleniCisla"), series == 1),
        cadastre=_text(element, "KatastralniUzemi", "Kod"),
        registered=whole("VymeraParcely"),
        land_kind=whole("DruhPozemkuKod"),
        land_use=whole("ZpusobyVyuzitiPozemku"),
        bpej=" ".join(shares),
        id=id,
    )
    boundary = element.first("Geometrie", "OriginalniHranice")
    try:
        for shape in boundary.children if boundary else ():
            _check_system(shape, origin)
        parcel.shape = list(map(_polygon, boundary.below("Polygon") if boundary else ()))
        parcel.reason = "" if parcel.shape else tr("The file has no outline for it.")
    except ValueError:
        parcel.reason = tr("Its outline in the file is open or damaged.")
    return parcel


def _check_system(shape: XmlElement, origin: str) -> None:
    system = shape.attributes.get("srsName", "5514")
    if not system.endswith("5514"):
        raise KrovakError(
            tr(
                "{name} is in the system “{system}”, not in EPSG:5514. Download a current file.",
                name=origin,
                system=quoted(system),
            )
        )


def _polygon(element: XmlElement) -> Polygon:
    rings = [list(_edges(ring)) for ring in element.all("exterior") + element.all("interior")]
    if len(element.all("exterior")) != 1:
        raise ValueError
    for ring in rings:
        if not ring or loose_end(ring) is not None:
            raise ValueError
    return [turned(ring, at == 0) for at, ring in enumerate(rings)]


def _edges(element: XmlElement) -> Iterator[Edge]:
    numbers = [float(word) for word in _text(element, "posList").split()]
    if len(numbers) % 2 or not all(abs(number) < _FARTHEST for number in numbers):
        raise ValueError
    places = [complex(-north, -east) for east, north in zip(numbers[::2], numbers[1::2])]
    if element.name == "Circle" and len(places) >= 3:
        yield from circle(*places[:3])
    else:
        yield from arcs(places) if element.name in ("Arc", "ArcString") else straight(places)
    for child in element.children:
        yield from _edges(child)
