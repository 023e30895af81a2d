"""The sample runs moved to Banská Bystrica, and runs that break every limit of field work."""

import re
import shutil
from pathlib import Path

from osgeo import ogr

from faults import fault
from qgis_support import NAMES, algorithm
from sample_runs import sample_runs, vector_file

ON_A_FULL_JOB = ("recomputejob", "renumberpoints")
EAST, SOUTH = 327_000, 183_000
OPEN_TRAVERSE = """station target hz horizontal
A B 0 100
A t1 200 90
t1 A 0 90
t1 t2 210 90
t2 t1 0 90
t2 t3 190 90
t3 t2 0 90
t3 t4 210 90"""
LONG_RAY = "station target hz horizontal\nA B 0 100\nA far 50 400"
# 12 mm over 0.2 km: within 40 √R, but beyond both of the stricter limits.
LEVELS = "point back fore back_distance fore_distance height\nL1 1.5 - 50 - 300\n"
LEVELS += "L2 1.5 1.2 50 50 -\n{end} - 1.788 - 50 300"


def takes(name, parameter):
    return algorithm(name).parameterDefinition(parameter) is not None


def slovak_runs(folder):
    """Pairs of an algorithm that takes JOB or RULES, and its parameters without either.

    Those that need a job with points are left out.
    """
    (folder / "czech").mkdir()
    samples = sample_runs(folder / "czech")
    runs = {
        name: {key: _moved(value, folder) for key, value in samples[name].items() if key != "JOB"}
        for name in NAMES
        if takes(name, "JOB") or takes(name, "RULES")
        if name not in ON_A_FULL_JOB
    }
    (folder / "etrs89.txt").write_text("G1 48.74035428 19.14901861 405.964")
    heights = {"SOURCE_HEIGHT": "ETRS89", "TARGET_HEIGHT": "Bpv"}
    runs["convertpoints"] = {"INPUT": str(folder / "etrs89.txt"), **heights}
    runs["importgnss"]["INPUT"] = fault("sk_rover.csv")
    runs["parcelareas"]["INPUT"] = runs["balanceareas"]["INPUT"]
    runs["stakeout"]["ORIENTATION"] = "19.15,48.74 [EPSG:4326]"
    shifted = {**runs["importgnss"], "EPOCH": 2026.4, "POINT_KIND": "control"}
    return [*runs.items(), ("importgnss", shifted), *beyond_limits(folder)]


def beyond_limits(folder):
    """Runs that each miss a limit which only the Czech decree makes a legal one."""
    places = [f"POINT (-418000 -{x})" for x in (1228000, 1228100)]
    known = {"CONTROL": vector_file(folder / "base.gpkg", places, point=["A", "B"]), "SCALE": 1}
    (folder / "open.txt").write_text(OPEN_TRAVERSE)
    (folder / "ray.txt").write_text(LONG_RAY)
    return [
        ("fieldbook", {**known, "FIELD_BOOK": str(folder / "ray.txt")}),
        ("traverse", {**known, "FIELD_BOOK": str(folder / "open.txt"), "ROUTE": "A t1 t2 t3 t4"}),
        ("orthogonal", {**known, "MEASURES": "A 0 0\nB 100 0\nwide 10 45\nlong 150 0"}),
        ("distanceintersection", {**known, "MEASURES": "flat A 50.5 B 50.5"}),
        ("directionintersection", {**known, "MEASURES": "sharp A B 95 B A 305"}),
        ("levelling", {"READINGS": LEVELS.format(end="L1"), "STABILISED": True}),
        ("levelling", {"READINGS": LEVELS.format(end="L3"), "BENCHMARK_ORDER": "IV"}),
    ]


def _moved(value, folder):
    if isinstance(value, list):
        return [_moved(member, folder) for member in value]
    if not isinstance(value, str):
        return value
    source = Path(value)
    if not source.is_absolute():
        return _moved_text(value)
    path = folder / source.name
    if path.exists():
        return str(path)
    if source.suffix not in (".gpkg", ".shp"):
        path.write_bytes(_moved_text(source.read_bytes().decode("latin-1")).encode("latin-1"))
        return str(path)
    for ending in (".shp", ".shx", ".dbf", ".prj") if source.suffix == ".shp" else (".gpkg",):
        shutil.copy(source.with_suffix(ending), folder)
    dataset = ogr.Open(str(path), 1)
    for table in dataset:
        for feature in list(table):
            if shape := feature.GetGeometryRef():
                feature.SetGeometry(ogr.CreateGeometryFromWkt(_moved_text(shape.ExportToIsoWkt())))
            table.SetFeature(feature)
    return str(path)


def _moved_text(text):
    text = re.sub(r"(?<![\d.])7[34]\d{4}(?!\d)", lambda y: str(int(y[0]) - EAST), text)
    return re.sub(r"(?<![\d.])10[34]\d{4}(?!\d)", lambda x: str(int(x[0]) + SOUTH), text)
