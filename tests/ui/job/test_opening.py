from kinds_of_files import samples, zipped
from krovak_toolbox.processing.surveying.file_kinds import identify_file
from krovak_toolbox.ui.job.opening import opening_of
from qgis_support import algorithm, every_output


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
    assert opening(files["rover_day.csv"]).system == "S-JTSK"
    assert opening(files["track.nmea"]).system == ""
    assert opening(files["levelling.txt"]).turn > opening(files["rover_day.csv"]).turn


def test_a_zipped_list_is_left_to_qgis(tmp_path):
    assert opening(zipped(tmp_path / "a.zip", a_txt="1 742000.00 1044000.00")) is None
