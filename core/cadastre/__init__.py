"""Parcels with true arcs: dividing them, and the geometric plan of a change."""
