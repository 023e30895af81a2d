import numpy as np
import pytest

from point_lists import imported
from qgis_support import coordinates, refusal, run, values
from reprojecting import HEIGHTS, K1_JTSK
from support import columns, needs_shared


@needs_shared
@pytest.mark.parametrize("dms", [False, True])
def test_conversion_matches_the_service_there_and_back(saved, tmp_path, dms):
    lat, lon, h, y, x, bpv = columns(
        "points/sk_service_heights.csv", "lat", "lon", "h", "Y_jtsk", "X_jtsk", "H_bpv"
    )
    text = "\n".join(f"<{n}> {a} {b} {c}" for n, (a, b, c) in enumerate(zip(lat, lon, h)))
    there, back, report = (str(tmp_path / name) for name in ("jtsk.txt", "etrs.txt", "r.html"))
    options = {
        "DECIMALS": 4,
        "SOURCE_HEIGHT": "ETRS89",
        "TARGET_HEIGHT": "Bpv",
        "TARGET_CRS": "EPSG:5514",
    }
    run(
        "convertpoints",
        INPUT=saved(text + "\nflat 48.7 19.1"),
        OUTPUT=there,
        REPORT=report,
        **options,
    )
    result = imported(there)
    assert pytest.approx(np.array([-y, -x, bpv]), abs=0.001) == coordinates(result, z=True)[:-1].T
    assert values(result, "h")[-1] is None
    html = (tmp_path / "r.html").read_text(encoding="utf-8")
    assert "DVRM05" in html
    assert "&lt;0&gt;" in html
    run("convertpoints", INPUT=there, OUTPUT=back, TARGET_CRS="EPSG:4258", DECIMALS=4, DMS=dms)
    assert pytest.approx(np.array([lon, lat]), abs=1e-8) == coordinates(imported(back))[:-1].T
    assert "line 7" in refusal(
        "convertpoints", INPUT=saved(text + "\nfar 52.9 25.9 1"), OUTPUT=there, **options
    )


@pytest.mark.parametrize("dms", [False, True])
def test_a_list_gets_its_heights_and_a_protocol_and_comes_back(saved, tmp_path, dms):
    there, back, report = (tmp_path / name for name in ("jtsk.txt", "etrs.txt", "r.html"))
    text = "<K1> 50.000000000 14.000000000 100.000\nflat 48.700000000 19.100000000"
    given = {"DECIMALS": 4, **HEIGHTS}
    run("convertpoints", INPUT=saved(text), OUTPUT=str(there), REPORT=str(report), **given)
    assert coordinates(imported(there), z=True)[0] == pytest.approx(K1_JTSK, abs=0.001)
    assert values(imported(there), "h")[1] is None
    assert "&lt;K1&gt;" in report.read_text(encoding="utf-8")
    given = {"TARGET_CRS": "EPSG:4258", "DECIMALS": 4, "DMS": dms, "SOURCE_HEIGHT": "Bpv"}
    run("convertpoints", INPUT=str(there), OUTPUT=str(back), **given)
    expected = np.array([(14, 50), (19.1, 48.7)])
    assert coordinates(imported(back)) == pytest.approx(expected, abs=1e-8)
    assert "line 3" in refusal("convertpoints", INPUT=saved(text + "\nfar 52.9 25.9 1"), **HEIGHTS)
