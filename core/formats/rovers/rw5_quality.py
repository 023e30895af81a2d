"""The comments of an RW5 file that give a measurement its solution, its DOP and its precision."""

from __future__ import annotations

import re

from ...gnss.measurement import Measurement, SolutionType
from .source import RoverSource

_READINGS = re.compile(r"--(Valid|Fixed|Float) Readings: ?(\d{1,6}) of \d", re.ASCII)


def add_quality(
    source: RoverSource, measurement: Measurement, line: str, counts: dict[str, int], metres: float
) -> None:
    """Take what a comment says of a measurement. `counts` gathers its readings by their kind."""
    if readings := _READINGS.match(line):
        counts[readings[1]] = int(readings[2])
        measurement.records = counts.get("Valid")
        if counts.get("Float") or counts.get("Fixed", 1e9) < counts.get("Valid", 0):
            measurement.solution = SolutionType.FLOAT
        elif measurement.records and "Fixed" in counts:
            measurement.solution = measurement.solution or SolutionType.FIXED
        return
    # The summary line comes after the averages, where there are both.
    average = re.match(r"--(.{4,20}) Avg: ?(\S+) ", line)
    values = {average[1]: average[2]} if average else dict(_summary(line))

    def first(*labels: str) -> str:
        return next((values[label] for label in labels if label in values), "")

    if measurement.solution in (None, SolutionType.FIXED) and "STATUS" in values:
        measurement.solution = source.solution(values["STATUS"].rstrip("+"))
    measurement.satellites = (
        source.count(first("SATS", "Number of Satellites")) or measurement.satellites
    )
    measurement.pdop = source.quality(first("PDOP")) or measurement.pdop
    measurement.gdop = source.quality(first("GDOP")) or measurement.gdop
    measurement.hdop = source.quality(first("HDOP")) or measurement.hdop
    measurement.sigma_plan = source.quality(first("HSDV", "HRMS"), metres) or measurement.sigma_plan
    measurement.sigma_h = source.quality(first("VSDV", "VRMS"), metres) or measurement.sigma_h


def _summary(line: str) -> list[tuple[str, str]]:
    """Return the labels and values of a summary line. The last counts only if it has decimals,
    since the line may be cut anywhere."""
    pairs = re.findall(r"\b([A-Z]{4,6}): ?([^,]*)", line)
    is_cut = pairs and line.endswith(pairs[-1][1]) and re.fullmatch(r"\d*\.?", pairs[-1][1])
    return pairs[:-1] if is_cut else pairs
