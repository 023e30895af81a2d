import json

from qgis_support import (
    Log,
    layer,
    point_layer,
    rectangle,
    refusal,
    run,
    values,
)
from sheet_runs import assigned


def test_imported_names_serve_every_tool(profile):
    sheet, place, log = (
        rectangle(-717500, -1154000, 2500, 2000),
        point_layer([(-715198, -1152181)]),
        Log(),
    )
    assert assigned(place, "SM 1:5000", log) == ["1108 6-6"]
    assert "not known: 1" in log
    for names in (["Zkouška 6-5"], ["Zkouška"]):
        assert "nothing was stored" in refusal(
            "importsheetnames", INPUT=layer([sheet], MAPNAME=names)
        )
    moved = layer([rectangle(-717400, -1154000, 2500, 2000)], MAPNAME=["Zkouška 6-6"])
    assert "outline" in refusal("importsheetnames", INPUT=moved)
    assert not profile.exists()
    run("importsheetnames", INPUT=layer([sheet], MAPNAME=["Zkouška 6-6"], MAPNOM=["ZKOU66"]))
    run("importsheetnames", INPUT=layer([sheet], NAZOV_ML=["Skúška 6-6"]))
    assert assigned(place, "SM 1:1000") == ["Skúška 6-6/22"]
    for name in ("zkouska 6-6", "ZKOU66", "1108 6-6"):
        assert values(run("sheetsbyname", NAMES=name)["OUTPUT"], "sheet") == ["Skúška 6-6"]


def test_stored_names_of_version_1_open_and_a_newer_version_is_refused(profile):
    blocks = {"1108": {"name": "Zkouška", "code": None, "former": []}}
    stored = {"format": "krovak-sm-block-names", "version": 1, "blocks": blocks}
    profile.mkdir()
    (profile / "sm_block_names.json").write_text(json.dumps(stored))
    assert values(run("sheetsbyname", NAMES="110866")["OUTPUT"], "sheet") == ["Zkouška 6-6"]
    (profile / "sm_block_names.json").write_text(json.dumps({**stored, "version": 22}))
    assert "newer plugin" in refusal("sheetsbyname", NAMES="110866")
