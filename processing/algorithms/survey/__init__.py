"""From field books and taped measures to coordinates."""
