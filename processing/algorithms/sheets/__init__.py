"""Map-sheet indexes, and look-up by place and by name."""
