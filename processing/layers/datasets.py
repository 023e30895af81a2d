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
    """Return the existing files that a reader would take with `path`, in upper or lower case."""
    files: list[Path] = []
    for pattern in _SIDE_FILES.get(path.suffix.lower(), ()):
        part, _, ending = pattern[1:].partition("}")
        for spelling in (ending, ending.upper()):
            file = path.with_name(getattr(path, part) + spelling)
            if file.is_file() and not any(is_same(file, other) for other in (path, *files)):
                files.append(file)
    return files


def same_stem_datasets(path: Path) -> list[Path]:
    """Return the other datasets that may own one of its side files, such as a.tif for a.tiff."""
    own = [path, *side_files(path)]
    suffixes = (spelling for suffix in _SIDE_FILES for spelling in (suffix, suffix.upper()))
    others = (path.with_name(path.stem + suffix) for suffix in suffixes)
    return [file for file in others if file.is_file() and not any(is_same(file, o) for o in own)]


def is_same(first: Path, second: Path) -> bool:
    """Return whether two paths lead to one existing file, however they are spelled."""
    try:
        return os.path.samefile(first, second)
    except OSError:
        return False


def may_become_same(first: Path, second: Path) -> bool:
    """Return whether two files yet to be written could be one, if the disk ignores case."""
    names = {unicodedata.normalize("NFC", path.name).casefold() for path in (first, second)}
    return is_same(first, second) or (len(names) == 1 and is_same(first.parent, second.parent))
