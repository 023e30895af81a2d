"""The sample runs of the algorithms on a designer's axis."""

import shutil

from sample_runs import vector_file
from support import DATA, EXAMPLES


def samples(folder):
    axis = str(shutil.copy(DATA / "axis_v1.gpkg", folder))  # QGIS writes to what it opens
    beside = vector_file(folder / "beside.gpkg", ["POINT (-742500 -1042030)"], point=["1"])
    return {
        "importalignment": {"INPUT": str(EXAMPLES / "road.xml")},
        "chainage": {"INPUT": beside, "AXIS": axis},
        "pointsfromchainage": {"AXIS": axis, "OFFSETS": "-3.5 0 3.5", "INTERVAL": 100},
    }
