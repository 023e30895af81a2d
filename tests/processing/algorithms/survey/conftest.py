import pytest

from qgis_support import Log, numbered, records, run
from survey_world import CONTROL


@pytest.fixture
def book(tmp_path):
    def save(text):
        (tmp_path / "book").write_text(text, encoding="utf-8")
        return str(tmp_path / "book")

    return save


@pytest.fixture
def computed(book):
    """The new points, counted from the station 4001, and the warnings."""

    def compute(text, name="fieldbook", **more):
        log, given = Log(), {"CONTROL": numbered(CONTROL), "SCALE": 1, **more}
        rows = records(run(name, log, FIELD_BOOK=book(text), **given)["OUTPUT"])
        places = {r["point"]: (r["y"] - 745000, r["x"] - 1058000, r["h"]) for r in rows}
        return places, "\n".join(log.warnings)

    return compute
