import numpy as np

from survey_world import Figure, every_seed, refusal_in_a_square


@every_seed
def test_two_walls_give_their_corner(seed):
    figure = Figure(seed)
    corner = figure.move_to_the_foot()
    measures = f"A\nn {abs(corner.real)}\nC {corner.imag * np.sign(corner.real)}"
    figure.gives_its_point("constructionmeasures", measures, SCALE=1)


def test_walls_that_end_on_an_unknown_corner_are_refused():
    assert "no point E" in refusal_in_a_square("constructionmeasures", "A\nn 5\nE 5")
