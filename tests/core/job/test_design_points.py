from krovak_toolbox.core.job.design_points import is_designed


def test_only_the_results_of_a_design_method_are_design_points():
    assert is_designed("computed", "circularcurve")
    assert not is_designed("given", "circularcurve")
    assert not is_designed("computed", "fieldbook")
