"""The official routes as QGIS's own coordinate operations."""
