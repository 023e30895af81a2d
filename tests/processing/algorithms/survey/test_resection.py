from cmath import phase

from survey_world import TO_GON, Figure, every_seed, refusal_in_a_square


@every_seed
def test_three_or_four_directions_give_their_station(seed):
    figure = Figure(seed)
    rays = {name: figure.z[name] - figure.z["n"] for name in "ABCD"[: 3 + seed % 2]}
    readings = (f"{name} {(phase(ray) * TO_GON + 77 * seed) % 400}" for name, ray in rays.items())
    figure.gives_its_point("resection", "n " + " ".join(readings))


def test_the_danger_circle_and_a_missing_direction_are_refused():
    assert "danger circle through A, B, C" in refusal_in_a_square("resection", "n A 0 B 50 C 100")
    assert "It should be" in refusal_in_a_square("resection", "n A 0 B 50 C")
