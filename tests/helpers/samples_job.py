"""The sample runs of the job's algorithms."""

from krovak_toolbox.core.job.details import JobDetails
from krovak_toolbox.processing.jobs import schema


def samples(folder):
    schema.create(folder / "job.gpkg", JobDetails("Zkouška"), {})
    return {"newjob": {"NAME": "Zkouška"}, "jobprotocol": {"JOB": str(folder / "job.gpkg")}}
