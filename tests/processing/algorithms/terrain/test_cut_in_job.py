"""Volumes and profiles of a job's own model."""

import pytest

from job_world import Job
from made_solids import drawn
from qgis_support import layer, run, values

HEAP = """1 745000 1045000 300
2 744970 1045000 300
3 744970 1044970 300
4 745000 1044970 300
5 744985 1044985 304
"""


def test_both_take_the_jobs_model_and_follow_a_correction(tmp_path):
    job, axis = Job.new(tmp_path / "job.gpkg"), layer([drawn("LINESTRING", [15j, 30 + 15j])])
    job.add(HEAP)
    assert "no terrain model" in job.refusal("volume")
    job.run("terrain")
    job.run("volume")
    assert job.results["FILL"] == pytest.approx(1200)
    job.run("profiles", AXIS=axis, INTERVAL=15)
    assert values(job.results["OUTPUT"], "h") == pytest.approx([300, 304, 300])
    job.add("5 744985 1044985 305\n", ON_DUPLICATE="replace")
    job.run("recomputejob")
    assert (job.results["RECOMPUTED_COUNT"], job.results["FAILURE_COUNT"]) == (3, 0)
    job.run("jobprotocol", OUTPUT=str(tmp_path / "job.html"))
    text = (tmp_path / "job.html").read_text(encoding="utf-8")
    assert "1500.00" in text and "Cross-sections of the axis 1" in text


def test_the_jobs_model_follows_as_the_base_of_a_design(tmp_path):
    job = Job.new(tmp_path / "job.gpkg")
    job.add(HEAP)
    design = run("terrain", INPUT=job.layer())["OUTPUT"]
    job.run("terrain")
    job.run("volume", TERRAIN=design, BASE=f"{job.path}|layername=terrain_triangles")
    for height, cut in ((305, "300.00"), (306, "600.00")):
        job.add(f"5 744985 1044985 {height}\n", ON_DUPLICATE="replace")
        job.run("recomputejob")
        assert f">{cut}<" in job.protocol()
