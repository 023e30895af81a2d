from survey_world import Figure, every_seed, refusal_in_a_square


@every_seed
def test_two_angles_give_their_point(seed):
    figure = Figure(seed)
    measures = f"n A D {figure.angle('A', 'D')} B A {figure.angle('B', 'A')}"
    figure.gives_its_point("directionintersection", measures)


def test_rays_that_meet_behind_a_station_are_refused():
    assert "behind" in refusal_in_a_square("directionintersection", "n A B 100 B A 280")
