"""Makes a geometric plan from what was ordered, for its algorithm and for the job's panel alike."""
