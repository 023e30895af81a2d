"""The files of GNSS rovers."""

from .import_gnss import ImportGnss

ALGORITHMS = (ImportGnss,)
