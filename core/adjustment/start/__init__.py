"""Start values for the coordinates that a network does not give."""
