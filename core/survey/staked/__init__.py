"""Staked points against their design: which belong together, and how far they are apart."""
