import pytest

from job_world import Job
from qgis_support import numbered, values

SPELLINGS = ("15", "247-15", "002470015", "610372002470015")
CORNERS = ((745000, 1045000), (745030, 1045000), (745030, 1045020), (745000, 1045020))


@pytest.fixture(params=SPELLINGS[::3])
def job(request, tmp_path):
    job = Job.new(tmp_path / "job.gpkg", CADASTRAL_AREA="610372", RECORD="247")
    job.add("\n".join(f"{n} {y} {x}" for n, (y, x) in zip((request.param, 16, 17, 18), CORNERS)))
    return job


def test_a_parcel_names_its_corner_in_any_spelling(job):
    job.run("parcelsfrompoints", PARCELS="\n".join(f"p{n}: {n} 16..18 15" for n in SPELLINGS))
    assert values(job.results["OUTPUT"], "area_m2") == [600] * 4


def test_a_check_distance_names_its_end_in_any_spelling(job):
    job.run("checkdistances", DISTANCES="\n".join(f"{n} 16 30.00" for n in SPELLINGS))
    assert values(job.results["OUTPUT"], "computed") == pytest.approx([30] * 4)
    assert "joins a point to itself" in job.refusal("checkdistances", DISTANCES="15 247-15 0.01")


def test_two_determinations_meet_in_any_spelling(job):
    first = numbered(dict(zip(("15", "16", "17", "18"), CORNERS)))
    second = numbered(dict(zip(("15", "247-16", "002470017", "610372002470018"), CORNERS)))
    assert "that only" not in job.run("comparepoints", FIRST=first, SECOND=second)
    assert values(job.results["OUTPUT"], "dp") == [0] * 4
