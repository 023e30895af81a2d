import numpy as np
import pytest

from krovak_toolbox.core.errors import KrovakError
from krovak_toolbox.core.geodesy.key_parameters import (
    EXACT_FRAME,
    POSITION_VECTOR,
    printed_parameters,
    read_key,
)


def test_a_similarity_is_typed_in_gon():
    key = read_key("745000; 1045000; 2; 100")
    assert key.apply(np.array([[0.0, 10.0]]))[0] == pytest.approx((745020, 1045000), abs=1e-9)


@pytest.mark.parametrize(
    "text", ["1 2 0.98 393.5", "1 2 1.01 0.2 -0.1 0.97", "1 2 3 4.9 1.5 -5.2 3.5"]
)
def test_the_printed_parameters_are_the_typed_ones(text):
    rows = printed_parameters(read_key(text, EXACT_FRAME))
    printed = " ".join(values for name, values in rows if name != "Convention")
    assert [*map(float, printed.split())] == [*map(float, text.split())]


def test_the_position_vector_turns_the_other_way():
    turned = read_key("0 0 0 1 2 3 0", POSITION_VECTOR)
    assert (turned.matrix == read_key("0 0 0 -1 -2 -3 0").matrix).all()


@pytest.mark.parametrize("text", ["1 2 3", "1 2 x 4", "745 000 1045 000 1 0", "1 2 0 0"])
def test_a_text_that_is_no_key_is_refused(text):
    with pytest.raises(KrovakError, match=r"must be 4 numbers|flatten"):
        read_key(text)
