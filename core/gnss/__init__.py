"""GNSS measurements: their times, their repeats, and the verdict on each point."""
