import numpy as np
import pytest

from krovak_toolbox.core.alignment.sections import at_chainages, at_interval, offset_warnings
from krovak_toolbox.core.errors import KrovakError
from krovak_toolbox.core.plane.places import Point
from made_axes import axis_of

BEND = [(50, 0, 0), (30, 0.01, 0.01)]


def test_a_repeated_chainage_gives_both_places_and_a_missing_one_is_refused():
    axis = axis_of(BEND, 0, [(50, 40)])
    sections, (warning,) = at_chainages(axis, np.array([45.0]))
    assert sections.reach.tolist() == [45, 5]
    assert abs(warning.location.place - axis.elements.start[0]) == pytest.approx(45)
    with pytest.raises(KrovakError, match="no chainage 75"):
        at_chainages(axis, np.array([75.0]))


def test_an_interval_keeps_its_bounds_and_perhaps_the_main_points():
    axis = axis_of(BEND, 0)
    assert at_interval(axis, 20, True, 30, 60).names == [None, "TK1", None]
    assert at_interval(axis, 20, False, 30, 60).reach.tolist() == [40, 10]
    with pytest.raises(KrovakError, match="No point lies"):
        at_interval(axis, 20, True, 61, 62)


def test_an_offset_past_the_centre_is_named():
    axis = axis_of(BEND, 0)
    sections, offsets = at_chainages(axis, np.array([60.0]))[0].with_offsets(np.array([-120, 120]))
    (warning,) = offset_warnings(axis, sections, offsets, [Point("L", 0, 0), Point("R", 0, 0)])
    assert warning.subject == "R"
