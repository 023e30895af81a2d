"""Geometric levelling: heights from staff readings, their closures and their balancing."""
