"""A GeoPackage is copied whole, and its geometries are then rewritten in the copy."""
