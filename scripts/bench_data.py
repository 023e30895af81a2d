"""Seeded inputs for the benchmark."""

from __future__ import annotations

from pathlib import Path

import numpy as np
from osgeo import ogr, osr

# A U, which unlike most parcels does not see all its corners from its middle.
_HOLLOW = np.array([0, 3, 6, 9, 9 + 5j, 9 + 9j, 7 + 9j, 7 + 2j, 2 + 2j, 2 + 9j, 9j, 5j]) * 3


def places(count: int, slovak: bool) -> tuple[np.ndarray, np.ndarray]:
    """ETRS89 degrees, scattered over the middle of a country."""
    random = np.random.default_rng(1)
    west, east, south, north = (17.6, 21.8, 48.3, 48.8) if slovak else (13.5, 17.5, 49.2, 50.1)
    return random.uniform(west, east, count), random.uniform(south, north, count)


def _centres(count: int) -> np.ndarray:
    random = np.random.default_rng(2)
    return random.uniform(-800e3, -560e3, count) + 1j * random.uniform(-1130e3, -1060e3, count)


def geopackage(folder: Path, count: int, vertices: int, hollow: bool = False) -> str:
    """In EPSG:5514, with two attributes: points, parcels of 12 vertices, or lines of more."""
    path = folder / f"{count}_{vertices}_{hollow}.gpkg"
    if path.exists():
        return str(path)
    random = np.random.default_rng(3)
    if vertices == 12:
        ring = random.uniform(15, 30, (count, 12)) * np.exp(2j * np.pi * np.arange(12) / 12)
        ring = _HOLLOW + ring / 100 if hollow else ring
        kind, counts, offsets = ogr.wkbPolygon, [1, 13], np.column_stack((ring, ring[:, 0]))
    elif vertices == 1:
        kind, counts, offsets = ogr.wkbPoint, [], np.zeros((count, 1))
    else:
        kind, counts, offsets = (
            ogr.wkbLineString,
            [vertices],
            random.normal(0, 5, (count, vertices, 2)).cumsum(axis=1) @ [1, 1j],
        )
    header = b"\x01" + np.array([kind, *counts], "<u4").tobytes()
    dataset, crs = ogr.GetDriverByName("GPKG").CreateDataSource(str(path)), osr.SpatialReference()
    crs.ImportFromEPSG(5514)
    layer = dataset.CreateLayer("data", crs, kind)
    layer.CreateField(ogr.FieldDefn("name", ogr.OFTString))
    layer.CreateField(ogr.FieldDefn("value", ogr.OFTInteger))
    layer.StartTransaction()
    for index, shape in enumerate(np.round(_centres(count)[:, None] + offsets, 2)):
        feature = ogr.Feature(layer.GetLayerDefn())
        feature.SetGeometryDirectly(
            ogr.CreateGeometryFromWkb(header + shape.astype("<c16").tobytes())
        )
        feature.SetField(0, f"{index}/1")
        feature.SetField(1, index)
        layer.CreateFeature(feature)
    layer.CommitTransaction()
    return str(path)


def coordinate_list(folder: Path, count: int) -> Path:
    path = folder / f"list_{count}.txt"
    rows = (
        f"{n} {-z.real:.2f} {-z.imag:.2f} {200 + n % 900 / 3:.2f}\n"
        for n, z in enumerate(_centres(count).tolist(), 1)
    )
    path.write_text("".join(rows))
    return path


def field_book(folder: Path, observations: int) -> tuple[Path, Path]:
    """A MAPA2 book of stations with two orientations and 48 points each, and its control."""
    random, book, control = np.random.default_rng(4), [], []
    for station, z in enumerate(_centres(observations // 50).tolist()):
        y, x = round(-z.real), round(-z.imag)
        control += [
            f"S{station} {y} {x} 300",
            f"A{station} {y} {x + 100} 300",
            f"B{station} {y + 100} {x} 300",
        ]
        book += [
            f"1 S{station} 1.5",
            f"A{station} 100.01 1.5 0.0 100.0",
            f"B{station} 100.01 1.5 100.0 100.0",
            "-1",
        ]
        sights = random.uniform((5, 0, 95), (150, 399, 105), (48, 3)).tolist()
        book += [
            f"{station}-{n} {d:.3f} 1.5 {hz:.4f} {v:.4f}" for n, (d, hz, v) in enumerate(sights)
        ] + ["/"]
    paths = folder / f"book_{observations}.zap", folder / f"control_{observations}.txt"
    for path, lines in zip(paths, ([*book, "-2"], control)):
        path.write_text("\n".join(lines))
    return paths


def steeple_book(folder: Path, setups: int) -> tuple[Path, Path]:
    """A table of stations round one target, which each sights without a distance."""
    book, control = ["station;target;hz"], ["O 745000 1040000"]
    for station, z in enumerate((300 * np.exp(2j * np.pi * np.arange(setups) / setups)).tolist()):
        control.append(f"S{station} {745000 + z.imag:.4f} {1045000 + z.real:.4f}")
        for target, ray in (("O", -5000 - z), ("T", -z)):
            book.append(f"S{station};{target};{np.angle(ray) * 200 / np.pi % 400:.5f}")
    paths = folder / f"steeple_{setups}.csv", folder / f"round_{setups}.txt"
    for path, lines in zip(paths, (book, control)):
        path.write_text("\n".join(lines))
    return paths
