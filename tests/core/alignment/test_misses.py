import numpy as np

from krovak_toolbox.core.alignment.axis import Axis
from krovak_toolbox.core.alignment.elements import Element, Elements
from krovak_toolbox.core.alignment.feet import FootFinder
from krovak_toolbox.core.alignment.misses import MissedPoints


def test_each_kind_of_miss_is_counted_over_all_batches():
    finder = FootFinder([Axis.running("", Elements.of([Element(0j, 0.0, 100)]), 0)])
    missed = MissedPoints()
    for places in (np.array([50 + 1j, -5 + 1j, 120]), np.full(30, 110 + 0j)):
        missed.add(finder.feet(places), places, str)
    before, beyond = missed.warnings()
    assert (before.subject, before.location.place) == ("1", -5 + 1j)
    assert "end of the axis: 31 (2, 0, 1," in beyond.text and beyond.text.endswith("18, …)")
