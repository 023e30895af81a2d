"""Coordinate lists, and lists of parcels by their point numbers."""
