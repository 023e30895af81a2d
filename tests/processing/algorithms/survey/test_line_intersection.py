from survey_world import Figure, every_seed, refusal_in_a_square


@every_seed
def test_two_diagonals_give_their_crossing(seed):
    Figure(seed).gives_its_point("lineintersection", "n A C B D")


def test_parallel_lines_are_refused_by_their_points():
    assert "through A and D are parallel" in refusal_in_a_square("lineintersection", "n A B D C")
