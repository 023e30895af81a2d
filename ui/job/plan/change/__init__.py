"""The page on which the user says what a plan changes."""
