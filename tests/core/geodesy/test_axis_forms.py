import numpy as np

from krovak_toolbox.core.geodesy.axis_forms import changes_form, form_name, forms_of, positive_yx

Y, X = 744233.46, 1042459.18
FORMS = {"(Y, X)": (Y, X), "(-Y, -X)": (-Y, -X), "(X, -Y)": (X, -Y), "(-X, Y)": (-X, Y)}


def test_each_form_is_named_and_gives_the_same_point():
    first, second = np.array(list(FORMS.values())).T
    assert [form_name(form) for form in forms_of(first, second)] == list(FORMS)
    assert set(zip(*positive_yx(first, second))) == {(Y, X)}


def test_the_form_may_change_only_between_features():
    changes = changes_form(np.array([0, 0, 3, 4]), np.array([0, 0, 1, 1]))
    assert changes.tolist() == [False, False, False, True]
    assert changes_form(np.zeros(0, int), np.zeros(0, int)).tolist() == []
