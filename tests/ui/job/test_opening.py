import pytest

from kinds_of_files import samples, zipped
from krovak_toolbox.processing.surveying.file_kinds import identify_file
from krovak_toolbox.ui.job.opening import JobUse, Turn, opening_of
from qgis_support import algorithm, every_output
from samples_terrain import SURFACE


def opening(path):
    return opening_of(path, identify_file(path))


def test_each_kind_goes_to_its_algorithm(tmp_path):
    files = samples(tmp_path)
    expected = {
        "importpoints": "control.txt",
        "fieldbook": "field_book.zap known_details.gsi",
        "levelling": "level.dat level.gsi levelling.txt",
        "importgnss": "rover.jxl rover.rw5 rover.zip rover_day.csv track.nmea",
        "importvfk": "cadastre.vfk made_ruian.xml map.zip",
        "adjustnetwork": "network.gkf network.gz",
        "importdtm": "dtm.xml dtm.zip",
        "importalignment": "road.xml",
    }
    for tool, names in expected.items():
        for name in names.split():
            way = opening(files.pop(name))
            assert way.algorithm == tool
            assert all(map(algorithm(tool).parameterDefinition, (way.parameter, *way.outputs)))
    assert {name: opening(path) for name, path in files.items()} == dict.fromkeys(
        ("key.json", "job.gpkg", "axis_v1.gpkg")
    )


def test_what_a_dropped_file_gives(tmp_path):
    files = samples(tmp_path)
    for name in ("cadastre.vfk", "map.zip"):
        assert set(opening(files[name]).outputs) == set(every_output("importvfk"))
    assert opening(files["made_ruian.xml"]).outputs == ("PARCELS",)
    assert opening(files["rover_day.csv"]).job_use is JobUse.MAKES
    assert opening(files["track.nmea"]).job_use is JobUse.NONE
    assert opening(files["levelling.txt"]).turn > opening(files["rover_day.csv"]).turn


def test_a_zipped_list_is_left_to_qgis(tmp_path):
    assert opening(zipped(tmp_path / "a.zip", a_txt="1 742000.00 1044000.00")) is None


def test_a_book_whose_first_megabyte_has_only_points_waits_for_the_lists(tmp_path):
    points = (
        f"*110001+{number:016} 81..00+{742_000_000 + number:016} 82..00+{1_042_000_000:016}\n"
        for number in range(1, 16_000)
    )
    sights = (
        f"*110002+{1:016} 84..00+{742_000_001:016} 85..00+{1_042_000_000:016} 88..00+{1500:016}\n"
        f"*110003+{2:016} 21.102+{10**7:016} 22.102+{10**7:016} 31..00+{50_000:016}\n"
    )
    (tmp_path / "a.gsi").write_text("".join(points) + sights)
    assert (tmp_path / "a.gsi").stat().st_size > 1.05 * 2**20
    assert opening(tmp_path / "a.gsi").turn is Turn.BOOK


@pytest.mark.parametrize(
    ("text", "is_doubted"),
    [
        ("Bod;Y;X;Z;Stabilizace\n1;742500.12;1042000.50;228.41;hřeb", False),
        ("1 plot 742500.12 1042000.50", False),
        ("A;742500.12;1042000.50", False),
        ("1001;Vzorová;12;742500.12;1042000.50", True),
        ("id;druh;x;y\n1;lípa;-742500.12;-1042000.50", True),
        ("name;x;y\nU Lípy;-742500.12;-1042000.50", True),
        ("Y;X\n742500.12;1042000.50", True),
    ],
)
def test_only_a_surveyors_columns_need_no_question(tmp_path, text, is_doubted):
    (tmp_path / "a.csv").write_text(text, encoding="utf-8")
    assert bool(opening(tmp_path / "a.csv").doubt) is is_doubted


def test_a_surface_without_an_axis_opens_as_a_terrain(tmp_path):
    (tmp_path / "surface.xml").write_text(SURFACE, encoding="utf-8")
    assert opening(tmp_path / "surface.xml").algorithm == "importterrain"
