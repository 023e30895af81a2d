"""Importing the technical map against a bare parse, and its memory for ten times as much."""

from __future__ import annotations

from pathlib import Path
from xml.etree import ElementTree

from bench_tools import algorithm, best, own_process_figures, row
from krovak_toolbox.core.formats.jvf.reader import JvfStream
from krovak_toolbox.core.gc_pause import gc_paused
from made_dtm import write_state

_PLOTS = 2120  # which make 25 MB


def _bare(path: Path) -> None:
    for _, element in ElementTree.iterparse(path):
        if element.tag == "ZaznamObjektu":
            element.clear()


def measure(folder: Path) -> None:
    small = write_state(folder / "district.jvf.xml", _PLOTS)
    given = {"INPUT": str(small), "OUTPUT": str(folder / "dtm.gpkg")}
    read, whole, bare = best(
        gc_paused()(lambda: sum(1 for _ in JvfStream(small))),
        algorithm("krovak:importdtm", **given),
        lambda: _bare(small),
    )
    title = "Read 25 MB of JVF DTM: times the time of a bare streaming parse"
    row(title, f"{read:.2f} s", f"{bare:.2f} s", read / bare, "≤", 4)
    title = "Import it into a styled GeoPackage: times the time of that parse"
    row(title, f"{whole:.2f} s", f"{bare:.2f} s", whole / bare, "≤", 4)
    large = write_state(folder / "town.jvf.xml", 10 * _PLOTS)
    (_, most), (_, least) = (
        own_process_figures("krovak:importdtm", {**given, "INPUT": str(path)}, runs=1)
        for path in (large, small)
    )
    large.unlink()
    title = "Import JVF DTM: memory for ten times as much"
    row(title, f"{most:.0f} MB", f"{least:.0f} MB", most / least, "≤", 2)
