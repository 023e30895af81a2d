"""Reprojection, the official grids, and QGIS's own use of the routes."""
