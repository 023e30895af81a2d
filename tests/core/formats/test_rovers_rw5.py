"""The layouts of RW5 beside SurvCE's, and what a transfer adds to any rover's file."""

import pytest

import rover_files as made
from krovak_toolbox.core.formats.rovers import read_rover
from krovak_toolbox.core.gnss.measurement import SolutionType
from krovak_toolbox.core.gnss.results import gather_measurements
from krovak_toolbox.core.gnss.times import iso_text
from rover_files import Shot
from support import DATA

EP = (DATA / "faults" / "files" / "ep_records.rw5").read_text(encoding="utf-8").splitlines()
FIRST, BASELINE, GRID = 6, 8, 9  # the indexes of the first point's EP, BL and GS
GRIDS = [(-700020, -1050000), (-700000, -1049970)]
SHOT = Shot(grid=(-742_000.0, -1_044_000.0, 255.0))


@pytest.fixture
def read(tmp_path):
    def reading(lines):
        (tmp_path / "day").write_text("\n".join(lines) + "\n", encoding="utf-8")
        return read_rover(tmp_path / "day")

    return reading


def edited(at, old, new):
    assert old in EP[at]
    return [*EP[:at], EP[at].replace(old, new), *EP[at + 1 :]]


def without(*starts):
    return [line for line in EP if not line.startswith(starts)]


@pytest.mark.parametrize("lines", [EP, without("BL"), without("BP", "GS,PNVRS1"), without("HCDP")])
def test_a_position_gets_its_name_and_its_grid_from_the_records_after_it(lines, read):
    file = read(lines)
    assert [(m.name, m.code, m.grid) for m in file.measurements] == [
        ("1", "plot", GRIDS[0]),
        ("2", "plot", GRIDS[1]),
    ]
    first = file.measurements[0]
    assert (first.lat, first.lon, first.mark_height) == (50.0761029637, 15.0268063851, 344.2345)
    assert (first.solution, first.antenna_height, first.start) == (SolutionType.FIXED, 2.095, None)
    assert (first.sigma_plan, first.sigma_h, file.left_out, file.warnings) == (0.009, 0.014, [], [])


def test_records_of_four_letters_give_the_time_and_the_counts(read):
    times = "HCRV,HCTM2026Y05M12D09H12M51S---2026Y05M12D09H13M00S,DRTM9,EPCH10,NGPS0,NALL14"
    lines = [*EP[:BASELINE], times, EP[BASELINE], "HCBS,BSNMVRS1", "CV,DCROVER,SV9", *EP[GRID:]]
    first = read(lines).measurements[0]
    assert (iso_text(first.start), first.seconds) == ("2026-05-12T09:12:51+02:00", 9)
    assert (first.records, first.satellites, first.pdop, first.grid) == (10, 14, 1.5, GRIDS[0])


@pytest.mark.parametrize("at", [FIRST, BASELINE])
def test_either_record_may_say_that_a_point_is_float_deleted_or_keyed_in(at, read):
    assert read(edited(at, "GM4", "GM3")).measurements[0].solution is SolutionType.FLOAT
    for old, new, told in (("CL1", "CL6", "deleted"), ("GM4", "GM1", "no GNSS measurement")):
        file = read(edited(at, old, new))
        assert [m.name for m in file.measurements] == ["2"] and not file.left_out
        assert any("line 7, " in note and "9, 10" in note and told in note for note in file.notes)


@pytest.mark.parametrize(
    ("lines", "told"),
    [
        (edited(FIRST, "LA50", "LA5x"), "line 7"),
        ([*EP[:FIRST], EP[FIRST][:58], *EP[FIRST + 1 :]], "line 7"),
        (EP[:FIRST] + EP[FIRST + 1 :], "follows no GPS record"),
        (EP[:BASELINE] + EP[GRID + 1 :], "line 7: No BL or GS record"),
    ],
)
def test_a_damaged_point_takes_nothing_from_its_neighbours(lines, told, read):
    file = read(lines)
    assert [(m.name, m.lat, m.grid) for m in file.measurements] == [("2", 50.0763935389, GRIDS[1])]
    assert told in "\n".join(file.left_out + file.warnings)


def test_angles_that_could_be_packed_and_that_nothing_confirms_get_a_warning(read):
    lines = edited(FIRST, "LA50.0761029637,LN15.0268", "LA50.0434029637,LN15.0136")
    assert not read(lines).warnings
    (warning,) = read([line for line in lines if not line.startswith("GS")]).warnings
    assert "line 6: The latitude and longitude were read as decimal degrees" in warning


@pytest.mark.parametrize(
    "write", [write for write in made.WRITERS if "xml" not in write.__name__], ids=repr
)
def test_what_a_transfer_adds_costs_no_measurement(write, read):
    lines = write([SHOT]).splitlines()
    expected = [(m.name, m.lat, m.grid) for m in read(lines).measurements]
    for sent in (
        ["C:\\>type COM1", "<STX>", *lines, "<ETX>00000", "Transfer complete"],
        [f"\x02{lines[0]}", *lines[1:-1], f"{lines[-1]}\x03", "\x1a"],
    ):
        file = read(sent)
        assert [(m.name, m.lat, m.grid) for m in file.measurements] == expected


def test_a_row_that_stands_twice_counts_once(read):
    file = read(EP + EP[FIRST : GRID + 1])
    assert [m.line for m in gather_measurements([file], None)] == [7, 11]
    assert "line 15: The file has this measurement already" in file.warnings[0]
    other_height = edited(GRID, "EL300", "EL301")[FIRST : GRID + 1]
    assert len(gather_measurements([read(EP + other_height)], None)) == 3
