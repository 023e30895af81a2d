"""Made-up downloads of the technical map, for the tests, the benchmark and the example."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

EAST, NORTH = -742000.0, -1044000.0
PERSON = "jméno osoby"
POINT, FENCE, BUILDING_LINE, BUILDING = "0100000218", "0100000162", "0100000299", "0100000001"
_TYPES = {
    POINT: ("PodrobnyBodZPS", "01", "podrobný bod ZPS"),
    FENCE: ("Plot", "02", "plot"),
    BUILDING_LINE: ("HraniceBudovy", "02", "hranice budovy"),
    BUILDING: ("BudovaDefinicniBod", "04", "budova"),
}
_SURVEYED = {"TridaPresnostiPoloha": 3, "TridaPresnostiVyska": 3}
_OWN: dict[str, dict[str, object]] = {
    POINT: {**_SURVEYED, "ZpusobPorizeniPB_ZPS": 1, "CisloBodu": ""},
    FENCE: {**_SURVEYED, "ZpusobPorizeniZPS": 1, "DruhPlotu": 2, "HraniceJinehoObjektu": "false"},
    BUILDING_LINE: {**_SURVEYED, "ZpusobPorizeniZPS": 1},
    BUILDING: {},
}
Shape = Sequence[tuple[float, float, float]]  # metres east and north of the origin, and heights
HOUSE = [(5, 5, 250.0), (15, 5, 250.1), (15, 13, 250.2), (5, 13, 250.1), (5, 5, 250.0)]
FENCES = [[(0, 0, 250.0), (10, 0, 250.2), (20, 0, 250.4)], [(20, 0, 250.4), (20, 20, 251.4)]]


def plots(count: int = 1) -> dict[str, Iterable[Shape]]:
    """Return plots 30 m apart, each with a house and two fences, by the codes of the types."""

    def repeated(shapes: Sequence[Shape]) -> Iterator[Shape]:
        for plot in range(count):
            for shape in shapes:
                yield [(e + plot % 100 * 30, n + plot // 100 * 30, h) for e, n, h in shape]

    corners = dict.fromkeys(vertex for shape in (*FENCES, HOUSE) for vertex in shape)
    return {
        POINT: repeated([[corner] for corner in corners]),
        FENCE: repeated(FENCES),
        BUILDING_LINE: repeated([HOUSE]),
        BUILDING: repeated([[(10, 9, 0)]]),
    }


def write_state(path: Path, count: int = 1, version: str = "1.4.3") -> Path:
    """Write a download of so many plots. Its extent lies 10 m around the first of them."""
    with path.open("w", encoding="utf-8", newline="\n") as file:
        file.writelines(_lines(plots(count), version))
    return path


def _lines(shapes: dict[str, Iterable[Shape]], version: str) -> Iterator[str]:
    yield '<?xml version="1.0" encoding="utf-8"?>\n'
    yield '<JVFDTM xmlns:gml="http://www.opengis.net/gml/3.2" xmlns:atr="atr"><DataJVFDTM>\n'
    yield f"<VerzeJVFDTM>{version}</VerzeJVFDTM><TypZapisu>kompletní zápis</TypZapisu><Data>\n"
    number = 52000000000000000
    for code, (element, suffix, name) in _TYPES.items():
        yield f'<{element}><ObjektovyTypNazev code_base="{code}" code_suffix="{suffix}">{name}'
        yield "</ObjektovyTypNazev><ObsahovaCast>ZPS</ObsahovaCast><ZaznamyObjektu>\n"
        for shape in shapes[code]:
            number += 1
            yield _record(number, code, shape, version)
        yield f"</ZaznamyObjektu></{element}>\n"
    ring = _numbers([(-10, -10), (30, -10), (30, 30), (-10, 30), (-10, -10)])
    yield "</Data><DoprovodneInformace><UdajeOVydeji><ObvodDatoveSady><gml:Polygon>"
    yield f"<gml:exterior><gml:LinearRing><gml:posList>{ring}</gml:posList></gml:LinearRing>"
    yield "</gml:exterior></gml:Polygon></ObvodDatoveSady></UdajeOVydeji></DoprovodneInformace>\n"
    yield "</DataJVFDTM></JVFDTM>\n"


def _record(number: int, code: str, shape: Shape, version: str) -> str:
    common = {"ID": number, "IDZmeny": "CZ000-1", "PopisObjektu": "", "IDEditora": "SUBJ-00000000"}
    common |= {"DatumVkladu": "2025-01-02T03:04:05", "DatumZmeny": "0001-01-01T00:00:00"}
    common |= {"VkladOsoba": PERSON, "ZmenaOsoba": PERSON}
    group = f"<SpolecneAtributyVsechObjektu>{_leaves(common)}</SpolecneAtributyVsechObjektu>"
    own = _leaves({"UrovenUmisteniObjektuZPS": 0, **_OWN[code]})
    wrapper, kind, holder = ("curve", "LineString", "posList")
    if len(shape) == 1:
        wrapper, kind, holder = ("point", "Point", "pos")
    name, operation = "ZaznamObjektuRefV", ""
    if version.startswith("1.4"):
        name, operation = "ZaznamObjektu", "<ZapisObjektu>r</ZapisObjektu>"
    return (
        f"<{name}>{operation}<AtributyObjektu>{group}{own}</AtributyObjektu><GeometrieObjektu>"
        f'<gml:{wrapper}Property><gml:{kind} gml:id="ID{number}_{_TYPES[code][1]}" '
        f'srsName="EPSG:5514" srsDimension="3"><gml:{holder}>{_numbers(shape)}</gml:{holder}>'
        f"</gml:{kind}></gml:{wrapper}Property></GeometrieObjektu></{name}>\n"
    )


def _leaves(values: dict[str, object]) -> str:
    return "".join(f"<atr:{name}>{value}</atr:{name}>" for name, value in values.items())


def _numbers(shape: Iterable[Sequence[float]]) -> str:
    moved = ((EAST + east, NORTH + north, *rest) for east, north, *rest in shape)
    return " ".join(f"{value:.2f}" for vertex in moved for value in vertex)
