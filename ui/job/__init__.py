"""The dock of the open job, and files that are dropped on the window."""
