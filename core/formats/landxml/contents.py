"""Opens a LandXML file, and takes from it what its axes need. The rest is passed over."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from ...archives import check_size, open_archive
from ...errors import KrovakError
from ...i18n import tr
from ...text import fold, listed, quoted
from ..xml_files import ANY, Kept, XmlElement, file_chunks, leaves, looks_like_xml, stream_xml

_PLACES = ("Start", "End", "Center", "PI")
HEAD = {"Units": leaves("Metric", "Imperial"), "CoordinateSystem": {}}
_USED = {
    **HEAD,
    "Alignment": {
        "CoordGeom": {"Chain": {}, ANY: leaves(*_PLACES, "PntList2D", "PntList3D")},
        ANY: leaves("StaEquation"),  # for a program that wraps them
    },
}
_MOST_READINGS_FOR_POINTS = 3  # a named point may itself only name another

Progress = Callable[[float], None]


@dataclass
class DesignContents:
    """The elements of a file that are used. `points` has, by name, those that an alignment names.

    Each is a list, since a file may give one name to several.
    """

    units: XmlElement | None = None
    system: XmlElement | None = None
    alignments: dict[str, XmlElement] = field(default_factory=dict)
    points: dict[str, list[XmlElement]] = field(default_factory=dict)

    def take_head(self, node: XmlElement) -> None:
        """Keep the file's first units and system. A survey's header has its own, deeper down."""
        if node.depth <= 2 and node.name == "Units":
            self.units = self.units or node.first("Metric") or node.first("Imperial")
        elif node.depth <= 2:
            self.system = self.system or node


def landxml_elements(
    path: Path,
    picked: Kept,
    progress: Progress,
    refusal: str,
    is_wanted: Callable[[str, Mapping[str, str]], bool] = lambda _, __: True,
) -> Iterator[XmlElement]:
    """Return the elements that `stream_xml` picks, or raise `refusal` for another kind of file."""
    check_size(path)
    with open_archive(path) as archive:
        archive.refuse_inner_archives()
        is_xml = not archive.packing and looks_like_xml(archive.head(archive.entries()[0], 4096))
    elements = stream_xml(file_chunks(path, progress), path.name, picked, is_wanted)
    if not is_xml or next(elements).name != "LandXML":
        raise KrovakError(refusal)
    return elements


def new_name(attributes: Mapping[str, str], taken: Collection[str]) -> str:
    """Return an element's name, with its place in the file where it has none or a taken one."""
    place = len(taken) + 1
    name = " ".join(attributes.get("name", "").split()) or str(place)
    while name in taken:
        name += f" ({place})"
    return name


def read_contents(path: Path, only: str, progress: Progress) -> DesignContents:
    """Return all alignments, or `only` the one of that name, with what they refer to.

    An alignment without a name of its own gets its place in the file.
    """
    contents = DesignContents()
    names: dict[str, None] = {}
    refusal = tr("{origin} is not LandXML. Export the alignment as LandXML.", origin=path.name)
    for node in landxml_elements(path, _USED, progress, refusal):
        if node.name in HEAD:
            contents.take_head(node)
        else:
            name = new_name(node.attributes, names)
            names[name] = None
            if not only or fold(name) == fold(only):
                contents.alignments[name] = node
    if only and names:
        name = name_among(only, list(names), path.name)
        contents.alignments = {name: contents.alignments[name]}
    contents.points = _named_points(path, contents.alignments.values(), progress)
    return contents


def name_among(typed: str, names: Sequence[str], origin: str) -> str:
    """Return the name that the user means, ignoring case and accents, or list the names."""
    alike = [typed] if typed in names else [name for name in names if fold(name) == fold(typed)]
    if len(alike) != 1:
        raise KrovakError(
            tr(
                "{origin} has no alignment “{name}”. Set ALIGNMENT to one of: {names}.",
                origin=origin,
                name=quoted(typed),
                names=listed(list(names), 50),
            )
        )
    return alike[0]


def _named_points(
    path: Path, alignments: Iterable[XmlElement], progress: Progress
) -> dict[str, list[XmlElement]]:
    """Read the file again for them, since a million others may stand before the alignments."""
    sought: set[str] = set()
    for alignment in alignments:
        sought.update(name for chain in alignment.below("Chain") for name in chain.text.split())
        sought |= _references(node for name in _PLACES for node in alignment.below(name))

    def is_sought(_: str, attributes: Mapping[str, str]) -> bool:
        return attributes.get("name") in sought

    points: dict[str, list[XmlElement]] = {}
    for _ in range(_MOST_READINGS_FOR_POINTS):
        if not sought:
            break
        chunks = file_chunks(path, progress)
        _root, *found = stream_xml(chunks, path.name, leaves("CgPoint"), is_sought)
        for point in found:
            points.setdefault(point.attributes["name"], []).append(point)
        sought = _references(found) - set(points)
    return points


def _references(nodes: Iterable[XmlElement]) -> set[str]:
    return {n.attributes["pntRef"] for n in nodes if not n.text and "pntRef" in n.attributes}
