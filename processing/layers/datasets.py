"""The files that make up one dataset, and whether two names mean one file."""

from __future__ import annotations

import os
import unicodedata
from pathlib import Path

_OF_SQLITE = ("{name}-wal", "{name}-shm", "{name}-journal")
_OF_TIFF = ("{name}.aux.xml", "{name}.ovr", "{name}.msk", "{stem}.tfw", "{stem}.tifw", "{stem}.rrd")


def _with_stem(*suffixes: str) -> tuple[str, ...]:
    return tuple(f"{{stem}}.{suffix}" for suffix in suffixes)


_SIDE_FILES = {
    ".shp": _with_stem("shp", "shx", "dbf", "prj", "qpj", "cpg", "qix", "sbn", "sbx", "idm", "ind"),
    ".dbf": _with_stem("cpg"),
    ".tab": _with_stem("tab", "dat", "map", "id", "ind"),
    ".mif": _with_stem("mid"),
    ".gml": _with_stem("xsd", "gfs"),
    ".csv": _with_stem("csvt"),
    ".gpkg": _OF_SQLITE,
    ".sqlite": _OF_SQLITE,
    ".db": _OF_SQLITE,
    ".tif": _OF_TIFF,
    ".tiff": _OF_TIFF,
}


def side_files(path: Path) -> list[Path]:
    """Those that exist and that a reader would take with `path`, in either case of letters."""
    found: list[Path] = []
    for pattern in _SIDE_FILES.get(path.suffix.lower(), ()):
        part, _, ending = pattern[1:].partition("}")
        for spelling in (ending, ending.upper()):
            file = path.with_name(getattr(path, part) + spelling)
            if file.is_file() and not any(is_same(file, other) for other in (path, *found)):
                found.append(file)
    return found


def namesakes(path: Path) -> list[Path]:
    """Other datasets of the same stem, which may own a side file: a.tif beside a.tiff."""
    own = [path, *side_files(path)]
    suffixes = (spelling for suffix in _SIDE_FILES for spelling in (suffix, suffix.upper()))
    others = (path.with_name(path.stem + suffix) for suffix in suffixes)
    return [file for file in others if file.is_file() and not any(is_same(file, o) for o in own)]


def is_same(first: Path, second: Path) -> bool:
    """Of files that exist. Only the file system knows every spelling of one."""
    try:
        return os.path.samefile(first, second)
    except OSError:
        return False


def may_become_same(first: Path, second: Path) -> bool:
    """Of files that are yet to be written, perhaps where case and accents do not count."""
    names = {unicodedata.normalize("NFC", path.name).casefold() for path in (first, second)}
    return is_same(first, second) or (len(names) == 1 and is_same(first.parent, second.parent))
