from krovak_toolbox.core.points.numbers import compose, split


def test_full_numbers_split_and_compose_again():
    kinds = {
        "000914240420": ("42", "trigonometric"),
        "000914240421": ("42.1", "associated"),
        "000000914242010": ("201", "densification"),
        "144000000501": ("501", "control"),
        "144000004001": ("4001", "auxiliary"),
        "144000020001": ("1", "detail"),
        "610372001230045": ("45", "detail"),
    }
    for number, (own, kind) in kinds.items():
        parts = split(number)
        assert (parts.own, parts.kind) == (own, kind)
        group = (
            {"sheet": parts.sheet} if parts.sheet else {"area": parts.area, "record": parts.record}
        )
        assert compose(own, digits=len(number), **group) == number
