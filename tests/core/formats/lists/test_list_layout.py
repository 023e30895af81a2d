"""Observations are no coordinates, and a header is not overruled."""

import pytest

from krovak_toolbox.core.errors import KrovakError
from krovak_toolbox.core.formats.lists.layout import detect
from krovak_toolbox.core.formats.lists.reader import ListReader
from krovak_toolbox.core.formats.lists.trials import DEGREES, LOCAL, PROJECTED, Hints
from krovak_toolbox.core.geodesy.area import Box

POINTS = "Point E N H\n1 5000.000 1000.000 300.000\n"
SIGHTS = "1 41.2345 99.1000 12.345\n2 182.4690 99.4111 19.845\n"


def read(text, **hints):
    lines = text.splitlines()
    reader = ListReader(detect(lines, Hints(**hints), "list"), Hints(**hints), "list")
    (batch,) = reader.batches([(1, lines, 1.0)])
    assert batch.faults == []
    return [row[2:5] for row in batch.rows], reader


@pytest.mark.parametrize("heading", ["Point ID Hz V SD", "# Bod;Směr;Zenit;Délka", "Pt,HA,VA,SD"])
def test_a_table_of_observations_is_passed_over(heading):
    table = f"{heading}\n{SIGHTS}"
    rows, reader = read(table + POINTS + table + POINTS + table)
    assert (rows, reader.observed) == ([(5000, 1000, 300)] * 2, [1, 6, 11])


def test_a_point_in_sjtsk_ends_a_table_of_observations():
    rows, _ = read(f"Bod Hz Z Délka\n{SIGHTS}4001 700000.00 1050000.00")
    assert rows == [(700000, 1050000, None)]


@pytest.mark.parametrize(
    "text",
    [
        f"Point Hz V SD\n{SIGHTS}",
        "Bod;Směr;Délka\n1;41,23;12,34",
        "  0007      1 12   X    -0.472 Y    1.576 Z   0.004\n"
        "  0008      2 12   X    1.472 Y    1.576 Z   0.004",
        "  0007      1   D    12.472 Hz    1.5760 V1   99.0040",
        "For R5|Adr 0008|KR 3051100|X       21.259 m   |Y       59.620 m   |Z       11.256 m   |",
        "STA 1,1.5\nOBS 2,1.5\nMEA 12.33,99.12,10.1\nOBS 3,1.5\nMEA 13.33,99.12,10.1",
    ],
)
@pytest.mark.parametrize("kind", [None, LOCAL])
def test_an_instruments_records_are_refused(text, kind):
    with pytest.raises(KrovakError, match="list holds an instrument's records"):
        read(text, kind=kind)


def test_rows_like_sights_are_coordinates_only_on_the_users_word():
    with pytest.raises(KrovakError, match="look like directions"):
        read(SIGHTS)
    assert len(read(SIGHTS, kind=LOCAL)[0]) == 2
    assert len(read("1 101.1234 99.1234 10.123\n2 105.1234 95.1234 10.223")[0]) == 2
    assert len(read("Bod;Y;X;Hz;SD\n1;10.5;20.5;41.2345;12.345")[0]) == 1


@pytest.mark.parametrize(
    "text",
    [
        "lat,lon,h,hour\n{lat},{lon},15.512345,50.512345",
        "h;Longitude East;Latitude North\n15.512345;{lon};{lat}",
        "Point Lat Lon H\n1 {lat} {lon} 15.512345 a tree",
        "name lon lat h\nA {lon} {lat} 15.512345",
        "id GPSLatitude sdn GPSLongitude sde height\n1 {lat} 0.01 {lon} 0.01 15.512345",
        "sigma_lat,sigma_lon,rover_lat_deg,rover_lon_deg,alt\n0.01,0.01,{lat},{lon},15.512345",
        "lat,lon,h,utm_easting,utm_northing\n{lat},{lon},15.512345,293000.12,1009000.12",
        "Bod;B;L;H\n1;{lat};{lon};15.512345",
    ],
)
@pytest.mark.parametrize(("lat", "lon"), [(-33.412345, -70.598765), (15.123456, 50.123456)])
@pytest.mark.parametrize("kind", [None, DEGREES])
def test_the_header_holds_anywhere_on_earth(text, lat, lon, kind):
    rows, reader = read(text.format(lat=lat, lon=lon), kind=kind)
    assert (rows, reader.layout.kind) == ([(lon, lat, 15.512345)], DEGREES)
    assert reader.layout.may_be_swapped == (lat > 0)


def test_the_header_holds_in_other_systems():
    area = Box(0, 0, 1e6, 9e6)
    rows, reader = read("P,Easting,Northing\n1,5500000.5,450000.5", kind=PROJECTED, area=area)
    assert (rows, reader.layout.may_be_swapped) == ([(5500000.5, 450000.5, None)], True)
    assert read("P,Y,X,H,a,b\n1,100.5,200.5,5.5,50.123456,15.123456")[0] == [(100.5, 200.5, 5.5)]
    assert read("X,Y\n-70.123456,-33.123456", kind=DEGREES)[0] == [(-70.123456, -33.123456, None)]


def test_a_header_without_the_numbers_title_moves_no_column():
    assert read("Y;X;Z\n1;742000;1044000;300")[0] == [(742000, 1044000, 300)]
    assert read("lat;lon;h\n1;50.123456;15.123456;300.1")[0] == [(15.123456, 50.123456, 300.1)]
