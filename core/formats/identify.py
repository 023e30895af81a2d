"""The one place that decides what kind of file this is, and that names the tool which reads it.

Only the head of a file is read. Each family of readers knows its own formats, and none knows
another family. This module asks them in turn, and settles which files are of two kinds.
The readers of rovers and levels are imported on first use, so that QGIS starts sooner.
"""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from enum import Enum
from pathlib import Path
from types import ModuleType

from ..archives import GZIP, ZIP, Archive, open_archive
from ..errors import KrovakError
from ..i18n import tr, tr_later
from ..text import quoted
from . import fieldbooks, key_file
from .lists.layout import Layout, detect
from .lists.trials import Hints
from .text.decoding import decoded_head

HEAD_BYTES = 1 << 19
_MARKED_LETTERS = 20_000  # within which a header or the root of XML must stand
_MOST_PEEKED = 100  # files of a ZIP
_MOST_TRIED_AS_LISTS = 5  # of those, since that trial is the slow one
_LIKELY_ENDINGS = (".vfk", ".gz", ".gkf")  # in a ZIP, these and a rover's are looked at first
_XML_ROOT = re.compile(r"<(?:[\w.-]+:)?([\w.-]+)")
_XML_COMMENT = re.compile(r"<!--.*?(?:-->|\Z)", re.DOTALL)
_TELLING_VFK_LINES = 10_000
_CHANGING_ROW = re.compile(r"&DSOBR;\d+;2;|&D(?:PAR|HP|SBP|OP|OB|DPM);\d+;0;[^;\n]*;[^;\n]*;1;")
_SQLITE, _INDEX_OF_A_JOB = b"SQLite format 3\0", b"determinations_by_number"


class FileKind(Enum):
    """What a file holds. The value names it in a message.

    A SPREADSHEET is one whose rows are still to be given to `identify_sheet`.
    """

    LIST = tr_later("a coordinate list")
    FIELD_BOOK = tr_later("the field book of a total station")
    ROVER = tr_later("a rover's file")
    LEVELS = tr_later("a level's file")
    VFK = tr_later("a VFK file of the cadastre")
    CHANGE_VFK = tr_later("the proposed change of a geometric plan, which holds no whole map")
    RUIAN = tr_later("a file of RÚIAN")
    GKF = tr_later("a network for GNU Gama")
    LANDXML = tr_later("a LandXML file")
    JVF = tr_later("a JVF file of the technical map")
    KEY = tr_later("a local key")
    JOB = tr_later("a job")
    GEOPACKAGE = tr_later("a GeoPackage")
    SPREADSHEET = "spreadsheet"
    UNKNOWN = "unknown"


_USE_IMPORT_VFK = tr_later("Use “Import cadastral map (VFK, RÚIAN)” (krovak:importvfk).")
_REMEDIES = {
    FileKind.LIST: tr_later("Use “Import coordinate list” (krovak:importpoints)."),
    FileKind.FIELD_BOOK: tr_later("Use “Compute a field book” (krovak:fieldbook)."),
    FileKind.ROVER: tr_later("Use “Import GNSS measurements” (krovak:importgnss)."),
    FileKind.LEVELS: tr_later("Use “Compute a levelling” (krovak:levelling)."),
    FileKind.VFK: _USE_IMPORT_VFK,
    FileKind.CHANGE_VFK: tr_later("Use “Check a change file (VFK)” (krovak:checkchange)."),
    FileKind.RUIAN: _USE_IMPORT_VFK,
    FileKind.GKF: tr_later("Use “Adjust a network” (krovak:adjustnetwork)."),
    FileKind.LANDXML: tr_later(
        "Use “Import a designer's axis (LandXML)” (krovak:importalignment)."
    ),
    FileKind.JVF: tr_later("Use “Import technical map (JVF DTM)” (krovak:importdtm)."),
    FileKind.KEY: tr_later("Use “Apply a local key” (krovak:applykey)."),
    FileKind.JOB: tr_later("Drop it on the QGIS window to open it."),
    FileKind.GEOPACKAGE: tr_later("Add it to the project as a layer."),
}
_XML_KINDS = {
    "gama-local": FileKind.GKF,
    "gama-xml": FileKind.GKF,
    "LandXML": FileKind.LANDXML,
    "JVFDTM": FileKind.JVF,
}
_READ_PACKED = {
    ZIP: (FileKind.VFK, FileKind.CHANGE_VFK, FileKind.RUIAN, FileKind.ROVER, FileKind.JVF),
    GZIP: (FileKind.VFK, FileKind.CHANGE_VFK, FileKind.RUIAN, FileKind.GKF, FileKind.JVF),
}


@dataclass(frozen=True)
class FileIdentity:
    """What a file turned out to be. `format` is the NAME of its format, where a kind has several.

    `also` are the other kinds as which it is rightly read, as an RW5 from a rover is a field book
    too. `layout` is that of a list, and `is_track` marks a rover's file of epochs. Of an archive,
    `member` names the file inside, and `must_be_unpacked` says that its tool reads no such archive.
    """

    name: str
    kind: FileKind = FileKind.UNKNOWN
    format: str = ""
    also: frozenset[FileKind] = frozenset()
    layout: Layout | None = None
    is_track: bool = False
    member: str = ""
    must_be_unpacked: bool = False

    @property
    def is_certain(self) -> bool:
        """Whether the kind may be told to the user.

        Nearly any table of numbers passes for a list of local coordinates, so that is only a guess.
        """
        if self.kind is FileKind.LIST:
            return bool(self.layout and self.layout.checked)
        return self.kind in _REMEDIES

    def can_be_read_as(self, *kinds: FileKind) -> bool:
        """Return whether the reader of one of these kinds takes the file as it is."""
        return not self.must_be_unpacked and not {self.kind, *self.also}.isdisjoint(kinds)

    def require(self, *kinds: FileKind) -> None:
        """Refuse a file that is certainly of another kind, and name the tool for it.

        An unknown file passes, since its reader can say better what it expected.
        """
        if self.can_be_read_as(*kinds) or not self.is_certain:
            return
        kind = tr(self.kind.value)
        if self.format:
            kind += f" ({tr(self.format)})"
        if self.member:
            sentences = [
                tr("{origin} is an archive that holds {kind}.", origin=self.name, kind=kind)
            ]
        else:
            sentences = [tr("{origin} is {kind}.", origin=self.name, kind=kind)]
        if self.must_be_unpacked:
            sentences.append(tr("Unpack {name} first.", name=quoted(self.member)))
        if self.kind not in kinds:
            sentences.append(tr(_REMEDIES[self.kind]))
        raise KrovakError(" ".join(sentences)) from None


def identify(path: Path, encoding: str | None = None) -> FileIdentity:
    """Return what the file is, by the first `HEAD_BYTES` of it or of the files in it.

    A file that is missing or cannot be unpacked is unknown. Its reader tells what is wrong with it.
    """
    try:
        with open_archive(path) as archive:
            if archive.packing == ZIP:
                return _identify_zip(path.name, archive, encoding)
            head = archive.head(archive.entries()[0], HEAD_BYTES)
    except KrovakError:
        return FileIdentity(path.name)
    identity = _identify_head(path.name, head, encoding)
    return _packed(identity, path.name, path.stem, GZIP) if archive.packing else identity


def identify_lines(name: str, lines: Sequence[str], hints: Hints | None = None) -> FileIdentity:
    """Return what a text is that has been read or typed. `hints` are what was set for a list."""
    return _by_format(name, lines, hints) or _as_list(name, lines, hints)


def identify_sheet(name: str, lines: Sequence[str]) -> FileIdentity:
    """Return what the rows of a spreadsheet are. Only lists, books and levels are read from one."""
    return _as_instrument(name, lines, None) or _as_list(name, lines, None)


def check_lines(
    name: str, lines: Sequence[str], kind: FileKind, hints: Hints | None = None
) -> None:
    """Refuse lines of another kind, before a reader can take their numbers for its own."""
    from . import levels, rovers

    head = lines[: fieldbooks.TELLING_LINES]
    if not _by_mark(head):  # the usual files are let through without the slow trials
        if levels.format_of(head):
            is_usual = kind is FileKind.LEVELS
        elif fieldbooks.has_format(head):
            is_usual = kind is FileKind.FIELD_BOOK
        else:
            is_usual = kind is FileKind.LIST and not rovers.format_of(head, rovers.NOT_TABLES)
        if is_usual:
            return
    identify_lines(name, head, hints).require(kind)


def is_workbook(names: Sequence[str]) -> bool:
    """Return whether a ZIP with files of these names is an XLSX or an ODS."""
    return "xl/workbook.xml" in names or {"mimetype", "content.xml"} <= set(names)


def _identify_zip(name: str, archive: Archive, encoding: str | None) -> FileIdentity:
    """Prefer a file that is read from the ZIP as it is, since anything may lie beside it."""
    from .rovers.files import is_candidate

    if is_workbook(archive.names):
        return FileIdentity(name, FileKind.SPREADSHEET)
    likely_first = sorted(
        archive.names,
        key=lambda member: not (is_candidate(member) or member.lower().endswith(_LIKELY_ENDINGS)),
    )
    peeked = set(likely_first[:_MOST_PEEKED])
    members = []
    for count, entry in enumerate(archive.entries(lambda entry: entry.name in peeked)):
        head = archive.head(entry, HEAD_BYTES)
        inner = _identify_head(entry.name, head, encoding, count < _MOST_TRIED_AS_LISTS)
        if inner.is_certain:
            member = _packed(inner, name, entry.name, ZIP)
            is_passed_over = inner.kind is FileKind.ROVER and not is_candidate(entry.name)
            members.append(replace(member, must_be_unpacked=True) if is_passed_over else member)
    readable = [member for member in members if not member.must_be_unpacked]
    if readable:
        kinds = frozenset(member.kind for member in readable)
        return replace(readable[0], also=kinds - {readable[0].kind})
    return members[0] if members else FileIdentity(name)


def _packed(inner: FileIdentity, name: str, member: str, packing: str) -> FileIdentity:
    must_be_unpacked = inner.kind not in _READ_PACKED[packing]
    return replace(
        inner, name=name, member=member, also=frozenset(), must_be_unpacked=must_be_unpacked
    )


def _identify_head(
    name: str, head: bytes, encoding: str | None, may_be_list: bool = True
) -> FileIdentity:
    from . import rovers

    if head.startswith(_SQLITE):
        if _INDEX_OF_A_JOB in head:
            return FileIdentity(name, FileKind.JOB)
        return FileIdentity(name, FileKind.GEOPACKAGE if head[68:70] == b"GP" else FileKind.UNKNOWN)
    text = decoded_head(head, encoding)
    if text is None:
        if rovers.files.has_sentence(head):
            return FileIdentity(name, FileKind.ROVER, rovers.nmea.NAME, is_track=True)
        return FileIdentity(name)
    lines = text.replace("\r\n", "\n").replace("\r", "\n").split("\n")
    if len(head) == HEAD_BYTES and len(lines) > 1:
        lines.pop()  # it is cut short
    if may_be_list:
        return identify_lines(name, lines)
    return _by_format(name, lines, None) or FileIdentity(name)


def _by_format(name: str, lines: Sequence[str], hints: Hints | None) -> FileIdentity | None:
    """Return the identity of anything that has a format of its own, as a plain list has not."""
    from . import rovers

    if kind := _by_mark(lines):
        return FileIdentity(name, kind)
    if _start_of(lines).startswith("<?xml"):  # it may be one line, which is slow to try as a table
        return _as_rover(name, lines, rovers.NOT_TABLES, None) or FileIdentity(name)
    instrument = _as_instrument(name, lines, hints)
    return _as_rover(name, lines, rovers.FORMATS, instrument) or instrument


def _start_of(lines: Sequence[str]) -> str:
    return "\n".join(lines[:500])[:_MARKED_LETTERS].lstrip()


def _by_mark(lines: Sequence[str]) -> FileKind | None:
    from .cadastre.members import is_ruian, is_vfk

    start = _start_of(lines)
    content = start.encode(errors="replace")
    if is_vfk(content):
        return FileKind.CHANGE_VFK if _is_change(lines) else FileKind.VFK
    if is_ruian(content):
        return FileKind.RUIAN
    if start.startswith("{") and f'"{key_file.FORMAT}"' in start:
        return FileKind.KEY
    root = _XML_ROOT.search(_XML_COMMENT.sub("", start)) if start.startswith("<") else None
    return _XML_KINDS.get(root[1]) if root else None


def _is_change(lines: Sequence[str]) -> bool:
    """A change file lacks an export's header. So may an export that was edited, so the rows count
    too: a new point, a cancelled row, or a survey record with no boundaries."""
    text = "\n".join(lines[:_TELLING_VFK_LINES])
    if re.search("&H(?:ZMENY|PLATNOST|SKUPINA);", text):
        return False
    is_of_points = "&DZPMZ;" in text and "&DHP;" not in text and "&HVERZE;" not in text
    return is_of_points or _CHANGING_ROW.search(text) is not None


def _as_rover(
    name: str, lines: Sequence[str], formats: Sequence[ModuleType], instrument: FileIdentity | None
) -> FileIdentity | None:
    """A rover's table is a coordinate list too, and its RW5 is a field book too."""
    from . import rovers

    module = rovers.format_of(lines, formats)
    if module is None:
        return None
    has_sentences = module is rovers.nmea and any(line.startswith("$") for line in lines)
    also = set()
    if instrument:
        also = {instrument.kind, *instrument.also}
    elif not (has_sentences or module in (rovers.rw5, rovers.jobxml)):
        also = {FileKind.LIST}
    is_track = module in rovers.TRACKS
    return FileIdentity(name, FileKind.ROVER, module.NAME, frozenset(also), is_track=is_track)


def _as_instrument(name: str, lines: Sequence[str], hints: Hints | None) -> FileIdentity | None:
    """Levels are asked first, since a level's GSI would also pass for a total station's."""
    from . import levels

    if module := levels.format_of(lines):
        has_coordinates = module is levels.table and _as_list(name, lines, hints).is_certain
        also = frozenset([FileKind.LIST] if has_coordinates else [])
        return FileIdentity(name, FileKind.LEVELS, module.NAME, also)
    module = fieldbooks.format_of(lines)
    if module is None:
        return None
    book = FileIdentity(name, FileKind.FIELD_BOOK, module.NAME)
    if module is not fieldbooks.mapa2:
        return book
    # Old lists end in -1 or -2 as MAPA2 does, but its tasks end in a slash.
    has_slash = "/" in map(str.strip, lines)
    as_list = _as_list(name, lines, hints)
    if as_list.is_certain and not has_slash:
        return replace(as_list, also=frozenset([FileKind.FIELD_BOOK]))
    if as_list.is_certain or not has_slash:
        return replace(book, also=frozenset([FileKind.LIST]), layout=as_list.layout)
    return book


def _as_list(name: str, lines: Sequence[str], hints: Hints | None) -> FileIdentity:
    if _start_of(lines).startswith("{"):  # GeoJSON has coordinates, but in no columns
        return FileIdentity(name)
    try:
        return FileIdentity(name, FileKind.LIST, layout=detect(lines, hints or Hints(), name))
    except KrovakError:
        return FileIdentity(name)
