import numpy as np
import pytest
from qgis.core import QgsProcessingException

from point_lists import LISTS, imported
from qgis_support import Log, coordinates, refusal, run, values


@pytest.mark.parametrize(
    ("name", "cause"),
    [("digit_lost", "digit"), ("letter_in_number", "not a number"), ("one_row_swapped", "swapped")],
)
def test_every_bad_list_names_its_line(name, cause):
    path = str(LISTS / f"bad_{name}.txt")
    message = refusal("importpoints", INPUT=path)
    assert f"bad_{name}.txt, line 2 “4001" in message
    assert cause in message
    results = run("importpoints", INPUT=path, REJECTED="TEMPORARY_OUTPUT")
    assert (results["OUTPUT"].featureCount(), values(results["REJECTED"], "line")) == (2, [2])


@pytest.mark.parametrize(
    ("row", "cause"),
    [
        ("9 7458l6.66 1058163.76", "not a number"),
        ("9 745816.66", "too few"),
        ("9", "too few"),
        ("9 74581.66 1058163.76", "digit"),
        ("9 -745816.66 -1058163.76", "signs"),
        ("9 745816.66 1058163.76 34o.50", "not a number"),
        ("roh 745816.66 nan", "not a number"),
    ],
)
@pytest.mark.parametrize("place", [0, 2])
def test_a_bad_row_is_never_taken_for_a_title_or_a_footer(saved, row, cause, place):
    rows = ["1 745816.66 1058163.76", "2 745819.44 1058166.23"]
    rows.insert(place, row)
    message = refusal("importpoints", INPUT=saved("\n".join(rows)))
    assert f"line {place + 1} " in message
    assert cause in message


def test_doubts_are_logged_and_limits_refused(saved):
    log = Log()
    rows = [f"{n % 5} {745816.5 + n} 1058163.76" for n in range(6)] + [
        "9 754816.66 1058163.76",
        "Konec",
    ]
    assert imported(saved("\n".join(rows)), log).featureCount() == 7
    assert [line.rsplit(": ", 1)[1] for line in log.warnings] == ["8", "0", "7"]
    assert "binary" in refusal("importpoints", INPUT=saved(bytes(range(256)) * 9))
    assert "64 kB" in refusal("importpoints", INPUT=saved("1 " * 40_000))
    assert "no line" in refusal("importpoints", INPUT=saved(""))
    with open(saved(""), "wb") as file:
        file.truncate(10**9 + 1)
    assert "1 GB" in refusal("importpoints", INPUT=file.name)


def test_fuzzed_lists_raise_only_our_error(saved):
    random, read = np.random.default_rng(12), 0
    seeds = [
        b"Bod;Y;X;H\n1;745816,66;1058163,76;3\n2;745819,44;1058166,23;",
        "1 50°6'14.7\"N 14°20'17.3\"E 3 a\n".encode(),
        b"1 8.0 3.0\n2,4,5",
    ]
    for seed in seeds * 100:
        content = bytearray(seed)
        for at in random.integers(len(seed), size=3):
            content[at] = random.choice(list(b'019 ;,."\n-e\t\x00\xff'))
        try:
            read += imported(saved(bytes(content))).featureCount()
        except QgsProcessingException as error:
            assert "Traceback" not in str(error), content
    assert read > 50


@pytest.mark.parametrize(
    ("row", "warning"),
    [
        ("3 745839.44 1058176.23 12 m od plotu", "Heights without decimals"),
        ("3 745819.44 1058166 .23 340.12", "went into the note"),
        ("3 745819.44 1058166.23 340.12 4 745829.44 1058176.23", "went into the note"),
        ("3 475819.44 1058166.23 340.12", "far from the rest"),
    ],
)
def test_a_doubtful_row_is_named(saved, row, warning):
    log = Log()
    imported(saved(f"1 745816.66 1058163.76 339.87\n2 745819.44 1058166.23 340.12\n{row}"), log)
    assert [line[-3:] for line in log.warnings if warning in line] == [": 3"]


def test_damaged_angles_and_heights_are_refused(saved):
    good = "1 50 12 13.1 14 25 16.1 245.1\n"
    for row in ("2 50 12 64.1 14 25 17.1 246.1", "2 50 12 1x.1 14 25 17.1", "roh 50 12 14 25 17.1"):
        assert "line 3" in refusal("importpoints", INPUT=saved(good * 2 + row))
    assert "cannot be a height" in refusal(
        "importpoints", INPUT=saved("1 745816.66 1058163.76 745817.16 1058163.06")
    )
    assert "DD.MMSS" in refusal(
        "importpoints", INPUT=saved("Name,Lat(DD.MMSS),Lon(DD.MMSS)\n1,50.121312,14.251612")
    )
    abroad = imported(saved("point,lon,lat\n1,2.2945123,48.8584123"), CRS="EPSG:4326")
    assert tuple(coordinates(abroad)[0]) == (2.2945123, 48.8584123)
