import pytest

from qgis_support import Log, numbered, run
from survey_world import Figure, by_number, every_seed, refusal_in_a_square


def test_the_textbooks_distance_intersection():
    control = numbered({"1": (751159.61, 1084370.91), "2": (751175.36, 1085884.43)})
    found = by_number(
        run("distanceintersection", CONTROL=control, MEASURES="3 2 1329.53 1 1516.04", SCALE=1)
    )
    assert found["3"][:2] == pytest.approx((749973.74, 1085315.42), abs=0.005)


@every_seed
def test_two_distances_give_their_point_on_either_side(seed):
    figure = Figure(seed)
    a, b, n = (figure.z[name] for name in "ABn")
    side = "right" if figure.angle("A", "B") < 200 else "left"
    figure.gives_its_point(
        "distanceintersection", f"n A {abs(n - a)} B {abs(n - b)}", SCALE=1, SIDE=side
    )


def test_circles_that_do_not_meet_are_refused():
    assert "round A and 9.99" in refusal_in_a_square("distanceintersection", "n A 10 B 10")


def test_a_poor_intersection_angle_is_a_warning():
    log = Log()
    run(
        "distanceintersection",
        log,
        CONTROL=numbered({"A": (745000, 1045000), "B": (745000, 1045010)}),
        MEASURES="n A 50 B 50",
    )
    assert "Point n: intersection angle: 12.7" in log
