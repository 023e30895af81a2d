"""The geometric plan in the job's dock."""
