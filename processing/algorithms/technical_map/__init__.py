"""The Digital Technical Map: its download as layers, and their changes as a file to hand in."""

from .check_dtm.algorithm import CheckDtm
from .export_dtm.algorithm import ExportDtm
from .import_dtm.algorithm import ImportDtm

ALGORITHMS = (ImportDtm, ExportDtm, CheckDtm)
