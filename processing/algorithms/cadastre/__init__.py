"""The cadastre's own files, and the geometric plan."""

ALGORITHMS = ()
