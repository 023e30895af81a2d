"""The algorithms that lay out curves, and what they share."""
