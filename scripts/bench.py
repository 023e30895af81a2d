"""Speed and memory beside PROJ and QGIS's own algorithms. Usage: bench.py [part ...]

Each time is the best of several runs, ours and theirs in turn, on seeded data.
"""

from __future__ import annotations

import os
import platform
import subprocess
import sys
import tempfile
from collections.abc import Callable
from functools import partial
from importlib import import_module
from pathlib import Path

import numpy as np

import bench_data as data
import host

host.use_fallback_grids()
host.start_plugin()

import processing  # noqa: E402
import pyproj  # noqa: E402
from qgis.core import Qgis, QgsFeatureRequest, QgsVectorLayer  # noqa: E402

from bench_tools import MEMORY, algorithm, best, faster, in_own_process, linear, row  # noqa: E402
from krovak_toolbox.core.geodesy import (  # noqa: E402
    System,
    Transformation,
    pipelines,
    steps,
)
from krovak_toolbox.core.geodesy.grid_files import SLOVAK_SHIFT  # noqa: E402
from krovak_toolbox.processing.crs.profile import grid_store  # noqa: E402


def proj_route(slovak: bool) -> pyproj.Transformer:
    """The Slovak route whole. Of the Czech one, Helmert and plain Křovák, which any PROJ runs."""
    key = (steps.ETRS89_TO_JTSK03 if slovak else steps.ETRS89_TO_JTSK05).key
    helmert = f"+proj=helmert +x={key.tx} +y={key.ty} +z={key.tz} +s={key.ppm}"
    helmert += f" +rx={key.rx} +ry={key.ry} +rz={key.rz}"
    chain = (
        "+proj=unitconvert +xy_in=deg +xy_out=rad",
        "+proj=cart +ellps=GRS80",
        f"{helmert} +convention=coordinate_frame{' +exact' * slovak}",
        "+inv +proj=cart +ellps=bessel",
        *[f'+proj=hgridshift +grids="{grid_store().path(SLOVAK_SHIFT)}"'] * slovak,
        pipelines.bessel_to_krovak(0)[-1],
    )
    return pyproj.Transformer.from_pipeline(pipelines.joined(chain))


def core(_: Path) -> None:
    forward, inverse = (
        Transformation(System.ETRS89, System.JTSK),
        Transformation(System.JTSK, System.ETRS89),
    )
    for name, slovak in (("Czech", False), ("Slovak", True)):
        lon, lat = data.places(1_000_000, slovak)
        plane, proj = forward.apply(lon, lat), proj_route(slovak)
        there = partial(forward.apply, lon, lat), partial(proj.transform, lon, lat)
        back = (
            partial(inverse.apply, plane.east, plane.north),
            partial(proj.transform, plane.east, plane.north, direction="INVERSE"),
        )
        faster(
            f"{name} route, 1 000 000 points, against pyproj", *there, 5 if slovak else 6, runs=5
        )
        faster(f"{name} route back, against pyproj", *back, 5, runs=5)


def beside_native(name: str, layer: object, output: str, target: float) -> None:
    given = {"INPUT": layer, "TARGET_CRS": "EPSG:4258", "OUTPUT": output}
    runs = (algorithm(one, **given) for one in ("krovak:reproject", "native:reprojectlayer"))
    faster(f"reproject, {name}, against native:reprojectlayer", *runs, target, runs=5)


def reproject(folder: Path) -> None:
    file = str(folder / "reprojected.gpkg")
    for name, count, vertices, output, target in (
        ("lines of 2000 vertices to memory", 1000, 2000, "memory:", 4),
        ("parcels of 12 vertices to memory", 100_000, 12, "memory:", 1),
        ("points to memory", 200_000, 1, "memory:", 0.7),
        ("parcels to GeoPackage", 100_000, 12, file, 2),
        ("points to GeoPackage", 200_000, 1, file, 1.3),
    ):
        beside_native(f"{count} {name}", data.geopackage(folder, count, vertices), output, target)
    for name, count, vertices, target in (("parcels", 30_000, 12, 1), ("points", 80_000, 1, 0.7)):
        path = data.geopackage(folder, count, vertices)
        small = QgsVectorLayer(path).materialize(QgsFeatureRequest())
        small.dataProvider().deleteAttributes([0, 1])
        small.updateFields()
        beside_native(f"{count} {name} to memory", path, "memory:", target)
        beside_native(f"{count} {name}, memory to memory", small, "memory:", target)
    sizes = (data.geopackage(folder, count, 12) for count in (500_000, 50_000))
    in_own_process("krovak:reproject", *sizes, folder, TARGET_CRS="EPSG:4258")


def sheets(folder: Path) -> None:
    country = {"SERIES": "SM 1:2000", "COUNTRY": "CZ"}
    side = round(algorithm("krovak:sheetindex", **country)()["OUTPUT"].featureCount() ** 0.5)
    plain = {
        "TYPE": 2,
        "EXTENT": f"0,{side},0,{side} [EPSG:5514]",
        "HSPACING": 1,
        "VSPACING": 1,
        "CRS": "EPSG:5514",
    }
    ours = algorithm("krovak:sheetindex", **country, OUTPUT=str(folder / "index.gpkg"))
    theirs = algorithm("native:creategrid", **plain, OUTPUT=str(folder / "index.gpkg"))
    faster("SM 1:2000 for Czechia to GeoPackage, against native:creategrid", ours, theirs, 0.5)
    points, index = (
        data.geopackage(folder, 200_000, 1),
        processing.run("krovak:sheetindex", {"SERIES": "SM 1:5000", **MEMORY})["OUTPUT"],
    )
    index.dataProvider().createSpatialIndex()
    join = algorithm(
        "native:joinattributesbylocation",
        INPUT=points,
        JOIN=index,
        PREDICATE=[0],
        JOIN_FIELDS=["sheet"],
        METHOD=1,
    )
    faster(
        "assignsheets, 200 000 points, against a spatial join",
        algorithm("krovak:assignsheets", INPUT=points, SERIES="SM 1:5000"),
        join,
        1,
    )
    extents = (
        f"-800000,{-800_000 + width},-1100000,-1000000 [EPSG:5514]" for width in (312_500, 31_250)
    )
    linear(
        "sheetindex, 100 000 sheets",
        *(algorithm("krovak:sheetindex", SERIES="SM 1:1000", EXTENT=extent) for extent in extents),
    )


def areas(folder: Path) -> None:
    for name, path in (
        ("parcels", data.geopackage(folder, 200_000, 12)),
        ("U-shaped parcels", data.geopackage(folder, 200_000, 12, hollow=True)),
    ):
        calculator = algorithm(
            "native:fieldcalculator",
            INPUT=path,
            FIELD_NAME="area",
            FIELD_TYPE=0,
            FORMULA="area($geometry)",
        )
        faster(
            f"parcelareas, 200 000 {name}, against native:fieldcalculator",
            algorithm("krovak:parcelareas", INPUT=path),
            calculator,
            0.5,
        )
    in_own_process(
        "krovak:parcelareas",
        *(data.geopackage(folder, count, 12) for count in (500_000, 50_000)),
        folder,
        timed=False,
    )


def lists(folder: Path) -> None:
    large, small = (data.coordinate_list(folder, count) for count in (1_000_000, 100_000))
    uri = f"{large.as_uri()}?delimiter=%20&useHeader=no&xField=field_2&yField=field_3&crs=EPSG:5514"
    ours = algorithm("krovak:importpoints", INPUT=str(large))
    linear("importpoints", ours, algorithm("krovak:importpoints", INPUT=str(small)))
    faster(
        "importpoints, 1 000 000 rows, against the text provider",
        ours,
        lambda: QgsVectorLayer(uri, "", "delimitedtext").materialize(QgsFeatureRequest()),
        0.5,
        runs=2,
    )


def books(folder: Path) -> None:
    def computed(book: Path, control: Path) -> Callable[[], object]:
        points = processing.run("krovak:importpoints", {"INPUT": str(control), **MEMORY})["OUTPUT"]
        report = str(folder / "report.html")
        return algorithm("krovak:fieldbook", FIELD_BOOK=str(book), CONTROL=points, REPORT=report)

    runs = [computed(*data.field_book(folder, count)) for count in (100_000, 10_000)]
    seconds = best(runs[1])[0]
    row(
        "fieldbook, 10 000 observations with the report: seconds",
        f"{seconds:.3f} s",
        "",
        seconds,
        "≤",
        2,
    )
    linear("fieldbook", *runs)
    steeples = (computed(*data.steeple_book(folder, count)) for count in (3000, 300))
    linear("fieldbook, one target from 3000 set-ups", *steeples, most=12)


def start(_: Path) -> None:
    from krovak_toolbox.processing.crs.registration.grid_cache import derived_grid

    seconds = best(lambda: derived_grid(None), runs=1)[0]
    row("Deriving the shift grid: seconds", f"{seconds:.2f} s", "", seconds, "≤", 10)
    command = [sys.executable, str(Path(__file__).with_name("bench_run.py"))]
    environment = {
        name: value for name, value in os.environ.items() if name != "PYTHONDONTWRITEBYTECODE"
    }
    seconds = min(
        float(
            subprocess.run(
                command, env=environment, capture_output=True, check=True
            ).stdout.split()[-1]
        )
        for _ in range(5)
    )
    row("Loading the plugin with its menus: seconds", f"{seconds:.3f} s", "", seconds, "≤", 0.3)


def main() -> None:
    parts = {part.__name__: part for part in (core, reproject, sheets, areas, lists, books, start)}
    for path in sorted(Path(__file__).parent.glob("bench_*.py")):
        if "\ndef measure(" in path.read_text(encoding="utf-8"):
            parts[path.stem.removeprefix("bench_")] = import_module(path.stem).measure
    if not grid_store().find(SLOVAK_SHIFT):
        os.environ["KROVAK_GRIDS"] = processing.run("krovak:installgrids", {})["FOLDER"]
    versions = f"QGIS {Qgis.QGIS_VERSION}, PROJ {pyproj.proj_version_str}, numpy {np.__version__}"
    print(f"{versions}, Python {platform.python_version()}, {os.cpu_count()} cores\n")
    print("| Measure | Ours | Beside | Figure | Target |\n|---|---|---|---|---|")
    with tempfile.TemporaryDirectory() as folder:
        for name in sys.argv[1:] or parts:
            parts[name](Path(folder))


if __name__ == "__main__":
    main()
