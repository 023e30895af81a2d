import pytest

from job_world import Job


@pytest.fixture
def job(tmp_path):
    """With the example's known points and its computed book."""
    return Job.computed(tmp_path / "zakázka č. 1.gpkg", CADASTRAL_AREA="Ves 610372", RECORD="12")


@pytest.fixture
def empty(tmp_path):
    return Job.new(tmp_path / "empty.gpkg")
