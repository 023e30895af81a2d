"""The way back from the map to the field."""
