import os

import host
import made_dtm
from krovak_toolbox.core.formats.jvf.reader import read_jvf
from real_desktop import made_zip, play
from samples_dtm import DETAILS

SURVEY = """1 741990.00 1043996.00 250.30 PLD Z
2 741990.00 1044004.00 250.10 PLD
3 741996.00 1044006.00 250.00 PLD K
"""


def test_a_dropped_download_and_a_coded_fence_give_the_folder(tmp_path):
    made_dtm.write_state(tmp_path / "download.jvf.xml", 1, "1.5.0.2")
    (tmp_path / "survey.txt").write_text(SURVEY)
    scenario = str(host.ROOT / "tests" / "scenarios" / "a_technical_map.py")
    settings = {"details": DETAILS, "pictures": os.environ.get("KROVAK_PICTURES")}
    notes = play(scenario, tmp_path, made_zip(tmp_path), "cs", **settings)
    assert notes["steps"] <= 12, notes
    assert [crs for name, crs in notes["layers"].items() if "DTM" in name] == ["EPSG:5514"] * 4
    (written,) = (tmp_path / "download_GAD1").glob("*.jvf.xml")
    names = sorted(path.name.removeprefix("download") for path in written.parent.iterdir())
    assert names == [".jvf.xml", "_MN.pdf", "_PP.pdf", "_SS.txt", "_TZ.pdf"]
    fences = [r.operation for r in read_jvf(written).records if r.code == made_dtm.FENCE]
    assert sorted(fences) == ["i", "i", "i", "u"]
    assert notes["look"] == ["RuleRenderer", "ValueMap"]
