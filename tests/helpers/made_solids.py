"""Models whose volumes and profiles are known in closed form, placed in S-JTSK."""

import gzip
from functools import cache

import numpy as np

from krovak_toolbox.core.formats.landxml.surfaces import read_surface
from krovak_toolbox.core.terrain.model import TerrainModel
from support import REFERENCE, scratch_folder

CORNER = -745_000 - 1_045_000j  # east and north


def model_of(triangles):
    """From rows of three corners, each as metres east and north of the corner, and a height."""
    return TerrainModel.of_corners(np.add(triangles, (CORNER.real, CORNER.imag, 0)))[0]


def lattice(heights, cells=1, size=100.0, shift=0j, random=None):
    """A square of two triangles to a cell. With `random`, its inner vertices are moved about."""
    steps = np.linspace(0, size, cells + 1)
    places = steps[:, None] + 1j * steps + shift
    if random:
        moves = random.uniform(-0.24, 0.24, (2, cells - 1, cells - 1)) * size / cells
        places[1:-1, 1:-1] += moves[0] + 1j * moves[1]
    h = heights(places.real, places.imag) if callable(heights) else heights + 0 * places.real
    at = np.stack((places.real, places.imag, h), axis=-1)
    a, b, c, d = (
        part.reshape(-1, 3) for part in (at[:-1, :-1], at[1:, :-1], at[1:, 1:], at[:-1, 1:])
    )
    return model_of(np.concatenate((np.stack((a, b, c), 1), np.stack((a, c, d), 1))))


def pyramid(sides, radius, height, ground=lambda x, y: 300, middle=50 + 50j):
    """A regular pyramid on a plane, and its volume."""
    ring = middle + radius * np.exp(2j * np.pi * (np.arange(sides + 1) % sides) / sides)
    toe = [(z.real, z.imag, ground(z.real, z.imag)) for z in ring]
    top = (middle.real, middle.imag, ground(middle.real, middle.imag) + height)
    base = sides * radius**2 * np.sin(2 * np.pi / sides) / 2
    return model_of([(a, b, top) for a, b in zip(toe, toe[1:])]), base * height / 3


@cache
def unpacked_reference(name):
    path = scratch_folder() / f"{name}.xml"
    path.write_bytes(gzip.decompress((REFERENCE / "terrain" / f"{name}.xml.gz").read_bytes()))
    return path


@cache
def reference_model(name, surface=""):
    return TerrainModel.of_corners(read_surface(unpacked_reference(name), surface).corners)[0]


def prisms(model):
    """The volume between a model and the height 300."""
    return float((model.areas * (model.h[model.triangles].mean(axis=1) - 300)).sum())


def triangle_wkts(model):
    rings = model.corners()[:, (0, 1, 2, 0)].tolist()
    return [f"POLYGON Z (({', '.join(f'{e!r} {n!r} {h!r}' for e, n, h in r)}))" for r in rings]


def drawn(kind, *rings):
    """A line or a polygon as WKT, from places that are counted from the corner."""
    texts = [", ".join(f"{(CORNER + z).real} {(CORNER + z).imag}" for z in ring) for ring in rings]
    return f"{kind} (({'), ('.join(texts)}))" if "POLYGON" in kind else f"{kind} ({texts[0]})"
