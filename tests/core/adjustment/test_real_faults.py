"""Networks in the shape of real ones that once went wrong."""

import re
from dataclasses import replace

import pytest

from krovak_toolbox.core.adjustment.findings import network_findings
from krovak_toolbox.core.adjustment.handedness import handedness_findings
from krovak_toolbox.core.adjustment.network import Role
from krovak_toolbox.core.adjustment.parts import adjust_parts
from krovak_toolbox.core.formats.gkf.reader import read_gkf
from krovak_toolbox.core.points.numbers import NO_NUMBERING, Numbering
from krovak_toolbox.core.survey.networks.spellings import spelling_findings
from support import DATA


def network_of(name, edit=lambda text: text, tell=pytest.fail):
    (path,) = (DATA / "faults").glob(f"*/{name}")
    return read_gkf(edit(path.read_text(encoding="utf-8")).encode(), name, tell)


def test_a_sight_to_a_point_without_a_height_still_gives_a_start():
    station = adjust_parts(network_of("station_one_height.gkf")).points["S"]
    assert (station.y, station.x, station.z) == pytest.approx((700150, 1049900, 304), abs=0.002)


@pytest.mark.parametrize("dropped", ["nothing", "z-angle"])
def test_a_plane_network_starts_from_its_slope_distances(dropped):
    network = network_of("plane_with_slopes.gkf", lambda t: re.sub(f"<{dropped} .*?/>", "", t))
    points = adjust_parts(network).points
    assert len(points) == 6
    assert (points["S"].y, points["S"].x) == pytest.approx((700080, 1050010), abs=0.002)


def test_a_later_element_frees_a_fixed_point():
    told = []
    points = adjust_parts(network_of("freed_later.gkf", tell=told.append)).points
    assert (points["B"].z, points["C"].z) == pytest.approx((101, 102))
    assert [finding.text for finding in told] == [
        "freed_later.gkf, line 8: Point C was fixed, and is adjusted from here on."
    ]


def test_the_wrong_handedness_is_told_whatever_holds_the_network():
    network = network_of("mirrored.gkf")
    far = next(network_findings(adjust_parts(network), ()))
    assert re.search(r"ended far .* 4014 \(17\d.* 4003 \(13\d", far.text)
    free = network.held_by(network.points, (), Role.DATUM)
    for wrong in (network, free, replace(network, axes="ws", is_clockwise=True)):
        (finding,) = handedness_findings(wrong)
        assert "mirror image" in finding.text
    assert not list(handedness_findings(replace(network, is_clockwise=True)))
    assert not list(handedness_findings(network.without_guesses()))


@pytest.mark.parametrize(
    ("names", "numbering", "told"),
    [
        ("4001 004001 15", NO_NUMBERING, "spellings of one number.* 4001 = 004001"),
        ("15 247-15", Numbering("610372", 247), "spellings of one number.* 15 = 247-15"),
        ("15 610372002470015", NO_NUMBERING, "may mean one point.* 15 = 610372002470015"),
        ("15 610372001000015", Numbering("610372", 247), "^$"),
        ("15 10015 A 4001 4001.1 4001", NO_NUMBERING, "^$"),
    ],
)
def test_two_spellings_of_a_number_are_told(names, numbering, told):
    findings = spelling_findings(names.split(), numbering)
    assert re.search(told, "".join(finding.text for finding in findings))
