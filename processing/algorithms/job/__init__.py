"""A job and its papers."""

from .job_protocol import JobProtocol
from .new_job import NewJob

ALGORITHMS = (NewJob, JobProtocol)
