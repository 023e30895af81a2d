"""Writes the changes to the technical map."""
