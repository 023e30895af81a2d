"""Network adjustment and levelling."""

ALGORITHMS = ()
