from survey_world import Figure, every_seed, refusal_in_a_square


@every_seed
def test_the_foot_lies_square_to_its_point(seed):
    figure = Figure(seed)
    figure.move_to_the_foot()
    figure.gives_its_point("perpendicularfoot", "n A B C")


def test_a_line_of_no_length_and_a_taken_number_are_refused():
    assert "coincide" in refusal_in_a_square("perpendicularfoot", "n A A B")
    assert "is taken" in refusal_in_a_square("perpendicularfoot", "A A B C")
