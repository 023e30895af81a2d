"""The algorithms that read and write coordinate lists."""
