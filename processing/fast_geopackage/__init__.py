"""The fast way of many rows to a GeoPackage, which makes no QgsFeature.

GDAL's Arrow stream reads whole columns, Python's sqlite3 writes them into the staged file, and the
spatial index is packed in one go. The result is the same as QGIS's own. Only `running/fast_path.py`
imports this package, and only while the user has it switched on.
"""
