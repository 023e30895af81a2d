import re

import pytest
from qgis.core import QgsProcessingFeatureSourceDefinition, QgsProject

from faults import fault, logged
from qgis_support import Log, every_output, layer, records, rectangle, refusal, run, values
from samples_cadastre import EAST, NORTH, garden, imported, lines
from support import REFERENCE, needs_reference


def cut(name):
    parcels = imported(fault(name))["PARCELS"]
    return {"PARCELS": parcels, "LINES": fault("cut.geojson"), "RECORD": "194-1/2026"}


def stressed(name):
    found, log = logged("geometricplan", PARCELS=fault("parcels.geojson"), LINES=fault(name))
    return [row["parcel"] for row in found], log


def labels(page):
    drawing = re.search("<svg.*</svg>", page.read_text(encoding="utf-8"), re.S)[0]
    return re.findall(">([^<]+)</text>", drawing)


@pytest.mark.parametrize(
    ("name", "number", "cause"),
    [("reserved_number.vfk", "590/4", "record 150"), ("confirmed_plan.vfk", "590/3", "confirmed")],
)
def test_a_number_that_is_given_out_is_neither_proposed_nor_taken(name, number, cause):
    assert values(run("geometricplan", **cut(name))["OUTPUT"], "parcel") == ["590/1", number]
    assert cause in refusal("geometricplan", NUMBERS=f"{number} = 590/2", **cut(name))


@pytest.mark.parametrize(
    ("name", "count", "last"),
    [
        ("points_without_map.vfk", 4, (742500, 1042050)),
        ("points_without_lines.vfk", 3, (700035, 1050060)),
    ],
)
def test_an_export_without_boundaries_gives_its_points(name, count, last):
    log = Log()
    found = run("importvfk", log, INPUT=fault(name), **every_output("importvfk"))
    points = records(found["POINTS"])
    assert (len(points), (points[-1]["y"], points[-1]["x"])) == (count, last)
    assert (found["PARCEL_COUNT"], found["PARCELS"].featureCount()) == (0, 1)
    assert len(log.warnings) == 1 and "has no outline" in log
    assert "None of the parcels has an outline" in refusal("geometricplan", **cut(name))


def test_the_simplified_register_is_left_out_and_the_plan_says_what_it_lacks():
    log = Log()
    path = fault("simplified_register.vfk")
    parcels = run("importvfk", log, INPUT=path, PARCELS="TEMPORARY_OUTPUT")["PARCELS"]
    assert [(row["parcel"], row["ownership"]) for row in records(parcels)] == [("590/1", "PZE")]
    assert "left out: 590/1, 590/12" in log and "with a fault" not in log
    assert "17.18 and 17.21" in logged("geometricplan", **cut("simplified_register.vfk"))[1]


def test_a_period_is_refused_by_name():
    message = refusal("importvfk", INPUT=fault("period.vfk"))
    assert "period 01.03.2025 00:00:00 – 01.03.2026 00:00:00" in message


def test_a_new_point_beside_an_old_corner_is_named_with_both_places():
    log = stressed("line_near_corner.geojson")[1]
    assert "Y 700000.01 X 1050000.00 is only 0.01 m from the point at Y 700000.00 X 1050000" in log


def test_a_strip_of_centimetres_is_named():
    assert "goes to 101/2 is only 0.03 m wide" in stressed("line_retraced.geojson")[1]


def test_lines_that_touched_before_rounding_touch_after_it():
    assert stressed("lines_t_junction.geojson")[0] == ["100/1", "100/2", "100/3"]


def test_a_parcel_that_an_overshoot_divides_is_named():
    log = stressed("line_overshoot.geojson")[1]
    assert "last 2 m of the line divide the parcel 102," in log and "parcel 101," not in log


def test_an_arc_that_touches_the_far_boundary_cuts_the_parcel_there():
    ends = ((5, 0), (15, 20), (25, 0))
    bow = f"CIRCULARSTRING ({', '.join(f'{EAST + e} {NORTH + n}' for e, n in ends)})"
    found = run("geometricplan", PARCELS=garden(), LINES=layer([bow], kind="CircularString"))
    assert len(records(found["OUTPUT"])) == 3


def test_a_selection_knows_the_numbers_and_the_neighbours_of_its_layer(tmp_path):
    shapes = [rectangle(EAST, NORTH, 30, 20), rectangle(EAST, NORTH + 20, 30, 0.2)]
    shapes.append(rectangle(EAST + 900, NORTH, 9, 9))
    old = layer(shapes, parcel=["7", "8", "st. 14/1"], reserved=["", "", "7/1:150"])
    QgsProject.instance().addMapLayer(old)
    try:
        old.selectByIds([1])
        log, page = Log(), tmp_path / "plan.html"
        given = {"LINES": lines([(10, 0), (10, 20)]), "NUMBERS": "7/3 = st. 14"}
        selection = QgsProcessingFeatureSourceDefinition(old.id(), True)
        run("geometricplan", log, PARCELS=selection, REPORT=str(page), **given)
    finally:
        QgsProject.instance().removeMapLayer(old)
    assert "beside st. 14/1" in log and "Set BUILDINGS" in log and "8" in labels(page)


def test_a_building_is_printed_and_has_its_symbol(tmp_path):
    page = tmp_path / "plan.html"
    given = {"PARCELS": garden(), "LINES": layer([rectangle(EAST + 5, NORTH + 5, 8, 10)])}
    given.update(NUMBERS="7/2 = st. 15", REPORT=str(page))
    found = run("geometricplan", BUILDINGS="st. 15 = 1, 7", **given)
    assert values(found["OUTPUT"], "building") == [None, "č.p., rod.dům"]
    text = page.read_text(encoding="utf-8")
    red_dots = re.findall('<polyline[^>]* fill="#ff0000"', text)
    assert "č.p., rod.dům" in text and len(red_dots) == 4 + 1  # the corners, and the building
    assert "Proposed are: 7, st. 15" in refusal("geometricplan", BUILDINGS="7/2 = 1", **given)


@needs_reference
def test_a_house_in_saladin(tmp_path):
    page, old = tmp_path / "plan.html", imported(REFERENCE / "vfk" / "saladin.zip")["PARCELS"]
    given = {"PARCELS": old, "LINES": fault("plan_lines.geojson"), "REPORT": str(page)}
    log = logged("geometricplan", NUMBERS="360/3 = st. 14", **given)[1]
    assert "beside st. 14/1, st. 14/2" in log and {"362", "427"} <= set(labels(page))
    assert "The number" not in logged("geometricplan", NUMBERS="360/3 = st. 15", **given)[1]
