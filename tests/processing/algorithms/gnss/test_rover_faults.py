from faults import fault, logged
from support import EXAMPLES


def test_ep_records_give_the_rovers_own_coordinates_and_no_base():
    points, log = logged("importgnss", INPUT=fault("ep_records.rw5"))
    assert [(row["point"], row["y"], row["x"], row["h"]) for row in points] == [
        ("1", 700020, 1050000, 300),
        ("2", 700000, 1049970, 301),
    ]
    assert "no GNSS measurement" not in "\n".join(log.warnings)


def test_a_grid_record_need_not_be_a_comment():
    (point,), _ = logged("importgnss", INPUT=fault("grid_record.rw5"))
    assert (point["y"], point["x"], point["solution"]) == (742500, 1042000, "fixed")
    assert point["start"] and point["count"] == 2


def test_an_unknown_kind_of_solution_is_quoted():
    (point,), log = logged("importgnss", INPUT=fault("network_rtk.jxl"))
    assert point["verdict"] == "not known"
    assert "line 5, 8: The kind of solution “NetworkRTK” is not" in log


def test_a_row_that_stands_twice_changes_no_verdict(tmp_path):
    lines = (EXAMPLES / "rover_day.csv").read_text(encoding="utf-8").splitlines()
    (tmp_path / "day.csv").write_text("\n".join([*lines, lines[1]]), encoding="utf-8")
    once, _ = logged("importgnss", INPUT=str(EXAMPLES / "rover_day.csv"))
    twice, log = logged("importgnss", INPUT=str(tmp_path / "day.csv"))
    assert twice == once and "it counts once" in log
