"""The parcels of RÚIAN's exchange format (VFR).

GDAL's driver is not used: it writes files beside its input, and sets no limit on a gzipped one.
A town's file is too large to hold as a tree, so its parcels are taken one by one.
"""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping

from ...cadastre.geometry.edges import Edge, arcs, circle, straight
from ...cadastre.geometry.faces import loose_end
from ...cadastre.geometry.shapes import Polygon, turned
from ...cadastre.parcels import Parcel, note_subdivisions, parcel_number
from ...errors import KrovakError
from ...i18n import tr
from ...text import quoted
from ..xml_files import WHOLE, XmlElement, leaves, stream_xml
from .members import Member

_USED = {
    "Hlavicka": leaves("TypDavky"),
    "KatastralniUzemi": leaves("Kod", "Nazev"),
    "Parcela": {
        **leaves("Id", "KmenoveCislo", "PododdeleniCisla", "DruhCislovaniKod", "VymeraParcely"),
        **leaves("DruhPozemkuKod", "ZpusobyVyuzitiPozemku"),
        "KatastralniUzemi": leaves("Kod"),
        "BonitovaneDily": {"BonitovanyDil": leaves("BonitovanaJednotkaKod", "Vymera")},
        "Geometrie": {"OriginalniHranice": WHOLE},
    },
}
_FARTHEST = 1e7  # metres


def read_ruian(member: Member) -> list[Parcel]:
    """Return the parcels of one file. Refuse a file of changes, and one without outlines."""
    parcels = []
    cadastre_names = {}
    for element in stream_xml(member.chunks, member.name, _USED, _is_a_record):
        if element.name == "Parcela":
            parcels.append(_parcel(element, member.name))
        elif element.name == "KatastralniUzemi":
            cadastre_names[element.text_at("Kod")] = element.text_at("Nazev")
        elif element.text_at("TypDavky") not in ("Plna", ""):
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


def _is_a_record(name: str, attributes: Mapping[str, str]) -> bool:
    """The list of the cadastral areas has their name too, and so has a reference to one."""
    return name != "KatastralniUzemi" or "id" in attributes


def _parcel(element: XmlElement, origin: str) -> Parcel:
    id = element.text_at("Id")

    def whole(name: str) -> int | None:
        text = element.text_at(name)
        if text and not re.fullmatch("[0-9]{1,15}", text):
            cause = tr("{column} cannot be “{value}”.", column=name, value=quoted(text, 30))
            remedy = tr("The file is damaged. Download or copy it again.")
            raise KrovakError(f"{origin}, Id {quoted(id, 30)}: {cause} {remedy}")
        return int(text) if text else None

    shares = [
        f"{share.text_at('BonitovanaJednotkaKod'):0>5}:{share.text_at('Vymera')}"
        for share in element.below("BonitovanyDil")
    ]
    stem = whole("KmenoveCislo")
    series = whole("DruhCislovaniKod")
    parcel = Parcel(
        parcel_number(stem or "", whole("PododdeleniCisla"), series == 1),
        cadastre=element.text_at("KatastralniUzemi", "Kod"),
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
    numbers = [float(word) for word in element.text_at("posList").split()]
    if len(numbers) % 2 or not all(abs(number) < _FARTHEST for number in numbers):
        raise ValueError
    places = [complex(-north, -east) for east, north in zip(numbers[::2], numbers[1::2])]
    if element.name == "Circle" and len(places) >= 3:
        yield from circle(*places[:3])
    else:
        yield from arcs(places) if element.name in ("Arc", "ArcString") else straight(places)
    for child in element.children:
        yield from _edges(child)
