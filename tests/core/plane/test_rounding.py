import numpy as np

from krovak_toolbox.core.plane.rounding import fixed


def test_a_half_always_goes_up():
    for cents in np.random.default_rng(1).integers(10**7, 134 * 10**6, 2000).tolist():
        assert fixed(float(f"{cents / 100:.2f}5"), 2) == f"{(cents + 1) / 100:.2f}"
        assert fixed(float(f"{cents / 100:.2f}4999"), 2) == f"{cents / 100:.2f}"
    assert fixed(-0.0004, 3) == "0.000"
