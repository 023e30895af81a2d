"""The files of GNSS rovers."""

ALGORITHMS = ()
