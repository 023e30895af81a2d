"""Applies any program's change to the technical map, and finds what a region would refuse.

It shares no code with what finds and writes our own changes, so that each tests the other.
"""
