"""The algorithms that fit and apply a local key."""
