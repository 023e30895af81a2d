"""Survey computation in the plane. Y runs west, X south, and bearings clockwise from +X."""
