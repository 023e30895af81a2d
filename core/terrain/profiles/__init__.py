"""The ground along an axis and across it, and the sheets that show it."""
