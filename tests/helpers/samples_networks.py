"""The sample run of the network adjustment."""

from qgis_support import run
from support import EXAMPLES


def samples(folder):
    control = str(folder / "network_control.gpkg")
    run("importpoints", INPUT=str(EXAMPLES / "control.txt"), OUTPUT=control)
    return {"adjustnetwork": {"FIELD_BOOK": str(EXAMPLES / "network.zap"), "CONTROL": control}}
