"""A job's GeoPackage, and the steps that change it."""
