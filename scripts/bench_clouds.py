"""A LAS file from UTM 33 to S-JTSK and Bpv. The comparison needs laspy: pip install laspy."""

from __future__ import annotations

from importlib.util import find_spec
from pathlib import Path

import numpy as np
import pyproj

from bench_tools import algorithm, faster, in_own_process
from krovak_toolbox.core.geodesy import pipelines, steps
from krovak_toolbox.core.geodesy.grid_files import CR_2005
from krovak_toolbox.processing.crs.profile import grid_store
from made_clouds import scattered, write_las

ROUTE = {"SOURCE_CRS": "EPSG:25833", "SOURCE_HEIGHT": "ETRS89", "TARGET_HEIGHT": "Bpv"}


def _with_laspy(source: str, target: Path) -> None:
    """Without the correction table, which older PROJ cannot run. That is in its favour."""
    import laspy

    key = steps.ETRS89_TO_JTSK05.key
    chain = (
        "+inv +proj=utm +zone=33 +ellps=GRS80",
        f'+proj=vgridshift +grids="{grid_store().path(CR_2005)}" +multiplier=-1',
        "+proj=push +v_3",
        "+proj=cart +ellps=GRS80",
        f"+proj=helmert +x={key.tx} +y={key.ty} +z={key.tz} +s={key.ppm} +rx={key.rx} "
        f"+ry={key.ry} +rz={key.rz} +convention=coordinate_frame",
        "+inv +proj=cart +ellps=bessel",
        "+proj=pop +v_3",
        pipelines.bessel_to_krovak(0)[-1],
    )
    route = pyproj.Transformer.from_pipeline(pipelines.joined(chain))
    with laspy.open(source) as reader:
        header = laspy.LasHeader(version="1.4", point_format=reader.header.point_format)
        header.scales, header.offsets = np.full(3, 0.001), np.array([-745000.0, -1045000.0, 0.0])
        with laspy.open(target, "w", header=header) as writer:
            for points in reader.chunk_iterator(500_000):
                moved = route.transform(*map(np.asarray, (points.x, points.y, points.z)))
                points.offsets = header.offsets
                points.x, points.y, points.z = moved
                writer.write_points(points)


def measure(folder: Path) -> None:
    large, small = (
        write_las(folder / f"{count}.las", scattered(count, (458000, 5548000, 300)), point_format=7)
        for count in (5_000_000, 500_000)
    )
    output = folder / "output.las"
    if find_spec("laspy"):
        faster(
            "reprojectcloud, 5 000 000 points, UTM 33 to S-JTSK and Bpv, against laspy with pyproj",
            algorithm("krovak:reprojectcloud", INPUT=large, OUTPUT=str(output), **ROUTE),
            lambda: _with_laspy(large, folder / "theirs.las"),
            3,
        )
    else:
        print("| reprojectcloud against laspy: not measured, as laspy is not installed | | | | |")
    in_own_process("krovak:reprojectcloud", large, small, folder, OUTPUT=str(output), **ROUTE)
