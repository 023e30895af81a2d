import numpy as np

from survey_world import ORIGIN, Figure, every_seed, refusal_in_a_square


@every_seed
def test_a_free_and_a_fixed_line_give_their_point(seed):
    figure = Figure(seed)
    free = {k: (z - ORIGIN) * np.exp(1j * seed) for k, z in figure.z.items()}
    measures = "\n".join(f"{k} {free[k].real} {free[k].imag}" for k in "AnBC")
    figure.gives_its_point("orthogonal", measures, SCALE=1)
    a, b, n = (figure.z[name] for name in "ABn")
    fixed = (n - a) / (b - a) * abs(b - a)
    figure.gives_its_point("orthogonal", f"A 0 0\nB 0 0\nn {fixed.real} {fixed.imag}", SCALE=1)


def test_a_line_on_one_known_point_is_refused():
    assert "two known points" in refusal_in_a_square("orthogonal", "A 0 0\nn 1 1")
