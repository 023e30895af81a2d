"""Which files of a folder are datasets, and which side files belong to each."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterable
from pathlib import Path

from .....core.i18n import tr
from .notes import project_note

PACKAGE, DRAWING, SHAPEFILE, GEOJSON = "package", "drawing", "shapefile", "geojson"
REWRITTEN, RASTER, CLOUD = "rewritten", "raster", "cloud"

_RASTERS = ("tif", "tiff", "jpg", "jpeg", "png", "jp2", "img", "asc", "bmp", "gif", "ecw", "sid")
_OF_RASTERS = ".prj .wld .rrd .aux .j2w .sdw *.aux.xml *.aux *.ovr *.msk *.ovr.aux.xml *.msk.ovr"
# By the main file's ending, its kind and its side files. A star stands for the main file's ending.
_KINDS = {
    ".gpkg": (PACKAGE, "*-wal *-shm *-journal"),
    ".dxf": (DRAWING, ".prj"),
    ".shp": (SHAPEFILE, ".shx .dbf .cpg .prj .qpj .qix .sbn .sbx .fbn .fbx"),
    ".geojson": (GEOJSON, ""),
    ".json": (GEOJSON, ""),
    ".fgb": (REWRITTEN, ""),
    ".gml": (REWRITTEN, ".xsd .gfs"),
    ".tab": (REWRITTEN, ".dat .map .id .ind"),
    ".mif": (REWRITTEN, ".mid"),
    ".las": (CLOUD, ".lax .prj"),
    ".laz": (CLOUD, ".lax .prj"),
    **{f".{ending}": (RASTER, _OF_RASTERS) for ending in _RASTERS},
}
_OTHER_MAPS = [
    ".dwg",
    ".dgn",
    ".vfk",
    ".vgi",
    ".vkm",
    ".sqlite",
    ".db",
    ".mdb",
    ".gdbtable",
    ".adf",
    ".vrt",
    ".mbtiles",
    ".bil",
    ".flt",
    ".grd",
    ".cit",
    ".e57",
    ".vpc",
    ".tab",
    ".geojsonl",
    ".geojsons",
    ".topojson",
    ".ifc",
    ".nc",
    ".dem",
    ".xyz",
]
_ARCHIVES = (".zip", ".7z", ".rar", ".gz", ".tar")


def kind_of(path: Path) -> str:
    """Return the kind of data that a file's ending and its first bytes show, or an empty text."""
    ending = path.suffix.lower()
    if ending in (".json", ".tab"):
        try:
            with path.open("rb") as file:
                head = file.read(1 << 16)
        except OSError:
            return ""  # copying it will say why
        geojson = rb'"type"\s*:\s*"(Feature|FeatureCollection)"'
        if not re.search(geojson if ending == ".json" else rb"(?i)Type\s+NATIVE", head):
            return ""
    return _KINDS.get(ending, ("", ""))[0]


def is_world_file(raster: Path, side: Path) -> bool:
    """Return whether a side file's ending is that of this raster's world file."""
    return side.suffix.lower() in _world_endings(raster.suffix.lower())


def by_folded_name(files: Iterable[Path]) -> dict[str, list[Path]]:
    """Return the files of one folder by their names in lower case, for `sides_of`."""
    named = defaultdict(list)
    for file in files:
        named[file.name.lower()].append(file)
    return named


def sides_of(main: Path, named: dict[str, list[Path]]) -> list[Path]:
    """Return those of a folder's files that belong to a dataset, with an ending in any case."""
    ending = main.suffix.lower()
    kind, sides = _KINDS.get(ending, ("", ""))
    endings = [side.replace("*", ending) for side in sides.split()]
    found = []
    for side in dict.fromkeys([*endings, *(_world_endings(ending) if kind == RASTER else ())]):
        alike = named.get(main.stem.lower() + side, [])
        found += [file for file in alike if file.name.startswith(main.stem)] or alike[:1]
    return found


def why_unconverted(path: Path) -> str:
    """Return a warning for a file that is copied although it holds coordinates, or nothing."""
    ending = path.suffix.lower()
    if ending in (".qgs", ".qgz", ".qlr"):
        return project_note()
    if ending in (".kml", ".kmz", ".gpx"):
        return tr("This format is always in WGS 84.")
    if ending in _ARCHIVES:
        return tr("An archive is not opened. Unpack it first if it holds map data.")
    if ending in _OTHER_MAPS:
        return tr("This format is not converted, so its coordinates are still the old ones.")
    return ""


def _world_endings(ending: str) -> tuple[str, ...]:
    return f".{ending[1:2]}{ending[-1:]}w", f"{ending}w", ".wld"
