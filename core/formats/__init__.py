"""Readers and writers of the files that surveyors exchange."""
