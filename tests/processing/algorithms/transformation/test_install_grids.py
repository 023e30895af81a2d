import shutil

import pytest

import made_grids
from krovak_toolbox.core.geodesy.grid_files import GRID_FILES
from qgis_support import Log, point_layer, refusal, run


def installed(profile):
    return {path.name: path.read_bytes() for path in profile.glob("grids/*")}


@pytest.mark.parametrize("origin", ["download", "folder", "zip"])
def test_installed_grids_are_used(origin, served, profile, tmp_path):
    archive = shutil.make_archive(str(tmp_path / "grids"), "zip", tmp_path, "served")
    run("installgrids", SOURCE={"download": None, "folder": str(served), "zip": archive}[origin])
    assert installed(profile) == made_grids.contents()
    assert (
        run("reproject", INPUT=point_layer([(14, 50)], "EPSG:4258"), TARGET_CRS="EPSG:5514")[
            "TRANSFORMED_COUNT"
        ]
        == 1
    )


def test_failures_and_cancelling_change_nothing(served, profile):
    (profile / "grids").mkdir(parents=True)
    (profile / "grids" / GRID_FILES[0].name).write_bytes(b"as it was")
    before = installed(profile)
    run("installgrids", Log(cancel_at=50))
    (served / GRID_FILES[3].name).write_bytes(b"<html>Sign in to the network</html>")
    assert "checksum" in refusal("installgrids")
    assert GRID_FILES[3].name in refusal("installgrids", SOURCE=str(served))
    (served / GRID_FILES[3].name).unlink()
    assert "could not be downloaded" in refusal("installgrids")
    assert installed(profile) == before


def test_a_source_without_grids_is_refused(profile, tmp_path):
    assert "none of the official grids" in refusal("installgrids", SOURCE=str(tmp_path))
    (tmp_path / "a.zip").write_text("no")
    assert "cannot be unpacked" in refusal("installgrids", SOURCE=str(tmp_path / "a.zip"))
    assert "does not exist" in refusal("installgrids", SOURCE=str(tmp_path / "b.zip"))
