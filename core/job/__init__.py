"""What a job holds: its details, the determinations of its points, and its field books."""
