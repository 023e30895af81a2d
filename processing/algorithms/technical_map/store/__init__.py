"""The GeoPackage in which the technical map is edited."""
