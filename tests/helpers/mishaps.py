"""A full disk, a killed process and Windows' rule on open files, and outputs to try them on."""

import os
import resource
import signal
import warnings
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from osgeo import gdal

from qgis_support import numbered, point_layer
from sample_runs import raster_file, vector_file

LAYERS = ("gpkg", "shp", "xlsx", "ods", "geojson", "fgb", "gml", "sqlite", "csv", "tab", "kml")
TABLES = ("table.gpkg", "table.sqlite")
OTHERS = ("list.txt", "list.xlsx", "list.ods", "report.html", "key.json", "warp.tif", "grid.tif")
KINDS = (*LAYERS, *TABLES, *OTHERS)


def table(path, name):
    return f"ogr:dbname='{path}' table=\"{name}\" (geom)"


@dataclass
class Output:
    """One kind of output, alone in its folder."""

    kind: str
    scratch: Path

    def __post_init__(self):
        self.folder = self.scratch / "výsledky č. 1"
        self.folder.mkdir()
        self.path = self.folder / (self.kind if "." in self.kind else f"layer.{self.kind}")
        if self.kind in TABLES:
            vector_file(self.path, ["POINT (1 2)"], name="other", note=["stays"])

    def call(self, count):
        """An algorithm and its parameters, for a result that grows with `count`."""
        random, path = np.random.default_rng(count), str(self.path)
        places = random.uniform((14, 49.5), (15, 50), (count, 2))
        names = [f"{random.integers(10**12)}" for _ in places]
        points = point_layer(places, "EPSG:4258", point=names)
        if self.kind in LAYERS or self.kind in TABLES:
            target = "EPSG:4326" if self.kind == "kml" else "EPSG:5514"
            output = table(path, "result") if self.kind in TABLES else path
            return "reproject", {"INPUT": points, "TARGET_CRS": target, "OUTPUT": output}
        if self.kind.startswith("list"):
            return "exportpoints", {"INPUT": points, "OUTPUT": path}
        if self.kind == "grid.tif":
            return "gridraster", {"GRID": "CR-2005", "SPACING": 2e6 / count, "OUTPUT": path}
        if self.kind == "warp.tif":
            heights = random.uniform(200, 300, (count, 50))
            source = raster_file(self.scratch / f"{count}.tif", 4258, (14, 50), 1e-4, heights)
            ends = {"SOURCE_HEIGHT": "ETRS89", "TARGET_HEIGHT": "Bpv"}
            return "reprojectraster", {"INPUT": source, **ends, "OUTPUT": path}
        known = numbered(dict(zip(names, places * 1000 + (731_000, 995_000))))
        if self.kind == "key.json":
            return "fitkey", {"SOURCE": known, "TARGET": known, "KEY": path}
        return "comparepoints", {"FIRST": known, "SECOND": known, "REPORT": path}

    def state(self):
        """What the user sees in the folder. SQLite may move its pages, so of tables their rows."""
        files = [file for file in sorted(self.folder.iterdir()) if not file.name.startswith(".")]
        if self.kind in TABLES:
            return rows_in(self.path)
        return {file.name: file.read_bytes() for file in files}

    def size(self):
        return max(file.stat().st_size for file in self.folder.iterdir())

    def litter(self):
        return [file.name for file in self.folder.glob(".*")]


def rows_in(path):
    """By table, as a program reads them that only reads."""
    dataset = gdal.OpenEx(str(path), gdal.OF_VECTOR)
    tables = map(dataset.GetLayer, range(dataset.GetLayerCount()))
    return {one.GetName(): [row.ExportToJson() for row in one] for one in tables}


@contextmanager
def files_stop_at(size):
    """Python ignores the signal, so such a write fails as on a full disk."""
    before = resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (size, before[1]))
    try:
        yield
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, before)


def die(*_, **__):
    os.kill(os.getpid(), signal.SIGKILL)


def is_killed(action):
    """Runs it in a copy of this process."""
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", DeprecationWarning)  # the other threads are idle
        child = os.fork()
    if child == 0:
        try:
            signal.alarm(60)
            action()
        finally:
            os._exit(0)
    return os.waitstatus_to_exitcode(os.waitpid(child, 0)[1]) == -signal.SIGKILL


def is_held(path, dir_fd=None):
    is_listed = os.path.isdir("/dev/fd")  # not in a bare chroot
    for descriptor in map(int, os.listdir("/dev/fd")) if is_listed else range(4096):
        with suppress(OSError):
            if os.path.samestat(os.fstat(descriptor), os.lstat(path, dir_fd=dir_fd)):
                return True
    return False


def follow_windows(monkeypatch):
    """A file that this process holds can be neither renamed, replaced nor deleted."""

    def strict(action):
        def guarded(*paths, **where):
            for path in paths:
                if is_held(path, where.get("dir_fd")):
                    raise PermissionError(13, "It is being used by another process", str(path))
            return action(*paths, **where)

        return guarded

    for name in ("replace", "rename", "unlink", "remove"):
        monkeypatch.setattr(os, name, strict(getattr(os, name)))
