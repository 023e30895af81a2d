"""VFK, the exchange format of the Czech cadastre, versions 3 to 6."""
