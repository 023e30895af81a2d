from cmath import rect

import numpy as np
import pytest

from plane_places import ORIGIN, at, places
from qgis_support import layer, numbered, point_layer, records, rectangle, run


@pytest.mark.parametrize("seed", range(4))
def test_elements_fed_to_the_methods_return_the_points(seed, tmp_path):
    random = np.random.default_rng(seed)
    wanted, far = (
        ORIGIN + random.uniform(-200, 200, (20, 2)) @ [1, 1j],
        ORIGIN + rect(150, 1.6 * seed),
    )
    source = point_layer([(-z.imag, -z.real, 500) for z in wanted])
    control = numbered({"S": (ORIGIN.imag, ORIGIN.real, 500), "O": (far.imag, far.real, 500)})
    given = {
        "INPUT": source,
        "STATION": at(ORIGIN),
        "ORIENTATION": at(far),
        "REPORT": "TEMPORARY_OUTPUT",
    }
    polar = records(run("stakeout", **given)["OUTPUT"])
    assert polar[0]["distance"] > abs(wanted[0] - ORIGIN) * 1.00015
    rows = [f"S {row['point']} {row['direction']} {row['distance']}" for row in polar]
    (tmp_path / "book").write_text("\n".join(["station target hz horizontal", "S O 0 -", *rows]))
    assert (
        np.abs(
            places(run("fieldbook", FIELD_BOOK=str(tmp_path / "book"), CONTROL=control)["OUTPUT"])
            - wanted
        ).max()
        < 1e-4
    )
    rows = [
        f"{row['point']} {row['along']} {row['across']}"
        for row in records(run("stakeout", METHOD="orthogonal", **given)["OUTPUT"])
    ]
    assert (
        np.abs(
            places(
                run("orthogonal", CONTROL=control, MEASURES="\n".join(["S 0 0", "O 0 0", *rows]))[
                    "OUTPUT"
                ]
            )
            - wanted
        ).max()
        < 1e-4
    )


def test_shared_vertices_come_once_with_the_textbooks_accuracy():
    squares = layer([rectangle(-745000, -1045100, 10, 10), rectangle(-744990, -1045100, 10, 10)])
    found = records(
        run(
            "stakeout",
            INPUT=squares,
            STATION=at(ORIGIN),
            ORIENTATION=at(ORIGIN + 9),
            DISTANCE_PPM=0,
        )["OUTPUT"]
    )
    assert [row["point"] for row in found] == ["1.1", "1.2", "1.3", "1.4", "2.1", "2.2"]
    assert found[0]["sigma"] == pytest.approx(0.0025, abs=5e-5)
