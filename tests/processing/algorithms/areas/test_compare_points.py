import pytest

from qgis_support import Log, numbered, run, values


def test_two_determinations_are_matched_by_number_and_judged(tmp_path):
    first = numbered({"1": (745000, 1045000), "2": (745010, 1045000), "3": (745020, 1045000)})
    second = numbered(
        {"001": (745000.03, 1045000.04), "2": (745010.5, 1045000), "4": (745030, 1045000)}
    )
    log = Log()
    found = run(
        "comparepoints",
        log,
        FIRST=first,
        SECOND=second,
        EXISTING=True,
        REPORT=str(tmp_path / "r.html"),
    )
    assert values(found["OUTPUT"], "dp") == pytest.approx([0.05, 0.5])
    assert values(found["OUTPUT"], "ok") == [True, False]
    assert not found["PASSED"]
    assert [line[-3:] for line in log.warnings if "only" in line] == [": 3", ": 4"]
    assert "<svg" in (tmp_path / "r.html").read_text(encoding="utf-8")
    assert run("comparepoints", FIRST=first, SECOND=second)["PASSED"]
