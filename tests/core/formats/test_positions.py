import pytest

from krovak_toolbox.core.errors import KrovakError
from krovak_toolbox.core.formats.positions import read_position


@pytest.mark.parametrize(
    "text",
    [
        "748446,86 1040369,15",
        "Y=748 446,86; X=1 040 369,15",
        "-748446.86,-1040369.15",
        "1040369.15 748446.86 362.4",
        "Y 748446.86 X 1040369.15",
        "S-JTSK Y X 748446.86 1040369.15",
    ],
)
def test_sjtsk_is_read_in_any_order_and_sign(text):
    position = read_position(text)
    assert (position.crs, position.east, position.north) == ("EPSG:5514", -748446.86, -1040369.15)


@pytest.mark.parametrize(
    "text",
    [
        "50.1040833N, 14.3381389E",
        "14,3381389 50,1040833",
        "50 6 14.7 14 20 17.3",
        "WGS84 50.1040833 14.3381389 250",
        "N 50°06.245' E 014°20.288333'",
        "50°6'14,7\" s. š., 14°20'17,3\" v. d.",
    ],
)
def test_degrees_are_read_in_any_notation(text):
    position = read_position(text)
    assert (position.east, position.north) == pytest.approx((14.3381389, 50.1040833), abs=1e-7)


@pytest.mark.parametrize(
    "text", ["", "Praha 7-1", "748446 104036", "50°61' 14°", "33UVX5266650392", "61UVR55", "91 181"]
)
def test_other_texts_are_no_position(text):
    with pytest.raises(KrovakError):
        read_position(text)


@pytest.mark.parametrize("text", ["lon=8.54 lat=47.37", "B=47.37 L=8.54", "47.37 8.54"])
def test_labels_tell_the_order_abroad(text):
    assert (read_position(text).east, read_position(text).north) == (8.54, 47.37)
