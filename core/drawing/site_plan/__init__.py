"""The sheets of a site plan and of a measuring sketch: their paper, their words and the survey."""
