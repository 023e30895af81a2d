"""A track of NMEA epochs, from its file to a layer in S-JTSK."""

from __future__ import annotations

from datetime import datetime, timedelta
from functools import reduce
from operator import xor
from pathlib import Path

from bench_tools import algorithm, linear


def _track(path: Path, epochs: int) -> str:
    """At 10 Hz, with the four sentences that are read."""
    with path.open("w", encoding="ascii") as file:
        for index in range(epochs):
            time = datetime(2026, 5, 20, 7) + timedelta(seconds=index / 10)
            clock = f"{time:%H%M%S.%f}"[:9]
            place = f"{5004 + index * 1e-5:.8f},N,0{1425 + index * 2e-5:.8f},E"
            for body in (
                f"GNGGA,{clock},{place},4,17,0.8,255.000,M,45.000,M,1.0,0001",
                f"GNRMC,{clock},A,{place},0.0,0.0,{time:%d%m%y},,,R",
                "GNGSA,A,3,01,02,03,04,05,06,07,08,,,,,1.5,0.8,1.2",
                f"GNGST,{clock},0.1,,,,0.008,0.009,0.015",
            ):
                file.write(f"${body}*{reduce(xor, body.encode()):02X}\n")
    return str(path)


def measure(folder: Path) -> None:
    large, small = (
        algorithm("krovak:importgnss", INPUT=_track(folder / f"{epochs}.nmea", epochs))
        for epochs in (100_000, 10_000)
    )
    linear("NMEA, 100 000 epochs", large, small)
