import numpy as np
import pytest

from krovak_toolbox.core.errors import KrovakError
from krovak_toolbox.core.geodesy import Country, Failure, Height, System, Transformation, border
from support import columns, ground_distance, needs_shared, on_either_grids, on_official_grids

ETRS89, JTSK, JTSK03, JTSK05 = System
SUFFIX = {JTSK: "jtsk", JTSK03: "jtsk03", JTSK05: "jtsk05"}
CZ, SK = Country

# file, country, systems, whether it has heights, tolerance in metres
FORWARD = [
    ("sk_service_forward", SK, (JTSK, JTSK03), False, 0.001),
    ("sk_service_heights", SK, (JTSK, JTSK03), True, 0.001),
    ("cz_service_forward", CZ, (JTSK, JTSK05), True, 0.001),
    ("sk_computed", SK, (JTSK, JTSK03), True, 0.0003),
    ("cz_computed", CZ, (JTSK, JTSK05), True, 0.0003),
]


def plane(name, system):
    y, x = columns(f"points/{name}.csv", f"Y_{SUFFIX[system]}", f"X_{SUFFIX[system]}")
    return -y, -x


@needs_shared
@pytest.mark.parametrize(("name", "country", "systems", "heights", "tolerance"), FORWARD)
def test_etrs89_goes_where_the_services_put_it(name, country, systems, heights, tolerance):
    given = columns(f"points/{name}.csv", "lon", "lat", *["h"] * heights)
    ends = (Height.ELLIPSOIDAL, Height.BPV) if heights else (None, None)
    for system in systems:
        result = Transformation(ETRS89, system, country, *ends).apply(*given)
        east, north = plane(name, system)
        assert np.hypot(result.east - east, result.north - north).max() < tolerance
        if heights:
            assert np.abs(result.z - columns(f"points/{name}.csv", "H_bpv")[0]).max() < tolerance


@needs_shared
@pytest.mark.parametrize(("name", "country", "systems", "heights", "tolerance"), FORWARD)
def test_realisations_convert_as_the_services_do(name, country, systems, heights, tolerance):
    rounding = 0.0005 if "service" in name else 0  # both ends are printed to the millimetre
    for source, target in (systems, systems[::-1]):
        result = Transformation(source, target).apply(*plane(name, source))
        difference = np.array([result.east, result.north]) - plane(name, target)
        assert np.abs(difference).max() < tolerance + rounding


@needs_shared
def test_slovak_service_reverse():
    result = Transformation(JTSK, ETRS89, SK).apply(*plane("sk_service_reverse", JTSK))
    lon, lat = columns("points/sk_service_reverse.csv", "lon", "lat")
    assert ground_distance(result.east, result.north, lon, lat).max() < 0.001


@needs_shared
def test_czech_service_reverse():
    bpv, lon, lat, h = columns("points/cz_service_reverse.csv", "H_bpv", "lon", "lat", "h")
    route = Transformation(JTSK05, ETRS89, None, Height.BPV, Height.ELLIPSOIDAL)
    result = route.apply(*plane("cz_service_reverse", JTSK05), bpv)
    assert ground_distance(result.east, result.north, lon, lat).max() < 0.001
    assert result.z == pytest.approx(h, abs=0.001)


@needs_shared
def test_czepos_stations_land_within_3_cm():
    given = columns("points/cz_czepos_stations.csv", "lon", "lat", "h")
    result = Transformation(ETRS89, JTSK, CZ, Height.ELLIPSOIDAL).apply(*given)
    east, north = plane("cz_czepos_stations", JTSK)
    assert np.sqrt(np.mean((result.east - east) ** 2 + (result.north - north) ** 2)) < 0.03


@needs_shared
def test_bpv_to_evrf2007_within_jtsk():
    bpv, evrf = columns("points/sk_computed.csv", "H_bpv", "H_evrf2007")
    east, north = plane("sk_computed", JTSK)
    result = Transformation(JTSK, JTSK, None, Height.BPV, Height.EVRF2007).apply(east, north, bpv)
    assert np.abs(result.z - evrf).max() < 0.0003
    assert np.array_equal(result.east, east)


def everywhere(count):
    random = np.random.default_rng(2)
    ranges = ((12.0, 22.6), (47.7, 51.1), (100, 2700))
    return [random.uniform(low, high, count) for low, high in ranges]


@pytest.mark.parametrize("country", [CZ, SK, None])
@on_either_grids
def test_a_round_trip_closes(country):
    lon, lat, h = everywhere(60_000)
    heights = (Height.ELLIPSOIDAL, Height.BPV)
    there = Transformation(ETRS89, JTSK, country, *heights).apply(lon, lat, h)
    back = Transformation(JTSK, ETRS89, country, *heights[::-1]).apply(
        there.east, there.north, there.z
    )
    done = back.failure == 0
    assert done.sum() > 0.999 * (there.failure == 0).sum() > 15_000
    assert ground_distance(back.east, back.north, lon, lat)[done].max() < 0.0005
    assert np.abs(back.z - h)[done].max() < 0.0005


@on_either_grids
def test_a_result_is_the_same_to_the_bit_whatever_its_neighbours():
    lon, lat, _ = everywhere(40_000)
    forward, inverse = Transformation(ETRS89, JTSK), Transformation(JTSK, ETRS89)
    there = forward.apply(lon, lat)
    order = np.random.default_rng(3).permutation(len(lon))[:23_457]
    for route, (a, b) in ((forward, (lon, lat)), (inverse, (there.east, there.north))):
        whole, shuffled = route.apply(a, b), route.apply(a[order], b[order])
        assert np.array_equal(whole.east[order], shuffled.east, equal_nan=True)
        assert np.array_equal(whole.north[order], shuffled.north, equal_nan=True)
        alone = [route.apply(a[index], b[index]).east[0] for index in range(50)]
        assert np.array_equal(whole.east[:50], alone, equal_nan=True)
    trap = inverse.apply([-560000, -500000, -560000], [-1200000, -1220000, -1200000])
    assert (trap.east[0], trap.north[0]) == (trap.east[2], trap.north[2])


@on_official_grids
def test_auto_reaches_every_place_within_4_km_of_the_border_line():
    """The line is that far off, so each grid must cover the other side of it."""
    line = np.array(border.LINE_DEGREES)
    steps = np.linspace(1, len(line) - 2, 400)
    lon, lat = (np.interp(steps, np.arange(len(line)), axis) for axis in line.T)
    for angle in np.linspace(0, 2 * np.pi, 8, endpoint=False):
        result = Transformation(ETRS89, JTSK).apply(
            lon + 4 / 73 * np.cos(angle), lat + 4 / 111 * np.sin(angle)
        )
        assert result.near_border.all()
        assert not result.failure[lon > 17.1].any()


@pytest.mark.parametrize(
    ("lon", "lat", "slovak"),
    [
        (14.42, 50.09, False),  # Prague
        (14.33, 48.56, False),  # the southern tip of Bohemia
        (16.88, 48.76, False),  # Břeclav
        (18.76, 49.58, False),  # Jablunkov
        (16.86, 48.38, True),  # Záhorská Ves
        (17.23, 48.84, True),  # Skalica
        (18.79, 49.44, True),  # Čadca
        (19.46, 49.60, True),  # the northern tip of Orava
    ],
)
def test_auto_tells_the_country_both_ways(lon, lat, slovak):
    there = Transformation(ETRS89, JTSK, approximate=True).apply(lon, lat)
    back = Transformation(JTSK, ETRS89, approximate=True).apply(there.east, there.north)
    assert there.slovak[0] == back.slovak[0] == slovak


@needs_shared
@pytest.mark.parametrize(("name", "country"), [("cz_computed", CZ), ("sk_computed", SK)])
def test_approximate_keeps_its_stated_cost(name, country, no_grids):
    route = Transformation(ETRS89, JTSK, country, approximate=True)
    result = route.apply(*columns(f"points/{name}.csv", "lon", "lat"))
    east, north = plane(name, JTSK)
    assert (
        0.1
        < np.hypot(result.east - east, result.north - north).max()
        < route.route(country).accuracy
    )


def test_grid_free_routes_need_no_file_and_the_others_name_it(no_grids):
    assert Transformation(ETRS89, JTSK03).apply(19.1, 48.7).failure[0] == 0
    assert Transformation(ETRS89, JTSK05, None, Height.BPV).apply(14, 50, 300).failure[0] == 0
    with pytest.raises(KrovakError, match=r"sk_gku_JTSK03_to_JTSK.tif.*installgrids.*APPROXIMATE"):
        Transformation(ETRS89, JTSK).apply(19.1, 48.7)
    heights = Transformation(ETRS89, JTSK, None, Height.ELLIPSOIDAL, Height.BPV, approximate=True)
    with pytest.raises(KrovakError, match="CR-2005"):
        heights.apply(14, 50, 300)


@on_either_grids
def test_failures_are_nan_and_say_why():
    route = Transformation(ETRS89, JTSK, None, Height.ELLIPSOIDAL, Height.BPV)
    lon, lat = [14, 2.3, 12.2, 14, np.nan, np.inf], [50, 48.9, 48.7, 50, 50, 50]
    result = route.apply(lon, lat, [300, 300, 300, -9999, 300, 300])
    expected = [0, Failure.AREA, Failure.SHIFT_GRID, Failure.HEIGHT, Failure.AREA, Failure.AREA]
    assert result.failure.tolist() == expected
    assert np.isnan([result.east[1:], result.north[1:], result.z[1:]]).all()


def test_systems_of_one_country_refuse_the_other():
    with pytest.raises(KrovakError, match="EVRF2007 is available for Slovakia only"):
        Transformation(ETRS89, JTSK, CZ, Height.ELLIPSOIDAL, Height.EVRF2007)
    with pytest.raises(KrovakError, match="other country"):
        Transformation(JTSK03, JTSK05)
    assert Transformation(ETRS89, JTSK03).apply(14.4, 50.1).failure[0] == Failure.AREA
