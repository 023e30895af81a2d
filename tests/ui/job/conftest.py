import pytest

from job_world import Job


@pytest.fixture
def job(desktop, tmp_path):
    """Open in the dock."""
    made = Job.computed(tmp_path / "a.gpkg")
    assert desktop.dock.open(made.path)
    return made
