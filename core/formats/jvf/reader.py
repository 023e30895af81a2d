"""Streams a JVF DTM file of version 1.4 or 1.5, by local names and without a schema.

The file names each type, so one that no catalogue knows is read too. The names of those who entered
or changed an object are dropped here.
"""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping
from pathlib import Path

from ...archives import ZIP, Archive, ArchiveEntry, check_size, open_archive
from ...dtm import records as r
from ...dtm.catalogue import (
    BOOLEAN,
    FORMER_VERSION,
    PRESENT_VERSION,
    DtmCatalogue,
    catalogue_for,
)
from ...dtm.records import DtmContents, DtmRecord
from ...errors import KrovakError
from ...findings import Finding, on_lines
from ...gc_pause import gc_paused
from ...i18n import tr
from ...text import listed, quoted
from ..xml_files import ANY, WHOLE, XmlElement, stream_xml
from .gml import GmlError, GmlShape, read_shape

ROOT = "JVFDTM"
RECORD = "ZaznamObjektu"
CHANGES = "změnové věty"

_ATTRIBUTES = "AtributyObjektu"
_HEADS = ("VerzeJVFDTM", "TypZapisu", "ObjektovyTypNazev", "ObsahovaCast")
_COMPLETE = ("ZaznamZPS", "ZaznamOKZPS")
_WANTED = frozenset({*_HEADS, *_COMPLETE, "ZaznamZmeny", r.EXTENT})
_ENDINGS = {"Ins": r.INSERT, "Upd": r.UPDATE, "Del": r.DELETE}
_OPERATIONS = (r.STATE, r.INSERT, r.UPDATE, r.DELETE)
_AREA_OPERATIONS = {"NEW": r.INSERT, "DEL": r.DELETE}
_TRUTHS = {"true": "1", "false": "0"}
_NO_DATE = "0001-01-01"
_NO_SHAPE = GmlShape()
_HEAD_BYTES = 20_000
_is_level = re.compile("[-+]?[0-9]{1,4}").fullmatch


class JvfStream:
    """The records and the outlines of a file, one at a time. It can be gone through once.

    `contents` has no records. It gets the version before the first of them is given, and the
    details of a change at the end. `progress` may raise to cancel.
    """

    def __init__(
        self,
        path: Path,
        tell: Callable[[Finding], None] = lambda _: None,
        progress: Callable[[float], None] = lambda _: None,
        catalogue: DtmCatalogue | None = None,
    ) -> None:
        self.contents = DtmContents()
        self._path, self._tell, self._progress, self._catalogue = path, tell, progress, catalogue
        self._origin = path.name
        self._type = ("", "", "")
        self._section = ""
        self._booleans: frozenset[str] = frozenset()
        self._doubts: dict[str, list[int]] = defaultdict(list)

    def __iter__(self) -> Iterator[DtmRecord]:
        check_size(self._path)
        with open_archive(self._path) as archive:
            entry = _entry_of(archive, self._path)
            self._origin = entry.base_name
            chunks = self._chunks(archive, entry)
            elements = stream_xml(chunks, self._origin, {ANY: WHOLE}, _is_wanted, {_ATTRIBUTES})
            if next(elements).name != ROOT:
                raise _not_jvf(self._path)
            for element in elements:
                try:
                    yield from self._read(element)
                except GmlError as error:
                    raise self._refusal(error.line, str(error)) from None
        if not self.contents.version:
            raise _not_jvf(self._path)
        for cause, lines in self._doubts.items():
            self._tell(Finding.warning(on_lines(self._origin, set(lines), cause)))

    def _chunks(self, archive: Archive, entry: ArchiveEntry) -> Iterator[bytes]:
        for chunk in archive.chunks(entry):
            self._progress(archive.fraction_read)
            yield chunk

    def _read(self, element: XmlElement) -> Iterator[DtmRecord]:
        name = element.name
        if name in _HEADS:
            self._note(element)
        elif not self.contents.version:
            raise _not_jvf(self._path)
        elif name.startswith(RECORD):
            yield from self._records(element)
        elif name in _COMPLETE:
            yield from self._complete_area(element)
        elif name == r.EXTENT:
            yield from self._outline(name, r.STATE, element)
        else:
            is_change = self.contents.is_change
            if is_change:
                self.contents.submission = {c.name: c.text for c in element.children if c.text}
            for area in element.all(r.CHANGE_AREA):
                yield from self._outline(area.name, r.INSERT if is_change else r.STATE, area)

    def _note(self, element: XmlElement) -> None:
        if element.name == "ObjektovyTypNazev":
            codes = (
                element.attributes.get(key, "").strip() for key in ("code_base", "code_suffix")
            )
            self._type = (next(codes) or element.text, next(codes), element.text)
            self._section = ""
        elif element.name == "ObsahovaCast":
            self._section = element.text
        elif element.name == "TypZapisu":
            self.contents.is_change = element.text == CHANGES
        else:
            self._take_version(quoted(element.text, 20))

    def _take_version(self, version: str) -> None:
        self.contents.version = version
        catalogue = self._catalogue or catalogue_for(version)
        known = catalogue.attributes.items()
        self._booleans = frozenset(name for name, holds in known if holds.kind == BOOLEAN)
        if version not in (FORMER_VERSION, PRESENT_VERSION, catalogue.version):
            text = tr(
                "{origin} is of version {version}, which is not known. It is read as version "
                "{known}, so check the result.",
                origin=self._origin,
                version=version,
                known=catalogue.version,
            )
            self._tell(Finding.warning(text))

    def _records(self, element: XmlElement) -> Iterator[DtmRecord]:
        values: dict[str, str] = {}
        shape, rough = _NO_SHAPE, None
        ending = element.name[len(RECORD) :]
        operation = _ENDINGS.get(ending[-3:], r.STATE if ending else "")
        for child in element.children:
            if child.name == _ATTRIBUTES:
                values = self._values(child.attributes)
            elif child.name == "GeometrieObjektu":
                shape = read_shape(child)
            elif child.name == "ZapisObjektu":
                operation = child.text
            elif child.name == r.ROUGH_AREA:
                rough = child
        code, suffix, name = self._type
        if operation not in _OPERATIONS or not code:
            cause = tr("The record has no type, or does not say whether it is i, u, d or r.")
            raise self._refusal(element.line, cause)
        dtm_id = values.pop("ID", "")
        if rough and shape.parts:
            yield from (
                a._replace(dtm_id=dtm_id) for a in self._outline(rough.name, r.STATE, rough)
            )
        elif rough:
            shape = read_shape(rough)
        form, parts, holes, has_arcs = shape
        if has_arcs:
            self._doubts[tr("An arc is drawn as straight lines through its points.")].append(
                element.line
            )
        level = self._level(values, element.line)
        facts = (dtm_id, level, values, form, parts, holes, self._section, has_arcs, element.line)
        yield DtmRecord(code, suffix, name, operation, *facts)

    def _values(self, texts: dict[str, str]) -> dict[str, str]:
        values = {k: v for k, v in texts.items() if k not in r.PEOPLE and v[:10] != _NO_DATE}
        for name in self._booleans:
            if name in values:
                values[name] = _TRUTHS.get(values[name], values[name])
        return values

    def _level(self, values: dict[str, str], line: int) -> int | None:
        for name in r.LEVELS:
            if text := values.pop(name, ""):
                if _is_level(text):
                    return int(text)
                self._doubts[tr("The level is not a whole number, and is left empty.")].append(line)
        return None

    def _complete_area(self, element: XmlElement) -> Iterator[DtmRecord]:
        holder, own = (
            element.first(_ATTRIBUTES),
            {c.name: c.text for c in element.children if c.text},
        )
        values = self._values(holder.attributes if holder else own)
        stated = values.pop("TypZaznamuOKZPS", "") or values.pop("PopisObjektu", "")
        operation = _AREA_OPERATIONS.get(stated, r.STATE) if self.contents.is_change else r.STATE
        dtm_id, level = values.pop("ID", ""), self._level(values, element.line)
        for outline in self._outline(r.COMPLETE_AREA, operation, element):
            yield outline._replace(dtm_id=dtm_id, level=level, attributes=values)

    def _outline(self, name: str, operation: str, element: XmlElement) -> Iterator[DtmRecord]:
        """An outline may be an empty polygon, which stands for nothing."""
        form, parts, holes, has_arcs = read_shape(element)
        if form == r.AREA:
            outline = DtmRecord("", r.AREA, name, operation, form=form, parts=parts, holes=holes)
            yield outline._replace(has_arcs=has_arcs, source=element.line)

    def _refusal(self, line: int, cause: str) -> KrovakError:
        remedy = tr("Download or export the file again.")
        return KrovakError(on_lines(self._origin, [line], f"{cause} {remedy}"))


@gc_paused()
def read_jvf(
    path: Path,
    tell: Callable[[Finding], None] = lambda _: None,
    progress: Callable[[float], None] = lambda _: None,
    catalogue: DtmCatalogue | None = None,
) -> DtmContents:
    """Return all of a file, which may be in a ZIP or gzipped. `JvfStream` holds less at once."""
    stream = JvfStream(path, tell, progress, catalogue)
    stream.contents.extend(stream)
    return stream.contents


def _is_wanted(name: str, _: Mapping[str, str]) -> bool:
    return name.startswith(RECORD) or name in _WANTED


def _entry_of(archive: Archive, path: Path) -> ArchiveEntry:
    if archive.packing != ZIP:
        return archive.entries()[0]
    entries = archive.entries(lambda entry: entry.name.lower().endswith((".xml", ".jvf", ".gz")))
    mark = re.compile(rf"<(?:[\w.-]+:)?{ROOT}[\s>]".encode())
    found = [e for e in entries if mark.search(archive.head(e, _HEAD_BYTES).replace(b"\0", b""))]
    if len(found) > 1:
        raise KrovakError(
            tr(
                "{path} holds several files of the technical map: {names}. Unpack it, and choose "
                "one of them.",
                path=path.name,
                names=listed([quoted(entry.base_name) for entry in found]),
            )
        )
    if not found:
        archive.refuse_inner_archives()
        raise _not_jvf(path)
    return found[0]


def _not_jvf(path: Path) -> KrovakError:
    return KrovakError(
        tr(
            "{path} holds no data of the technical map. Choose a JVF DTM file, whose name usually "
            "ends in .jvf.xml, or its ZIP.",
            path=path.name,
        )
    )
