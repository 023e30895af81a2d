"""Coordinate lists, notations, point numbers and local keys."""
