"""Outlines of straight and circular edges, and their overlay."""
