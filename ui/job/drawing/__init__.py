"""The Drawing tab of a job, which is loaded when it is first shown."""
