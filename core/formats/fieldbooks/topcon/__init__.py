"""The field books of Topcon, and of the makers that follow its layouts."""
