"""The sample run of the network adjustment."""

from qgis_support import run
from support import EXAMPLES


def samples(folder):
    control = run("importpoints", INPUT=str(EXAMPLES / "control.txt"))["OUTPUT"]
    return {"adjustnetwork": {"FIELD_BOOK": str(EXAMPLES / "network.zap"), "CONTROL": control}}
