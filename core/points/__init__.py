"""Numbered points: what a number means, the register, and repeated determinations."""
