from qgis_support import point_layer, refusal, run, values


def test_short_numbers_are_completed():
    source = point_layer([(0, 0)] * 2, point=["4001", "2/8A"])
    assert values(
        run("pointnumbers", INPUT=source, CADASTRAL_AREA="610372", RECORD=12)["OUTPUT"],
        "point_full",
    ) == ["610372000124001", None]
    assert "No number" in refusal(
        "pointnumbers", INPUT=source, CADASTRAL_AREA="610372", DIGITS="12"
    )
