"""Applies any program's change VFK to its export, and finds what the office would refuse.

It shares no code with the writer of our own change file, so that each tests the other.
"""
