"""The sample runs of the job's algorithms."""

from krovak_toolbox.core.job.details import JobDetails
from krovak_toolbox.core.job.determinations import GIVEN
from krovak_toolbox.core.plane.places import Point
from krovak_toolbox.processing.jobs import schema
from krovak_toolbox.processing.jobs.step import Step


def samples(folder):
    path = folder / "job.gpkg"
    schema.create(path, JobDetails("Zkouška"), {})
    step = Step(path, "importpoints", "Seznam", "1", print, print)
    step.add([Point(number, 745000.0 + n, 1045000.0) for n, number in enumerate("12")], GIVEN, "")
    step.commit()
    job = {"JOB": str(path)}
    return {
        "newjob": {"NAME": "Zkouška"},
        "jobprotocol": job,
        "recomputejob": job,
        # A swap can be run any number of times.
        "renumberpoints": job | {"NUMBERS": "1 = 2\n2 = 1"},
    }
