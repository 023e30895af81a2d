import pytest

from krovak_toolbox.core.plane.places import Point
from krovak_toolbox.core.points.numbers import Numbering
from krovak_toolbox.core.points.register import PointRegister
from krovak_toolbox.core.survey.staked.matching import (
    StakedNaming,
    pairs_by_nearness,
    pairs_by_number,
)

RECORD = Numbering("610372", 247)


def register(*rows):
    return PointRegister([Point(*row) for row in rows], "test", RECORD)


def numbers(matched):
    return [(design.number, staked.number) for design, staked in matched.pairs]


@pytest.mark.parametrize(
    ("naming", "number"),
    [
        (StakedNaming(), "610372002470101"),
        (StakedNaming(), "247-101"),
        (StakedNaming(prefix="V"), "v0101"),
        (StakedNaming(prefix="9"), "0009101"),
        (StakedNaming(suffix="_stk"), "101_STK"),
        (StakedNaming(added=1000), "1101"),
        (StakedNaming(added=1000), "610372002471101"),
        (StakedNaming("V", ".1", 1000), "V1101.1"),
    ],
)
def test_a_staked_point_finds_its_design(naming, number):
    design = register(("101", 0, 0), ("102", 5, 0))
    matched = pairs_by_number(design, register((number, 0, 0), ("x", 0, 0)), naming)
    assert numbers(matched) == [("101", number)]
    assert (matched.unmeasured, matched.strangers) == (["102"], ["x"])


@pytest.mark.parametrize("naming", [StakedNaming("V"), StakedNaming(added=1000)])
def test_the_design_that_comes_back_from_the_instrument_is_no_measurement(naming):
    design = register(("101", 0, 0))
    assert pairs_by_number(design, design, naming).strangers == ["101"]


def test_each_measurement_is_paired_but_a_doubled_design_is_not():
    design = register(("1", 0, 0), ("2", 5, 0), ("002", 6, 0), ("3", 9, 0), ("3", 9, 0, 200))
    matched = pairs_by_number(design, register(("1", 0, 0), ("1", 1, 0), ("2", 5, 0), ("3", 9, 0)))
    assert numbers(matched) == [("1", "1"), ("1", "1"), ("3", "3")]
    assert matched.pairs[-1][0].h == 200
    doubled, again = matched.findings()
    assert doubled.text.endswith("not judged: 2")
    assert again.text.endswith("is judged: 1")


def test_nearness_takes_only_a_clearly_nearest_point():
    design = register(("1", 0, 0), ("2", 0.4, 0), ("3", 10, 10))
    measured = register(("a", -0.01, -0.01), ("b", 0.19, 0), ("c", 10.3, 9.7))
    matched = pairs_by_nearness(design, measured, 0.5)
    assert numbers(matched) == [("1", "a"), ("3", "c")]
    assert [doubt.text[-3:] for doubt in matched.doubts] == [": b"]


def test_a_point_beyond_the_radius_is_a_doubt():
    design, measured = register(("1", 0, 0), ("2", 9, 0)), register(("a", 0, 0), ("b", 9.6, 0))
    matched = pairs_by_nearness(design, measured, 0.5)
    assert (matched.unmeasured, matched.strangers) == (["2"], ["b"])
    assert "more than 0.5 m off" in matched.doubts[0].text
