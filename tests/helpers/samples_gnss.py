"""The sample run of the import of GNSS measurements."""

from support import EXAMPLES


def samples(folder):
    return {"importgnss": {"INPUT": str(EXAMPLES / "rover_day.csv")}}
