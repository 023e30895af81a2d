"""A site plan in a real QGIS window, from the ZIP."""

import host
from audited_dxf import audited
from real_desktop import made_zip, play


def test_from_the_coded_survey_to_the_pdf_and_the_dxf_in_eight_steps(tmp_path):
    scenario = host.ROOT / "tests" / "scenarios" / "a_site_plan.py"
    notes = play(str(scenario), tmp_path, made_zip(tmp_path), "cs")
    assert notes["steps"] <= 8 and set(notes["crs"].values()) == {"EPSG:5514"}
    titles = ("Polohopisný a výškopisný plán", "Měřický náčrt")
    assert {name.partition(" – ")[0] for name in notes["layouts"]} == set(titles)
    assert min(notes["layouts"].values()) >= 3
    for name in ("coded_survey_plan.pdf", "coded_survey_prot.pdf", "by dialog.pdf"):
        assert (tmp_path / name).read_bytes().startswith(b"%PDF")
    listed = (tmp_path / "coded_survey_ss.txt").read_text("cp1250").splitlines()
    for name in ("coded_survey.dxf", "by dialog.dxf"):
        drawn = audited(tmp_path / name).modelspace()
        assert len(drawn.query("POINT")) == len(listed) and drawn.query("INSERT[name=='3_13']")
