"""The files of GNSS rovers."""

from .algorithm import ImportGnss

ALGORITHMS = (ImportGnss,)
