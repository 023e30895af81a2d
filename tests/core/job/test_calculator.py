"""The calculator against the algorithms, which are held to Groma's results."""

import pytest

from krovak_toolbox.core.errors import KrovakError
from krovak_toolbox.core.job.calculator import calculate
from krovak_toolbox.core.job.details import JobDetails
from krovak_toolbox.core.plane.places import Point
from krovak_toolbox.core.survey.calculations import CALCULATIONS
from qgis_support import records, run
from survey_world import Figure, by_number

TASKS = {one.name: one for one in CALCULATIONS}


def answer(world, name, texts):
    def find(number):
        return Point.at(number, world.z[number], world.h[number])

    working = calculate(TASKS[name], texts.split("|"), "n", find, JobDetails())
    return working and working.answer


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize(
    ("name", "texts", "measures"),
    [
        ("orthogonal", "A|B||20,5|-7", "A 0 0\nB 0 0\nn 20.5 -7"),
        ("orthogonal", "A|B|{ab}|20,5|7", "A 0 0\nB {ab} 0\nn 20.5 7"),
        ("distanceintersection", "A|{ab}|B|{ab}|right", "n A {ab} B {ab}"),
        ("directionintersection", "A|B|50|B|A|340", "n A B 50 B A 340"),
        ("lineintersection", "A|C|B|D", "n A C B D"),
        ("perpendicularfoot", "A|B|C", "n A B C"),
    ],
)
def test_a_new_point_is_that_of_its_algorithm(name, texts, measures, seed):
    world = Figure(seed)
    ab = f"{abs(world.z['A'] - world.z['B']) + 0.03:.2f}"
    y, x, _ = by_number(run(name, CONTROL=world.control("ABCD"), MEASURES=measures.format(ab=ab)))[
        "n"
    ]
    assert answer(world, name, texts.format(ab=ab)).place == pytest.approx(complex(x, y), abs=1e-8)


@pytest.mark.parametrize("seed", range(3))
def test_setting_out_and_the_polar_point_undo_each_other(seed):
    world = Figure(seed)
    out = dict(answer(world, "stakeout", "A|B|C").values)
    (line,) = records(run("bearings", CONTROL=world.control("AC"), MEASURES="A C")["OUTPUT"])
    between = dict(answer(world, "bearings", "A|C").values)
    assert float(between["Bearing (gon)"]) == pytest.approx(line["bearing"], abs=5e-5)
    assert float(between["On the ground (m)"]) == pytest.approx(line["ground"], abs=5e-4)
    turned = (float(out["Direction (gon)"]) + 10) % 400
    back = answer(world, "polar", f"A|B|10|{turned}|{out['On the ground (m)']}")
    assert abs(back.place - world.z["C"]) < 0.001


def test_an_area_of_places_and_its_faults():
    world, corners = Figure(0), ["745000;1045000", "745000;1045010,046", "745010;1045010.05"]
    square = [*corners, "745010;1045005", "745010;1045002", "745010;1045000"]
    assert dict(answer(world, "area", " ".join(square)).values)["Rounded area (m²)"] == "101"
    for texts, cause in (("A C B D", "cross"), ("A B", "three points"), ("A B C B", "each once")):
        with pytest.raises(KrovakError, match=cause):
            answer(world, "area", texts)


@pytest.mark.parametrize(
    ("texts", "cause"),
    [
        ("A|B||x|", "Direction .gon.: “x” is not a number"),
        ("A|B||401|", "400 gon"),
        ("A|B||1|-5", "positive"),
        ("A|A||1|5", "coincide"),
        ("1045000 745000||||", "positive Y"),
    ],
)
def test_a_fault_is_named_as_soon_as_it_is_typed(texts, cause):
    assert answer(Figure(0), "polar", "A|B||1|") is None
    with pytest.raises(KrovakError, match=cause):
        answer(Figure(0), "polar", texts)
