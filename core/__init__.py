"""Geodesy, map sheets and survey computation on numpy, without QGIS or Qt."""
