import pytest

from krovak_toolbox.processing.fast_geopackage import (
    column_writer,
    plain_file,
    rtree,
    temporary_copy,
)
from krovak_toolbox.processing.outputs import row_copy
from krovak_toolbox.processing.running import fast_path


@pytest.fixture(autouse=True)
def small_batches(monkeypatch):
    monkeypatch.setattr(plain_file, "LEAST_FEATURES", 10)
    monkeypatch.setattr(plain_file, "_MOST_ROWS", 64)
    monkeypatch.setattr(temporary_copy, "LEAST_FEATURES", 10)
    monkeypatch.setattr(fast_path, "LEAST_NEW_ROWS", 10)
    monkeypatch.setattr(row_copy, "_FEATURES_AT_ONCE", 70)
    monkeypatch.setattr(rtree, "_AT_ONCE", 100)


@pytest.fixture
def written(monkeypatch):
    """The row counts of the tables that were finished as columns."""
    counts, finish = [], column_writer.ColumnWriter.finish

    def noted(writer):
        finish(writer)
        counts.append(writer._count)

    monkeypatch.setattr(column_writer.ColumnWriter, "finish", noted)
    return counts
