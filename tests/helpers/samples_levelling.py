"""The sample run of levelling."""

from support import EXAMPLES


def samples(folder):
    path = str(EXAMPLES / "levelling.txt")
    return {"levelling": {"INPUT": path, "BENCHMARKS": "R1", "ADJUST": True}}
