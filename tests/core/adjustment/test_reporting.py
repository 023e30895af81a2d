"""The findings of an adjustment, and its picture on a map."""

from dataclasses import replace

import numpy as np
import pytest

from krovak_toolbox.core.adjustment import findings, kinds
from krovak_toolbox.core.adjustment.mapped import Grade, MappedNetwork
from krovak_toolbox.core.adjustment.network import Measure, Network, NetworkPoint, Role
from krovak_toolbox.core.adjustment.parts import WHOLE, adjust_parts
from krovak_toolbox.core.findings import Location, Severity
from made_networks import grid


def test_a_suspect_has_its_lines_and_those_of_its_rivals():
    network = Network("loop", {name: NetworkPoint(height=Role.ADJUSTED) for name in "BC"})
    network.points["A"] = NetworkPoint(z=100, height=Role.FIXED)
    network.measures = [
        Measure(kinds.HEIGHT_DIFFERENCE, *ends, rise, 0.001, (line,), book=book)
        for line, ends, rise, book in ((1, "AB", 1, ""), (2, "BC", 1, ""), (7, "CA", -2.05, "b"))
    ]
    outcome = adjust_parts(network)
    (suspect,) = findings.suspect_findings(outcome.main, "a")
    places = {Location("a", (1,)), Location("a", (2,)), Location("b", (7,))}
    assert {suspect.location, *suspect.other_locations} == places
    (test,) = findings.network_findings(outcome, ())
    assert suspect.severity is test.severity is Severity.FAULT
    assert MappedNetwork(outcome, "sw").suspects[0].grade is Grade.SUSPECT


def test_a_moved_known_point_and_a_lost_one_are_named():
    network, _ = grid(9)
    network = network.held_by({"1", "3", "7", "9"}, (), Role.DATUM)
    network.points["7"] = replace(network.points["7"], x=network.points["7"].x + 1)
    network.points["far"] = NetworkPoint(position=Role.ADJUSTED)
    moved, lost, *_ = findings.network_findings(adjust_parts(network), ["1", "3", "7", "9"])
    assert (moved.subject, lost.subject) == ("7", "far")


def test_places_and_ellipses_follow_the_axes():
    network, truth = grid(9)
    outcome = adjust_parts(network)
    mapped, turned = MappedNetwork(outcome, "sw"), MappedNetwork(outcome, "ne")
    assert mapped.places == pytest.approx(truth, abs=0.01)
    assert turned.places["5"] == -mapped.places["5"]
    assert mapped.holding == ["1", "3", "7", "9"]
    assert len(mapped.rows[WHOLE]) == len(network.measures)
    ellipse = outcome.points["5"].ellipse
    reach = np.abs(mapped.outlines(1000)["5"] - mapped.places["5"])
    assert [reach.max(), reach.min()] == pytest.approx([1000 * ellipse.major, 1000 * ellipse.minor])
    assert 10 < mapped.suitable_enlargement() * ellipse.major < 40
    assert outcome.with_results_as_starts().points["5"].x == outcome.points["5"].x
