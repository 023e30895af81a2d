import re
from html import unescape
from pathlib import Path

import numpy as np
import pytest
from qgis.core import QgsVectorLayer

import rover_files as made
from job_world import Job
from krovak_toolbox.core.geodesy import EpochShift, Height, System, Transformation
from krovak_toolbox.core.job.details import JobDetails
from krovak_toolbox.processing.jobs import schema
from qgis_support import Log, coordinates, records, refusal, run
from rover_files import Shot
from support import EXAMPLES, ground_distance, on_official_grids

SLOVAKIA = (48.74, 19.15)
TWICE = [Shot(), Shot(hours=1.5, north=0.02, height=300.03)]


def official(shot, system=System.JTSK):
    route = Transformation(System.ETRS89, system, None, Height.ELLIPSOIDAL, Height.BPV)
    result = route.apply([shot.lon], [shot.lat], [shot.height])
    return np.array([result.east[0], result.north[0], result.z[0]])


def with_grid(shots, off=(0, 0, 0), system=System.JTSK):
    return [Shot(**{**vars(shot), "grid": tuple(official(shot, system) + off)}) for shot in shots]


def place(row):
    return [-row["y"], -row["x"], row["h"]]


def close(expected, metres=2e-4):
    return pytest.approx(list(expected), abs=metres, rel=0)


class Imported:
    def __init__(self, **parameters):
        self.log, wanted = Log(), dict.fromkeys(("MEASUREMENTS", "REPORT"), "TEMPORARY_OUTPUT")
        self.outputs = run("importgnss", self.log, **wanted, **parameters)
        self.points, self.each = (records(self.outputs[n]) for n in ("OUTPUT", "MEASUREMENTS"))
        self.page = Path(self.outputs["REPORT"]).read_text("utf-8")
        self.text = " ".join(unescape(re.sub("<[^>]*>", " ", self.page)).split())
        self.warnings = "\n".join(self.log.warnings)
        self.verdicts = {point["point"]: point["verdict"] for point in self.points}


@pytest.fixture
def saved(tmp_path):
    def save(text, name="day.txt"):
        (tmp_path / name).write_text(text, "utf-8")
        return str(tmp_path / name)

    return save


@pytest.fixture
def imported(saved):
    return lambda shots, write=made.emlid, **more: Imported(INPUT=saved(write(shots)), **more)


@pytest.mark.parametrize(
    ("write", "verdict"),
    [
        (made.emlid, "passed"),
        (made.rw5, "passed"),
        (made.jobxml, "passed"),
        (made.reachview, "not known"),
        (made.nivel, "not known"),
        (made.trimble_protocol, "not known"),
    ],
)
def test_a_point_measured_twice(write, verdict, imported):
    result = imported(with_grid(TWICE), write)
    (point,) = result.points
    assert (point["point"], point["count"], point["verdict"]) == ("4001", 2, verdict)
    assert place(point) == close((official(TWICE[0]) + official(TWICE[1])) / 2, 6e-4)
    assert list(coordinates(result.outputs["OUTPUT"])[0]) == place(point)[:2]
    assert [point["dp"], point["dh"], point["limit"]] == close([0.02, 0.03, 0.56], 0.001)
    assert point["gap"] == pytest.approx(90 - 1 / 3)
    assert ("not recorded" in result.warnings) == (verdict == "not known")
    first = result.each[0]
    assert ground_distance(first["lon"], first["lat"], made.LON, made.LAT) < 0.001
    assert (first["h_etrs89"], first["solution"]) == (pytest.approx(300, abs=0.001), "fixed")
    assert first["start"] in ("2026-05-20T09:00:00+02:00", "2026-05-20T07:00:00+00:00")


@on_official_grids
def test_the_example():
    result = Imported(INPUT=str(EXAMPLES / "rover_day.csv"))
    assert result.verdicts == {
        **dict.fromkeys(("4001", "4002", "4003", "4005"), "passed"),
        "101": "needs another check",
        "4004": "failed",
    }
    assert [row["name"] for row in result.each if not row["use"]] == ["4003.2"]
    assert "line 10: The solution is not fixed" in result.warnings
    assert "The rover's" not in result.warnings


@pytest.mark.parametrize(
    ("off", "warning"),
    [
        ((0.012, 0.012, 0.018), ""),
        ((0.015, 0.015, 0), "line 2, 3: The rover's S-JTSK is up to 0.021 m"),
        ((0, 0, -0.3), "line 2, 3: The rover's height is up to 0.300 m"),
    ],
)
def test_the_rovers_own_result_stands_and_is_checked(off, warning, imported):
    shots = with_grid(TWICE, off)
    result = imported(shots)
    assert place(result.each[0]) == close(shots[0].grid)
    checks = [result.each[0][name] for name in ("check_dy", "check_dx", "check_dh")]
    assert checks == close([off[0], off[1], -off[2]])
    assert warning in result.warnings and bool(warning) == bool(result.warnings)
    assert "The result is the rover's own S-JTSK" in result.text


def test_its_signs_and_order_do_not_matter_and_an_ellipsoidal_height_is_not_bpv(imported):
    east, north, h = official(Shot())
    result = imported([Shot(grid=(-north, -east, 300.0))])
    assert place(result.points[0]) == close((east, north, h))
    assert "height is ellipsoidal" in result.warnings


def test_without_its_own_result_ours_serves_with_a_warning(imported):
    result = imported([Shot(grid=(458_000.0, 5_547_000.0, 255.0))])
    assert place(result.points[0]) == close(official(Shot()))
    assert "only a program approved by ČÚZK" in result.warnings


@on_official_grids
def test_a_rover_in_jtsk03_is_told_by_the_check(imported):
    shot = Shot(origin=SLOVAKIA)
    shots = with_grid([shot], (0.005, 0, 0), System.JTSK03)
    kept, converted = imported(shots, TARGET_CRS="EPSG:8353"), imported(shots)
    assert place(kept.points[0]) == close(shots[0].grid) and "The rover's" not in kept.warnings
    assert place(converted.points[0]) == close(np.add(official(shot), (0.005, 0, 0)))
    assert "coordinates are S-JTSK (JTSK03)" in converted.warnings


def test_without_degrees_the_target_says_whether_it_is_jtsk03(imported):
    shots = with_grid([Shot(origin=SLOVAKIA)])
    for target in ("EPSG:5514", "EPSG:8353"):
        result = imported(shots, made.trimble_protocol, TARGET_CRS=target)
        assert place(result.points[0]) == close(shots[0].grid, 6e-4)
        assert "JTSK03 cannot be told" in result.warnings


def test_other_targets(imported, saved):
    shots = with_grid(TWICE[:1])
    degrees, south_west = (imported(shots, TARGET_CRS=f"EPSG:{code}") for code in (4258, 5513))
    assert list(coordinates(degrees.outputs["OUTPUT"])[0]) == close((made.LON, made.LAT), 1e-9)
    assert list(coordinates(south_west.outputs["OUTPUT"])[0]) == close(-official(Shot())[1::-1])
    assert place(degrees.points[0]) == place(south_west.points[0])
    path = saved(made.emlid(shots))
    assert "geocentric" in refusal("importgnss", INPUT=path, TARGET_CRS="EPSG:4936")
    assert "has not" in refusal("importgnss", INPUT=path, SOURCE_CRS="EPSG:5514")


def test_points_abroad(imported, saved):
    abroad = [Shot("9", hours, hours / 10, origin=(60, 25)) for hours in (0, 2)]
    assert "another TARGET_CRS" in refusal("importgnss", INPUT=saved(made.emlid(abroad)))
    (point,) = imported(abroad, TARGET_CRS="EPSG:4258").points
    assert (point["verdict"], point["y"], point["h_etrs89"]) == ("passed", None, 300)
    assert point["dp"] == pytest.approx(0.2003, abs=1e-4)
    mixed = imported([Shot(), *abroad])
    assert (len(mixed.points), len(mixed.each)) == (1, 3)
    assert "line 3, 4: It cannot be placed" in mixed.warnings


def test_a_missing_antenna_height_gives_no_height(saved):
    path = saved(made.rw5(TWICE).replace("LS,HR2.0000", ""))
    (without,), (given,) = (Imported(INPUT=path, ANTENNA_HEIGHT=h).points for h in (None, 2))
    assert (without["h"], without["h_etrs89"]) == (None, None)
    assert place(without)[:2] == close(place(given)[:2])
    assert given["h_etrs89"] == pytest.approx(300.015)


def test_repeats_that_disagree_are_not_averaged(imported):
    result = imported([Shot(), Shot(hours=2, north=25), Shot("7"), Shot("7", 2, height=302)])
    assert place(result.points[0]) == close(official(Shot()))
    assert result.verdicts == {"4001": "failed", "7": "passed"}
    assert "heights differ by over 0.1 m: 7." in result.warnings and "4001 = 7" in result.warnings


def test_the_settings_reach_the_verdict(imported):
    def verdict(shots, write=made.emlid, **parameters):
        return imported(shots, write, **parameters).points[0]["verdict"]

    apart, next_day = [Shot(), Shot(hours=2, north=0.3)], [Shot(), Shot(hours=26)]
    assert [verdict(apart, POINT_KIND=kind) for kind in ("detail", "control")] == [
        "passed",
        "failed",
    ]
    assert [verdict(next_day), verdict(next_day, SYSTEMS=["GPS"])] == ["failed", "passed"]
    timed = [verdict(TWICE, made.trimble_protocol, RECORD_INTERVAL=every) for every in (1, 5)]
    assert timed == ["passed", "failed"]
    assert "RECORD_INTERVAL" in imported(TWICE, made.trimble_protocol).warnings
    barely = [Shot(), Shot(hours=61 / 60)]
    assert verdict(barely, made.trimble_protocol, RECORD_INTERVAL=1) == "not known"
    renumbered = [Shot("1"), Shot("2", 2, 0.15)]
    assert verdict(renumbered, PAIRING="distance") == "needs another check"
    assert verdict(renumbered, PAIRING="distance", PAIR_DISTANCE=0.2) == "passed"
    for limit in (
        ("MAX_DOP", 1),
        ("MIN_RECORDS", 21),
        ("POSITION_LIMIT", 0.01),
        ("HEIGHT_LIMIT", 0.01),
    ):
        assert verdict(TWICE, **dict([limit])) == "failed"


def test_slovak_points_take_the_users_gap(imported):
    shots = [Shot(origin=SLOVAKIA), Shot(hours=0.5, origin=SLOVAKIA)]
    verdicts = [imported(shots, MIN_GAP=gap).points[0]["verdict"] for gap in (None, 20, 40)]
    assert verdicts == ["not known", "passed", "failed"]
    assert "MIN_GAP" in imported(shots).warnings
    assert "lie in Slovakia" in imported(shots, RULES="CZ 357/2013").warnings


def test_of_over_twenty_points_two_fifths_must_be_under_m_xy(imported):
    shots = [
        Shot(str(n), hours, n * 5 + hours * 0.2 * (n > 7)) for n in range(21) for hours in (0, 2)
    ]
    assert "38 % have an error under m_xy" in imported(shots).warnings
    assert "under m_xy" not in imported(shots[:40]).warnings


def test_repeats_in_a_second_file(imported, saved):
    for later in (TWICE[1:], TWICE):
        result = imported(TWICE[:1], SECOND=saved(made.emlid(later), "later.csv"))
        assert [row["source"] for row in result.each] == ["day.txt", "later.csv"]
        assert result.verdicts == {"4001": "passed"}
    track = saved(made.nmea(TWICE))
    assert "no points to pair" in refusal("importgnss", INPUT=track, SECOND=track)


@pytest.mark.parametrize("write", [made.nmea, made.rtklib])
def test_a_track_loads_as_epochs(write, imported):
    result = imported([Shot(hours=n / 3600, fixed=n < 2) for n in range(3)], write)
    assert [row["solution"] for row in result.points] == ["fixed", "fixed", "float"]
    assert result.verdicts == dict.fromkeys("123") and len(result.each) == 3
    assert place(result.points[0]) == close(official(Shot()))
    assert "fixed 2, float 1" in result.text and "Record interval (s) 1 " in result.text


def test_ppp_needs_its_epoch(saved):
    path = saved(made.rtklib([Shot()]).replace("   1  17", "   6  17"))
    assert "PPP gives ITRF" in Imported(INPUT=path).warnings
    result = Imported(INPUT=path, EPOCH=2026.4)
    lon, lat, height = np.ravel(EpochShift("ITRF2020", 2026.4).geographic(made.LON, made.LAT, 300))
    assert place(result.points[0]) == close(official(Shot(height=height, origin=(lat, lon))))
    assert "EPOCH" not in result.warnings and "at the epoch 2026.40" in result.text
    assert "a metre wrong" in Imported(INPUT=saved(made.rtklib([Shot()])), EPOCH=2026).warnings


def test_the_protocol_has_every_item_and_keeps_text_as_text(imported):
    shots = [Shot("<b>1"), Shot("<b>1", 2, pdop=2.5, seconds=10)]
    result = imported(shots, LOCALITY="Letná <i>", NETWORK="CZEPOS")
    for item in (
        "Locality Letná <i> Cadastral area not known District",
        "Station or network CZEPOS Mount point VRS",
        "Shortest observation (s) 10 Largest PDOP or GDOP 2.50 Fewest measurements of a point 2",
        "Elevation mask (°) not known",
        "in the strict reading",
        "<b>1 2 1:59:40 0.000 0.560 0.000 passed",
    ):
        assert item in result.text
    assert "<b>1" not in result.page and "<i>" not in result.page


def test_a_left_out_record_is_an_alert_and_a_cancelled_run_writes_nothing(saved, tmp_path):
    path = saved(made.emlid(TWICE)[:-60])
    assert re.search('class="alert">Left out: day.txt, line 3', Imported(INPUT=path).page)
    log = Log(cancel_at=1)
    run("importgnss", log, INPUT=path, OUTPUT=str(tmp_path / "out.gpkg"))
    assert "Cancelled" in log and not (tmp_path / "out.gpkg").exists()


def new_job(folder, **details):
    schema.create(folder / "job.gpkg", JobDetails("Job", **details), {})
    return str(folder / "job.gpkg")


def job_points(job):
    return {row["point"]: row for row in records(QgsVectorLayer(f"{job}|layername=points"))}


def test_sound_points_join_the_job(imported, tmp_path):
    job = new_job(tmp_path, cadastral_area="Holešovice")
    shots = [*TWICE, Shot("2", north=9), Shot("3", north=19, fixed=False)]
    result = imported(shots, JOB=job, TARGET_CRS="EPSG:4258")
    stored = job_points(job)
    assert list(stored) == ["4001", "2"] and "not stored in the job: 3" in result.warnings
    assert place(stored["4001"]) == close(place(result.points[0]))
    assert (stored["2"]["origin"], stored["2"]["note"]) == ("computed", "mezník")
    assert "Cadastral area Holešovice" in result.text
    assert "not stored" in imported(shots, made.nmea, JOB=job).warnings
    assert len(job_points(job)) == 2


def test_a_slovak_job_gets_its_plane_and_its_heights(imported, tmp_path):
    job, shot = new_job(tmp_path, system="JTSK03", height_system="EVRF2007"), Shot(origin=SLOVAKIA)
    imported([shot], JOB=job)
    route = Transformation(System.ETRS89, System.JTSK03, None, Height.ELLIPSOIDAL, Height.EVRF2007)
    right = route.apply([shot.lon], [shot.lat], [300])
    assert place(job_points(job)["4001"]) == close([*right.east, *right.north, *right.z], 0.001)


def test_a_converted_list_joins_a_job_only_in_its_plane_and_heights(tmp_path, saved):
    job, heights = new_job(tmp_path), {"SOURCE_HEIGHT": "ETRS89", "TARGET_HEIGHT": "Bpv"}
    given = {"INPUT": saved(f"7 {made.LAT:.8f} {made.LON:.8f} 300.00\n"), "JOB": job}
    assert "heights are Bpv" in refusal("convertpoints", **given)
    assert "heights are Bpv" in refusal("convertpoints", **given, SOURCE_HEIGHT="ETRS89")
    assert "is in S-JTSK" in refusal("convertpoints", **given, **heights, TARGET_CRS="EPSG:5516")
    run("convertpoints", **given, **heights)
    assert place(job_points(job)["7"]) == close(official(Shot()))


def test_neighbours_measured_at_once_are_not_averaged(imported):
    shots = [Shot(name="12.1"), Shot(name="12.2", hours=0.02, north=0.5)]
    found = imported(shots)
    (point,) = found.points
    assert (point["verdict"], point["used"], "may be two points" in point["reason"]) == (
        "failed",
        1,
        True,
    )


@pytest.mark.parametrize(("rise", "has_height"), [(0.15, True), (2, False)])
def test_heights_far_apart_are_named_or_give_none(imported, rise, has_height):
    (point,) = imported([Shot(), Shot(hours=1.5, height=300 + rise)]).points
    assert f"heights differ by {rise:.3f} m" in point["reason"]
    assert (point["h"] is not None, point["h_etrs89"] is not None) == (has_height, has_height)


def test_a_height_that_cannot_be_checked_is_named(imported):
    text = made.emlid(with_grid(TWICE))
    assert "Bpv unchecked" not in imported(text, str).warnings
    assert "Bpv unchecked" in imported(text.replace("Ellipsoidal height", "Other"), str).warnings


def test_a_jtsk03_job_keeps_a_rovers_own_coordinates(saved, tmp_path):
    job = Job.new(tmp_path / "a.gpkg", SYSTEM="JTSK03")
    (shot,) = with_grid([Shot(origin=SLOVAKIA)], system=System.JTSK03)
    job.run("importgnss", INPUT=saved(made.trimble_protocol([shot])))
    (point,) = job.points().values()
    assert place(point) == close(shot.grid, 0.001)


def test_in_a_job_every_spelling_of_a_number_is_one_point(imported, tmp_path):
    job = Job.new(tmp_path / "job.gpkg", CADASTRAL_AREA="610372", RECORD="247")
    names = ("15", "247-15", "002470015", "610372002470015")
    shots = [Shot(name, hours=1.5 * at) for at, name in enumerate(names)]
    (point,) = imported(shots, JOB=str(job.path)).points
    assert (point["point"], point["used"], point["verdict"]) == ("15", 4, "passed")
    assert len(job.points()) == 1
    assert len(imported(shots).points) == 3
