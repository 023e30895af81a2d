"""Imports a file of the technical map."""
