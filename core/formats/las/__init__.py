"""Point clouds in the LAS format, versions 1.0 to 1.4, by the ASPRS LAS specification 1.4."""
