"""The site plan of the example coded survey, as its PDF prints."""

from __future__ import annotations

import subprocess
from pathlib import Path

import host


def draw(scratch: Path) -> None:
    import processing

    job, pdf = str(scratch / "job.gpkg"), str(scratch / "plan.pdf")
    processing.run("krovak:newjob", {"NAME": "Rodinný dům se zahradou", "OUTPUT": job})
    given = {"JOB": job, "OUTPUT": "TEMPORARY_OUTPUT"}
    survey = str(host.ROOT / "examples" / "coded_survey.txt")
    processing.run("krovak:importpoints", {**given, "INPUT": survey})
    processing.run("krovak:drawfromcodes", {**given, "MAP_SCALE": 250})
    processing.run("krovak:terrain", {**given, "MAX_SIDE": 17})
    processing.run("krovak:contours", {**given, "INTERVAL": 0.5})
    details = "municipality = Praha"
    processing.run("krovak:siteplan", {"JOB": job, "DETAILS": details, "OUTPUT": pdf})
    picture = str(host.ROOT / "docs" / "pictures" / "site-plan")
    subprocess.run(["pdftoppm", "-r", "100", "-png", "-singlefile", pdf, picture], check=True)
