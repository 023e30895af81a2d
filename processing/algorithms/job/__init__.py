"""A job and its papers."""

from .job_protocol import JobProtocol
from .new_job import NewJob
from .recompute_job.algorithm import RecomputeJob
from .renumber_points import RenumberPoints

ALGORITHMS = (NewJob, RecomputeJob, RenumberPoints, JobProtocol)
